// Times matching a colony's rates to its counts.

import { loadField } from '../../cli/wasm.js';
import { milliseconds } from './figures.js';

const counts = '2009: 820, 2012: 760, 2015: 745, 2018: 668, 2021: 662, 2024: 600';

/** @returns {Promise<import('./figures.js').Row[]>} */
export async function matchingRows() {
  const field = await loadField();
  return ['Manx shearwater', 'Gibson’s wandering albatross'].map((species) => {
    const start = performance.now();
    const answers = { species, pairs: '640', 'birds-killed': '20 to 60', 'bycatch-included': 'no' };
    const { matched, problems } = field.draftColony({ ...answers, counts, match: 'yes' });
    const time = performance.now() - start;
    if (!matched?.explained) throw new Error(`The ${species} was not matched: ${problems[0]?.message}`);
    return {
      work: `Matching six counts: ${species}`,
      measured: milliseconds(time),
      target: '1,000 ms',
      met: time < 1000,
    };
  });
}
