// How the file was read: the preview with a menu for each column, what was left out, and any question.

import { html, nothing } from 'lit';
import { format } from '#engine';
import { select } from '../../controls/fields.js';
import { fold } from '../../controls/fold.js';
import { kinds } from './desk.js';
import { readingSettings } from './settings.js';

/**
 * @import { DataKind, FieldAnalysis, Preview, Problem, Role } from '#field'
 * @import { Desk } from './desk.js'
 */

/**
 * @param {Desk} desk
 * @param {Problem} problem
 */
export function question(desk, { place, message, answers }) {
  const where = place && /\d/.test(place) ? `${place[0].toUpperCase()}${place.slice(1)}: ` : '';
  return html`<section class="warning data-question">
    <h3>${answers.length > 0 ? 'One question first' : 'No estimate yet'}</h3>
    <p role="alert"><b>${where}</b>${message}</p>
    ${
      answers.length > 0
        ? html`<div class="choices">${answers.map((answer) => html`<button @click=${() => desk.answer(answer)}>${answer.label}</button>`)}</div>`
        : nothing
    }
  </section>`;
}

/**
 * @param {Desk} desk
 * @param {Preview} preview
 */
function previewTable(desk, preview) {
  const { columns, rows, roles, row_count } = preview;
  const options = roles.map(({ role, label }) => ({ id: role, label }));
  const more = row_count > rows.length ? `The first ${rows.length} of ${format(row_count, 'whole')} rows. ` : '';
  return html`<p class="help">${more}If a column is misunderstood, change the menu above it.</p>
    <div class="scroller" role="group" aria-label="Your table" tabindex="0">
      <table class="data-preview">
        <thead><tr>
          <th scope="col"><span class="unseen">Row</span></th>
          ${columns.map(
            ({ letter, name, role }) => html`<th scope="col" data-role=${role}>
              ${select({
                label: `Column ${letter}, ${name}, holds`,
                labelHidden: true,
                value: role,
                options,
                change: (id) => desk.assign(preview, letter, /** @type {Role} */ (id)),
              })}
              <span aria-hidden="true"><span class="help">${letter}</span> ${name}</span>
            </th>`,
          )}
        </tr></thead>
        <tbody>
          ${rows.map(
            ([number, cells]) => html`<tr><th scope="row" class="help">${number}</th>
              ${cells.map((cell, index) => html`<td data-role=${columns[index].role}>${cell}</td>`)}</tr>`,
          )}
        </tbody>
      </table>
    </div>`;
}

/**
 * @param {Desk} desk
 * @param {FieldAnalysis} analysis
 */
export function reading(desk, analysis) {
  const { kind, preview, sheet, sheets, notes } = analysis;
  const corrected = Object.values(desk.options).some((value) => value !== undefined) && !desk.file?.madeUp;
  const kindMenu = () =>
    select({
      label: 'These are',
      value: kind ?? 'counts',
      options: Object.entries(kinds).map(([id, { label }]) => ({ id, label })),
      change: (id) => desk.set({ kind: /** @type {DataKind} */ (id), columns: [] }),
    });
  const sheetMenu = () =>
    select({
      label: 'Sheet',
      value: sheet ?? '',
      options: sheets.map((name) => ({ id: name, label: name })),
      change: (name) => desk.reset({ sheet: name }),
    });
  return html`<section class="data-reading">
    <h3>How the file was read</h3>
    <div class="field-row">
      ${kind ? kindMenu() : nothing} ${sheets.length > 1 ? sheetMenu() : nothing}
      ${corrected ? html`<button @click=${() => desk.reset({})}>Forget my corrections</button>` : nothing}
    </div>
    ${preview ? previewTable(desk, preview) : nothing}
    ${notes.length > 0 ? html`<ul class="notes help">${notes.map((note) => html`<li>${note}</li>`)}</ul>` : nothing}
    ${fold('More ways to correct it', () => readingSettings(desk, analysis))}
  </section>`;
}
