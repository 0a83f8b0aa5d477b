// The calculator: introduction, verdict, levers and views.

import { html, nothing } from 'lit';
import { fold } from '../controls/fold.js';
import { levers } from '../panel/levers.js';
import { parameters } from '../panel/parameters.js';
import { scenarios } from '../panel/scenarios.js';
import { uncertainty } from '../panel/uncertainty.js';
import { define, StoreElement } from '../state/element.js';
import './views.js';
import { verdict } from './verdict.js';

class App extends StoreElement {
  static properties = { levers: { attribute: false } };

  constructor() {
    super();
    /** @type {string[] | undefined} The ids of the levers to offer, when not all. */
    this.levers = undefined;
  }

  #notice() {
    const { notice } = this.store;
    if (!notice) return nothing;
    return html`<p class="notice ${notice.alarm ? 'alarm' : ''}">
      <span>${notice.text}</span><button @click=${() => this.store.notify('')}>Dismiss</button>
    </p>`;
  }

  render() {
    const { store } = this;
    return html`<div class="app ${store.draft ? 'out-of-date' : ''}">
        <div class="introduction">
          <h1>${store.study.title}</h1>
          <p>${store.study.introduction}</p>
        </div>
        <section class="answer" aria-label="Verdict">${verdict(store)}</section>
        <div class="side">
          <section class="card levers" aria-label="What if we">
            <h2>What if we…</h2>
            ${levers(store, this.levers)}
          </section>
          <section class="card settings" aria-label="Settings">
            ${fold('The colony', () => parameters(store))} ${fold('Uncertainty', () => uncertainty(store))}
            ${fold('Scenarios', () => scenarios(store))}
            <div class="buttons">
              <button ?disabled=${store.past.length === 0 && !store.draft} @click=${() => store.undo()}>Undo</button>
              <button ?disabled=${store.future.length === 0} @click=${() => store.redo()}>Redo</button>
            </div>
          </section>
        </div>
        <skerry-views class="card" .store=${store}></skerry-views>
      </div>
      <div aria-live="polite">${this.#notice()}</div>`;
  }
}

define('skerry-app', App);
