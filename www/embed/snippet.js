// The HTML that an author pastes into a page.

import { markup } from '../report/markup.js';

/**
 * @typedef {object} Choices The element's attributes. What is undefined is left to its default.
 * @property {string} study A built-in id, or a packed study.
 * @property {'compact' | 'story' | 'full'} layout
 * @property {string} [lang]
 * @property {string} [levers]
 * @property {string} [accent]
 */

/** @param {string[]} ids An id may hold any letter, so each is encoded as in an address. */
export const leverList = (ids) => ids.map(encodeURIComponent).join(',');

/** @param {string} list */
export const leverIds = (list) =>
  (list.match(/[^\s,]+/g) ?? []).map((id) => new URLSearchParams(`id=${id}`).get('id') ?? '');

/**
 * The study goes last, since it may be long.
 * @param {Choices} choices
 */
const given = ({ study, ...rest }) => Object.entries({ ...rest, study }).filter(([, value]) => value !== undefined);

/**
 * @param {string} site The address of a hosted Skerry, ending in a slash.
 * @param {Choices} choices
 */
export function scriptSnippet(site, choices) {
  const attributes = given(choices).map(([name, value]) => markup` ${name}="${value}"`);
  return String(markup`<script async src="${site}embed.js"></script>
<skerry-calculator${attributes}></skerry-calculator>`);
}

/**
 * @param {string} site
 * @param {Choices} choices
 * @param {{ title: string, height: number }} frame The height holds where a site strips the script.
 */
export function frameSnippet(site, choices, { title, height }) {
  const forms = choices.layout === 'full' ? ' allow-forms allow-modals' : '';
  return String(markup`<iframe data-skerry title="${title}" width="100%" height="${height}" frameborder="0" sandbox="allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox${forms}" src="${site}embed.html#${new URLSearchParams(given(choices))}"></iframe>
<script async src="${site}embed-host.js"></script>`);
}

/**
 * The folder of a hosted Skerry from an address as people type it, or undefined if it is not one.
 * @param {string} typed
 */
export function siteFolder(typed) {
  try {
    const { protocol, origin, pathname } = new URL(/^\s*\w+:\/\//.test(typed) ? typed : `https://${typed.trim()}`);
    if (/^https?:$/.test(protocol)) return `${origin}${pathname.replace(/\/([^/]*\.html?)?$/, '')}/`;
  } catch {
    // Not an address.
  }
  return undefined;
}
