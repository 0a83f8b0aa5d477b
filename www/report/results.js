// Everything that an export shows, worked out one part at a time.

import * as engine from '#engine';
import { problemOf } from '../engine/problem.js';
import { frontierFigure } from '../figures/costs.js';
import { projectionFigure, riskFigure } from '../figures/outlook.js';
import { mapFigure } from '../figures/trade-off.js';
import { influenceFigures } from '../figures/what-matters.js';

/**
 * @import { Study } from '../state/study.js'
 * @import { Figure } from '../figures/figure.js'
 * @typedef {typeof engine} Engine
 * @typedef {<Name extends 'outlook' | 'simulate' | 'demography' | 'breakEven' | 'tradeOff' | 'growthMap' | 'costs'
 *   | 'whatMatters' | 'published' | 'certainty'>(name: Name, values: Parameters<Engine[Name]>) => Promise<ReturnType<Engine[Name]>>} Call
 * @typedef {Awaited<ReturnType<typeof gather>>} Results
 */

/** @type {Call} */
const directly = async (name, values) => Reflect.apply(Reflect.get(engine, name), undefined, values);

/**
 * @param {engine.Study} given
 * @param {Call} [call] Runs a function of the engine, as a worker does.
 */
export async function gather(given, call = directly) {
  const study = /** @type {Study} */ (engine.parseStudy(JSON.stringify(given)));
  /** @type {string[]} */
  const omissions = [];
  /**
   * An analysis that is refused costs the export only that part.
   * @template Part
   * @param {string} name
   * @param {Promise<Part>} part
   */
  const optional = (name, part) =>
    part.catch((error) => {
      const { refusal, reason } = problemOf(error);
      if (!refusal) throw error;
      omissions.push(`${name} is left out: ${reason}`);
      return undefined;
    });
  return {
    study,
    outlook: await call('outlook', [study]),
    certainty: await optional('How sure the verdict is', call('certainty', [study])),
    simulation: await call('simulate', [study]),
    matrices: await Promise.all(study.scenarios.map(({ id }) => call('demography', [study, id]))),
    breakEven: await optional('What would hold the colony steady', call('breakEven', [study])),
    tradeOff: await optional('The trade-off', call('tradeOff', [study])),
    map: await optional('The map of growth', call('growthMap', [study, {}])),
    costs: await optional('The comparison of costs', call('costs', [study])),
    matters: await optional('What matters most', call('whatMatters', [study, study.scenarios[0].id])),
    published: (await optional('The comparison with the paper', call('published', [study]))) ?? [],
    omissions,
  };
}

/**
 * Every chart that the results allow.
 * @param {Results} results
 * @returns {Figure[]}
 */
export const figuresOf = ({ study, outlook, simulation, map, costs, matters }) =>
  [
    projectionFigure(study, outlook, simulation),
    simulation.length > 0 ? riskFigure(study, outlook, simulation) : undefined,
    map && mapFigure(study, map),
    costs && frontierFigure(study, costs),
    ...(matters ? influenceFigures(matters) : []),
  ].filter((figure) => figure !== undefined);
