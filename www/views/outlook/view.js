import { html, nothing } from 'lit';
import { chart } from '../../controls/chart.js';
import { segments, toggle } from '../../controls/fields.js';
import { fold } from '../../controls/fold.js';
import { progress, result } from '../../controls/result.js';
import { table } from '../../controls/table.js';
import { counted } from '../../figures/figure.js';
import {
  lossPhrase,
  needsLog,
  paperTables,
  projectionFigure,
  riskFigure,
  runsTable,
  scenarioTable,
} from '../../figures/outlook.js';
import { define, StoreElement } from '../../state/element.js';

/** @import { Store } from '../../state/store.js' */

/** @param {Store} store */
function paper(store) {
  const edited = JSON.stringify(store.study) !== JSON.stringify(store.original);
  return html`<p class="help">
      Computed now from the values on this page.${edited ? ' You have changed the study, so they may no longer be the paper’s.' : ''}
    </p>
    ${result(store.query('published'), (figures) => paperTables(figures).map((each) => html`<div class="paper">${table(each)}</div>`))}`;
}

/** @param {Store} store */
function about({ study: { notes, references } }) {
  return html`<ul class="notes">
      ${notes.map((note) => html`<li>${note}</li>`)}
      <li>The model leaves out other species caught by the same fishery, movement between colonies, and bycatch that falls more on one sex.</li>
    </ul>
    ${references.map(({ citation, doi }) => html`<p class="help">${citation}${doi ? ` doi:${doi}` : ''}</p>`)}`;
}

class OutlookView extends StoreElement {
  static properties = { unit: { state: true }, scale: { state: true } };

  constructor() {
    super();
    /** @type {'pairs' | 'birds'} */
    this.unit = 'pairs';
    /** @type {'linear' | 'log' | undefined} Undefined follows the data. */
    this.scale = undefined;
  }

  /** @param {import('#engine').Simulation} simulation */
  #risk(simulation) {
    const { study, outlook } = this.store;
    const figure = riskFigure(study, outlook, simulation);
    if (figure) return chart(figure);
    return html`<p class="help">There is no simulated future in which the colony ${lossPhrase(study)} within ${counted(study.settings.years, 'year')}.</p>`;
  }

  /** @param {import('#engine').Simulation} simulation */
  #runs(simulation) {
    return html`${table(runsTable(this.store.study, this.store.outlook, simulation), { cards: true })}
      <p class="help">The middle run, and the range of 95% of runs. Runs are paired: each sees the same good and bad years under every scenario. A ratio has no limit where only the baseline has died out.</p>`;
  }

  render() {
    const { store, unit } = this;
    const { study, outlook } = store;
    const simulation = store.query('simulate');
    const scale = this.scale ?? (needsLog(outlook) ? 'log' : 'linear');
    const bases = new Set(outlook.scenarios.map(({ lambda_basis }) => lambda_basis).filter(Boolean));
    const simulating = study.settings.runs > 0;
    return html`<section>
        ${chart(projectionFigure(study, outlook, simulation.current, { unit, log: scale === 'log' }))}
        <div class="chart-options">
          ${segments({ label: 'Count', value: unit, options: { pairs: 'Pairs', birds: 'All birds' }, change: (id) => Object.assign(this, { unit: id }) })}
          ${segments({ label: 'Scale', value: scale, options: { linear: 'Linear', log: 'Log' }, change: (id) => Object.assign(this, { scale: id }) })}
        </div>
        ${progress(simulation)}
      </section>
      <section id="scenario-table" aria-busy=${simulation.busy}>
        ${table(scenarioTable(study, outlook, simulation.current), { cards: true })}
        ${[...bases].map((basis) => html`<p class="help">Trend: ${basis}</p>`)}
        ${
          study.scenarios.some(({ start }) => start)
            ? toggle(store, 'settings.own_starts', {
                label: 'Start scenarios from their own numbers, as the paper does',
                help: 'The verdict and the years left always start from today’s birds.',
              })
            : nothing
        }
      </section>
      ${simulating ? html`<section>${result(simulation, (runs) => this.#risk(runs))}</section>` : nothing}
      <section class="folds">
        ${simulating ? fold('More from the simulation', () => result(simulation, (runs) => this.#runs(runs))) : nothing}
        ${study.published.length > 0 ? fold('Compared with the paper', () => paper(store)) : nothing}
        ${fold('Assumptions and sources', () => about(store))}
      </section>`;
  }
}

define('skerry-outlook', OutlookView);

/** @param {Store} store */
export default (store) => html`<skerry-outlook .store=${store}></skerry-outlook>`;
