import { html } from 'lit';
import { chart } from '../../controls/chart.js';
import { select } from '../../controls/fields.js';
import { result } from '../../controls/result.js';
import { influenceFigures, intervalSentence } from '../../figures/what-matters.js';
import { define, StoreElement } from '../../state/element.js';

class WhatMattersView extends StoreElement {
  static properties = { scenario: { state: true } };

  constructor() {
    super();
    this.scenario = '';
  }

  render() {
    const { scenarios } = this.store.study;
    const { id } = scenarios.find((scenario) => scenario.id === this.scenario) ?? scenarios[0];
    return html`<div class="field-row">
        ${select({ label: 'Scenario', value: id, options: scenarios, change: (scenario) => Object.assign(this, { scenario }) })}
      </div>
      ${result(
        this.store.query('whatMatters', id),
        (matters) => html`<p id="interval">${intervalSentence(matters)}</p>
          ${influenceFigures(matters).map((figure) => html`<section>${chart(figure)}</section>`)}`,
      )}`;
  }
}

define('skerry-what-matters', WhatMattersView);

/** @param {import('../../state/store.js').Store} store */
export default (store) => html`<skerry-what-matters .store=${store}></skerry-what-matters>`;
