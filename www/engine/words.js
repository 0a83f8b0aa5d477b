// The page's words come from the same catalogue as the findings.

import { addMessages, say } from '#engine';
import shared from '#messages/app';
import { spokenLanguage } from './language.js';

/** @type {string[]} Files wait here, as a module may be loaded before the WebAssembly has started. */
const waiting = [shared];
/** @type {Map<string, string>} Messages without variables, which every frame asks for again. */
const labels = new Map();

/** @param {string} messages The text of a Fluent file that only a part of the page needs. */
export function addWords(messages) {
  waiting.push(messages);
}

/**
 * @param {string} kind A message's id.
 * @param {Record<string, unknown>} [variables]
 */
export function words(kind, variables) {
  for (const messages of waiting.splice(0)) addMessages(messages);
  if (variables) return say({ ...variables, kind });
  const key = `${spokenLanguage()} ${kind}`;
  const label = labels.get(key) ?? say({ kind });
  labels.set(key, label);
  return label;
}
