// The columns that the workbook shows of each table, and how their numbers look.

/** @typedef {Record<string, import('#field').CellLook>} Looks */

/** @type {Looks} */
const pairsByYear = {
  scenario_label: 'plain',
  year: 'plain',
  calendar_year: 'plain',
  pairs_median: 'whole',
  pairs_low: 'whole',
  pairs_high: 'whole',
  pairs_expected: 'whole',
};

/**
 * In the order of the tabs. The messages "sheet-NAME" and "sheet-NAME-COLUMN" head them.
 * @type {Record<string, Looks>}
 */
export const sheets = {
  about: { item: 'plain', text: 'plain' },
  summary: {
    scenario_label: 'plain',
    pairs_start: 'whole',
    pairs_end_median: 'whole',
    pairs_end_low: 'whole',
    pairs_end_high: 'whole',
    pairs_end_expected: 'whole',
    long_run_growth: 'thousandths',
    lambda: 'thousandths',
    chance_of_stopping_decline: 'percent',
    chance_no_smaller: 'percent',
    risk_of_loss: 'percent',
    typical_years_to_floor: 'whole',
    typical_years_left: 'whole',
    years_bought: 'whole',
    extra_birds: 'whole',
    lasting_cost: 'whole',
    present_value: 'whole',
    cost_per_bird: 'tenths',
    illustrative_costs: 'plain',
  },
  trajectories: {
    ...pairsByYear,
    birds_median: 'whole',
    birds_low: 'whole',
    birds_high: 'whole',
    birds_expected: 'whole',
    risk_of_loss: 'percent',
  },
  colonies: {
    species: 'plain',
    colony: 'plain',
    ...pairsByYear,
    birds_expected: 'whole',
    risk_of_loss: 'percent',
  },
  impact: {
    subject: 'plain',
    year: 'plain',
    calendar_year: 'plain',
    years_of_impact: 'plain',
    unharmed_median: 'whole',
    harmed_median: 'whole',
    unharmed_expected: 'whole',
    harmed_expected: 'whole',
    size_ratio_median: 'thousandths',
    size_ratio_low: 'thousandths',
    size_ratio_high: 'thousandths',
    size_ratio_expected: 'thousandths',
    growth_ratio_median: 'thousandths',
    growth_ratio_low: 'thousandths',
    growth_ratio_high: 'thousandths',
    growth_ratio_expected: 'thousandths',
  },
  accounts: {
    species: 'plain',
    debit: 'whole',
    credit: 'whole',
    deepest_debt: 'whole',
    repaid_year: 'plain',
    typical_repaid_year: 'plain',
    chance_repaid: 'percent',
  },
  ledger: {
    species: 'plain',
    year: 'plain',
    calendar_year: 'plain',
    debit_expected: 'whole',
    credit_expected: 'whole',
    balance_expected: 'whole',
    balance_median: 'whole',
    balance_low: 'whole',
    balance_high: 'whole',
  },
  inputs: { label: 'plain', value: 'plain', unit: 'plain', formula: 'plain', source: 'plain' },
  matrix: {
    scenario_label: 'plain',
    from_label: 'plain',
    to_label: 'plain',
    value: 'thousandths',
    sensitivity: 'thousandths',
    elasticity: 'thousandths',
  },
};
