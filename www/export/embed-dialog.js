// The Embed dialog: the author's choices, a live preview and the snippet.

import { html, nothing } from 'lit';
import { builtInStudy, listStudies, packLink } from '#engine';
import { copyBox } from '../controls/copy-box.js';
import { showDialog } from '../controls/dialog.js';
import { checkbox, control, segments, select } from '../controls/fields.js';
import { fewLevers } from '../embed/compact.js';
import { reason } from '../engine/problem.js';
import { ownText } from '../offline/baked.js';
import { define, StoreElement } from '../state/element.js';
import { Store } from '../state/store.js';
import '../embed/element.js';
import { frameSnippet, leverList, scriptSnippet, siteFolder } from '../embed/snippet.js';

const OWN_ACCENT = '#0b5c73';
// Enough for a column of ordinary width. Where the snippet's script runs, it sets the true height.
const heights = { compact: 980, full: 1700 };

/** @param {Event} event Ctrl+Z in the preview must not undo a change to the page's own study. */
const keepFromPage = (event) => event.stopPropagation();

class EmbedForm extends StoreElement {
  static properties = Object.fromEntries(
    ['chosen', 'ticked', 'accent', 'layout', 'kind', 'site', 'width'].map((name) => [name, { state: true }]),
  );

  published = listStudies();

  constructor() {
    super();
    /** @type {{ id: string, store: Store, source: string, failure: string } | undefined} */
    this.chosen = undefined;
    /** @type {string[] | undefined} Undefined follows the layout. */
    this.ticked = undefined;
    this.accent = OWN_ACCENT;
    /** @type {'compact' | 'full'} */
    this.layout = 'compact';
    /** @type {'frame' | 'script'} */
    this.kind = 'frame';
    /** @type {'wide' | 'phone'} */
    this.width = 'wide';
    this.site = ownText ? '' : new URL('./', location.href).href;
  }

  /** @param {string} id A built-in study, or empty for the one on the page. */
  #choose(id) {
    const store = id ? new Store(builtInStudy(id)) : this.store;
    const text = JSON.stringify(store.study);
    const same = this.published.find(({ id }) => id === store.study.id && JSON.stringify(builtInStudy(id)) === text);
    const chosen = { id, store, source: '', failure: '' };
    try {
      chosen.source = same?.id ?? packLink(store.study);
    } catch (error) {
      chosen.failure = reason(error);
    }
    Object.assign(this, { chosen, ticked: undefined });
    return chosen;
  }

  /** @param {Store} store */
  #levers(store) {
    const actions = store.outlook.levers.map(({ action }) => store.study.actions[action]);
    const ticked = this.ticked ?? (this.layout === 'compact' ? fewLevers(store) : actions.map(({ id }) => id));
    if (actions.length === 0) return nothing;
    return html`<fieldset><legend>Levers that visitors get</legend><div class="field-row">
      ${actions.map(({ id, label }) =>
        checkbox({
          label,
          checked: ticked.includes(id),
          change: (on) =>
            Object.assign(this, { ticked: on ? [...ticked, id] : ticked.filter((other) => other !== id) }),
        }),
      )}
    </div></fieldset>`;
  }

  /**
   * @param {import('../embed/snippet.js').Choices} choices
   * @param {string} title
   */
  #snippet(choices, title) {
    const site = siteFolder(this.site);
    if (!site) {
      return html`<p class="warning">An embed loads from a copy of Skerry on the web, not from a file. Give its address, such as https://example.org/skerry/.</p>`;
    }
    const local = /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(site).hostname);
    const text =
      this.kind === 'frame'
        ? frameSnippet(site, choices, { title, height: heights[this.layout] })
        : scriptSnippet(site, choices);
    return html`${local ? html`<p class="warning">That address works only on this computer. Put Skerry on a web host, and give its address there.</p>` : nothing}
      ${copyBox('Snippet to paste into your page', text)}`;
  }

  render() {
    const { id, store, source, failure } = this.chosen ?? this.#choose('');
    const { layout } = this;
    const levers = this.ticked && leverList(this.ticked);
    const accent = this.accent === OWN_ACCENT ? undefined : this.accent;
    /** @type {(key: string) => (value: string) => void} */
    const set = (key) => (value) => Object.assign(this, { [key]: value });
    /** @type {(key: string) => (event: Event) => void} */
    const typed = (key) => (event) => set(key)(control(event).value);
    const studies = [
      { id: '', label: 'The study on the page, as it is now' },
      ...this.published.map(({ id, title }) => ({ id, label: title })),
    ];
    return html`<div class="field-row embed-choices">
        ${select({ label: 'Study', value: id, options: studies, change: (next) => this.#choose(next) })}
        <div class="stack">Layout ${segments({ label: 'Layout', value: layout, options: { compact: 'Compact', full: 'Full' }, change: set('layout') })}</div>
        <label class="stack">Accent colour <input type="color" .value=${this.accent} @input=${typed('accent')} /></label>
      </div>
      ${this.#levers(store)}
      <div class="embed-heading">
        <h3>Preview</h3>
        ${segments({ label: 'Width of the preview', value: this.width, options: { wide: 'Wide', phone: 'Phone' }, change: set('width') })}
      </div>
      <div class="embed-preview ${this.width}" @keydown=${keepFromPage}>
        <skerry-calculator .study=${store.study} .layout=${layout} .levers=${levers} .accent=${accent}></skerry-calculator>
      </div>
      <div class="embed-heading">
        <h3>Snippet</h3>
        ${segments({ label: 'Kind of snippet', value: this.kind, options: { frame: 'Iframe', script: 'Script and element' }, change: set('kind') })}
      </div>
      <label class="stack">Address where Skerry is hosted
        <input type="text" inputmode="url" autocomplete="off" .value=${this.site} @input=${typed('site')} /></label>
      ${failure ? html`<p class="warning" role="alert">${failure}</p>` : this.#snippet({ layout, levers, accent, study: source }, store.study.title)}
      <p class="help embed-promise">The snippet holds the whole study. The embed sets no cookies, stores nothing and tracks nobody. A pale accent is darkened until it can be read.</p>`;
  }
}

define('skerry-embed-form', EmbedForm);

/**
 * @param {EventTarget | null} opener
 * @param {Store} store
 */
export const showEmbed = (opener, store) =>
  showDialog(opener, store, {
    title: 'Embed in a web page',
    wide: true,
    content: () => html`<skerry-embed-form .store=${store}></skerry-embed-form>`,
  });
