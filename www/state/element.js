import { LitElement } from 'lit';

/** Stands for a property that the parent's template sets before the element is connected. */
export const fromParent = /** @type {any} */ (undefined);

/** An element that redraws with its store. It has no shadow root, so one style sheet serves all. */
export class StoreElement extends LitElement {
  /** @type {import('lit').PropertyDeclarations} */
  static properties = { store: { attribute: false } };

  #redraw = () => this.requestUpdate();

  constructor() {
    super();
    /** @type {import('./store.js').Store} */
    this.store = fromParent;
  }

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    this.store.addEventListener('change', this.#redraw);
    this.requestUpdate();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.store.removeEventListener('change', this.#redraw);
  }
}

/**
 * Registers an element, unless another copy of Skerry on the page has done so.
 * @param {string} name
 * @param {CustomElementConstructor} element
 */
export function define(name, element) {
  if (!customElements.get(name)) customElements.define(name, element);
}
