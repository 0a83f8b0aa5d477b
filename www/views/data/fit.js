// The estimate, and the ways to put it into the study.

import { html, nothing } from 'lit';
import { chart } from '../../controls/chart.js';
import { fold } from '../../controls/fold.js';
import { result } from '../../controls/result.js';
import { table } from '../../controls/table.js';
import { projectionFigure } from '../../figures/outlook.js';
import { fitFigure } from './figures.js';

/**
 * @import { FieldEstimate, FieldSummary, Offer, Offers } from '#field'
 * @import { Desk } from './desk.js'
 */

/** @param {FieldSummary} summary */
const workings = ({ method, tables }) =>
  html`<p class="help">${method}</p>
    ${tables.map(({ title, rows: [head, ...rows] }) => html`<h4>${title}</h4>${table({ caption: title, head, rows }, { tall: true })}`)}`;

/**
 * @param {FieldEstimate} estimate
 * @param {FieldSummary} summary
 */
export function finding(estimate, summary) {
  const figure = fitFigure(estimate, summary.headline);
  return html`<section class="data-finding">
    ${figure ? chart(figure) : html`<h3>${summary.headline}</h3>`}
    ${summary.details.map((detail) => html`<p>${detail}</p>`)}
    ${summary.cautions.map((caution) => html`<p class="help"><span class="tag">Bear in mind</span> ${caution}</p>`)}
    ${fold('The method and all the figures', () => workings(summary))}
  </section>`;
}

/**
 * One button serves to take an offer and to take it back, so that the keyboard keeps its place.
 * @param {Desk} desk
 * @param {Offer} offer
 * @param {boolean} first
 */
function offerCard(desk, offer, first) {
  const taken = desk.taken?.id === offer.id ? desk.taken : undefined;
  const act = () => (taken ? desk.store.undo() : desk.take(offer));
  return html`<div class="data-offer ${taken ? 'taken' : ''}" data-offer=${offer.id}>
    <p aria-live="polite">${taken ? html`<b>Done.</b> ${taken.text}` : offer.text}</p>
    <button class=${first && !taken ? 'primary' : ''} ?disabled=${!offer.study && !taken} @click=${act}>${taken ? 'Undo' : offer.label}</button>
  </div>`;
}

/**
 * @param {Desk} desk
 * @param {FieldEstimate} estimate
 */
export function uses(desk, estimate) {
  const { store } = desk;
  /** @param {Offers} result */
  const show = ({ offers, explanation }) => {
    const first = offers.find(({ study }) => study);
    return html`${explanation ? html`<p><b>What would explain this trend?</b> ${explanation.sentences.join(' ')}</p>` : nothing}
      ${offers.map((offer) => offerCard(desk, offer, offer === first))}`;
  };
  return html`<section class="data-uses">
      <h3>Put it into “${store.study.title}”</h3>
      ${result(desk.offers(estimate), show)}
    </section>
    ${desk.taken ? html`<section>${chart(projectionFigure(store.study, store.outlook, store.query('simulate').current))}</section>` : nothing}`;
}
