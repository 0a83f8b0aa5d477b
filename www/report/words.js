// The report's messages, and the way in which it writes the study's own numbers.

import { format, version } from '#engine';
import messages from '#messages/report';
import { addWords, words } from '../engine/words.js';

addWords(messages);

/** @param {import('#engine').Settings} settings What it takes to repeat a run. A seed is a name, not an amount. */
export const provenance = ({ runs, seed }) => ({ version: version(), runs, seed: String(seed) });

/** @param {number} value */
const fourDigits = (value) => Number(value.toPrecision(4));

/**
 * A number keeps its whole part, and four significant digits of a fraction. The report carries the study in full.
 * @param {import('#engine').Formula} value A formula's numbers keep their decimal points, as formulas are typed.
 */
export function written(value) {
  if (typeof value === 'string')
    return value.replace(/(?<![\w.])\d*\.\d{5,}/g, (digits) => String(fourDigits(Number(digits))));
  return Math.abs(value) >= 1000 ? format(value, 'whole') : words('input-number', { value: fourDigits(value) });
}

/** @param {number} share */
export const writtenShare = (share) => words('input-percent', { value: fourDigits(share * 100) });

/** @param {unknown[]} parts Those that are not empty are set apart inside one cell. */
export const apart = (...parts) =>
  parts
    .filter(Boolean)
    .map(String)
    .reduce((before, item) => (before ? words('report-apart', { before, item }) : item), '');

/** @param {{ label: string }[]} items As a variable that the catalogue words as a list of names in quotes. */
export const quotedLabels = (items) => items.map(({ label }) => ({ kind: 'lever-named', label }));
