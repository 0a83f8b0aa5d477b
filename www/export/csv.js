// Rows as a CSV file, with numbers in full.

import { withoutControls } from '../report/markup.js';

/**
 * @import { Row } from './tables.js'
 * @typedef {{ decimalComma?: boolean }} CsvOptions Semicolons and decimal commas, as Excel expects in much of Europe.
 */

/**
 * A spreadsheet runs a cell that begins with = + - or @, even in quotes, so an apostrophe goes first.
 * One that expects the other separator would begin a cell there too.
 * @param {string} text
 * @param {boolean} decimalComma
 */
function quoted(text, decimalComma) {
  const start = new RegExp(`(^|${decimalComma ? ',' : ';'})(?=[\\s"]*[=+\\-@＝＋－＠])`, 'g');
  return `"${withoutControls(text).replaceAll('\n', ' ').replace(start, "$1'").replaceAll('"', '""')}"`;
}

/**
 * The byte-order mark tells Excel that the file is UTF-8. A missing value is an empty cell.
 * @param {Row[]} rows
 * @param {CsvOptions} options
 */
export function csv(rows, { decimalComma = false } = {}) {
  /** @param {Row[string]} value */
  const cell = (value) => {
    if (typeof value === 'string') return quoted(value, decimalComma);
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    return String(value ?? '').replace('.', decimalComma ? ',' : '.');
  };
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(cell))];
  return `\uFEFF${lines.map((line) => `${line.join(decimalComma ? ';' : ',')}\r\n`).join('')}`;
}
