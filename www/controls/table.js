import { html, nothing } from 'lit';
import { seriesColour } from '#engine';
import { cardLabel } from '../figures/figure.js';

/** @import { Cell, Table } from '../figures/figure.js' */

/**
 * A dot in a series' colour.
 * @param {number | undefined} colour
 */
export function swatch(colour) {
  if (colour === undefined) return nothing;
  return html`<i class="swatch" .style=${`--light: ${seriesColour(colour, false)}; --dark: ${seriesColour(colour, true)}`}></i>`;
}

/** @param {Cell} cell */
export const cellContent = (cell) =>
  typeof cell === 'string'
    ? cell
    : html`${swatch(cell.colour)}${cell.text}${cell.note ? html` <small>${cell.note}</small>` : nothing}`;

/**
 * A table whose first column names the rows. With `cards`, each row becomes a card on a narrow screen.
 * @param {Table} table
 * @param {{ cards?: boolean, tall?: boolean }} [options]
 */
export function table({ caption, head, rows, wordy = [] }, { cards = false, tall = false } = {}) {
  /** @param {number} column */
  const kind = (column) => (column === 0 || wordy.includes(column) ? 'words' : '');
  return html`<div class="scroller ${tall ? 'tall' : ''}" role="group" aria-label=${caption} tabindex="0">
    <table class=${cards ? 'cards' : ''}>
      <caption class="unseen">${caption}</caption>
      <thead><tr>${head.map((cell, column) => html`<th scope="col" class=${kind(column)}>${cellContent(cell)}</th>`)}</tr></thead>
      <tbody>
        ${rows.map(
          ([name, ...cells]) => html`<tr>
            <th scope="row" class="words">${cellContent(name)}</th>
            ${cells.map((cell, index) => html`<td class=${kind(index + 1)} data-label=${cardLabel(head[index + 1])}>${cellContent(cell)}</td>`)}
          </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
