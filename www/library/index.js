// The package's entry: the engine, started and ready to call, in Node or through a bundler.

import { loadEngine, loadField } from '../engine/load.js';
import { filesOf } from '../export/files.js';
import { report as reportOf } from '../report/report.js';
import { gather } from '../report/results.js';

await loadEngine();

export {
  breakEven,
  builtInStudy,
  costs,
  demography,
  growthMap,
  listStudies,
  outlook,
  packLink,
  parseStudy,
  published,
  run,
  setValue,
  simulate,
  tradeOff,
  unpackLink,
  version,
  whatMatters,
} from '#engine';

/**
 * A study of your own colony, from the answers to the colony form.
 * @param {Record<string, string | number>} answers Named as the flags of `skerry new`, without their dashes in front.
 * @returns {Promise<{ study: import('#engine').Study, summary: string, warnings: string[] }>}
 */
export async function newColony(answers) {
  const typed = Object.fromEntries(Object.entries(answers).map(([id, answer]) => [id, String(answer)]));
  const { study, problems, summary, warnings } = (await loadField()).draftColony(typed);
  if (study) return { study, summary, warnings };
  const [{ place, message }] = problems;
  const error = new Error(problems.map((each) => (each.place ? `${each.place}: ` : '') + each.message).join('\n'));
  throw Object.assign(error, { name: 'Refusal', reason: message, field: place ?? '' });
}

/**
 * The self-contained HTML report of a study.
 * @param {import('#engine').Study} study
 * @returns {Promise<string>}
 */
export const report = async (study) => reportOf(await gather(study));

/**
 * The text of every export by its file name: report.html, the CSV tables and the SVG charts.
 * @param {import('#engine').Study} study
 * @param {{ decimalComma?: boolean }} [options]
 * @returns {Promise<Record<string, string>>}
 */
export async function exportFiles(study, options) {
  const files = filesOf(await gather(study), options);
  return Object.fromEntries(Object.entries(files).map(([name, make]) => [name, make()]));
}
