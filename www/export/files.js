// The files that a study exports, by name.

import { report } from '../report/report.js';
import { csv, tables } from './csv.js';
import { svgFile } from './pictures.js';
import { figuresOf } from './results.js';

/**
 * Each file's text is made when it is asked for.
 * @param {import('./results.js').Results} results
 * @param {import('./csv.js').CsvOptions} [options]
 * @returns {Record<string, () => string>}
 */
export const filesOf = (results, options = {}) =>
  Object.fromEntries([
    ['report.html', () => report(results)],
    ...Object.entries(tables).map(([name, rows]) => [`${name}.csv`, () => csv(rows(results), options)]),
    ...figuresOf(results).map((figure) => [`${figure.id}.svg`, () => svgFile(figure, results.study)]),
  ]);
