import { existsSync } from 'node:fs';
import { UsageError } from '../arguments.js';
import { readField, tableFlags } from '../field.js';
import { writeText } from '../files.js';
import { openStudy } from '../study.js';
import { printable, table } from '../text.js';
import { loadField } from '../wasm.js';
import { trendFlags } from './trend.js';

/** @import { MatchReport, Study, Trend } from '../../build/wasm/field.js' */

/** @param {MatchReport} report */
export function describeMatch({ headline, details, cautions, moves }) {
  /** @type {(value: number, error: number) => string} */
  const rate = (value, error) => `${Number(value.toPrecision(3))} ± ${Number(error.toPrecision(2))}`;
  const rows = moves.map((move) => [
    move.label,
    rate(move.before, move.error_before),
    rate(move.after, move.error_after),
  ]);
  const moved = rows.length > 0 ? [table([['Rate', 'Before', 'Matched'], ...rows])] : [];
  return [[headline, ...details].join(' '), ...moved, ...cautions].join('\n');
}

/**
 * Counts or a trend, typed in place of a file's name.
 * @param {string} operand
 */
const isTyped = (operand) => /^[-−+(]?\d/.test(operand) && /[\s%:±]/.test(operand) && !existsSync(operand);

/**
 * @param {Study} study
 * @param {string} operand
 * @param {import('../arguments.js').Flags} flags
 */
async function match(study, operand, flags) {
  if (isTyped(operand)) return { ...(await loadField()).matchTyped(study, operand), reading: [] };
  const { field, analysis, estimate, doubts, source } = await readField(operand, flags, 'counts', trendFlags);
  return {
    ...field.matchCounts(study, /** @type {Trend} */ (estimate), `${source} ${analysis.choices}`.trim()),
    reading: [...analysis.notes, ...doubts],
  };
}

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'Match a study’s uncertain rates to a file of counts, or to a trend such as "-3% to -1%"',
  operand: 'COUNTS',
  flags: {
    study: { value: 'STUDY', help: 'The study to match; the matched one is printed' },
    output: { value: 'FILE', help: 'Write the matched study here, and print the report' },
    ...trendFlags,
    ...tableFlags,
  },
  async run(operand, flags) {
    if (!flags.study) throw new UsageError('Say which study to match: --study STUDY.');
    if (operand === '-' && flags.study === '-')
      throw new UsageError('Only one of the counts and the study can be "-".');
    const { study, report, reading } = await match(await openStudy(flags.study), operand, flags);
    const text = [describeMatch(report), ...reading].join('\n');
    if (!report.explained) throw new Error(text);
    if (flags.output) writeText(flags.output, `${JSON.stringify(study, null, 2)}\n`);
    if (flags.output && !flags.json) return { json: study, text: () => `${text}\nWrote ${flags.output}.` };
    console.error(printable(text));
    return { json: study };
  },
};
