// The colony form. Its questions, and all that it makes of the answers, come from Rust.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../controls/fields.js';
import { reason } from '../engine/problem.js';
import { define, fromParent, StoreElement } from '../state/element.js';
import { ask } from './question.js';

/** @import { ColonyDraft, ColonyForm, FormGroup, FormQuestion } from '#field' */

const PAUSE_MS = 350;

class Colony extends StoreElement {
  /** @type {typeof import('#field')} */
  field = fromParent;
  /** @type {Record<string, string>} */
  answers = fromParent;
  close = () => {};
  /** @type {ColonyForm} */
  #form = fromParent;
  /** @type {ColonyDraft} */
  #draft = fromParent;
  /** Blanks are not called faults until the form has been sent. */
  #sent = false;
  #failure = '';
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  willUpdate() {
    this.#form ??= this.field.colonyForm();
    this.#draft ??= this.field.draftColony(this.#asked());
  }

  firstUpdated() {
    for (const box of this.querySelectorAll('input')) if (this.answers[box.name]) this.#reveal(box);
    this.querySelector('select')?.focus();
  }

  /** @param {Element} box */
  #reveal(box) {
    const fold = box.closest('details');
    if (fold) fold.open = true;
  }

  #work() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#draft = this.field.draftColony(this.#asked());
    this.#failure = '';
    this.requestUpdate();
  }

  /** @param {FormQuestion} question */
  #applies({ follows }) {
    return follows.length === 0 || follows.some((id) => this.answers[id]?.trim() || this.#draft?.defaults[id]);
  }

  /** The answers, without those to questions that are out of sight because they no longer apply. */
  #asked() {
    const hidden = this.#form.groups.flatMap(({ questions }) => questions).filter((one) => !this.#applies(one));
    return Object.fromEntries(Object.entries(this.answers).filter(([id]) => hidden.every((one) => one.id !== id)));
  }

  /**
   * @param {string} id
   * @param {string} text
   */
  #answer(id, text) {
    this.answers[id] = text;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#work(), PAUSE_MS);
    this.requestUpdate();
  }

  #clear() {
    for (const id of Object.keys(this.answers)) delete this.answers[id];
    this.#sent = false;
    this.#work();
  }

  /** @param {Event} event */
  async #send(event) {
    event.preventDefault();
    this.#sent = true;
    this.#work();
    const { study, problems } = this.#draft;
    if (study) {
      try {
        this.store.open(study);
        return this.close();
      } catch (error) {
        this.#failure = reason(error);
      }
    }
    await this.updateComplete;
    const box = [...this.querySelectorAll('input')].find(({ name }) => problems.some(({ place }) => place === name));
    if (box) this.#reveal(box);
    box?.focus();
  }

  #problems() {
    const { problems, missing } = this.#draft;
    return problems.filter(({ place }) => this.#sent || !missing.includes(place ?? ''));
  }

  #species() {
    const { species } = this.#form;
    const chosen = species.find(({ id }) => id === this.answers.species);
    /** @param {Event} event */
    const choose = (event) => {
      this.answers.species = control(event).value;
      this.#work();
    };
    const groups = [...new Set(species.map(({ group }) => group))].map(
      (name) => html`<optgroup label=${name}>
        ${species.filter(({ group }) => group === name).map((one) => html`<option value=${one.id} .selected=${live(one === chosen)}>${one.name}</option>`)}
      </optgroup>`,
    );
    const about = chosen
      ? `Grey values are from ${chosen.source}: type over any that you know for your colony. ${chosen.note}`
      : 'A species fills in published rates, so that you need only type what you know.';
    return html`<div class="colony-species">
      <label for="colony-species">Species</label>
      <select id="colony-species" aria-describedby="colony-species-about" @change=${choose}>
        <option value="" .selected=${live(!chosen)}>Choose one, or start from blank</option>
        ${groups}
      </select>
      <p id="colony-species-about" class="help">${about}</p>
    </div>`;
  }

  /** @param {FormGroup} group */
  #group({ label, folded, questions }) {
    const { defaults } = this.#draft;
    const byAge = defaults['survival-by-age'] && `By age: ${defaults['survival-by-age']}`;
    const fields = questions.map((question) =>
      this.#applies(question)
        ? ask(question, {
            typed: this.answers[question.id] ?? '',
            fallback: defaults[question.id] ?? (question.id === 'juvenile-survival' ? byAge : undefined),
            problem: this.#problems().find(({ place }) => place === question.id),
            answer: (text) => this.#answer(question.id, text),
          })
        : nothing,
    );
    const grid = html`<div class="colony-fields">${fields}</div>`;
    return folded
      ? html`<details><summary>${label}</summary>${grid}</details>`
      : html`<section><h3>${label}</h3>${grid}</section>`;
  }

  #status() {
    const { summary, problems } = this.#draft;
    const questions = this.#form.groups.flatMap((group) => group.questions);
    const [fault] = this.#problems();
    const label = questions.find(({ id }) => id === (fault ?? problems[0])?.place)?.label;
    if (this.#failure || fault)
      return html`<span class="problem">${this.#failure || (label ? `Check “${label}”.` : fault.message)}</span>`;
    return summary || html`<span class="help">Still needed: “${label}”</span>`;
  }

  render() {
    const { groups } = this.#form;
    const { warnings } = this.#draft;
    const [open, folded] = [false, true].map((which) => groups.filter((group) => group.folded === which));
    return html`<form @submit=${this.#send}>
      ${this.#species()} ${open.map((group) => this.#group(group))}
      <div aria-live="polite">${warnings.map((warning) => html`<p class="warning">${warning}</p>`)}</div>
      ${folded.map((group) => this.#group(group))}
      <p class="help colony-afterword">
        This makes a new study, and the one on the page stays in the list.
        <button type="button" class="link" @click=${this.#clear}>Clear the form</button>
      </p>
      <div class="colony-foot">
        <p role="status" aria-busy=${this.#timer !== undefined}>${this.#status()}</p>
        <button class="primary">Show the colony</button>
      </div>
    </form>`;
  }
}

define('skerry-colony', Colony);
