// The projection, the risk curve and the scenario table.

import { format } from '#engine';
import { chance, count, counted, last, rowByRow, trend } from './figure.js';

/**
 * @import { Outlook, Simulation } from '#engine'
 * @import { Study } from '../state/study.js'
 * @import { Figure, Table } from './figure.js'
 * @typedef {Pick<Outlook, 'scenarios' | 'finding'>} Projections
 */

/**
 * Scenarios that differ from those before them. Each keeps its place in the study as its colour.
 * @param {Projections} outlook
 */
const distinct = ({ scenarios }) =>
  scenarios.map((scenario, colour) => ({ ...scenario, colour })).filter(({ same_as }) => !same_as);

/** @param {Study} study */
function timeline({ settings: { start_year, years } }) {
  const first = start_year ?? 0;
  return {
    first,
    years: Array.from({ length: years + 1 }, (_, year) => first + year),
    /** @type {import('#engine').Axis} */
    axis: { label: start_year ? '' : 'Years from now', style: 'year', min: first, max: first + years },
    /** @param {number} year */
    name: (year) => (start_year ? String(first + year) : `Year ${year}`),
  };
}

/** @param {Study} study */
export const lossPhrase = ({ settings: { threshold } }) =>
  threshold > 0 ? `falls below ${format(threshold, 'whole')} ${threshold === 1 ? 'pair' : 'pairs'}` : 'dies out';

/**
 * A plain scale would flatten every other line when one grows this much.
 * @param {Projections} outlook
 */
export const needsLog = ({ scenarios }) => scenarios.some(({ expected: { pairs } }) => last(pairs) > 10 * pairs[0]);

/** @param {Study} study */
function starts({ actions, scenarios }) {
  const later = actions.filter(
    ({ id, off, start }) => !off && start && scenarios.some((scenario) => scenario.actions?.includes(id)),
  );
  return [...new Set(later.map(({ start = 0 }) => start))].map((year) => ({
    year,
    label: later
      .filter(({ start }) => start === year)
      .map(({ label }) => label)
      .join(', '),
  }));
}

/**
 * @param {Study} study
 * @param {Projections} outlook
 * @param {Simulation | undefined} simulation Undefined or empty draws no bands.
 * @param {{ unit?: 'pairs' | 'birds', log?: boolean }} [view]
 * @returns {Figure}
 */
export function projectionFigure(study, outlook, simulation, { unit = 'pairs', log = needsLog(outlook) } = {}) {
  const [time, scenarios, { threshold, runs }] = [timeline(study), distinct(outlook), study.settings];
  const what = unit === 'pairs' ? 'Breeding pairs' : 'Birds of all ages and both sexes';
  const observed = unit === 'pairs' && time.first ? study.observed.filter(({ year }) => year <= last(time.years)) : [];
  const lines = scenarios.map(({ label, colour, expected }) => {
    const { low = [], high = [] } = simulation?.[colour]?.[unit] ?? {};
    return { label, colour, x: time.years, y: expected[unit], low, high };
  });
  /** @param {number} year */
  const row = (year) => [
    time.name(year),
    ...scenarios.map(({ colour, expected }) => {
      const bands = simulation?.[colour]?.[unit];
      const note =
        bands && `${count(bands.low[year])} to ${count(bands.high[year])}, middle ${count(bands.median[year])}`;
      return { text: count(expected[unit][year]), note };
    }),
  ];
  return {
    id: 'projection',
    title: outlook.finding,
    subtitle: [
      'Lines are the expected numbers.',
      runs > 0 && `Shading covers 95% of ${format(runs, 'whole')} simulated futures.`,
      observed.length > 0 && 'Dots are field counts.',
    ]
      .filter(Boolean)
      .join(' '),
    chart: {
      plot: {
        x: { ...time.axis, min: Math.min(time.first, ...observed.map(({ year }) => year)) },
        y: { label: log ? `${what}, log scale` : what, style: 'count', log, min: log ? 1 : 0 },
        lines,
        dots: observed.map(({ year, pairs }) => ({ x: year, y: pairs })),
        x_rules: starts(study).map(({ year, label }) => ({ at: time.first + year, label })),
        y_rules:
          unit === 'pairs' && threshold > 0
            ? [{ at: threshold, label: `Lost below ${counted(threshold, 'pair')}` }]
            : [],
      },
    },
    ...rowByRow(
      `${what} by year`,
      ['Year', ...scenarios.map(({ label, colour }) => ({ text: label, colour }))],
      time.years.length,
      row,
    ),
  };
}

/**
 * @param {Study} study
 * @param {Projections} outlook
 * @param {Simulation} simulation
 * @returns {Figure | undefined} None when no run is ever lost, since every line would be flat.
 */
export function riskFigure(study, outlook, simulation) {
  const time = timeline(study);
  const lines = distinct(outlook).map(({ label, colour }) => ({
    label,
    colour,
    x: time.years,
    y: simulation[colour]?.risk ?? [],
  }));
  const worst = lines.find(({ y }) => last(y) > 0);
  if (!worst) return undefined;
  const within = counted(worst.y.length - 1, 'year');
  return {
    id: 'risk',
    title: `Under “${worst.label}”, the risk of losing the colony within ${within} is ${chance(last(worst.y))}`,
    subtitle: `Share of simulated futures in which the colony ${lossPhrase(study)} by each year, even if it later recovers.`,
    shape: 0.36,
    chart: { plot: { x: time.axis, y: { label: 'Risk of loss', style: 'chance', min: 0, max: 1 }, lines } },
    ...rowByRow(
      'Risk of loss by year',
      ['Year', ...lines.map(({ label, colour }) => ({ text: label, colour }))],
      time.years.length,
      (year) => [time.name(year), ...lines.map(({ y }) => chance(y[year] ?? 0))],
    ),
  };
}

/**
 * @param {Study} study
 * @param {Projections} outlook
 * @param {Simulation | undefined} simulation
 * @returns {Table}
 */
export function scenarioTable(study, outlook, simulation) {
  const { years, runs } = study.settings;
  const rows = distinct(outlook).map(
    ({ label, colour, lambda, lambda_basis, expected, years_left, course, own_start }) => {
      const runsOf = simulation?.[colour];
      const never = course === 'declines' ? 'over 1,000' : 'not lost';
      return [
        { text: label, colour, note: own_start ? 'from its own starting numbers' : undefined },
        { text: trend(lambda), note: lambda_basis ? 'at the starting numbers' : undefined },
        {
          text: count(last(expected.pairs)),
          note: runsOf && `${count(last(runsOf.pairs.low))} to ${count(last(runsOf.pairs.high))}`,
        },
        years_left === null ? never : count(years_left),
        ...(runs > 0 ? [runsOf ? chance(last(runsOf.risk)) : '…'] : []),
      ];
    },
  );
  const head = [
    'Scenario',
    { text: 'Trend', note: 'a year' },
    { text: `Pairs after ${counted(years, 'year')}`, note: runs > 0 ? 'and 95% range' : undefined },
    { text: 'Years left', note: `until it ${lossPhrase(study)}` },
    ...(runs > 0 ? [{ text: 'Risk of loss', note: `within ${counted(years, 'year')}` }] : []),
  ];
  return { caption: 'Scenarios', head, rows };
}

/**
 * @param {Study} study
 * @param {Projections} outlook
 * @param {Simulation} simulation
 * @returns {Table}
 */
export function runsTable(study, outlook, simulation) {
  /** @type {(interval: import('#engine').Interval<number | null>, show: (value: number) => string, open: string) => import('./figure.js').Cell} */
  const cell = (interval, show, open) => {
    const [low, median, high] = [interval.low, interval.median, interval.high].map((value) =>
      value === null ? open : show(value),
    );
    return { text: median, note: low === high ? undefined : `${low} to ${high}` };
  };
  /** @param {number} ratio */
  const times = (ratio) => `× ${ratio < 1000 ? format(ratio, 'number') : count(ratio)}`;
  const rows = distinct(outlook).flatMap(({ label, colour }) => {
    const runs = simulation[colour];
    if (!runs) return [];
    return [
      [
        { text: label, colour },
        count(last(runs.pairs.median)),
        cell(runs.growth, (growth) => (growth === 0 ? 'died out' : trend(growth)), ''),
        cell(runs.years_to_threshold, count, `over ${study.settings.years}`),
        cell(runs.counterfactual_size, times, 'no limit'),
        cell(runs.counterfactual_growth, times, 'no limit'),
      ],
    ];
  });
  const against = `against “${outlook.scenarios[0].label}”`;
  const head = [
    'Scenario',
    'Pairs at the end',
    { text: 'Growth', note: 'a year' },
    'Years left',
    { text: 'Final size', note: against },
    { text: 'Growth rate', note: against },
  ];
  return { caption: 'The middle run and the 95% range', head, rows };
}

/**
 * One table for each heading.
 * @param {import('#engine').Comparison[]} figures
 * @returns {Table[]}
 */
export const paperTables = (figures) =>
  [...new Set(figures.map(({ group }) => group))].map((caption) => ({
    caption,
    head: [caption || 'Figure', 'Skerry', 'Paper'],
    rows: figures
      .filter(({ group }) => group === caption)
      .map(({ label, text, paper, note }) => [{ text: label, note }, text, paper || 'not given']),
  }));
