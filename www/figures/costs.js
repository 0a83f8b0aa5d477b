// Cost against gain, and the table of value for money.

import { format } from '#engine';
import { count, counted, named, rowByRow } from './figure.js';

/**
 * @import { Appraisal, Costs } from '#engine'
 * @import { Study } from '../state/study.js'
 * @import { Figure, Table } from './figure.js'
 */

/**
 * @param {Appraisal} plan
 * @param {string} currency
 */
export const price = ({ present_value }, currency) =>
  present_value === null ? 'not costed' : format(present_value, 'money', currency);

/**
 * @param {Study} study
 * @param {Costs} costs
 * @returns {Figure | undefined} None until some action has a cost.
 */
export function frontierFigure(study, { search: { plans, finding, start_years }, options, currency }) {
  if (plans.length < 2) return undefined;
  const efficient = plans.filter((plan) => plan.efficient);
  const scenarios = options.flatMap((option) => {
    const { colour } = named(study, option);
    return colour === undefined || option.present_value === null
      ? []
      : [{ ...option, present_value: option.present_value, colour }];
  });
  const all = [...plans, ...scenarios];
  const { budget } = study.economics;
  return {
    id: 'frontier',
    title: finding,
    subtitle: `Each dot is a plan: a set of actions, each starting in year ${start_years.join(', ').replace(/, (\d+)$/, ' or $1')}. The line joins the best buys. Green plans and filled scenario dots stop the decline; grey and hollow ones do not.`,
    byDot: true,
    chart: {
      plot: {
        x: { label: 'Cost, in present value', style: 'money', currency },
        y: { label: `Extra birds after ${counted(study.settings.years, 'year')}`, style: 'count' },
        lines: [
          {
            label: '',
            colour: 0,
            x: efficient.map((plan) => plan.present_value),
            y: efficient.map((plan) => plan.gain_birds),
            stepped: true,
          },
        ],
        dots: [
          ...plans.map((plan) => ({
            x: plan.present_value,
            y: plan.gain_birds,
            colour: plan.stops_decline ? 3 : 0,
            faint: true,
            hollow: !plan.stops_decline,
          })),
          ...scenarios.map(({ present_value, gain_birds, colour, label, stops_decline }) => ({
            x: present_value,
            y: gain_birds,
            colour,
            label,
            hollow: !stops_decline,
          })),
        ],
        x_rules: typeof budget === 'number' ? [{ at: budget, label: 'Budget' }] : [],
      },
    },
    ...rowByRow('Plans tried', ['Plan', 'Cost', 'Extra birds', 'Stops the decline'], all.length, (index) => {
      const { label, present_value, gain_birds, stops_decline } = all[index];
      return [label, format(present_value, 'money', currency), count(gain_birds), stops_decline ? 'yes' : 'no'];
    }),
  };
}

/**
 * @param {Study} study
 * @param {Costs} costs
 * @returns {Table}
 */
export function costTable(study, { options, currency }) {
  /** @type {(amount: number | null, otherwise: string, plan: Appraisal) => string} */
  const money = (amount, otherwise, plan) => {
    if (amount !== null) return format(amount, 'money', currency);
    return plan.present_value === null ? 'not costed' : otherwise;
  };
  const rows = options.map((plan) => [
    { ...named(study, plan), note: plan.outcome },
    {
      text: price(plan, currency),
      note: plan.illustrative_costs && plan.present_value !== null ? 'illustrative' : undefined,
    },
    { text: count(plan.gain_birds), note: `${count(plan.gain_bird_years)} bird-years` },
    plan.cost_per_bird_text,
    money(plan.cost_per_year_bought, plan.years_left === null ? 'not lost' : 'no gain', plan),
    money(plan.levy_per_bird_killed, 'none killed', plan),
  ]);
  const gain = `Extra birds after ${counted(study.settings.years, 'year')}`;
  const head = [
    'Plan',
    'Cost, in present value',
    gain,
    'Cost per extra bird',
    'Cost per year bought',
    'Levy per bird killed',
  ];
  return { caption: 'Value for money', head, rows };
}
