// Opens a file or a link, and manages the studies saved in this browser.

import { html, nothing } from 'lit';
import { showDialog } from '../controls/dialog.js';
import { control } from '../controls/fields.js';
import { download } from '../storage/files.js';

/** @import { Workspace } from '../storage/workspace.js' */

const dates = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });

/** @param {import('../storage/shelf.js').Saved} saved */
export function savedName({ study, saved_at }) {
  const date = new Date(saved_at);
  return Number.isNaN(date.getTime()) ? study.title : `${study.title} (yours, ${dates.format(date)})`;
}

/**
 * @param {Workspace} workspace
 * @param {Workspace['entries'][number]} entry
 * @param {() => void} close
 */
function row(workspace, { key, saved }, close) {
  const name = saved ? savedName(saved) : 'A damaged study';
  const open = () => {
    close();
    workspace.openPlace(`saved:${key}`);
  };
  const rescue = () => download('damaged-study.txt', workspace.shelf.text(key) ?? '', 'text/plain');
  const remove = () => confirm(`Delete “${name}” from this browser? This cannot be undone.`) && workspace.remove(key);
  return html`<li>
    <span>${name}</span>
    ${saved ? html`<button aria-label="Open ${name}" @click=${open}>Open</button>` : html`<button @click=${rescue}>Download what is left</button>`}
    <button aria-label="Delete ${name}" @click=${remove}>Delete</button>
  </li>`;
}

/**
 * @param {EventTarget | null} opener
 * @param {Workspace} workspace
 */
export function showOpen(opener, workspace) {
  showDialog(opener, workspace.store, {
    title: 'Open a study',
    content(close) {
      /** @param {Event} event */
      const chosen = (event) => {
        const file = control(event).files?.[0];
        close();
        if (file) workspace.openFile(file);
      };
      /** @param {SubmitEvent} event */
      const pasted = (event) => {
        event.preventDefault();
        close();
        workspace.openLink(String(new FormData(/** @type {HTMLFormElement} */ (event.target)).get('link')));
      };
      return html`<label class="stack">From a file <input type="file" @change=${chosen} /></label>
        <p class="help">You can also drop a study file anywhere on the page. What you are working on is kept.</p>
        <form class="field-row" @submit=${pasted}>
          <label class="stack grow">From a link <input type="text" name="link" required autocomplete="off" /></label>
          <button>Open the link</button>
        </form>
        ${
          workspace.entries.length > 0
            ? html`<h3>Saved in this browser</h3>
                <ul class="rows">${workspace.entries.map((entry) => row(workspace, entry, close))}</ul>`
            : nothing
        }`;
    },
  });
}
