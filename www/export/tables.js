// Tidy tables: a row for each observation and a column for each variable. Each is a CSV file.

import { version } from '#engine';
import { last } from '../figures/figure.js';

/**
 * @import { Results } from '../report/results.js'
 * @typedef {Record<string, string | number | boolean | null | undefined>} Row
 */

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
  outlook.scenarios.map(({ id, label, lambda, course, expected, years_left, own_start, same_as }, index) => {
    const runs = simulation.at(index);
    const typical = outlook.typical.find((line) => line.id === (same_as ?? id));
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
      long_run_growth: runs?.long_run_growth,
      chance_no_smaller: runs?.chance_no_smaller,
      typical_years_left: typical?.years_left,
      typical_years_to_floor: typical?.years_to_floor,
      chance_of_stopping_decline: typical?.chance_of_stopping_decline,
      floor_pairs: outlook.floor_pairs,
      lasting_cost: plan?.lasting_cost,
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

/** @type {Record<string, (results: Results) => Row[]>} One without rows is not exported. */
export const tables = { trajectories, summary, matrix };
