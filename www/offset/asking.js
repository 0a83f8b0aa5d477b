// The Offset view's messages, its results, and its fields, which may lie anywhere in a study or a region.

import messages from '#messages/region';
import { field } from '../controls/fields.js';
import { Background } from '../engine/background.js';
import FieldWorker from '../engine/field-worker.js?worker&inline';
import { speak } from '../engine/language.js';
import { regions, studiesOf } from '../engine/regions.js';
import { addWords } from '../engine/words.js';
import { Query } from '../state/query.js';
import { valueAt, writeAt } from '../state/study.js';

/**
 * @import * as Field from '#field'
 * @import { Store } from '../state/store.js'
 * @import { FieldOptions } from '../controls/text-field.js'
 */

addWords(messages);

/** @type {WeakMap<Store, Map<string, Query<any>>>} */
const asked = new WeakMap();

/**
 * A result for the store's study or region, worked out in the background. Call it while rendering.
 * @template {'impact' | 'offset' | 'runRegion'} Name
 * @param {Store} store
 * @param {Name} name
 * @param {Field.RegionOptions[]} rest
 * @returns {Query<ReturnType<(typeof Field)[Name]>>}
 */
export function ask(store, name, ...rest) {
  const [queries, key] = [asked.get(store) ?? new Map(), JSON.stringify([name, rest])];
  if (!asked.has(store)) {
    asked.set(store, queries);
    store.addEventListener('open', () => {
      for (const query of queries.values()) query.last = undefined;
    });
  }
  const query = queries.get(key) ?? new Query(() => store.changed());
  queries.set(key, query);
  store.workers.offsets ??= new Background('field', FieldWorker);
  const [worker, values] = [store.workers.offsets, /** @type {any} */ ([store.work, ...rest])];
  speak(store.language);
  return query.ask([store.work], (/** @type {any} */ options) => worker.call(name, values, options));
}

/** @type {(store: Store, path: string, value: unknown) => boolean} */
export const setInWork = (store, path, value) => store.editWork((work) => writeAt(work, path, value), `work.${path}`);

/**
 * A box for a value that is not simply a field of the study on screen.
 * @param {Store} store
 * @param {string} path In the study or the region. It also tells the box from others.
 * @param {FieldOptions & { read?: () => unknown }} options
 */
export function workField(store, path, { read = () => valueAt(store.shownWork, path), fallback, ...options }) {
  return field(store, `work.${path}`, {
    write: (value) => setInWork(store, path, value),
    ...options,
    get fallback() {
      return read() ?? fallback;
    },
  });
}

/** @type {(store: Store, path: string, value: unknown) => boolean} */
export const setInStudies = (store, path, value) =>
  store.editWork((work) => {
    for (const study of studiesOf(work)) writeAt(study, path, value);
  }, `work.${path}`);

/**
 * A box for a setting that all colonies take alike.
 * @param {Store} store
 * @param {string} path In a study.
 * @param {FieldOptions & { among?: (values: number[]) => number | undefined }} options `among` picks the one that counts.
 */
export const commonField = (store, path, { among = (values) => Math.max(...values), ...options }) =>
  workField(store, path, {
    ...options,
    read: () => among(studiesOf(store.shownWork).map((study) => valueAt(study, path))),
    write: (value) => setInStudies(store, path, value),
  });

/**
 * Takes a colony out of the region. The last one left is a study again.
 * @param {Store} store
 * @param {string} id
 */
export const takeOut = (store, id) =>
  store.editWork((work) => {
    const rest = regions().withoutColony(work, id);
    return rest.colonies.length > 1 ? rest : rest.colonies[0].study;
  });
