// What the first release stored and offered, frozen in fixtures/first-release. Those files are never edited.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const frozenPath = (name) => fileURLToPath(new URL(`fixtures/first-release/${name}`, import.meta.url));
export const frozen = (name) => readFileSync(frozenPath(name), 'utf8');

/** Studies from the form, from an imported matrix, and with a field estimate put in. */
export const origins = ['form', 'matrix', 'field'];

/** Every path to a value that is not null, with its type: "scenarios[].lambda: number". */
export function shape(value, path = '') {
  if (value === null) return [`${path}:`];
  if (Array.isArray(value)) return [`${path}:`, ...new Set(value.flatMap((item) => shape(item, `${path}[]`)))];
  if (typeof value !== 'object') return [`${path}:`, `${path}: ${typeof value}`];
  return [`${path}:`, ...Object.entries(value).flatMap(([key, item]) => shape(item, path ? `${path}.${key}` : key))];
}

/** The places at which `kept` lacks something that a stored study had. The format's version may rise. */
export function lost(stored, kept, path = '') {
  if (stored === null || typeof stored !== 'object') return stored === kept || path === '.version' ? [] : [path];
  return Object.entries(stored).flatMap(([key, item]) => lost(item, kept?.[key], `${path}.${key}`));
}
