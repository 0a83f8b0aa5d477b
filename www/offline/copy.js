// The offline copy to download.

import { bake } from '../report/carried.js';
import { ownText } from './baked.js';

async function hostedCopy() {
  const response = await fetch('skerry.html', { cache: 'no-cache' }).catch((cause) => {
    throw new Error('The offline copy has to be fetched from the site. Connect, and try again.', { cause });
  });
  const text = await response.text();
  // Some hosts answer for a missing file with another page.
  if (response.ok && text.includes('.packed.js')) return text;
  throw new Error('This site lacks skerry.html. Ask its owner to upload all that "npm run build" writes to dist.');
}

/** @param {import('../engine/regions.js').Work} [study] The study that the copy is to open with. */
export const offlineCopy = async (study) => bake(ownText ?? (await hostedCopy()), study);
