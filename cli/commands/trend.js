import { columnFlag, fieldCommand } from '../field.js';

/** @type {Record<string, import('../field.js').FieldFlag>} */
export const trendFlags = {
  column: columnFlag('count', 'counts; repeat it for a column a sector'),
  sector: columnFlag('sector', 'sector names'),
  occasion: columnFlag('occasion', 'one year, in a table with a column a year; repeatable'),
  layout: { value: 'sectors', help: 'Take every column of numbers as a sector' },
  repeats: { value: 'sum|mean|highest', help: 'What to do with several counts of one year' },
  weight: { value: 'COLUMN', help: 'The column by which each count is multiplied' },
  coverage: { value: 'COLUMN', help: 'The column that says how much of the colony was searched' },
};

export default fieldCommand('counts', 'Fit a trend to yearly counts', trendFlags);
