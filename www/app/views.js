// The tabs, and the view under the chosen one. All but the first are fetched when first opened.

import { html } from 'lit';
import { define, StoreElement } from '../state/element.js';
import outlook from '../views/outlook/view.js';

/** @typedef {(store: import('../state/store.js').Store) => unknown} View */

const tabs = {
  outlook: 'Outlook',
  'trade-off': 'Trade-off',
  costs: 'Costs',
  'what-matters': 'What matters',
  model: 'Model',
  data: 'Data',
};

/** @type {Record<string, () => Promise<View>>} */
const loaders = import.meta.glob(['../views/*/view.js', '!../views/outlook/view.js'], { import: 'default' });

/** @type {Map<string, View>} */
const loaded = new Map([['outlook', outlook]]);

class Views extends StoreElement {
  static properties = { tab: { state: true }, failed: { state: true } };

  constructor() {
    super();
    this.tab = 'outlook';
    this.failed = false;
  }

  /** @param {string} tab */
  async show(tab) {
    Object.assign(this, { tab, failed: false });
    try {
      if (!loaded.has(tab)) loaded.set(tab, await loaders[`../views/${tab}/view.js`]());
    } catch {
      this.failed = true;
    }
    this.requestUpdate();
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const ids = Object.keys(tabs);
    const now = ids.indexOf(this.tab);
    const next = { ArrowLeft: now + ids.length - 1, ArrowRight: now + 1, Home: 0, End: ids.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.show(ids[next % ids.length]);
    /** @type {HTMLElement} */ (this.querySelector(`#tab-${this.tab}`)).focus();
  }

  render() {
    const waiting = this.failed
      ? html`<p class="warning" role="alert">This view could not be loaded. Check the connection, then reload the page: your study is kept.</p>`
      : html`<p class="help">Loading…</p>`;
    return html`<div role="tablist" aria-label="Views" @keydown=${this.#key}>
        ${Object.entries(tabs).map(
          ([id, label]) => html`<button role="tab" id="tab-${id}" aria-selected=${id === this.tab} aria-controls="view"
            tabindex=${id === this.tab ? 0 : -1} @click=${() => this.show(id)}>${label}</button>`,
        )}
      </div>
      <div role="tabpanel" id="view" class="view" aria-labelledby="tab-${this.tab}">
        <h2 class="unseen">${tabs[/** @type {keyof typeof tabs} */ (this.tab)]}</h2>
        ${loaded.get(this.tab)?.(this.store) ?? waiting}
      </div>`;
  }
}

define('skerry-views', Views);
