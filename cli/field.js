// What the commands that fit field data share: reading flags, refusals and the printed report.

import { basename } from 'node:path';
import { numberFlag, UsageError } from './arguments.js';
import { readBytes, writeText } from './files.js';
import { openStudy } from './study.js';
import { printable, table } from './text.js';
import { loadField } from './wasm.js';

/**
 * @import { Command, Flag, Flags } from './arguments.js'
 * @import { DataKind, FieldAnalysis, FieldOptions, FieldSummary, Offer, Problem, Role } from '../build/wasm/field.js'
 *
 * @typedef {Flag & { role?: Role, numeric?: boolean }} FieldFlag Names a column's role, or sets the option of its name.
 */

/**
 * A flag that names a column.
 * @param {Role} role
 * @param {string} holds
 * @returns {FieldFlag}
 */
export const columnFlag = (role, holds) => ({
  role,
  value: 'COLUMN',
  repeatable: true,
  help: `The column of ${holds}`,
});

/** @type {Record<string, FieldFlag>} */
const tableFlags = {
  year: columnFlag('year', 'years or dates; name any column by its heading or letter'),
  ignore: columnFlag('unused', 'anything that must not be used'),
  sheet: { value: 'NAME', help: 'The sheet of a workbook' },
  'header-row': { value: 'N', numeric: true, help: 'The row of headings; 0 if there is none' },
  decimal: { value: 'point|comma', help: 'The decimal mark, where 1,234 could be read two ways' },
  blanks: { value: 'above|skip', help: 'Whether a blank year, sector or ring repeats the row above' },
  'season-start': { value: 'MONTH', numeric: true, help: 'The month, 1 to 12, in which a season of dates starts' },
};

/**
 * @param {Record<string, FieldFlag>} known
 * @param {Flags} flags
 * @returns {FieldOptions}
 */
function readOptions(known, flags) {
  /** @type {Record<string, any>} */
  const options = { columns: [] };
  for (const [key, { role, numeric, repeatable, value }] of Object.entries(known)) {
    const given = flags[key];
    if (given === undefined) continue;
    if (value?.includes('|') && !value.split('|').includes(given))
      throw new UsageError(`--${key} is one of ${value.replaceAll('|', ', ')}, not "${given}".`);
    /** @param {string} text */
    const read = (text) => (numeric ? numberFlag({ [key]: text }, key) : text);
    if (role) options.columns.push(...given.map((/** @type {string} */ column) => ({ column, role })));
    else options[key.replaceAll('-', '_')] = repeatable ? given.join().split(',').map(read) : read(given);
  }
  return options;
}

/** @param {FieldAnalysis} analysis */
function describeReading({ preview, notes }) {
  if (!preview) return notes;
  const used = preview.roles.filter(({ role }) => role !== 'unused');
  const columns = used.flatMap(({ role, label }) => {
    const names = preview.columns.filter((column) => column.role === role).map((column) => `"${column.name}"`);
    return names.length ? [`${label}: ${names.join(', ')}.`] : [];
  });
  return [columns.join(' '), ...notes];
}

/** @param {FieldSummary} summary */
function describeFit({ headline, details, cautions, method, tables }) {
  const printed = tables.map(({ title, rows }) => `${title}\n${table(rows)}`);
  return [[headline, ...details, ...cautions].join('\n'), method, ...printed];
}

/** @type {Record<string, Flag>} */
const studyFlags = {
  study: { value: 'STUDY', help: 'Put the estimate into a study, and print the changed study' },
  use: { value: 'ID', help: 'Which of the possible changes to make; the first by default' },
  output: { value: 'FILE', help: 'Write the changed study here, and print the report' },
  compare: { value: 'STUDY', help: 'Say what the estimate means for a study, and change nothing' },
};

/**
 * @param {Offer[]} offers
 * @param {string | undefined} wanted
 */
function choose(offers, wanted) {
  const offer = offers.find(({ id }) => id === (wanted ?? id));
  if (!offer) throw new UsageError(`--use can be ${offers.map(({ id }) => id).join(' or ')} here, not "${wanted}".`);
  if (!offer.study) throw new Error(offer.text);
  return offer;
}

/**
 * A command that fits one kind of field data.
 * @param {DataKind} kind
 * @param {string} summary
 * @param {Record<string, FieldFlag>} ownFlags
 * @returns {Command}
 */
export function fieldCommand(kind, summary, ownFlags) {
  const known = { ...ownFlags, ...tableFlags };
  return {
    summary,
    operand: 'FILE',
    flags: { ...known, ...studyFlags },
    async run(file, flags) {
      if ((flags.use ?? flags.output) && !flags.study)
        throw new UsageError('Say which study to change: --study STUDY.');
      const options = { ...readOptions(known, flags), kind };
      const field = await loadField();
      const analysis = field.analyseField(await readBytes(file), options);
      const { problem, estimate, summary: fit, notes, preview } = analysis;
      if (!estimate || !fit) throw new Error(field.describeProblem(/** @type {Problem} */ (problem)));
      const target = flags.study ?? flags.compare;
      const source = file === '-' ? 'standard input' : basename(file);
      const { offers, explanation } = target
        ? field.offersFor(await openStudy(target), estimate, source)
        : { offers: [], explanation: undefined };
      const made = flags.study ? choose(offers, flags.use) : undefined;
      if (made && !flags.output) {
        console.error(printable([...describeReading(analysis), ...fit.cautions, made.text].join('\n')));
        return { json: made.study };
      }
      if (made) writeText(flags.output, `${JSON.stringify(made.study, null, 2)}\n`);
      const changes = (made ? [made] : offers).map(({ id, text, study }) => ({ id, text, possible: Boolean(study) }));
      const blocks = [
        ['How the file was read', ...describeReading(analysis)],
        explanation?.sentences ?? [],
        changes.map(({ id, text }) => `${made ? `Wrote ${flags.output}.` : `--use ${id}:`} ${text}`),
      ];
      const columns = preview?.columns.filter(({ role }) => role !== 'unused') ?? [];
      return {
        json: { ...estimate, columns, notes, cautions: fit.cautions, ...(target && { explanation, changes }) },
        text: () => [...describeFit(fit), ...blocks.map((lines) => lines.join('\n'))].filter(Boolean).join('\n\n'),
      };
    },
  };
}
