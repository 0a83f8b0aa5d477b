// Links to studies. The study is in the fragment, which a browser never sends to a server.

import { builtInStudy, packLink, unpackLink } from '#engine';
import { EXAMPLE_REGION, isRegion, regions } from '../engine/regions.js';
import { isUnchanged, studyIn } from '../engine/study-texts.js';

/** @param {import('../engine/regions.js').Work} work */
export function fragmentOf(work) {
  if (isRegion(work)) return `#region=${regions().packRegion(work)}`;
  return isUnchanged(work) ? `#id=${work.id}` : `#study=${packLink(studyIn(work, 'en'))}`;
}

/** @param {string} id */
export const builtIn = (id) => (id === EXAMPLE_REGION ? regions().exampleRegion() : builtInStudy(id));

/** @param {{ protocol: string, hostname: string }} address Whether it works only on this computer. */
export const isLocal = ({ protocol, hostname }) =>
  protocol === 'file:' || /^((.+\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/.test(hostname);

/**
 * What is in a link or its fragment: `#study=PACKED`, `#region=PACKED`, or `#id=ID` for a built-in one.
 * @param {string} link
 */
export function studyInLink(link) {
  const fields = new URLSearchParams(link.slice(link.indexOf('#') + 1));
  const [packed, region, id] = [fields.get('study'), fields.get('region'), fields.get('id')];
  if (packed !== null) return unpackLink(packed);
  if (region !== null) return regions().unpackRegion(region);
  return id === null ? undefined : builtIn(id);
}
