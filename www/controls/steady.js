// Keeps its height when a rough result inside it gives way to the full one, so that nothing below moves.

import { html } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { keyed } from 'lit/directives/keyed.js';
import { define } from '../state/element.js';

/** @typedef {{ subject: unknown, rough: boolean }} Result The result for another `subject` may take another height. */

// Text that has become longer is set smaller to fit, though no smaller than this.
const SMALLEST = 0.8;

class Steady extends HTMLElement {
  /** @type {Result} */
  #result = { subject: undefined, rough: false };
  #width = 0;
  #sizes = new ResizeObserver(([{ contentRect }]) => {
    if (Math.abs(contentRect.width - this.#width) > 1) requestAnimationFrame(() => this.#release());
  });

  /** @param {Result} result Set before the content changes. */
  set result(result) {
    if (result.subject !== this.#result.subject) this.#release();
    else if (this.#result.rough && !result.rough) this.#hold();
    this.#result = result;
  }

  disconnectedCallback() {
    this.#release();
  }

  #release() {
    this.#sizes.disconnect();
    this.style.height = '';
    this.style.removeProperty('--fit');
  }

  #hold() {
    const { width, height } = this.getBoundingClientRect();
    if (height === 0) return;
    this.#width = width;
    this.style.height = `${height}px`;
    this.#sizes.observe(this);
    queueMicrotask(() => {
      const overflows = () => (this.firstElementChild?.getBoundingClientRect().height ?? 0) > height + 1;
      for (let fit = 0.98; fit >= SMALLEST && overflows(); fit -= 0.02) this.style.setProperty('--fit', String(fit));
      if (overflows()) this.#release();
    });
  }
}

define('skerry-steady', Steady);

/** A full result takes the place of a rough one in new elements, which cannot shift. A rough one reuses those there are. */
class Replacing extends Directive {
  #rough = false;
  #replaced = 0;

  /**
   * @param {boolean} rough
   * @param {unknown} content
   */
  render(rough, content) {
    if (this.#rough && !rough) this.#replaced += 1;
    this.#rough = rough;
    return keyed(this.#replaced, content);
  }
}

const replacing = directive(Replacing);

/**
 * @param {Result} result
 * @param {unknown} content
 */
export const steady = (result, content) =>
  html`<skerry-steady .result=${result}>${replacing(result.rough, html`<div>${content}</div>`)}</skerry-steady>`;
