// <skerry-calculator>: the calculator in someone else's page. It never touches the address or storage.

import { html, LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { builtInStudy, listStudies, parseStudy, unpackLink } from '#engine';
import '../app/app.js';
import { scriptAddress } from '../engine/bytes/address.js';
import { loadEngine } from '../engine/load.js';
import { reason } from '../engine/problem.js';
import { define } from '../state/element.js';
import { Store } from '../state/store.js';
import { fragmentOf, studyInLink } from '../storage/links.js';
import { adoptStyles } from '../styles/adopt.js';
import { accentStyle } from './accent.js';
import { compact, fewLevers } from './compact.js';
import { leverIds } from './snippet.js';

/**
 * @import { ScenarioOutlook, Simulated, Study, Verdict } from '#engine'
 *
 * @typedef {object} SkerryResult The `detail` of a "skerry-result" event.
 * @property {Study} study As the visitor has changed it.
 * @property {Verdict} verdict
 * @property {(ScenarioOutlook & { simulated?: Simulated })[]} scenarios
 *
 * @typedef {HTMLElement & { study?: Study | string | null, levers: string | null, accent: string | null,
 *   layout: 'compact' | 'full' | null, readonly result?: SkerryResult }} SkerryCalculator
 */

/** @param {SkerryCalculator['study']} source A study, its JSON, a built-in id, a link, or a link's packed part. */
function findStudy(source) {
  if (source && typeof source === 'object') return source;
  const text = source?.trim() || listStudies()[0].id;
  if (text.startsWith('{')) return parseStudy(text);
  return studyInLink(text) ?? (/^z\d+\./.test(text) ? unpackLink(text) : builtInStudy(text));
}

class Calculator extends LitElement {
  static properties = { study: {}, levers: {}, accent: {}, layout: {} };

  /** @type {Store | undefined} */
  #store;
  #failure = '';
  /** @type {string[]} */
  #few = [];
  /** @type {{ study: Study, result: SkerryResult } | undefined} */
  #told;

  constructor() {
    super();
    /** @type {SkerryCalculator['study']} */
    this.study = undefined;
    /** @type {string | null} */
    this.levers = null;
    /** @type {string | null} */
    this.accent = null;
    /** @type {SkerryCalculator['layout']} */
    this.layout = null;
  }

  /** The last result, for a listener that came too late to hear it. */
  get result() {
    return this.#told?.result;
  }

  createRenderRoot() {
    const root = this.attachShadow({ mode: 'open' });
    adoptStyles(root);
    return root;
  }

  connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#release();
  }

  #release() {
    for (const worker of Object.values(this.#store?.workers ?? {})) worker.rest();
  }

  /** @param {Map<string, unknown>} changes */
  willUpdate(changes) {
    if (changes.has('study') || !this.hasUpdated) this.#open();
  }

  async #open() {
    try {
      await loadEngine();
      this.#release();
      this.#store = new Store(findStudy(this.study));
      this.#store.addEventListener('change', () => this.requestUpdate());
      this.#few = fewLevers(this.#store);
    } catch (error) {
      this.#store = undefined;
      this.#failure = reason(error);
      this.#fire('skerry-error', { message: this.#failure });
    }
    this.requestUpdate();
  }

  /**
   * @param {string} type
   * @param {unknown} detail
   */
  #fire(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  updated() {
    if (!this.#store || !this.isConnected) return;
    const { study, outlook } = this.#store;
    const { busy, current } = this.#store.query('simulate');
    if (busy || this.#told?.study === study) return;
    const scenarios = outlook.scenarios.map((scenario, index) => ({ ...scenario, simulated: current?.[index] }));
    // A copy, so that a listener cannot change what is shown.
    this.#told = { study, result: structuredClone({ study, verdict: outlook.verdict, scenarios }) };
    this.#fire('skerry-result', this.#told.result);
  }

  /** @param {Store} store */
  #credit(store) {
    if (!scriptAddress) return 'Made with Skerry';
    const site = new URL('./', scriptAddress).href;
    // Packing a study takes a moment, so it waits until the link is about to be used.
    const pack = (/** @type {Event} */ { target }) =>
      Object.assign(/** @type {Element} */ (target), { href: site + fragmentOf(store.study) });
    return html`<a href=${site} target="_blank" rel="noopener noreferrer" @pointerdown=${pack} @click=${pack}>Explore in Skerry</a>`;
  }

  #content() {
    const store = this.#store;
    if (!store) {
      return this.#failure
        ? html`<p class="warning embed-waiting" role="alert">The calculator could not start. ${this.#failure}</p>`
        : html`<p class="help embed-waiting">Loading the calculator…</p>`;
    }
    const offered = typeof this.levers === 'string' ? leverIds(this.levers) : undefined;
    const body =
      this.layout === 'full'
        ? html`<skerry-app .store=${store} .levers=${offered}></skerry-app>`
        : compact(store, offered ?? this.#few);
    const reset = html`<button class="link" @click=${() => store.edit(() => store.original)}>Start again</button>`;
    const changed = store.past.length > 0 && JSON.stringify(store.study) !== JSON.stringify(store.original);
    // The elements inside listen to the store that they began with.
    return html`${keyed(store, body)}<p class="embed-foot">${this.#credit(store)} ${changed ? reset : nothing}</p>`;
  }

  render() {
    const accent = accentStyle(this.accent);
    return html`<div class="embed-reset" lang="en">
      <div class="skerry embed ${this.layout === 'full' ? 'embed-full' : ''} ${accent ? 'embed-accented' : ''}" .style=${accent}>
        ${this.#content()}
      </div>
    </div>`;
  }
}

define('skerry-calculator', Calculator);
