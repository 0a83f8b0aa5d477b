// One slow result, kept in step with what it was asked for.

import { problemOf } from '../engine/problem.js';
import { words } from '../engine/words.js';

/** @template Result */
export class Query {
  /**
   * The last result, which is out of date while `current` is undefined.
   * @type {Result | undefined}
   */
  last;
  /** @type {Result | undefined} */
  current;
  /** Why there is no current result, unless one is on its way. */
  failure = '';
  /** The share done, once a job has run long enough to report it. */
  progress = 0;
  /** @type {unknown[]} */
  #asked = [];
  #cancel = new AbortController();
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  get busy() {
    return this.current === undefined && !this.failure;
  }

  /**
   * Starts the job, and cancels the one before, unless `inputs` are what they were.
   * @param {unknown[]} inputs
   * @param {(options: import('../engine/background.js').Options) => Promise<Result>} job
   */
  ask(inputs, job) {
    if (inputs.length === this.#asked.length && inputs.every((input, index) => input === this.#asked[index]))
      return this;
    this.#cancel.abort();
    this.#cancel = new AbortController();
    const { signal } = this.#cancel;
    Object.assign(this, { current: undefined, failure: '', progress: 0 });
    this.#asked = inputs;
    /** @param {Partial<Query<Result>>} news */
    const report = (news) => {
      if (signal.aborted) return;
      Object.assign(this, news);
      this.#changed();
    };
    job({ signal, onProgress: (progress) => report({ progress }) }).then(
      (result) => report({ current: result, last: result }),
      (error) => report({ failure: problemOf(error).reason }),
    );
    return this;
  }

  cancel() {
    this.#cancel.abort();
    if (this.busy) this.failure = words('result-stopped');
    this.#changed();
  }

  retry() {
    this.#asked = [];
    this.#changed();
  }
}
