// One question of the colony form, with its help and any problem beneath it.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../controls/fields.js';

/**
 * @import { FormQuestion, Problem } from '#field'
 *
 * @typedef {object} Asking
 * @property {string} typed
 * @property {string | undefined} fallback The species' answer.
 * @property {Problem | undefined} problem
 * @property {(text: string) => void} answer
 */

/**
 * A problem, with a button for each answer that would settle it.
 * @param {Problem | undefined} problem
 * @param {(answer: import('#field').Answer) => void} choose
 */
export const problemNote = (problem, choose) =>
  problem
    ? html`<p class="problem" role="alert">${problem.message}</p>
        ${problem.answers.map((answer) => html`<button type="button" @click=${() => choose(answer)}>${answer.label}</button> `)}`
    : nothing;

/**
 * @param {FormQuestion} question
 * @param {Asking} asking
 */
function choice({ id, label, help, blank, choices }, { typed, fallback, problem, answer }) {
  const chosen = (typed || fallback || blank).toLowerCase();
  return html`<fieldset class="colony-choice" aria-describedby="colony-${id}-about">
    <legend>${label}</legend>
    ${choices.map(
      (option) => html`<div class="check"><label>
        <input type="radio" name=${id} .checked=${live(option.id === chosen)} @change=${() => answer(option.id)} />
        <span>${option.label}</span>
      </label></div>`,
    )}
    <div id="colony-${id}-about">
      ${problemNote(problem && { ...problem, answers: [] }, () => {})}
      <p class="help">${help}</p>
    </div>
  </fieldset>`;
}

/**
 * @param {FormQuestion} question
 * @param {Asking} asking
 */
export function ask(question, asking) {
  if (question.choices.length > 0) return choice(question, asking);
  const { id, label, unit, help, blank } = question;
  const { typed, fallback, problem, answer } = asking;
  return html`<div class="field">
    <label for="colony-${id}">${label}${unit && !label.endsWith(unit) ? html`<span class="unit">, ${unit}</span>` : nothing}</label>
    <input id="colony-${id}" name=${id} type="text" autocomplete="off" spellcheck="false" placeholder=${fallback ?? blank}
      .value=${live(typed)} aria-invalid=${Boolean(problem)} aria-describedby="colony-${id}-about"
      @input=${(/** @type {Event} */ event) => answer(control(event).value)} />
    <div id="colony-${id}-about" class="about">
      ${problemNote(problem, ({ value }) => answer(value))}
      <p class="help">${help}</p>
    </div>
  </div>`;
}
