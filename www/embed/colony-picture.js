// An island that fills and empties with birds.

import { html, svg } from 'lit';
import { words } from '../engine/words.js';

// Rows of nests from the shore up: the height of each, and how many it holds.
const ROWS = [
  [97, 19],
  [78, 17],
  [59, 14],
  [40, 10],
];
const PITCH = 17;

/** Nests from the middle of the island outwards, which is the order that they fill in. */
const nests = ROWS.flatMap(([y, count]) =>
  Array.from({ length: count }, (_, place) => ({ x: 180 + PITCH * (place - (count - 1) / 2), y })),
).sort((one, other) => Math.hypot(one.x - 180, 2.4 * (one.y - 82)) - Math.hypot(other.x - 180, 2.4 * (other.y - 82)));

const BIRD =
  'M-8-3l4.5 1c1.5-2 3.5-2.5 5.5-2.5-.3-2.5.5-4.5 2.4-4.5 1.2 0 2 .8 2.2 1.7l2.4.8-2.5.7c.5 4.5-1.5 8.3-6.5 8.3-3.5 0-6-2-8-5.5z';

/**
 * The pairs for each bird drawn: a round number, at which the start fills up to half of the island.
 * @param {number} pairs
 */
function pairsEach(pairs) {
  const rough = Math.max(1, pairs / 30);
  const unit = 10 ** Math.floor(Math.log10(rough));
  return unit * ([1, 2, 5].find((step) => step * unit >= rough) ?? 10);
}

/**
 * @param {{ start: number, pairs: number, caption: string }} colony Pairs at the start, and those to show.
 */
export function colonyPicture({ start, pairs, caption }) {
  const each = pairsEach(start);
  const [before, now] = [start, pairs].map((count) => Math.ceil(Math.round(count) / each));
  /** @param {number} index */
  const state = (index) => {
    if (index < now) return 'nesting';
    return index < before ? 'gone' : 'empty';
  };
  return html`<div class="colony-picture">
    <svg viewBox="0 0 360 120" aria-hidden="true">
      <path class="island" d="M2 110C14 84 40 52 78 33 112 16 150 17 184 17s68 2 100 16c38 18 62 52 74 77z" />
      <path class="sea" d="M0 108q15-6 30 0t30 0 30 0 30 0 30 0 30 0 30 0 30 0 30 0 30 0 30 0 30 0v12H0z" />
      ${nests.map(({ x, y }, index) => svg`<path class="bird ${state(index)}" transform="translate(${x} ${y})" d=${BIRD} />`)}
    </svg>
    <p><b>${caption}</b></p>
    <p class="help">${words('story-key', { pairs: each })} ${now > nests.length ? words('story-overflow') : ''}</p>
  </div>`;
}
