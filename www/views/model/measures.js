// A matrix's analysis in words and rows, for the Model view and for `skerry matrix`.

/** @import { Demography } from '#engine' */

/**
 * @param {number | null} value
 * @param {number} decimals
 * @param {string} [unit]
 */
const shown = (value, decimals, unit = '') => (value === null ? 'none' : value.toFixed(decimals) + unit);

/**
 * The notes of the analysis say why a measure is missing.
 * @param {Demography} analysis
 */
export function lifeMeasures(analysis) {
  /** @type {typeof shown} */
  const lifelong = (value, decimals, unit) => (value === null ? 'unbounded' : shown(value, decimals, unit));
  return [
    ['Growth rate (lambda)', shown(analysis.lambda, 4), 'The yearly multiplier in the long run'],
    ['Daughters per female (R0)', lifelong(analysis.net_reproductive_rate, 3), 'Over a whole life'],
    ['Generation time', shown(analysis.generation_time, 1, ' years'), analysis.generation_time_definition],
    ['Age at first breeding', shown(analysis.age_at_first_breeding, 1, ' years'), 'The mean, leaving deaths aside'],
    [
      'Life expectancy',
      lifelong(analysis.life_expectancy, 1, ' years'),
      'Of a bird in the youngest stage, taken as age 1',
    ],
    ['Damping ratio', shown(analysis.damping_ratio, 2), 'The higher, the sooner the structure settles'],
  ].map(([label, value, meaning]) => ({ label, value, meaning }));
}

/**
 * @param {string[]} stages
 * @param {Demography} analysis
 */
export const stageTable = (stages, { stable_stage, reproductive_value }) => ({
  caption: 'Stable structure and reproductive value',
  head: ['Stage', 'Stable share', 'Reproductive value'],
  rows: stable_stage.map((share, stage) => [
    stages[stage],
    shown(100 * share, 1, '%'),
    shown(reproductive_value[stage], 2),
  ]),
});
