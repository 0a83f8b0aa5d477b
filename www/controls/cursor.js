// Which datum of a chart a pointer or the keyboard is on. A cursor is an index: into the first
// line's points, else the dots or bars, or row by row into a map's grid.

/**
 * @import { Drawn } from '#engine'
 * @import { Figure } from '../figures/figure.js'
 */

/** @param {Figure} figure */
const sideOfGrid = ({ chart }) => ('heat_map' in chart ? (chart.heat_map.lambda?.length ?? 0) : 0);

/**
 * @param {Figure} figure
 * @param {Drawn} drawn
 * @returns {{ x: number, y?: number }[]}
 */
const places = (figure, { columns, stops }) =>
  figure.byDot || columns.length === 0 ? stops : columns.map((x) => ({ x }));

/**
 * @param {Figure} figure
 * @param {Drawn} drawn
 * @param {number} cursor
 * @returns {{ x: number, y?: number } | undefined} Without y, the whole column.
 */
export function placeOf(figure, drawn, cursor) {
  const side = sideOfGrid(figure);
  if (side === 0) return places(figure, drawn)[cursor];
  const { left, right, top, bottom } = drawn.area;
  const [across, up] = [(cursor % side) / (side - 1), Math.floor(cursor / side) / (side - 1)];
  return up > 1 ? undefined : { x: left + across * (right - left), y: bottom + up * (top - bottom) };
}

/**
 * @param {Figure} figure
 * @param {Drawn} drawn
 * @param {number} x
 * @param {number} y
 */
export function cursorAt(figure, drawn, x, y) {
  const side = sideOfGrid(figure);
  if (side > 0) {
    const { left, right, top, bottom } = drawn.area;
    const [column, row] = [(x - left) / (right - left), (y - bottom) / (top - bottom)].map((share) =>
      Math.round(share * (side - 1)),
    );
    return [column, row].every((step) => step >= 0 && step < side) ? row * side + column : undefined;
  }
  const across = 'bars' in figure.chart ? 0 : 1;
  const distances = places(figure, drawn).map((place) => Math.hypot(across * (place.x - x), (place.y ?? y) - y));
  return distances.length === 0
    ? undefined
    : distances.reduce((best, distance, index) => (distance < distances[best] ? index : best), 0);
}

/**
 * The cursor after a key, or undefined if the key does not move it.
 * @param {Figure} figure
 * @param {Drawn} drawn
 * @param {number | undefined} cursor
 * @param {string} key
 */
export function moveCursor(figure, drawn, cursor, key) {
  const side = sideOfGrid(figure);
  const count = side > 0 ? side * side : places(figure, drawn).length;
  const stride = Math.ceil(side / 34);
  /** @type {Record<string, number>} */
  const moves =
    side > 0
      ? { ArrowLeft: -stride, ArrowRight: stride, ArrowUp: stride * side, ArrowDown: -stride * side }
      : {
          ArrowLeft: -1,
          ArrowRight: 1,
          ArrowUp: -1,
          ArrowDown: 1,
          PageUp: -10,
          PageDown: 10,
          Home: -count,
          End: count,
        };
  if (!(key in moves) || count === 0) return undefined;
  if (side === 0) return Math.max(0, Math.min(count - 1, (cursor ?? -1) + moves[key]));
  if (cursor === undefined) return Math.floor(side / 2) * (side + 1);
  const next = cursor + moves[key];
  const straight = Math.floor(next / side) === Math.floor(cursor / side) || next % side === cursor % side;
  return straight && next >= 0 && next < count ? next : cursor;
}
