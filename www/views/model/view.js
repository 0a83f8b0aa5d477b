// The Model view: the life cycle and its matrix with today's numbers, and an editor for all of it.

import { html, nothing } from 'lit';
import { segments, select } from '../../controls/fields.js';
import { result } from '../../controls/result.js';
import { table } from '../../controls/table.js';
import { define, StoreElement } from '../../state/element.js';
import { arrowsOf } from './arrows.js';
import { diagram } from './diagram.js';
import { editor } from './editor.js';
import { showImport } from './import.js';
import { matrix, names } from './matrix.js';
import { lifeMeasures, stageTable } from './measures.js';

/** @import { Demography } from '#engine' */

class ModelView extends StoreElement {
  static properties = { scenario: { state: true }, shown: { state: true } };

  /**
   * An old result stays on screen while the next is worked out, so it keeps the stages that it was for.
   * @type {WeakMap<Demography, string[]>}
   */
  #labels = new WeakMap();

  constructor() {
    super();
    this.scenario = '';
    /** @type {import('./matrix.js').Shown} */
    this.shown = 'matrix';
  }

  /**
   * @param {Demography} analysis
   * @param {string} basis
   */
  #findings(analysis, basis) {
    const labels =
      this.#labels.get(analysis) ?? analysis.matrix.map((_, at) => this.store.outlook.stages[at]?.label ?? '');
    this.#labels.set(analysis, labels);
    const counted = this.store.study.counts === 'birds' ? 'bird' : 'female';
    const structure = stageTable(labels, analysis);
    const change = (/** @type {import('./matrix.js').Shown} */ shown) => Object.assign(this, { shown });
    return html`<section>
        <dl class="model-measures">
          ${lifeMeasures(analysis).map(({ label, value, meaning }) => html`<div><dt>${label}</dt><dd><strong>${value}</strong><p class="help">${meaning}</p></dd></div>`)}
        </dl>
        ${basis ? html`<p class="help">${basis}</p>` : nothing}
        ${analysis.notes.map((note) => html`<p class="warning">${note}</p>`)}
      </section>
      <div class="model-columns">
        <section>
          <h3>The life cycle</h3>
          <p class="help">
            In a year, for each ${counted}: <span class="model-move">the share that survives and moves</span>, and
            <span class="model-birth">the young ${counted}s that reach the first count</span>.
          </p>
          ${diagram(labels, arrowsOf(analysis))}
        </section>
        <section>
          <h3>The stages</h3>
          <p class="help">The shares that the colony settles to, and what a bird in each stage adds to its future, relative to the youngest.</p>
          ${structure.rows.length > 0 ? table(structure, { tall: labels.length > 14 }) : nothing}
        </section>
      </div>
      <section>
        <div class="model-heading">
          <h3>The matrix</h3>
          ${segments({ label: 'Numbers in the matrix', value: this.shown, options: names, change })}
        </div>
        ${matrix(labels, analysis, this.shown)}
      </section>`;
  }

  #edit() {
    const heading = /** @type {HTMLElement} */ (this.querySelector('#model-editor'));
    heading.scrollIntoView();
    heading.focus();
  }

  render() {
    const { store } = this;
    const { scenarios } = store.outlook;
    const { id, lambda, lambda_basis } = scenarios.find((one) => one.id === this.scenario) ?? scenarios[0];
    return html`<section class="field-row">
        ${select({ label: 'Scenario', value: id, options: scenarios, change: (scenario) => Object.assign(this, { scenario }) })}
        <button @click=${this.#edit}>Edit the model</button>
        <button @click=${(/** @type {Event} */ event) => showImport(event.target, store)}>Import a matrix</button>
      </section>
      ${result(store.query('demography', id), (analysis) => this.#findings(analysis, lambda_basis))}
      <section class="model-editor">
        <div class="model-heading">
          <h3 id="model-editor" tabindex="-1">Edit the model</h3>
          <div>
            <span class="help">Lambda ${lambda.toFixed(4)}</span>
            <button ?disabled=${!store.draft && store.past.length === 0} @click=${() => store.undo()}>Undo</button>
            <button ?disabled=${store.future.length === 0} @click=${() => store.redo()}>Redo</button>
          </div>
        </div>
        ${editor(store)}
      </section>`;
  }
}

define('skerry-model', ModelView);

/** @param {import('../../state/store.js').Store} store */
export default (store) => html`<skerry-model .store=${store}></skerry-model>`;
