// Questions that stop a reading and doubts that go with its result, each with its answers.

import { html, nothing } from 'lit';
import { select } from '../../controls/fields.js';

/**
 * @import { Answer, FieldAnalysis, Problem } from '#field'
 * @import { Desk } from './desk.js'
 */

/** More answers of one sort than this go into a list. */
const MOST_BUTTONS = 5;

/** @param {Problem} problem */
function sentence({ place, message }) {
  const where = place && /\d/.test(place) ? `${place[0].toUpperCase()}${place.slice(1)}: ` : '';
  return html`<b>${where}</b>${message}`;
}

/**
 * @param {Desk} desk
 * @param {Answer[]} answers
 */
function choices(desk, answers) {
  if (answers.length === 0) return nothing;
  const sorts = [...new Set(answers.map(({ option }) => option))];
  const rest = sorts.flatMap((sort) => answers.filter(({ option }) => option === sort).slice(MOST_BUTTONS));
  const more = () =>
    select({
      label: 'Or another answer',
      value: '',
      options: [
        { id: '', label: `Choose one of ${rest.length}` },
        ...rest.map(({ label }, index) => ({ id: String(index), label })),
      ],
      change: (index) => index && desk.answer(rest[Number(index)]),
    });
  return html`<div class="choices">
    ${answers.filter((answer) => !rest.includes(answer)).map((answer) => html`<button @click=${() => desk.answer(answer)}>${answer.label}</button>`)}
    ${rest.length > 0 ? more() : nothing}
  </div>`;
}

/**
 * @param {Desk} desk
 * @param {Problem} problem
 */
export const question = (desk, problem) =>
  html`<section class="warning data-question">
    <h3>${problem.answers.length > 0 ? 'A question first' : 'No estimate yet'}</h3>
    <p role="alert">${sentence(problem)}</p>
    ${choices(desk, problem.answers)}
  </section>`;

/**
 * @param {Desk} desk
 * @param {Problem} problem
 */
export const doubt = (desk, problem) =>
  html`<div class="warning data-doubt"><p><b>Take care.</b> ${sentence(problem)}</p>${choices(desk, problem.answers)}</div>`;

/**
 * A menu for each code of a nest's outcome.
 * @param {Desk} desk
 * @param {FieldAnalysis['codes']} codes
 */
export function codeMenus(desk, codes) {
  const options = [
    { id: 'fledged', label: 'A chick fledged' },
    { id: 'failed', label: 'The nest failed' },
    { id: 'unknown', label: 'Not known' },
  ];
  const meanings = codes.map(([code, fledged]) => [
    code,
    fledged === true ? 'fledged' : fledged === false ? 'failed' : 'unknown',
  ]);
  /** @type {(changed: string, id: string) => void} */
  const change = (changed, id) =>
    desk.set({ fate: meanings.map(([code, meaning]) => `${code}=${code === changed ? id : meaning}`).join() });
  return html`<div class="field-row">
    ${meanings.map(([code, value]) => select({ label: `“${code}” means`, value, options, change: (id) => change(code, id) }))}
  </div>`;
}
