// Figures and tables as plain data, made from results. Nothing in this folder touches the page, so
// the page, the report and the command line all show the same ones.

import { format } from '#engine';

/**
 * @typedef {string | { text: string, note?: string, colour?: number }} Cell `colour` is a series' index.
 *
 * @typedef {object} Table
 * @property {string} caption
 * @property {Cell[]} head
 * @property {Cell[][]} rows The first cell names the row.
 * @property {number[]} [wordy] Columns that hold words, and so are not set to the right.
 *
 * @typedef {object} Figure
 * @property {string} id
 * @property {string} title The finding.
 * @property {string} subtitle What is drawn.
 * @property {import('#engine').Chart} chart
 * @property {number} [shape] Height over width, where the screen allows.
 * @property {boolean} [byDot] The cursor visits the dots, although there are lines.
 * @property {(cursor: number) => { head: Cell[], row: Cell[] }} read The values under the cursor.
 * @property {() => Table} table The text alternative.
 */

/**
 * The `read` and `table` of a figure that has a table row for each place of the cursor.
 * @param {string} caption
 * @param {Cell[]} head
 * @param {number} count
 * @param {(index: number) => Cell[]} row
 * @returns {Pick<Figure, 'read' | 'table'>}
 */
export const rowByRow = (caption, head, count, row) => ({
  read: (cursor) => ({ head, row: row(Math.min(cursor, count - 1)) }),
  table: () => ({ caption, head, rows: Array.from({ length: count }, (_, index) => row(index)) }),
});

/** @param {number} value */
export const count = (value) => format(value, 'count');

/** @param {number} value */
export const number = (value) => format(value, 'number');

/** @param {number} lambda */
export const trend = (lambda) => format(lambda, 'trend');

/** @param {number} share */
export const chance = (share) => format(share, 'chance');

/**
 * @param {number} value
 * @param {string} noun
 */
export const counted = (value, noun) => `${count(value)} ${noun}${count(value) === '1' ? '' : 's'}`;

/** @param {number[]} values */
export const last = (values) => values[values.length - 1];

/**
 * A scenario's name in its colour. Anything else, such as an action tried alone, has none.
 * @param {import('#engine').Study} study
 * @param {{ id: string, label: string }} item
 * @returns {{ text: string, colour?: number }}
 */
export function named(study, { id, label }) {
  const colour = study.scenarios.findIndex((scenario) => scenario.id === id);
  return colour < 0 ? { text: label } : { text: label, colour };
}
