// The ledger's chart and tables.

import { format } from '#engine';
import { last, rowByRow } from './figure.js';
import { amount, calendarOf, noted, texts, words } from './offset-words.js';

/**
 * @import { Account, Ledger, Reckoning, Solved } from '#field'
 * @import { Cell, Figure, Table } from './figure.js'
 */

// As on every chart: nothing done, action on land, and both together.
const colours = { loss: 0, gain: 1, balance: 3 };

/** @type {(account: Account) => Reckoning} The account that the headline speaks of. */
const shownOf = ({ typical, expected }) => typical ?? expected;

/** @param {Ledger} ledger The accounts that have both a debit and something offered for it. */
export const openAccounts = ({ species }) =>
  species.filter(({ harmed, helped, adds_birds }) => harmed && (helped || adds_birds));

/** @param {Ledger} ledger What an adult-year is, where no chart's subtitle says so. */
export const unitNote = (ledger) =>
  ledger.debit > 0 && openAccounts(ledger).length === 0
    ? words('offset-adult-year', { rate: ledger.discount_rate })
    : '';

/** @param {Ledger} ledger A longer horizon to try, up to a century, where a debt is still owed at this one. */
export function longerHorizon(ledger) {
  const owing = openAccounts(ledger).some((account) => shownOf(account).repaid_year === null);
  return owing && ledger.years < 100 ? Math.min(ledger.years + 25, 100) : undefined;
}

/** @param {Account} account What would be enough, and its price. */
export const answersOf = ({ sizing, late_sentence, price }) =>
  texts([...(sizing?.sentences ?? []), ...(late_sentence ? [late_sentence] : []), ...(price ? [price.sentence] : [])]);

/** @type {(ledger: Ledger, account: Account, text: string) => string} Names the species, where there are several. */
export const aboutSpecies = (ledger, { species }, text) =>
  ledger.species.length > 1 ? words('offset-of-species', { species, text }) : text;

/** @type {(ledger: Ledger, year: number | null) => string} */
function reached(ledger, year) {
  const { name, moment } = calendarOf(ledger);
  if (year === null) return words('offset-never', { end: moment(ledger.years) });
  return year === 0 ? words('offset-from-start') : name(year);
}

/** @type {(ledger: Ledger, account: Account) => Figure} */
export function balanceFigure(ledger, account) {
  const [{ first, moment, name, axis }, shown] = [calendarOf(ledger), shownOf(account)];
  const { repaid_year, deepest_year, balance, low, high } = shown;
  const x = balance.map((_, year) => first + year);
  const lines = [
    { label: words('balance-gain'), colour: colours.gain, x, y: shown.gain, dashed: true },
    { label: words('balance-loss'), colour: colours.loss, x, y: shown.loss.map((lost) => 0 - lost), dashed: true },
    { label: words('balance-line'), colour: colours.balance, x, y: balance, ...(account.typical ? { low, high } : {}) },
  ];
  const state = repaid_year === null ? 'owing' : repaid_year === 0 || deepest_year === null ? 'ahead' : 'repaid';
  const finding = words('balance-title', {
    state,
    deepest: moment(deepest_year ?? 0),
    repaid: moment(repaid_year ?? 0),
    end: moment(ledger.years),
    debt: Math.max(0, -last(balance)),
  });
  const title = aboutSpecies(ledger, account, finding);
  // Repaid is for good, in most futures. The line is a median year by year, and can get there first.
  const sooner = state === 'repaid' && balance.slice(deepest_year ?? 0, (repaid_year ?? 0) - 1).some((sum) => sum >= 0);
  const subtitle = words('balance-subtitle', { futures: ledger.futures, rate: ledger.discount_rate });
  const place = openAccounts(ledger).indexOf(account);
  return {
    id: place > 0 ? `balance-${place + 1}` : 'balance',
    title,
    subtitle: sooner && account.typical ? `${words('balance-falls-back')} ${subtitle}` : subtitle,
    shape: 0.44,
    chart: {
      plot: {
        x: axis(ledger.years),
        y: { label: words('balance-axis'), style: 'count' },
        lines,
        dots: state === 'repaid' ? [{ x: x[repaid_year ?? 0], y: 0, label: words('account-repaid') }] : [],
        y_rules: [{ at: 0, label: '' }],
      },
    },
    ...rowByRow(
      title,
      [words('offset-year'), ...lines.map(({ label, colour }) => ({ text: label, colour }))],
      x.length,
      (year) => [name(year), ...lines.map(({ y }) => amount(y[year]))],
    ),
  };
}

/** @type {(ledger: Ledger, account: Account) => Table} */
export function accountTable(ledger, account) {
  const [{ moment }, { typical, expected, sizing, quoted_chance, may_fail, may_be_undone }] = [
    calendarOf(ledger),
    account,
  ];
  const risks = may_fail ? (may_be_undone ? 'both' : 'failure') : may_be_undone ? 'reversal' : 'none';
  /** @type {(name: Cell, cell: (reckoning: Reckoning) => Cell) => Cell[]} */
  const row = (name, cell) => [name, ...(typical ? [typical, expected] : [expected]).map(cell)];
  /** @type {(id: string, show: (value: number) => string, sure: Solved | null, value: number | null) => Cell[]} */
  const solved = (id, show, sure, value) =>
    row({ text: words(id), note: words('account-aim-note', { ratio: ledger.assessment.ratio }) }, (reckoning) => {
      if (reckoning === expected) return value === null ? words('offset-no-answer') : show(value);
      if (!sure) return words('offset-no-answer');
      const confidence = sure.chance ?? ledger.assessment.confidence;
      return { text: show(sure.value), note: words('account-confidence', { confidence }) };
    });
  const rows = [
    row(noted('account-debit'), ({ debit }) => amount(debit)),
    row(noted('account-credit'), ({ credit }) => amount(credit)),
    row(words('account-ratio'), ({ ratio }) =>
      ratio === null ? amount(null) : words('offset-number', { value: ratio }),
    ),
    row(words('account-deepest'), ({ deepest_debt, deepest_year }) =>
      deepest_year === null
        ? amount(null)
        : { text: amount(deepest_debt), note: words('account-in', { year: moment(deepest_year) }) },
    ),
    row(noted('account-balanced'), ({ balanced_year }) => reached(ledger, balanced_year)),
    row(noted('account-repaid'), ({ repaid_year }) => reached(ledger, repaid_year)),
    typical &&
      row(noted('account-chance', { end: moment(ledger.years), risks }), (reckoning) =>
        reckoning === typical ? words('offset-chance', { value: quoted_chance ?? 0 }) : '',
      ),
    sizing && solved('account-pairs', amount, sizing.sure_pairs, sizing.pairs_needed),
    sizing && solved('account-cut', (value) => words('account-share', { value }), sizing.sure_cut, sizing.cut_needed),
  ];
  return {
    caption: aboutSpecies(ledger, account, words('account-caption')),
    head: [words('account-entry'), ...(typical ? [words('account-typical')] : []), noted('account-expected')],
    rows: rows.filter((cells) => cells !== null),
  };
}

/** @type {(ledger: Ledger, account: Account) => Table} */
export const lateTable = (ledger, account) => ({
  caption: aboutSpecies(ledger, account, words('late-caption')),
  head: [words('late-head'), noted('account-credit'), words('account-deepest'), words('account-repaid')],
  rows: account.late_starts.map(({ delay, credit, deepest_debt, repaid_year }) => [
    words('late-when', { state: ['sooner', 'planned', 'later'][Math.sign(delay) + 1], years: delay }),
    amount(credit),
    amount(deepest_debt),
    reached(ledger, repaid_year),
  ]),
});

/** @type {(ledger: Ledger) => Table} Without rows for a lone colony. */
export function coloniesTable(ledger) {
  const colonies = ledger.species.flatMap((account) =>
    shownOf(account).colonies.map((colony) => ({ ...colony, species: account.species })),
  );
  const pairs = words('colonies-in', { end: calendarOf(ledger).moment(ledger.years) });
  return {
    caption: words('colonies-caption'),
    head: [
      words('colonies-colony'),
      words('colonies-start'),
      ...['unharmed', 'harmed', 'helped'].map((world) => ({ text: words(`colonies-${world}`), note: pairs })),
      { text: words('balance-line'), note: words('colonies-adult-years') },
    ],
    rows: (colonies.length > 1 ? colonies : []).map(({ title, species, start, unharmed, harmed, helped, balance }) => [
      { text: title, note: ledger.species.length > 1 ? species : undefined },
      ...[start, unharmed, harmed, helped, balance].map(amount),
    ]),
  };
}

/** @type {(ledger: Ledger) => Table} Without rows for a lone species. */
export function speciesTable(ledger) {
  const rows = ledger.species.flatMap((account) => {
    const [{ species, limit, harmed, helped, adds_birds }, { balance, repaid_year, ratio }] = [
      account,
      shownOf(account),
    ];
    if (!limit) return [];
    const states = {
      unharmed: !harmed,
      unhelped: !helped && !adds_birds,
      unpaid: repaid_year === null,
      ahead: !repaid_year,
    };
    const state = Object.entries(states).find(([, holds]) => holds)?.[0] ?? 'repaid';
    const share = Math.min(1, Math.max(0, 1 - (ratio ?? 0)));
    return [
      [
        species,
        { text: amount(limit.deaths), note: limit.deaths > limit.sustainable ? words('species-over') : undefined },
        {
          text: amount(limit.sustainable),
          note: limit.pbr === null ? undefined : words('species-pbr', { value: limit.pbr }),
        },
        amount(last(balance)),
        words('species-state', { state, share, year: calendarOf(ledger).moment(repaid_year ?? 0) }),
      ],
    ];
  });
  const balance = { text: words('balance-line'), note: words('colonies-adult-years') };
  return {
    caption: words('species-caption'),
    head: [
      words('species-species'),
      noted('species-deaths'),
      noted('species-limit'),
      balance,
      words('species-outcome'),
    ],
    rows,
    wordy: [4],
  };
}

/** @type {(ledger: Ledger, account: Account) => Table} */
export function islandsTable(ledger, account) {
  const { ranking = [], currency = '' } = account.islands ?? {};
  return {
    caption: aboutSpecies(ledger, account, words('islands-caption')),
    head: [
      words('islands-action'),
      words('islands-cost'),
      { text: words('account-credit'), note: words('islands-credit-note') },
      words('islands-each'),
    ],
    rows: ranking.map(({ label, bought, cost, illustrative, credit, per_adult_year }) => [
      { text: label, note: bought ? words('islands-bought') : undefined },
      { text: format(cost, 'money', currency), note: illustrative ? words('islands-illustrative') : undefined },
      amount(credit),
      per_adult_year === null ? words('islands-nothing') : format(per_adult_year, 'money', currency),
    ]),
  };
}
