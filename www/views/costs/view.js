import { html, nothing } from 'lit';
import { chart } from '../../controls/chart.js';
import { field } from '../../controls/fields.js';
import { result } from '../../controls/result.js';
import { table } from '../../controls/table.js';
import { costTable, frontierFigure, price } from '../../figures/costs.js';
import { counted } from '../../figures/figure.js';
import { costFields } from '../../panel/action-editor.js';

/**
 * @import { Appraisal, Costs } from '#engine'
 * @import { Store } from '../../state/store.js'
 */

/**
 * @param {string} question
 * @param {Appraisal | null} plan
 * @param {string} otherwise
 * @param {string} currency
 */
function answer(question, plan, otherwise, currency) {
  const body = plan
    ? html`<strong>${price(plan, currency)}</strong>${plan.illustrative_costs ? html` <span class="tag">illustrative</span>` : nothing}
        <p>${plan.label}${plan.steps.length > 0 ? `, for ${counted(plan.gain_birds, 'extra bird')}` : ''}.</p>
        <p class=${plan.stops_decline ? '' : 'problem'}>${plan.outcome}</p>`
    : otherwise;
  return html`<div><dt>${question}</dt><dd>${body}</dd></div>`;
}

/**
 * @param {Store} store
 * @param {Costs} costs
 */
function findings({ study }, costs) {
  const { search, currency } = costs;
  const figure = frontierFigure(study, costs);
  const noBest =
    typeof study.economics.budget === 'number'
      ? 'No plan within the budget gains any birds.'
      : 'Give a budget to find out.';
  return html`<section id="best-plans">
      ${
        figure
          ? html`<dl class="answers">
                ${answer('The best plan for this budget', search.best_for_budget, noBest, currency)}
                ${answer('The cheapest plan that stops the decline', search.cheapest_to_stop_decline, 'There is none among the actions that have a cost.', currency)}
              </dl>
              ${chart(figure)}`
          : html`<p class="warning">${search.finding}. Enter costs below to compare plans.</p>`
      }
      ${search.notes.map((note) => html`<p class="help">${note}</p>`)}
    </section>
    ${
      costs.options.length > 0
        ? html`<section id="value-for-money">
            <h3>What does each option cost, and gain?</h3>
            ${table(costTable(study, costs), { cards: true })}
            <p class="help">
              Birds are of all ages and both sexes, and bird-years are discounted like money. The levy is the charge on each bird still killed at sea that would pay for the plan.
            </p>
          </section>`
        : nothing
    }`;
}

/** @param {Store} store */
export default (store) =>
  html`<section class="field-row">
      ${field(store, 'economics.budget', { label: 'Budget', unit: store.study.economics.currency, optional: true })}
      ${field(store, 'economics.discount_rate', { label: 'Discount rate', kind: 'percent', unit: '% a year' })}
      ${field(store, 'economics.currency', { label: 'Currency label', kind: 'text' })}
    </section>
    ${result(store.query('costs'), (costs) => findings(store, costs))}
    <section>
      <h3>Costs of the actions</h3>
      ${store.shown.actions.map(
        ({ label, illustrative_costs }, index) => html`<fieldset>
          <legend>${label} ${illustrative_costs ? html`<span class="tag">illustrative</span>` : nothing}</legend>
          ${costFields(store, index)}
        </fieldset>`,
      )}
    </section>`;
