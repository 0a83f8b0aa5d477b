// The workbook: the CSV tables' main columns under headings that people can read, with the verdict and the inputs.

import { sketch } from '#engine';
import messages from '#messages/workbook';
import { loadField } from '../engine/load.js';
import { asStudy, studiesOf } from '../engine/regions.js';
import { addWords, words } from '../engine/words.js';
import { yesOrNo } from '../figures/analyses.js';
import { texts } from '../figures/offset-words.js';
import { pastNote } from '../figures/outlook.js';
import { impactTable, originOf, sourceOf } from '../report/assumptions.js';
import { apart, provenance, quotedLabels } from '../report/words.js';
import { offsetTables } from './offset-tables.js';
import { sheets } from './sheets.js';
import { tables } from './tables.js';

/**
 * @import { Ledger, RegionRun, SpreadsheetTable } from '#field'
 * @import { OffsetResults } from '../report/offset.js'
 * @import { Results } from '../report/results.js'
 * @import { Study } from '../state/study.js'
 * @import { Row } from './tables.js'
 */

addWords(messages);

/** @type {(id: string, sentences: (string | null | undefined)[]) => Row[]} Rows of the first sheet, under one name. */
const lines = (id, sentences) =>
  sentences.filter(Boolean).map((text, index) => ({ item: index ? '' : words(id), text }));

/** @param {Ledger | undefined} ledger */
const ledgerLines = (ledger) =>
  ledger
    ? lines('sheet-about-offset', [
        ...texts([ledger.headline, ...ledger.details, ...ledger.warnings]),
        words('sheet-about-adult-years', { rate: ledger.discount_rate }),
      ])
    : [];

/** @type {(study: Study) => string[]} Each impact with its losses, years and source. */
const impactsOf = (study) =>
  impactTable(study).rows.map((row) =>
    apart(...row.flatMap((cell) => (typeof cell === 'string' ? cell : [cell.text, cell.note]))),
  );

/** @param {Results} results */
function about({ study, outlook, advice, ledger }) {
  const { headline, details } = outlook.verdict;
  const { threshold, floor } = study.settings;
  const own = outlook.scenarios.filter(({ own_start }) => own_start);
  return [
    ...lines('sheet-about-study', [study.title, study.introduction]),
    ...lines('sheet-about-verdict', [headline, ...details, advice.certainty]),
    ...ledgerLines(ledger),
    ...lines('input-impacts', impactsOf(study)),
    ...lines('sheet-about-warning', [pastNote(study), ...outlook.warnings]),
    ...lines('sheet-about-terms', [
      words('sheet-about-terms-text'),
      own.length > 0 ? words('methods-own-starts', { labels: quotedLabels(own) }) : '',
      words('methods-floor', { floor, pairs: outlook.floor_pairs }),
      words('methods-loss', { threshold }),
    ]),
    ...lines('sheet-about-made', [words('report-stamp', provenance(study.settings))]),
  ];
}

/** @param {Pick<Results, 'study'> & { outlook: Pick<Results['outlook'], 'today'> }} results */
function inputs({ study, outlook }) {
  const published = originOf(study)?.parameters;
  return study.parameters.map((parameter) => {
    const { id, label, unit, value } = parameter;
    const formula = typeof value === 'string' ? value : undefined;
    return { label, value: formula ? outlook.today[id] : value, unit, formula, source: sourceOf(parameter, published) };
  });
}

/** @param {Results} results Without the cells that are zero, which are most of a large matrix. */
function matrix(results) {
  const labels = new Map(results.study.scenarios.map(({ id, label }) => [id, label]));
  const cells = tables.matrix(results).filter(({ value }) => value !== 0);
  return cells.map((cell) => ({ ...cell, scenario_label: labels.get(String(cell.scenario)) }));
}

/**
 * A column without values is left out.
 * @param {string} name
 * @param {Row[]} rows
 * @param {Record<string, unknown>} variables For the headings.
 * @returns {SpreadsheetTable}
 */
function sheet(name, rows, variables) {
  const looks = sheets[name];
  const keys = Object.keys(looks).filter((key) => rows.some((row) => row[key] != null && row[key] !== ''));
  /** @param {Row[string]} value */
  const cell = (value) => (typeof value === 'boolean' ? yesOrNo(value) : value);
  return {
    name: words(`sheet-${name}`),
    columns: keys.map((key) => ({ heading: words(`sheet-${name}-${key}`, variables), look: looks[key] })),
    rows: rows.map((row) => keys.map((key) => cell(row[key]))),
  };
}

/**
 * The bytes of the .xlsx file. A table without rows has no sheet.
 * @param {OffsetResults & { run?: RegionRun }} results
 * @param {Record<string, Row[]>} own The tables that are not of impacts, ledgers or regions.
 * @param {Record<string, unknown>} [variables] For their headings.
 */
async function written(results, own, variables) {
  const filled = Object.keys(sheets).flatMap((name) => {
    const rows = own[name] ?? offsetTables[name]?.(results) ?? [];
    return rows.length > 0 ? [sheet(name, rows, { unit: results.assessed?.unit, ...variables })] : [];
  });
  return /** @type {Uint8Array<ArrayBuffer>} */ ((await loadField()).writeSpreadsheet(filled));
}

/** @param {Results} results */
export function workbook(results) {
  const { study, outlook, advice } = results;
  // The futures of the verdict all start from the same birds, where the CSV files keep a paper's own starts.
  const simulation = outlook.scenarios.flatMap(
    ({ id, same_as }) => advice.runs[outlook.typical.findIndex((line) => line.id === (same_as ?? id))] ?? [],
  );
  const advised = { ...results, simulation };
  const own = {
    about: about(results),
    summary: tables.summary(advised),
    trajectories: tables.trajectories(advised),
    inputs: inputs(results),
    matrix: matrix(results),
  };
  return written(results, own, { years: study.settings.years, currency: study.economics.currency });
}

/** @param {import('../report/region.js').RegionResults} results */
export function regionWorkbook(results) {
  const { region, run, ledger } = results;
  const studies = /** @type {Study[]} */ (studiesOf(region));
  const impacts = studies.flatMap((study) => impactsOf(study).map((impact) => apart(study.title, impact)));
  const about = [
    ...lines('sheet-about-region', [region.title, region.introduction]),
    ...lines('sheet-about-verdict', texts([run.headline, ...run.details])),
    ...ledgerLines(ledger),
    ...lines('input-impacts', impacts),
    ...lines('sheet-about-terms', [words('sheet-about-terms-text'), words('sheet-about-totals')]),
    ...lines('sheet-about-made', [words('report-stamp', provenance(asStudy(region).settings ?? {}))]),
  ];
  const given = studies.flatMap((study) =>
    inputs({ study, outlook: sketch(study).outlook }).map((row) => ({ colony: study.title, ...row })),
  );
  return written(results, { about, inputs: given });
}
