// The bar across the page: the study picker, and the ways in and out.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../controls/fields.js';
import { reason } from '../engine/problem.js';
import { define, fromParent, StoreElement } from '../state/element.js';
import { saveStudy } from '../storage/files.js';
import icon from './icon.svg';
import { savedName, showOpen } from './open-dialog.js';
import { showShare } from './share-dialog.js';

const dialogs = { colony: () => import('../colony/dialog.js'), export: () => import('../export/dialog.js') };

class Header extends StoreElement {
  static properties = { workspace: { attribute: false } };

  constructor() {
    super();
    /** @type {import('../storage/workspace.js').Workspace} */
    this.workspace = fromParent;
  }

  firstUpdated() {
    addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
    addEventListener('drop', (event) => {
      const file = event.dataTransfer?.files[0];
      // A view that takes files of its own has claimed the drop.
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      this.workspace.openFile(file);
    });
    addEventListener('keydown', (event) => {
      const typing = event.target instanceof Element && event.target.matches('input[type=text], textarea');
      const key = event.key?.toLowerCase();
      if (typing || !(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key)) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) this.store.redo();
      else this.store.undo();
    });
  }

  updated() {
    document.title = `${this.store.study.title} · Skerry`;
  }

  /** @param {keyof typeof dialogs} name */
  #opens(name) {
    return async (/** @type {Event} */ { target }) => {
      try {
        await (await dialogs[name]()).default(target, this.store);
      } catch (error) {
        this.store.notify(`That could not be opened: ${reason(error)}`, { alarm: true });
      }
    };
  }

  render() {
    const { store, workspace } = this;
    /** @type {(place: string, label: string) => unknown} */
    const option = (place, label) =>
      html`<option value=${place} .selected=${live(place === workspace.place)}>${label}</option>`;
    const saved = workspace.entries.flatMap(({ key, saved }) =>
      saved ? [option(`saved:${key}`, savedName(saved))] : [],
    );
    return html`<header>
      <span class="brand"><img src=${icon} alt="" width="30" height="30" />Skerry</span>
      <select aria-label="Study" @change=${(/** @type {Event} */ event) => workspace.openPlace(control(event).value)}>
        <optgroup label="Published studies">${workspace.published.map(({ id, title }) => option(`published:${id}`, title))}</optgroup>
        ${saved.length > 0 ? html`<optgroup label="Saved in this browser">${saved}</optgroup>` : nothing}
      </select>
      <button class="primary" @click=${this.#opens('colony')}>Your own colony</button>
      <div class="file-actions">
        <button class="quiet" @click=${(/** @type {Event} */ event) => showOpen(event.target, workspace)}>Open</button>
        <button class="quiet" @click=${() => saveStudy(store.study)}>Save</button>
        <button class="quiet" @click=${(/** @type {Event} */ event) => showShare(event.target, store)}>Share</button>
        <button class="quiet" @click=${this.#opens('export')}>Export</button>
      </div>
    </header>`;
  }
}

define('skerry-header', Header);
