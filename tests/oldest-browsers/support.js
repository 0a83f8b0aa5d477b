// What MDN's compatibility data says of the oldest browsers. A feature is named by its path in that data.

import { createRequire } from 'node:module';
import { oldestBrowsers } from '../../scripts/lib/oldest-browsers.js';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const entry = (feature) =>
  feature.split('.').reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), data);

export const isKnown = (feature) => Boolean(entry(feature)?.__compat);

export const isEstablished = (feature) => {
  const { standard_track, experimental, deprecated } = entry(feature).__compat.status ?? {};
  return Boolean(standard_track && !experimental && !deprecated);
};

/** The features directly under one. */
export const partsOf = (feature) =>
  Object.keys(entry(feature) ?? {})
    .filter((key) => key !== '__compat')
    .map((key) => `${feature}.${key}`);

export const lastName = (feature) => feature.slice(feature.lastIndexOf('.') + 1);

const reached = (version, since) =>
  typeof since === 'string' && since.replace('≤', '').localeCompare(version, 'en', { numeric: true }) <= 0;

/** The oldest browsers that lack a feature, or have it only under another name or behind a flag. */
export function lacking(feature) {
  const { support } = entry(feature).__compat;
  const has = ([browser, version]) =>
    [support[browser] ?? []]
      .flat()
      .some(
        ({ version_added, version_removed, prefix, alternative_name, flags }) =>
          reached(version, version_added) &&
          !reached(version, version_removed) &&
          !(prefix || alternative_name || flags),
      );
  return Object.entries(oldestBrowsers)
    .filter((browser) => !has(browser))
    .map((browser) => browser.join(' '));
}

export const isTooNew = (feature) => isKnown(feature) && lacking(feature).length > 0;
