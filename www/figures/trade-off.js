// The growth map, and the tables of years bought, safe limits and Red List thresholds.

import { format } from '#engine';
import { chance, count, counted, named, number, trend } from './figure.js';

/**
 * @import { GrowthMap, MapAxis, RedList, SafeLimits, Study, TradeOff } from '#engine'
 * @import { Figure, Table } from './figure.js'
 */

/**
 * The values of the two axes at a place of the cursor.
 * @param {GrowthMap} map
 * @param {number} cursor
 */
export function pointAt({ x, y, lambda }, cursor) {
  const side = lambda.length;
  const [column, row] = [cursor % side, Math.min(Math.floor(cursor / side), side - 1)];
  /** @type {(axis: MapAxis, step: number) => number} */
  const along = ({ min, max }, step) => Math.min(max, min + ((max - min) * step) / (side - 1));
  return { x: along(x, column), y: along(y, row), lambda: lambda[row][column] };
}

/**
 * @param {Study} study
 * @param {GrowthMap} map
 * @returns {Figure}
 */
export function mapFigure(study, map) {
  const [x, y] = [map.x, map.y].map(({ id, label, is_threat, min, max }) => {
    const unit = is_threat ? 'share of today’s' : study.parameters?.find((parameter) => parameter.id === id)?.unit;
    /** @type {import('#engine').Style} */
    const style = is_threat ? 'chance' : 'number';
    /** @param {number} value */
    const show = (value) => (is_threat ? format(value, 'percent') : number(value));
    return { axis: { label: unit ? `${label}, ${unit}` : label, style, min, max }, show };
  });
  const moved = map.scenarios.filter((point) => point.on_map && (point.x !== map.today.x || point.y !== map.today.y));
  const missing = map.scenarios.filter((point) => !point.on_map).map(({ label }) => `“${label}”`);
  const side = map.lambda.length;
  const steps = [0, 1, 2, 3, 4, 5].map((step) => Math.round((step * (side - 1)) / 5));
  return {
    id: 'map',
    title: map.finding,
    subtitle: `Blue grows and orange declines; the line holds steady. Arrows lead from today to each scenario.${missing.length > 0 ? ` Not shown, as they change something else: ${missing.join(', ')}.` : ''}`,
    shape: 0.66,
    chart: {
      heat_map: {
        x: x.axis,
        y: y.axis,
        lambda: map.lambda,
        dots: [map.today, ...moved].map((point) => ({
          x: point.x,
          y: point.y,
          label: point.label,
          colour: named(study, point).colour,
        })),
      },
    },
    read(cursor) {
      const point = pointAt(map, cursor);
      return {
        head: ['', map.x.label, map.y.label],
        row: [`${trend(point.lambda)} a year`, x.show(point.x), y.show(point.y)],
      };
    },
    table: () => ({
      caption: 'Change a year',
      head: [
        { text: y.axis.label, note: `across: ${x.axis.label}` },
        ...steps.map((column) => x.show(pointAt(map, column).x)),
      ],
      rows: steps
        .toReversed()
        .map((row) => [y.show(pointAt(map, row * side).y), ...steps.map((column) => trend(map.lambda[row][column]))]),
    }),
  };
}

/**
 * @param {import('#engine').BreakEven} breakEven
 * @returns {Table}
 */
export const breakEvenTable = ({ findings }) => ({
  caption: 'What would hold the colony steady',
  head: ['Change', 'What it would take'],
  rows: findings.map(({ label, text }) => [label, text]),
  wordy: [1],
});

/**
 * @param {Study} study
 * @param {TradeOff} tradeOff
 * @returns {Table}
 */
export function yearsTable(study, { years_bought, runs }) {
  const rows = years_bought.map((row) => {
    const pairs = `${counted(row.delay_pairs, 'pair')} at the end`;
    const delay =
      row.delay_years === null
        ? { text: pairs }
        : { text: `${number(Math.round(row.delay_years * 10) / 10)} years`, note: `and ${pairs}` };
    return [
      named(study, row),
      { text: row.text, note: row.interval_text },
      row.chance_of_stopping_decline === null ? 'no uncertainty given' : chance(row.chance_of_stopping_decline),
      (row.delay_years ?? row.delay_pairs) > 0 ? delay : 'nothing',
    ];
  });
  const head = [
    'Action',
    { text: 'Years bought', note: runs > 0 ? `and 95% of ${format(runs, 'whole')} paired runs` : undefined },
    { text: 'Chance that it stops the decline', note: 'given what is uncertain' },
    'A year’s delay costs',
  ];
  return { caption: 'Years bought', head, rows };
}

/**
 * @param {SafeLimits} limits
 * @returns {Table}
 */
export function limitsTable(limits) {
  const { max_growth, best_survival, first_breeding, pbr } = limits;
  const basis =
    best_survival === null || first_breeding === null
      ? ''
      : `from best survival of ${format(best_survival, 'percent')} and first breeding at ${number(first_breeding)}`;
  /** @param {number} birds */
  const kill = (birds) => (birds > 0 ? `${counted(birds, 'bird')} a year` : 'none');
  const rows = [
    ['Killed at sea now', kill(limits.birds_killed)],
    [{ text: 'Safe limit', note: 'potential biological removal, PBR' }, pbr === null ? 'not known' : kill(pbr)],
    [
      { text: 'The model’s own limit', note: 'the kill at which the colony holds steady' },
      kill(limits.sustainable_kill),
    ],
    ['The same, without threats on land', kill(limits.sustainable_kill_without_predators)],
    [
      { text: 'Fastest possible growth', note: basis },
      max_growth === null ? 'not known' : `${trend(max_growth)} a year`,
    ],
    [
      { text: 'Cautious population size', note: `Nmin, from an estimate of ${count(limits.population)}` },
      counted(limits.min_population, 'bird'),
    ],
  ];
  return { caption: 'Safe limits', head: ['Measure', { text: 'Value', note: 'birds of both sexes' }], rows };
}

const categories = {
  not_met: 'None met',
  vulnerable: 'Vulnerable',
  endangered: 'Endangered',
  critically_endangered: 'Critically Endangered',
};

/**
 * @param {Study} study
 * @param {RedList} redList
 * @returns {Table}
 */
export function redListTable(study, { windows, scenarios }) {
  const years = [...new Set(windows)];
  const rows = scenarios.map((row) => [
    named(study, row),
    { text: categories[row.by_decline], note: row.decline > 0 ? `${chance(row.decline)} fewer pairs` : 'no decline' },
    row.by_extinction
      ? {
          text: categories[row.by_extinction],
          note: years
            .map((window) => `${chance(row.extinction?.[windows.indexOf(window)] ?? 0)} in ${window} years`)
            .join(', '),
        }
      : 'needs runs',
  ]);
  const head = ['Scenario', { text: 'By decline', note: `over ${windows[0]} years` }, 'By risk of extinction'];
  return { caption: 'Indicative Red List thresholds', head, rows, wordy: [1, 2] };
}
