// Decides which study a tab opens with, and keeps its changes.

import { builtInStudy, listStudies, parseStudy } from '#engine';
import { reason } from '../engine/problem.js';
import { Store } from '../state/store.js';
import { readStudy } from './files.js';
import { studyInLink } from './links.js';
import { attempt, newKey, Shelf } from './shelf.js';

/** @import { Study } from '#engine' */

// The tab's own pointer survives a reload; the browser's survives a crash.
const POINTER = 'skerry:open';
const SAVE_AFTER_MS = 250;

const failures = {
  full: 'This browser’s storage is full, so changes are not being kept. Use Save for a file, or delete saved studies under Open.',
  blocked:
    'This browser blocks storage, so changes last only until you close the page. Use Save to keep them in a file.',
};

export class Workspace {
  shelf = new Shelf();
  /** What is on the shelf, read again only when it may have changed. */
  entries = this.shelf.list();
  published = listStudies();
  /** "published:ID" until the study is changed, and then "saved:KEY". */
  place = `published:${this.published[0].id}`;
  store = new Store(builtInStudy(this.published[0].id));
  /** The study as it was last opened or written, and the revision that it had. */
  #kept = { study: this.store.study, revision: '' };
  /** @type {{ place: string, revision: string } | undefined} */
  #opening;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #failure = '';
  /** The last study that the store was seen to hold, which "open" has by then replaced. */
  #working = this.store.study;

  #pointer = POINTER;

  /** @param {{ key: string, text: string }} [baked] The study that an offline copy was made with. */
  constructor(baked) {
    // All files may share one storage, and each copy must come back to its own work.
    if (baked) this.#pointer += `:${baked.key}`;
    this.store.addEventListener('open', () => this.#opened());
    this.store.addEventListener('change', () => {
      if (this.#working === this.store.study) return;
      this.#working = this.store.study;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.save(), SAVE_AFTER_MS);
    });
    const last = attempt(() => sessionStorage.getItem(this.#pointer) ?? localStorage.getItem(this.#pointer));
    if (last && last !== this.place) this.openPlace(last);
    if (baked && !last) this.#open('The study in this copy', () => parseStudy(baked.text));
    this.#openFragment();
    addEventListener('hashchange', () => this.#openFragment());
    addEventListener('storage', () => this.#refresh());
    addEventListener('pagehide', () => this.save());
    document.addEventListener('visibilitychange', () => this.save());
    addEventListener('beforeunload', (event) => {
      this.save();
      if (this.shelf.unstored.size > 0) event.preventDefault();
    });
  }

  get key() {
    return this.place.startsWith('saved:') ? this.place.slice('saved:'.length) : undefined;
  }

  /** Writes the study if it has changed. */
  save() {
    if (this.#working === this.#kept.study) return;
    const overtaken = this.key !== undefined && this.shelf.read(this.key)?.revision !== this.#kept.revision;
    if (overtaken) this.store.notify('Another tab changed this study, so your version is kept as a separate copy.');
    this.#write(this.key === undefined || overtaken ? newKey() : this.key);
  }

  /** @param {string} key */
  #write(key) {
    const { revision, failure = '' } = this.shelf.write(key, this.#working);
    this.#kept = { study: this.#working, revision };
    this.#point(`saved:${key}`);
    if (failure && failure !== this.#failure) this.store.notify(failures[failure], { alarm: true });
    this.#failure = failure;
    this.#refresh();
  }

  #refresh() {
    this.entries = this.shelf.list();
    this.store.changed();
  }

  /** @param {string} place */
  #point(place) {
    this.place = place;
    if (this.key && this.shelf.unstored.has(this.key)) return;
    attempt(() => {
      sessionStorage.setItem(this.#pointer, place);
      localStorage.setItem(this.#pointer, place);
    });
  }

  /** A study from a file, a link or a form gets a place of its own, so nothing is overwritten. */
  #opened() {
    this.save();
    this.#working = this.store.study;
    const text = JSON.stringify(this.#working);
    const same = this.#opening ? undefined : this.entries.find(({ saved }) => JSON.stringify(saved?.study) === text);
    const known = this.#opening ?? (same?.saved && { place: `saved:${same.key}`, revision: same.saved.revision });
    if (!known) return this.#write(newKey());
    this.#kept = { study: this.#working, revision: known.revision };
    this.#point(known.place);
  }

  /**
   * Opens a study, or says why not and leaves the present one as it is.
   * @param {string} what
   * @param {() => Study | undefined} read
   */
  #open(what, read) {
    try {
      const study = read();
      if (!study) return;
      const source = this.published.some(({ id }) => id === study.id) ? builtInStudy(study.id) : undefined;
      if (JSON.stringify(study) === JSON.stringify(source))
        this.#opening ??= { place: `published:${study.id}`, revision: '' };
      this.store.open(study, source);
    } catch (error) {
      this.store.notify(`${what} could not be opened. ${reason(error)}`, { alarm: true });
    } finally {
      this.#opening = undefined;
    }
  }

  /** @param {string} place */
  openPlace(place) {
    this.save();
    const name = place.slice(place.indexOf(':') + 1);
    this.#open('The saved study', () => {
      if (!place.startsWith('saved:')) return builtInStudy(name);
      const saved = this.shelf.read(name);
      if (!saved) throw new Error('It is missing or damaged. What is left of it is listed under Open.');
      this.#opening = { place, revision: saved.revision };
      return saved.study;
    });
  }

  /** @param {string} link */
  openLink(link) {
    this.#open('The link', () => {
      const study = studyInLink(link);
      if (!study) throw new Error('It has no study in it. Paste all of it, from “#study=” on.');
      return study;
    });
  }

  #openFragment() {
    if (!/[#&](study|id)=/.test(location.hash)) return;
    this.openLink(location.hash);
    // A reload must bring back later changes, and not the link again.
    if (!this.shelf.unstored.has(this.key ?? ''))
      attempt(() => history.replaceState(null, '', location.pathname + location.search));
  }

  /** @param {File} file */
  async openFile(file) {
    try {
      const study = await readStudy(file);
      this.#open(`“${file.name}”`, () => study);
    } catch (error) {
      this.store.notify(`“${file.name}” could not be opened. ${reason(error)}`, { alarm: true });
    }
  }

  /** @param {string} key */
  remove(key) {
    if (key === this.key) this.openPlace(`published:${this.published[0].id}`);
    this.shelf.remove(key);
    this.#refresh();
  }
}
