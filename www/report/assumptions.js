// Every input of a study, as tables.

import { format } from '#engine';
import { count, counted, number } from '../figures/figure.js';

/**
 * @import { Action, Formula, Outlook, Parameter, Spread } from '#engine'
 * @import { Study } from '../state/study.js'
 * @import { Cell, Table } from '../figures/figure.js'
 */

/**
 * An input is given in full, so that it can be typed in again.
 * @param {Formula} value
 */
const exact = (value) =>
  typeof value === 'string' ? value : value.toLocaleString('en-GB', { maximumSignificantDigits: 8 });

/** @param {number} share */
const percent = (share) => `${exact(share * 100)}%`;

/** @param {unknown[]} parts Those that are not empty are joined. */
const joined = (...parts) => parts.filter(Boolean).join('; ');

/**
 * @param {{ id: string, label: string }[]} items
 * @param {string} id
 */
const labelOf = (items, id) => items.find((item) => item.id === id)?.label ?? id;

/**
 * @param {Spread | null | undefined} spread
 * @param {boolean | undefined} illustrative
 * @returns {Cell}
 */
function spreadCell(spread, illustrative) {
  if (!spread) return '–';
  const { distribution, ...sizes } = spread;
  const text = Object.entries(sizes).map(([name, size]) => `${name === 'sd' ? 'SD' : name}\u00A0${exact(size)}`);
  return { text: text.join(', '), note: joined(distribution, illustrative && 'illustrative') };
}

/**
 * A source must not be credited with a number that the user has since changed.
 * @template {Parameter | Action} Input
 * @param {Input} input
 * @param {Input[]} published The inputs of the built-in study that this one came from.
 */
function sourceOf(input, published) {
  const { source } = input;
  const before = published.find(({ id }) => id === input.id);
  /** @param {Input} each */
  const numbers = (each) =>
    JSON.stringify(each, (key, value) => (['label', 'help', 'off', 'lever'].includes(key) ? undefined : value));
  const given = joined('illustrative' in input && input.illustrative && 'Illustrative', source);
  if (!before || before.source !== source || numbers(before) === numbers(input)) return given || 'None given';
  const from = 'value' in before && 'value' in input && before.value !== input.value ? exact(before.value) : '';
  return `${from ? `Changed from ${from}` : 'Partly changed'}${given && ` (${given})`}`;
}

/**
 * @param {Study} study
 * @param {Outlook} outlook
 * @param {Parameter[]} published
 * @returns {Table[]}
 */
export function parameterTables({ parameters }, { today }, published) {
  /** @param {Parameter} parameter */
  const name = ({ label, id }) => ({ text: label, note: id });
  const values = parameters.filter(({ value }) => typeof value === 'number');
  const derived = parameters.filter(({ value }) => typeof value !== 'number');
  return [
    {
      caption: 'Values',
      head: ['Parameter', 'Value', 'Uncertainty', 'Yearly variation', 'Source'],
      rows: values.map((each) => [
        name(each),
        { text: exact(each.value), note: each.unit },
        spreadCell(each.uncertainty, each.illustrative_spread),
        spreadCell(each.variation, each.illustrative_spread),
        sourceOf(each, published),
      ]),
      wordy: [4],
    },
    {
      caption: 'Values worked out from others',
      head: ['Parameter', 'Today', 'Formula', 'Source'],
      rows: derived.map((each) => {
        const spreads = /** @type {const} */ (['uncertainty', 'variation']).map((kind) => {
          const cell = spreadCell(each[kind], each.illustrative_spread);
          return typeof cell !== 'string' && `${kind}: ${cell.text} (${cell.note})`;
        });
        return [
          name(each),
          { text: each.id in today ? number(today[each.id]) : 'by age', note: each.unit },
          { text: exact(each.value), note: joined(...spreads) },
          sourceOf(each, published),
        ];
      }),
      wordy: [2, 3],
    },
  ];
}

/**
 * @param {Study} study
 * @param {Action} action
 * @returns {Cell[]}
 */
function actionRow(study, action) {
  const { label, off, effects, start = 0, phase_in, duration, until, illustrative_costs } = action;
  const { uptake = 1, success_chance = 1, reversal_chance = 0 } = action;
  const targets = [...study.threats, ...study.parameters, ...study.catastrophes];
  const verbs = { cut: 'cut by', set: 'set to', add: 'plus', multiply: 'times' };
  const changes = effects.map(({ target, change, amount }) => {
    const size = change === 'cut' && typeof amount === 'number' ? percent(amount) : exact(amount);
    return `${labelOf(targets, target)} ${verbs[change]} ${size}`;
  });
  const doubts = joined(
    uptake < 1 && `uptake ${percent(uptake)}`,
    success_chance < 1 && `chance of success ${percent(success_chance)}`,
    reversal_chance > 0 && `undone with a chance of ${percent(reversal_chance)} a year`,
  );
  const timing = joined(
    phase_in && `phased in over ${counted(phase_in, 'year')}`,
    typeof duration === 'number' && `for ${counted(duration, 'year')}`,
    until && `until “${labelOf(study.actions, until)}”`,
  );
  /** @type {(amount: Formula | null | undefined, when: string) => unknown} */
  const cost = (amount, when) => amount != null && `${study.economics.currency} ${exact(amount)} ${when}`;
  const costs = joined(cost(action.one_off_cost, 'once'), cost(action.yearly_cost, 'a year'));
  return [
    { text: label, note: off ? 'switched off' : undefined },
    { text: joined(...changes), note: doubts },
    { text: start === 0 ? 'at once' : `after ${counted(start, 'year')}`, note: timing },
    { text: costs || 'not costed', note: costs && illustrative_costs ? 'illustrative' : undefined },
  ];
}

/**
 * @param {Study} study
 * @param {Action[]} published
 * @returns {Table[]}
 */
export const managementTables = (study, published) => [
  {
    caption: 'Actions',
    head: ['Action', 'Effect', 'Starts', 'Cost', 'Source'],
    rows: study.actions.map((action) => [...actionRow(study, action), sourceOf(action, published)]),
    wordy: [1, 2, 3, 4],
  },
  {
    caption: 'What each scenario does',
    head: ['Scenario', 'Actions'],
    rows: study.scenarios.map(({ label, actions = [], start }, colour) => {
      const taken = study.actions.filter(({ id, off }) => !off && actions.includes(id));
      const numbers = Object.entries(start ?? {}).map(([stage, birds]) => `${stage} ${exact(birds)}`);
      const own = study.settings.own_starts && start ? `Its own starting numbers: ${numbers.join(', ')}` : undefined;
      return [
        { text: label, colour },
        { text: joined(...taken.map((action) => action.label)) || 'None', note: own },
      ];
    }),
    wordy: [1],
  },
];

/**
 * @param {Study} study
 * @param {Outlook} outlook
 * @returns {Table[]}
 */
export function lifeCycleTables(study, outlook) {
  const stages = [...study.stages, ...outlook.stages, { id: 'next', label: 'the next stage' }];
  /** @param {string} id */
  const stage = (id) => labelOf(stages, id);
  /** @param {number} entry */
  const atStart = (entry) => outlook.start.filter((_, index) => outlook.stages[index].entry === entry);
  const limits = Object.entries(study.safe_limits).filter(([, value]) => value != null);
  return [
    {
      caption: 'Stages',
      head: ['Stage', 'Share that breeds', `${study.counts === 'birds' ? 'Birds' : 'Females'} at the start`],
      rows: study.stages.map(({ label, ages, breeding }, entry) => [
        ages ? `${label}, age ${[...new Set(ages)].join(' to ')}` : label,
        exact(breeding ?? 0),
        atStart(entry).map(count).join('; '),
      ]),
    },
    {
      caption: 'Survival and births',
      head: ['From', 'To', 'Rate a year'],
      rows: [
        ...study.transitions.map(({ from, to, rate }) => [stage(from), stage(to), exact(rate)]),
        ...study.births.map(({ from, to, rate, brood }) => [
          stage(from),
          { text: stage(to), note: joined('births', brood && `at most ${brood} each`) },
          exact(rate),
        ]),
      ],
      wordy: [1, 2],
    },
    {
      caption: 'Other inputs',
      head: ['Input', 'Value'],
      rows: [
        ...study.threats.map(({ id, label, place, intensity = 1 }) => [
          { text: `${label}, a threat ${place === 'sea' ? 'at sea' : 'on land'}`, note: id },
          `intensity ${exact(intensity)}`,
        ]),
        ...study.removals.map(({ birds, from = [] }) => [
          { text: 'Birds of both sexes killed each year', note: from.map(stage).join(', ') },
          exact(birds),
        ]),
        ...study.arrivals.map(({ birds, to }) => [
          { text: 'Birds of both sexes that arrive each year', note: stage(to) },
          exact(birds),
        ]),
        ...(study.ceiling == null ? [] : [['Most pairs that the colony can hold', exact(study.ceiling)]]),
        ...study.catastrophes.map(({ id, label, chance }) => [
          { text: `${label}, chance a year`, note: id },
          exact(chance),
        ]),
        ...study.correlations.map(({ between, of, coefficient }) => [
          { text: `Correlation of ${of}`, note: between.join(', ') },
          exact(coefficient),
        ]),
        ...limits.map(([name, value]) => [
          `Safe limit: ${name.replace('cv', 'CV').replaceAll('_', ' ')}`,
          { text: exact(value), note: name === 'population_cv' && value === 0.2 ? 'illustrative default' : undefined },
        ]),
        ...(typeof study.economics.budget === 'number'
          ? [['Budget', format(study.economics.budget, 'money', study.economics.currency)]]
          : []),
      ],
      wordy: [1],
    },
  ];
}
