// The study as the page holds it, and places in it written as "parameters[2].value".

/**
 * The engine writes out every list and setting that a file may leave out.
 * @import * as Engine from '#engine'
 * @typedef {'notes' | 'references' | 'parameters' | 'roles' | 'correlations' | 'catastrophes' | 'transitions'
 *   | 'births' | 'removals' | 'arrivals' | 'threats' | 'actions' | 'cautions' | 'observed' | 'published'} Listed
 * @typedef {Engine.Study & Required<Pick<Engine.Study, Listed>> & {
 *   settings: Required<Omit<Engine.Settings, 'start_year'>> & { start_year?: number | null },
 *   economics: Engine.Economics & { currency: string, discount_rate: number },
 *   safe_limits: Engine.SafeLimitInputs,
 * }} Study
 */

/** @param {string} path */
const steps = (path) => path.match(/[^.[\]]+/g) ?? [];

/**
 * @param {object} study
 * @param {string} path
 * @returns {any}
 */
export const valueAt = (study, path) => steps(path).reduce((/** @type {any} */ owner, step) => owner?.[step], study);

/**
 * Writes a value, or removes the field when the value is undefined.
 * @param {object} study
 * @param {string} path
 * @param {unknown} value
 */
export function writeAt(study, path, value) {
  const way = steps(path);
  const last = way.pop() ?? '';
  /** @type {any} */
  let owner = study;
  for (const step of way) {
    owner[step] ??= {};
    owner = owner[step];
  }
  if (value === undefined) delete owner[last];
  else owner[last] = value;
}

/**
 * `wanted`, or that with a number after it, so that it is no id in `lists`.
 * @param {string} wanted
 * @param {{ id: string }[][]} lists
 */
export function freshId(wanted, ...lists) {
  const taken = new Set(lists.flat().map(({ id }) => id));
  let id = wanted;
  for (let number = 2; taken.has(id); number += 1) id = `${wanted}_${number}`;
  return id;
}
