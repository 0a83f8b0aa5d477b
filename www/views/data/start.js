// What the Data view shows before it has a file.

import { html } from 'lit';
import { control } from '../../controls/fields.js';
import { samples } from './desk.js';

/**
 * @import { Desk, Sample } from './desk.js'
 */

/** @param {Desk} desk */
export function start(desk) {
  /** @param {Event} event */
  const choose = (event) => {
    const file = control(event).files?.[0];
    if (file) desk.open(file);
  };
  /** @param {ClipboardEvent} event */
  const paste = (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\r\n]/.test(text.trim())) return;
    // A large table would freeze the box.
    event.preventDefault();
    desk.paste(text);
  };
  /** @param {SubmitEvent} event */
  const submit = (event) => {
    event.preventDefault();
    desk.paste(String(new FormData(/** @type {HTMLFormElement} */ (event.target)).get('cells')));
  };
  return html`<section>
      <h3 tabindex="-1">Bring your own field records</h3>
      <p class="help">Skerry works out the rate and how sure it is, and you choose whether it goes into the study. Your file stays on this computer.</p>
      <div class="data-ways">
        <label class="data-drop">
          <b>Drop a spreadsheet here</b>
          <span class="help">Excel, OpenDocument, CSV or MARK, just as you keep it</span>
          <input type="file" accept=".csv,.tsv,.txt,.dat,.xlsx,.xlsm,.xls,.ods,.inp" @change=${choose} />
        </label>
        <form @submit=${submit}>
          <label class="stack"><b>Or paste cells, with their headings</b>
            <textarea name="cells" rows="3" required spellcheck="false" @paste=${paste}></textarea>
          </label>
          <button>Read the cells</button>
        </form>
      </div>
    </section>
    <h3>What you can bring</h3>
    <div class="answers data-kinds">
      ${Object.entries(samples).map(([id, { label, needs, gives }]) => {
        const kind = /** @type {Sample} */ (id);
        return html`<div>
          <p><b>${label}</b> give ${gives}</p>
          <p class="help">${needs}</p>
          <div class="buttons">
            <button aria-label="Try an example of ${label.toLowerCase()}" @click=${() => desk.tryExample(kind)}>Try an example</button>
            <button class="link" aria-label="Download a template for ${label.toLowerCase()}" @click=${() => desk.saveTemplate(kind)}>Download a template</button>
          </div>
        </div>`;
      })}
    </div>`;
}
