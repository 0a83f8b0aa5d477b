// Tidy tables: a row for each observation, a column for each variable, and numbers in full.

import { version } from '#engine';
import { last } from '../figures/figure.js';
import { withoutControls } from '../report/markup.js';

/**
 * @import { Results } from '../report/results.js'
 * @typedef {Record<string, string | number | boolean | null | undefined>} Row
 * @typedef {{ decimalComma?: boolean }} CsvOptions Semicolons and decimal commas, as Excel expects in much of Europe.
 */

/**
 * A spreadsheet runs a cell that begins with = + - or @, even in quotes, so an apostrophe goes first.
 * One that expects the other separator would begin a cell there too.
 * @param {string} text
 * @param {boolean} decimalComma
 */
function quoted(text, decimalComma) {
  const start = new RegExp(`(^|${decimalComma ? ',' : ';'})(?=[\\s"]*[=+\\-@＝＋－＠])`, 'g');
  return `"${withoutControls(text).replaceAll('\n', ' ').replace(start, "$1'").replaceAll('"', '""')}"`;
}

/**
 * The byte-order mark tells Excel that the file is UTF-8. A missing value is an empty cell.
 * @param {Row[]} rows
 * @param {CsvOptions} options
 */
export function csv(rows, { decimalComma = false } = {}) {
  /** @param {Row[string]} value */
  const cell = (value) => {
    if (typeof value === 'string') return quoted(value, decimalComma);
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    return String(value ?? '').replace('.', decimalComma ? ',' : '.');
  };
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(cell))];
  return `\uFEFF${lines.map((line) => `${line.join(decimalComma ? ';' : ',')}\r\n`).join('')}`;
}

/**
 * Three columns: the middle run and the ends of the 95% range.
 * @param {string} name
 * @param {(point: 'median' | 'low' | 'high') => number | null | undefined} value
 */
const spread = (name, value) => ({
  [`${name}_median`]: value('median'),
  [`${name}_low`]: value('low'),
  [`${name}_high`]: value('high'),
});

/** @param {Results} results */
const trajectories = ({ study: { settings }, outlook, simulation }) =>
  outlook.scenarios.flatMap(({ id, label, expected }, index) =>
    expected.pairs.map((pairs, year) => ({
      scenario: id,
      scenario_label: label,
      year,
      calendar_year: settings.start_year ? settings.start_year + year : null,
      pairs_expected: pairs,
      ...spread('pairs', (point) => simulation[index]?.pairs[point][year]),
      birds_expected: expected.birds[year],
      ...spread('birds', (point) => simulation[index]?.birds[point][year]),
      risk_of_loss: simulation[index]?.risk[year],
    })),
  );

/** @param {Results} results */
const summary = ({ study: { settings, economics }, outlook, simulation, tradeOff, costs }) =>
  outlook.scenarios.map(({ id, label, lambda, course, expected, years_left, own_start }, index) => {
    const runs = simulation.at(index);
    const plan = costs?.options.find((option) => option.id === id);
    return {
      scenario: id,
      scenario_label: label,
      lambda,
      course,
      own_start,
      pairs_start: expected.pairs[0],
      pairs_end_expected: last(expected.pairs),
      ...spread('pairs_end', (point) => runs && last(runs.pairs[point])),
      ...spread('growth', (point) => runs?.growth[point]),
      ...spread('counterfactual_size', (point) => runs?.counterfactual_size[point]),
      risk_of_loss: runs && last(runs.risk),
      years_left,
      years_bought: tradeOff?.years_bought.find((row) => row.id === id)?.years_bought,
      extra_birds: plan?.gain_birds,
      present_value: plan?.present_value,
      cost_per_bird: plan?.cost_per_bird,
      currency: economics.currency,
      illustrative_costs: plan?.illustrative_costs,
      threshold_pairs: settings.threshold,
      years: settings.years,
      runs: settings.runs,
      seed: settings.seed,
      skerry_version: version(),
    };
  });

/** @param {Results} results */
const matrix = ({ outlook: { scenarios, stages }, matrices }) =>
  matrices.flatMap(({ matrix, sensitivity, elasticity }, index) =>
    stages.flatMap((from, column) =>
      stages.map((to, row) => ({
        scenario: scenarios[index].id,
        from: from.id,
        to: to.id,
        from_label: from.label,
        to_label: to.label,
        column: column + 1,
        row: row + 1,
        value: matrix[row][column],
        sensitivity: sensitivity[row]?.[column],
        elasticity: elasticity[row]?.[column],
      })),
    ),
  );

/** @type {Record<'trajectories' | 'summary' | 'matrix', (results: Results) => Row[]>} */
export const tables = { trajectories, summary, matrix };
