// The texts of the built-in studies, in other languages. They are kept and shared in English.

import { builtInStudy, listStudies } from '#engine';
import { packs, spokenLanguage } from './language.js';

/** @import { Study } from '#engine' */

/** The fields of a study that people read. */
export const textFields = [
  'title',
  'introduction',
  'notes',
  'later_evidence',
  'label',
  'help',
  'unit',
  'source',
  'message',
  'group',
  'note',
  'paper',
];

/** @type {import('#engine').Listing[] | undefined} */
let listings;

/** The built-in studies, in English. Listing them reads them all, so it is done once. */
export function publishedStudies() {
  listings ??= listStudies();
  return listings;
}

/** @param {string | undefined} id */
export const isBuiltIn = (id) => publishedStudies().some((listing) => listing.id === id);

/** @type {(english: string, tag?: string) => string} */
export function textIn(english, tag = spokenLanguage()) {
  const texts = packs.get(tag)?.texts ?? {};
  return Object.hasOwn(texts, english) ? texts[english] : english;
}

/**
 * A built-in study, changed or not, with those texts translated that are still its own.
 * @template {Study} Given
 * @param {Given} study
 * @param {string} [tag]
 * @returns {Given}
 */
export function studyIn(study, tag = spokenLanguage()) {
  if (packs.size === 0 || !isBuiltIn(study.id)) return study;
  const pairs = [...packs.values()].flatMap(({ texts }) => Object.entries(texts));
  const own = new Set(pairs.map(([english]) => english));
  const english = new Map(pairs.map(([english, translated]) => [translated, english]));
  /** @type {(text: unknown) => unknown} */
  const translate = (text) =>
    typeof text === 'string' ? textIn(own.has(text) ? text : (english.get(text) ?? text), tag) : text;
  return JSON.parse(JSON.stringify(study), (key, value) => {
    if (!textFields.includes(key)) return value;
    return Array.isArray(value) ? value.map(translate) : translate(value);
  });
}

/** @param {Study} study Whether it is a built-in study just as it was published. */
export const isUnchanged = (study) =>
  isBuiltIn(study.id) && JSON.stringify(studyIn(study, 'en')) === JSON.stringify(builtInStudy(study.id));
