// The compact embed: a verdict, a chart and a few sliders.

import { html, nothing } from 'lit';
import { verdict } from '../app/verdict.js';
import { chart } from '../controls/chart.js';
import { projectionFigure } from '../figures/outlook.js';
import { levers } from '../panel/levers.js';

/** @import { Store } from '../state/store.js' */

/**
 * The levers that a compact embed offers unless its author chooses: the first two that are switched on.
 * @param {Store} store
 */
export function fewLevers({ study, outlook }) {
  const actions = outlook.levers.map(({ action }) => study.actions[action]);
  const on = actions.filter(({ off }) => !off);
  return (on.length > 0 ? on : actions).slice(0, 2).map(({ id }) => id);
}

/**
 * @param {Store} store
 * @param {string[]} offered
 */
export function compact(store, offered) {
  const simulation = store.query('simulate');
  const figure = projectionFigure(store.study, store.outlook, simulation.current);
  // In so small a chart the lines would run through the threshold's label. The verdict gives it.
  if ('plot' in figure.chart) figure.chart.plot.y_rules = [];
  const anyLever = store.outlook.levers.some(({ action }) => offered.includes(store.study.actions[action].id));
  return html`<div class="embed-compact ${store.draft ? 'out-of-date' : ''}">
    <h2>${store.study.title}</h2>
    <section class="embed-verdict">${verdict(store)}</section>
    <section class="embed-chart" aria-busy=${simulation.busy}>
      ${chart(figure)}
      ${simulation.failure ? html`<p class="warning" role="alert">${simulation.failure}</p>` : nothing}
    </section>
    ${anyLever ? html`<section class="embed-levers"><h3>What if we…</h3>${levers(store, offered)}</section>` : nothing}
  </div>`;
}
