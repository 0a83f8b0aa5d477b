// A section that is folded away, and costs nothing until it is opened.

import { html, LitElement, nothing } from 'lit';
import { define } from '../state/element.js';

class Fold extends LitElement {
  static properties = { summary: { attribute: false }, content: { attribute: false }, open: { state: true } };

  constructor() {
    super();
    /** @type {unknown} */
    this.summary = '';
    /** @type {() => unknown} */
    this.content = () => nothing;
    this.open = false;
  }

  createRenderRoot() {
    return this;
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
