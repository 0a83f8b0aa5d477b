// A figure on canvas, with values on hover, touch and keyboard, and its table.

import { html, LitElement, nothing } from 'lit';
import { drawChart } from '#engine';
import { problemOf } from '../engine/problem.js';
import { define, fromParent } from '../state/element.js';
import { cursorAt, moveCursor, placeOf } from './cursor.js';
import { fold } from './fold.js';
import { cellContent, table } from './table.js';

/** @import { Figure } from '../figures/figure.js' */

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

class ChartElement extends LitElement {
  static properties = {
    figure: { attribute: false },
    pick: { attribute: false },
    cursor: { state: true },
    failure: { state: true },
  };

  /** @type {import('#engine').Drawn | undefined} */
  #drawn;
  /** What the canvas shows, so that it is not drawn again for nothing. */
  #painted = '';
  #width = 0;
  #draw = () => this.#paint();
  #sizes = new ResizeObserver(([{ contentRect }]) => {
    this.#width = Math.floor(contentRect.width);
    // Drawing changes the height, which must not happen inside this callback.
    requestAnimationFrame(this.#draw);
  });

  constructor() {
    super();
    /** @type {Figure} */
    this.figure = fromParent;
    /** @type {((index: number) => void) | undefined} */
    this.pick = undefined;
    /** @type {number | undefined} */
    this.cursor = undefined;
    this.failure = '';
  }

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#sizes.observe(this);
    darkScheme.addEventListener('change', this.#draw);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#sizes.disconnect();
    darkScheme.removeEventListener('change', this.#draw);
  }

  /** @param {Map<string, unknown>} changes */
  updated(changes) {
    if (changes.has('figure')) this.#paint();
  }

  #paint() {
    const canvas = this.querySelector('canvas');
    this.#width ||= this.clientWidth;
    if (!canvas || this.#width === 0) return;
    const { chart, shape = 0.52 } = this.figure;
    const height = Math.round(Math.min(Math.max(this.#width * shape, 540 * shape), 820 * shape));
    const surface = { width: this.#width, height, dark: darkScheme.matches };
    const picture = JSON.stringify([chart, surface, devicePixelRatio]);
    if (picture === this.#painted) return;
    this.#painted = picture;
    try {
      this.#drawn = drawChart(canvas, chart, surface, devicePixelRatio);
      canvas.style.height = `${this.#drawn.height}px`;
      this.failure = '';
    } catch (error) {
      this.failure = problemOf(error).reason;
    }
  }

  /** @param {MouseEvent} event */
  #point({ offsetX, offsetY }) {
    if (this.#drawn) this.cursor = cursorAt(this.figure, this.#drawn, offsetX, offsetY);
  }

  /** @param {MouseEvent} event */
  #click(event) {
    this.#point(event);
    if (this.cursor !== undefined) this.pick?.(this.cursor);
  }

  /** @param {Event} event */
  #leave(event) {
    // A finger leaves as soon as it lifts, before its values have been read.
    if (/** @type {PointerEvent} */ (event).pointerType !== 'touch') this.cursor = undefined;
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const moved = this.#drawn && moveCursor(this.figure, this.#drawn, this.cursor, event.key);
    if (moved !== undefined) this.cursor = moved;
    else if (event.key === 'Enter' && this.cursor !== undefined) this.pick?.(this.cursor);
    else if (event.key === 'Escape' && this.cursor !== undefined) this.cursor = undefined;
    else return;
    event.preventDefault();
  }

  #tooltip() {
    const place = this.#drawn && this.cursor !== undefined && placeOf(this.figure, this.#drawn, this.cursor);
    if (!place || !this.#drawn) return nothing;
    const { head, row } = this.figure.read(this.cursor ?? 0);
    const { top, bottom } = this.#drawn.area;
    const side = place.x > this.#width / 2 ? `right: ${this.#width - place.x + 12}px` : `left: ${place.x + 12}px`;
    const marker = place.y === undefined ? `top: ${top}px; height: ${bottom - top}px` : `top: ${place.y}px`;
    const level = place.y === undefined ? top : Math.max(0, Math.min(place.y - 20, bottom - 90));
    return html`<i class=${place.y === undefined ? 'crosshair' : 'ring'} .style=${`left: ${place.x}px; ${marker}`}></i>
      <div class="tooltip" .style=${`${side}; top: ${level}px`}>
        <b>${cellContent(row[0])}</b>
        ${row.slice(1).map((cell, index) => html`<span>${cellContent(head[index + 1])}</span><span>${cellContent(cell)}</span>`)}
      </div>`;
  }

  render() {
    const { title, subtitle } = this.figure;
    const keys = `Arrow keys read values${this.pick ? ', and Enter tries one' : ''}. A table follows.`;
    return html`<figure data-figure=${this.figure.id}>
      <figcaption><h3>${title}</h3><p class="help">${subtitle}</p></figcaption>
      <div class="plot ${this.pick ? 'pickable' : ''}">
        <canvas role="img" tabindex="0" aria-label="${title}. ${keys}" @pointermove=${this.#point} @click=${this.#click}
          @pointerleave=${this.#leave} @blur=${this.#leave} @keydown=${this.#key}></canvas>
        <div aria-live="polite">${this.#tooltip()}</div>
      </div>
      ${this.failure ? html`<p class="warning" role="alert">${this.failure}</p>` : nothing}
      ${fold('Show as a table', () => table(this.figure.table(), { tall: true }))}
    </figure>`;
  }
}

define('skerry-chart', ChartElement);

/**
 * @param {Figure} figure
 * @param {(index: number) => void} [pick] Called when a point is clicked, or chosen with Enter.
 */
export const chart = (figure, pick) => html`<skerry-chart .figure=${figure} .pick=${pick}></skerry-chart>`;
