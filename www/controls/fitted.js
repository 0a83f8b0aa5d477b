// Text in a box whose height the style sheet fixes, set smaller if need be, so that nothing below it moves.

import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { define } from '../state/element.js';

// Text that would have to be smaller than this makes the box grow instead.
const SMALLEST = 0.66;

class Fitted extends HTMLElement {
  #text = '';
  #sizes = new ResizeObserver(() => this.#fit());

  /** @param {string} text Set before the content changes. */
  set text(text) {
    if (text !== this.#text) queueMicrotask(() => this.#fit());
    this.#text = text;
  }

  connectedCallback() {
    this.#sizes.observe(this);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
  }

  #fit() {
    const content = /** @type {HTMLElement | null} */ (this.firstElementChild);
    const room = Number.parseFloat(getComputedStyle(this).minHeight);
    if (!content || !room) return;
    let fit = 1;
    do {
      content.style.fontSize = `${fit}em`;
      fit -= 0.04;
    } while (fit >= SMALLEST && content.offsetHeight > room);
  }
}

define('skerry-fitted', Fitted);

/**
 * @param {string} text Changes when the content does.
 * @param {unknown} content One element.
 */
export const fitted = (text, content) => html`<skerry-fitted .text=${text}>${keyed(text, content)}</skerry-fitted>`;
