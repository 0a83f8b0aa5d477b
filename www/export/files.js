// The files that a study exports, by name.

import { svgFile } from '../report/pictures.js';
import { report } from '../report/report.js';
import { figuresOf } from '../report/results.js';
import { csv, tables } from './csv.js';

/**
 * Each file's text is made when it is asked for.
 * @param {import('../report/results.js').Results} results
 * @param {import('./csv.js').CsvOptions} [options]
 * @returns {Record<string, () => string>}
 */
export const filesOf = (results, options = {}) =>
  Object.fromEntries([
    ['report.html', () => report(results)],
    ...Object.entries(tables).map(([name, rows]) => [`${name}.csv`, () => csv(rows(results), options)]),
    ...figuresOf(results).map((figure) => [`${figure.id}.svg`, () => svgFile(figure, results.study)]),
  ]);
