// How the file was read: the preview with a menu for each column, the menus of rows, and what was left out.

import { html, nothing } from 'lit';
import { format } from '#engine';
import { select } from '../../controls/fields.js';
import { fold } from '../../controls/fold.js';
import { kinds } from './desk.js';
import { estimateMenu } from './rings.js';
import { readingSettings } from './settings.js';

/**
 * @import { DataKind, FieldAnalysis, Preview, Role, RowMenu } from '#field'
 * @import { Desk } from './desk.js'
 */

/** More menus of rows than this are folded away. */
const MOST_MENUS = 3;

/**
 * What the file holds, its sheet, and a menu for each column that sorts the rows into kinds.
 * @param {Desk} desk
 * @param {FieldAnalysis} analysis
 */
export function scope(desk, { kind, ring_estimate, sheet, sheets, menus }) {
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
  /** @param {RowMenu} menu */
  const show = (menu) => {
    const value = menu.chosen.join(' and ');
    const listed = menu.choices.map(({ filter, label }) => ({ id: filter, label }));
    const own = value && !listed.some(({ id }) => id === value) ? [{ id: value, label: value }] : [];
    const options = [{ id: '', label: 'All' }, ...own, ...listed];
    return select({
      label: `Rows to use: ${menu.name}`,
      value,
      options,
      change: (filter) => desk.narrow(menu, filter),
    });
  };
  const rest = menus.slice(MOST_MENUS).filter(({ chosen }) => chosen.length === 0);
  return html`<div class="data-menus">
    <div class="field-row">
      ${kind ? kindMenu() : nothing} ${ring_estimate ? estimateMenu(desk, ring_estimate) : nothing}
      ${sheets.length > 1 ? sheetMenu() : nothing}
      ${menus.filter((menu) => !rest.includes(menu)).map(show)}
    </div>
    ${rest.length > 0 ? fold('Choose rows by other columns', () => html`<div class="field-row">${rest.map(show)}</div>`) : nothing}
  </div>`;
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
            ({ letter, name, role, noted }) => html`<th scope="col" data-role=${role}>
              ${select({
                label: `Column ${letter}, ${name}, holds`,
                labelHidden: true,
                value: role,
                options: options.map((own) =>
                  noted && own.id === 'unused' ? { ...own, label: 'Taken into account' } : own,
                ),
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
  const { preview, notes } = analysis;
  return html`<section class="data-reading">
    <h3>How the file was read</h3>
    ${preview ? previewTable(desk, preview) : nothing}
    ${notes.length > 0 ? html`<ul class="notes help">${notes.map((note) => html`<li>${note}</li>`)}</ul>` : nothing}
    ${fold('More ways to correct it', () => readingSettings(desk, analysis))}
  </section>`;
}
