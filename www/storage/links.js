// Links to studies. The study is in the fragment, which a browser never sends to a server.

import { builtInStudy, packLink, unpackLink } from '#engine';

/** @param {import('#engine').Study} study */
export const fragmentOf = (study) => `#study=${packLink(study)}`;

/**
 * The study in a link or its fragment: `#study=PACKED`, or `#id=ID` for a built-in one.
 * @param {string} link
 */
export function studyInLink(link) {
  const fields = new URLSearchParams(link.slice(link.indexOf('#') + 1));
  const [packed, id] = [fields.get('study'), fields.get('id')];
  if (packed !== null) return unpackLink(packed);
  return id === null ? undefined : builtInStudy(id);
}
