// A section that is folded away, and costs nothing until it is opened.

import { html, nothing } from 'lit';
import { define, WordedElement } from '../state/element.js';

class Fold extends WordedElement {
  static properties = { summary: { attribute: false }, content: { attribute: false }, open: { state: true } };

  constructor() {
    super();
    /** @type {unknown} */
    this.summary = '';
    /** @type {() => unknown} */
    this.content = () => nothing;
    this.open = false;
  }

  /** @param {Event} event */
  #toggle(event) {
    this.open = /** @type {HTMLDetailsElement} */ (event.target).open;
  }

  render() {
    return html`<details @toggle=${this.#toggle}>
      <summary>${this.summary}</summary>
      <div class="folded">${this.open ? this.content() : nothing}</div>
    </details>`;
  }
}

define('skerry-fold', Fold);

/**
 * @param {unknown} summary
 * @param {() => unknown} content
 */
export const fold = (summary, content) => html`<skerry-fold .summary=${summary} .content=${content}></skerry-fold>`;
