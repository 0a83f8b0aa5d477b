// Elasticities, the tornado, and the sources of uncertainty.

import { chance, number, rowByRow, trend } from './figure.js';

/**
 * @import { Influence, WhatMatters } from '#engine'
 * @import { Figure } from './figure.js'
 */

const MOST_BARS = 12;

/**
 * The parameters with the largest of some measure, largest first.
 * @param {WhatMatters} matters
 * @param {(row: Influence) => number} size
 */
const leading = ({ parameters }, size) =>
  parameters
    .filter((row) => size(row) > 0)
    .toSorted((one, other) => size(other) - size(one))
    .slice(0, MOST_BARS);

/** @param {number} value */
const signed = (value) => `${value > 0 ? '+' : ''}${number(Number(value.toPrecision(2)))}`;

const bases = { plausible: 'plausible range', uncertainty: '95% interval', tenth: 'a tenth each way' };

/**
 * Those of the three figures that have anything to show.
 * @param {WhatMatters} matters
 * @returns {Figure[]}
 */
export function influenceFigures(matters) {
  const elastic = leading(matters, ({ elasticity }) => Math.abs(elasticity));
  const swinging = leading(matters, ({ lambda_range: [low, high] }) => Math.abs(high - low));
  const doubtful = leading(matters, ({ variance_share }) =>
    variance_share && variance_share >= 0.005 ? variance_share : 0,
  );
  /** @type {Figure[]} */
  const figures = [
    {
      id: 'elasticity',
      title: matters.elasticity_finding,
      subtitle: 'Elasticity: the percentage by which the growth rate changes when a value rises by 1%.',
      chart: {
        bars: {
          x: { label: 'Elasticity' },
          rows: elastic.map(({ label, elasticity }) => ({
            label,
            from: 0,
            to: elasticity,
            to_text: signed(elasticity),
          })),
        },
      },
      ...rowByRow('Elasticities', ['Parameter', 'Value', 'Elasticity', 'Sensitivity'], elastic.length, (index) => {
        const { label, value, elasticity, sensitivity } = elastic[index];
        return [label, number(value), number(elasticity), number(sensitivity)];
      }),
    },
    {
      id: 'tornado',
      title: matters.range_finding,
      subtitle:
        'The trend as each value crosses its range, with all others held. The value is written at each end; for a threat, 1 is today’s level.',
      chart: {
        bars: {
          x: { label: 'Change a year', style: 'trend' },
          centre: matters.lambda,
          rules: [{ at: 1, label: 'Steady' }],
          rows: swinging.map(({ label, range, lambda_range: [from, to] }) => ({
            label,
            from,
            to,
            from_text: number(range[0]),
            to_text: number(range[1]),
          })),
        },
      },
      ...rowByRow('Trend over each range', ['Parameter', 'Range', 'Change a year'], swinging.length, (index) => {
        const { label, range, range_basis, lambda_range } = swinging[index];
        return [
          label,
          { text: range.map(number).join(' to '), note: bases[range_basis] },
          lambda_range.map(trend).join(' to '),
        ];
      }),
    },
    {
      id: 'uncertainty',
      title: matters.uncertainty_finding,
      subtitle: 'The share of the variance in the growth rate that would go if a value were known exactly.',
      chart: {
        bars: {
          x: { label: 'Share of the variance', style: 'chance', min: 0, max: 1 },
          rows: doubtful.map(({ label, variance_share }) => ({
            label,
            from: 0,
            to: variance_share ?? 0,
            to_text: chance(variance_share ?? 0),
          })),
        },
      },
      ...rowByRow('Sources of uncertainty', ['Parameter', 'Share of the variance'], doubtful.length, (index) => [
        doubtful[index].label,
        chance(doubtful[index].variance_share ?? 0),
      ]),
    },
  ];
  return figures.filter((_, index) => [elastic, swinging, doubtful][index].length > 0);
}

/** @param {WhatMatters} matters */
export function intervalSentence({ lambda, lambda_interval }) {
  const start = `The trend is ${trend(lambda)} a year (lambda ${lambda.toFixed(3)})`;
  if (!lambda_interval)
    return `${start}. Give a parameter a standard error, under Uncertainty, to see how sure that is.`;
  return `${start}, with a 95% interval of ${trend(lambda_interval.low)} to ${trend(lambda_interval.high)} by the delta method.`;
}
