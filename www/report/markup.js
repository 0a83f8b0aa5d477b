// HTML as text, for files that leave the page. Every value is escaped unless it is itself markup.

/** Text that is known to be safe as HTML. */
export class Markup extends String {}

/** @type {Record<string, string>} */
const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** @param {string} text Loses the characters that XML forbids or a terminal would obey. */
export const withoutControls = (text) => text.replace(/[^\P{Cc}\n]|[\uFFFE\uFFFF]/gu, ' ');

/**
 * @param {unknown} value
 * @returns {string}
 */
function html(value) {
  if (value instanceof Markup) return String(value);
  if (Array.isArray(value)) return value.map(html).join('');
  if (value === undefined || value === null || value === false) return '';
  return withoutControls(String(value)).replace(/[&<>"]/g, (letter) => entities[letter]);
}

/**
 * A template tag. Attributes must be in double quotes. Lists are joined; null, undefined and false are nothing.
 * @param {TemplateStringsArray} parts
 * @param {unknown[]} values
 */
export const markup = (parts, ...values) => new Markup(String.raw({ raw: parts }, ...values.map(html)));
