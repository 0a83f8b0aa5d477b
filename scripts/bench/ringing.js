// Times the ringing models on 5,000 made-up birds over 30 years, from bytes to the fitted result.

import { loadField } from '../../cli/wasm.js';
import { milliseconds } from './figures.js';
import { scatter } from './table.js';

/**
 * A list of records with all that the models can use: chicks, two sexes, transients, recapture and survival
 * that differ between years, and recoveries of two causes.
 * @param {number} birds
 * @param {number} years
 */
export function ringingTable(birds, years) {
  let draws = years * 2;
  const happens = (/** @type {number} */ chance) => scatter(++draws) < chance;
  const rows = ['Ring,Year,Status,Sex'];
  for (let bird = 0; bird < birds; bird += 1) {
    const [ringed, chick, sex] = [bird % (years - 1), happens(0.55), happens(0.5) ? 'F' : 'M'];
    /** @type {(year: number, status: string) => void} */
    const record = (year, status) => void rows.push(`R${bird},${1990 + year},${status},${sex}`);
    record(ringed, chick ? 'chick' : 'breeding');
    let breeds = !chick;
    const isPassing = !chick && happens(0.2);
    for (let year = ringed + 1; year < years && !isPassing; year += 1) {
      const age = chick ? year - ringed : Infinity;
      if (!happens(age < 3 ? 0.65 : 0.86 + 0.08 * scatter(year))) {
        if (happens(0.08)) record(year, happens(0.45) ? 'dead in fishing gear' : 'dead');
        break;
      }
      breeds ||= happens((age - 2) / 5);
      const isSeen = age >= 3 && happens((breeds ? 1 : 0.5) * (0.4 + 0.4 * scatter(years + year)));
      if (isSeen) record(year, breeds && happens(0.8) ? 'breeding' : 'seen');
    }
  }
  return rows.join('\n');
}

/** @returns {Promise<import('./figures.js').Row[]>} */
export async function ringingRows() {
  const [field, bytes] = [await loadField(), new TextEncoder().encode(ringingTable(5000, 30))];
  const targets = /** @type {const} */ ([
    ['survival', 3000],
    ['recruitment', 10_000],
  ]);
  return targets.map(([estimate, target]) => {
    const start = performance.now();
    const { problem, estimate: fit } = field.analyseField(bytes, { estimate });
    const time = performance.now() - start;
    if (fit?.kind !== 'rings') throw new Error(`The ringing table was not fitted: ${problem?.message}`);
    const work = `5,000 ringed birds over 30 years: ${(fit.recruitment ?? fit).models.length} models of ${estimate}`;
    return { work, measured: milliseconds(time), target: milliseconds(target), met: time < target };
  });
}
