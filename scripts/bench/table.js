// Times the reading and fitting of a table of 100,000 rows of each kind.

import { loadField } from '../../cli/wasm.js';

const rowCount = 100_000;

/**
 * A repeatable number from 0 to 1.
 * @param {number} row
 */
export const scatter = (row) => (Math.sin(row * 12.9898) * 43758.5453 + 43759) % 1;

/** @type {Record<string, [string, (row: number) => (string | number)[]]>} */
const tables = {
  counts: [
    'Year,Sector,Pairs',
    (row) => [1975 + (row % 50), `S${Math.floor(row / 50)}`, row % 17 ? Math.round(200 * scatter(row)) : 'NA'],
  ],
  nests: [
    'Nest,Year,Fledged,Rats,Habitat',
    (row) => [`N${row}`, 2000 + (row % 25), scatter(row) < 0.6 ? 1 : 0, (3 * scatter(row + 0.5)).toFixed(3), row % 2],
  ],
  rings: [
    'Ring,Date',
    (row) => [`R${row % 20_000}`, `15/06/${1990 + (row % 20) + Math.floor(12 * scatter(row) ** 2)}`],
  ],
  observers: [
    'Year,Distance (km),Hooks,Birds,Value',
    (row) => [2000 + (row % 20), (row % 9000) / 10, 1500, scatter(row) < 0.4 - (row % 9000) / 25_000 ? 1 : 0, 4000],
  ],
};

/**
 * A CSV file of 100,000 made-up rows.
 * @param {string} kind
 */
export function largeTable(kind) {
  const [headings, row] = tables[kind];
  return [headings, ...Array.from({ length: rowCount }, (_, index) => row(index).join())].join('\n');
}

/** @returns {Promise<{ kind: string, rows: number, milliseconds: number }[]>} From bytes to the fitted result. */
export async function timeTables() {
  const field = await loadField();
  return Object.keys(tables).map((kind) => {
    const bytes = new TextEncoder().encode(largeTable(kind));
    const start = performance.now();
    const { problem, estimate } = field.analyseField(bytes, {});
    const milliseconds = performance.now() - start;
    if (estimate?.kind !== kind) throw new Error(`The table of ${kind} was not fitted: ${problem?.message}`);
    return { kind, rows: rowCount, milliseconds };
  });
}
