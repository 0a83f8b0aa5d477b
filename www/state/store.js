// The study being worked on, its history and its results. Fires "change" whenever any of them does.

import { outlook, parseStudy } from '#engine';
import { Background } from '../engine/background.js';
import EngineWorker from '../engine/engine-worker.js?worker&inline';
import { problemOf } from '../engine/problem.js';
import { Query } from './query.js';
import { writeAt } from './study.js';

/**
 * @import * as Engine from '#engine'
 * @import { Study } from './study.js'
 */

const HISTORY = 200;
// Changes to one field that follow within this time are one step to undo.
const MERGE_MS = 1000;
// The verdict's certainty waits for a moving slider to rest, and so leaves a core to the page.
// A study's first does not wait, because its arrival moves what is below it.
const CERTAINTY_PAUSE_MS = 200;

/**
 * The study with every default written out. Throws if it is not one.
 * @param {Engine.Study} study
 */
const complete = (study) => /** @type {Study} */ (parseStudy(JSON.stringify(study)));

export class Store extends EventTarget {
  /**
   * An edit that the engine refused. It stays on screen to be mended, while `study` stays as it was.
   * @type {{ study: Study, problem: import('../engine/problem.js').Problem, edited: string } | undefined}
   */
  draft;
  /** @type {{ text: string, alarm: boolean } | undefined} */
  notice;
  /** @type {Study[]} */
  past = [];
  /** @type {Study[]} */
  future = [];
  #lastEdit = { path: '', time: 0 };
  /** @type {Map<string, Query<any>>} */
  #queries = new Map();
  /** @type {Record<'simulation' | 'analysis', Background<typeof Engine>>} */
  workers = { simulation: new Background('engine', EngineWorker), analysis: new Background('engine', EngineWorker) };

  /** @param {Engine.Study} study */
  constructor(study) {
    super();
    /** The last study that the engine accepted. Results are always for this one. */
    this.study = complete(study);
    this.outlook = outlook(this.study);
    /** What "reset" goes back to. */
    this.original = this.study;
  }

  /** What the fields show. */
  get shown() {
    return this.draft?.study ?? this.study;
  }

  changed() {
    this.dispatchEvent(new Event('change'));
  }

  /**
   * Replaces the study with another, and fires "open". Throws, and changes nothing, if it is refused.
   * @param {Engine.Study} study
   * @param {Engine.Study} [original]
   */
  open(study, original = study) {
    const [next, reset] = [complete(study), complete(original)];
    this.#accept(next);
    Object.assign(this, { original: reset, past: [], future: [] });
    for (const query of this.#queries.values()) query.last = undefined;
    this.dispatchEvent(new Event('open'));
    this.changed();
  }

  /** @param {Study} study */
  #accept(study) {
    this.outlook = outlook(study);
    this.study = study;
    this.draft = undefined;
  }

  /**
   * Changes the study, as one step to undo. Returns whether the engine accepted it.
   * @param {(study: Study) => Engine.Study | void} change Alters a copy, or returns another study.
   * @param {string} [path] The field that was edited, at which any refusal is shown.
   */
  edit(change, path = '') {
    const before = this.study;
    let study = structuredClone(this.shown);
    try {
      const replacement = change(study);
      if (typeof replacement === 'object' && 'format' in replacement) study = complete(replacement);
      this.#accept(study);
      const merged = path && path === this.#lastEdit.path && performance.now() - this.#lastEdit.time < MERGE_MS;
      if (!merged || this.past.length === 0) this.past = [...this.past.slice(-HISTORY), before];
      this.future = [];
      this.#lastEdit = { path, time: performance.now() };
    } catch (error) {
      this.draft = { study, problem: problemOf(error), edited: path };
    }
    this.changed();
    return !this.draft;
  }

  /**
   * @param {string} path
   * @param {unknown} value Undefined removes the field.
   */
  set(path, value) {
    return this.edit((study) => writeAt(study, path, value), path);
  }

  /**
   * The refusal that belongs beside a field, or beside anything inside it.
   * @param {string} path
   */
  problemAt(path) {
    if (!this.draft) return '';
    const { problem, edited } = this.draft;
    const inside = problem.field.startsWith(path) && /^($|[.[])/.test(problem.field.slice(path.length));
    return inside || edited === path ? problem.reason : '';
  }

  /** Drops a refused edit if there is one, and otherwise takes back the last. */
  undo() {
    if (!this.draft) return this.#travel(this.past, this.future);
    this.draft = undefined;
    this.changed();
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /**
   * @param {Study[]} from
   * @param {Study[]} to
   */
  #travel(from, to) {
    const study = from.pop();
    if (!study) return;
    to.push(this.study);
    this.#lastEdit.path = '';
    this.#accept(study);
    this.changed();
  }

  /**
   * The result of an engine function for the present study, worked out in the background.
   * Call it while rendering: it starts again only when the study or the other arguments have changed.
   * @template {'simulate' | 'certainty' | 'breakEven' | 'tradeOff' | 'growthMap' | 'costs' | 'whatMatters' | 'published' | 'demography'} Name
   * @param {Name} name
   * @param {Parameters<(typeof Engine)[Name]> extends [any, ...infer Rest] ? Rest : never} rest
   * @returns {Query<ReturnType<(typeof Engine)[Name]>>}
   */
  query(name, ...rest) {
    const query = this.#queries.get(name) ?? new Query(() => this.changed());
    this.#queries.set(name, query);
    const worker = name === 'simulate' ? this.workers.simulation : this.workers.analysis;
    const values = /** @type {any} */ ([this.study, ...rest]);
    return query.ask([this.study, JSON.stringify(rest)], async (options) => {
      if (name === 'certainty' && query.last) await new Promise((resolve) => setTimeout(resolve, CERTAINTY_PAUSE_MS));
      return worker.call(name, values, options);
    });
  }

  /**
   * Shows a short message. An alarm stays until it is dismissed.
   * @param {string} text
   * @param {{ alarm?: boolean }} [options]
   */
  notify(text, { alarm = false } = {}) {
    const notice = text ? { text, alarm } : undefined;
    this.notice = notice;
    if (notice && !alarm) setTimeout(() => this.notice === notice && this.notify(''), 6000);
    this.changed();
  }
}
