// "Your own colony": opens the form, on the study that is open if the form made it.

import { html } from 'lit';
import { showDialog } from '../controls/dialog.js';
import { loadField } from '../engine/load.js';
import { words } from '../engine/words.js';
import './form.js';
import { freshAnswers, Sheet } from './sheet.js';

/**
 * What has been typed, by the study that was open, so that closing the form loses nothing.
 * @type {WeakMap<object, import('./form.js').Sheets>}
 */
const begun = new WeakMap();

/**
 * @typedef {object} Purpose
 * @property {string} [title]
 * @property {Record<string, string>} [answers] For a new colony to start from.
 * @property {string} [submit] The label of the button.
 * @property {(study: import('#engine').Study) => void} [accept] Takes a new colony, which is otherwise opened.
 *   If it throws, the form shows why.
 */

/**
 * @param {typeof import('#field')} field
 * @param {import('#engine').Study} study
 */
function answersOf(field, study) {
  try {
    return field.answersOf(study);
  } catch {
    // The form did not make this study.
    return undefined;
  }
}

/**
 * @param {EventTarget | null} opener
 * @param {import('../state/store.js').Store} store
 * @param {Purpose} [purpose]
 */
export default async function showColonyForm(opener, store, { title, answers, submit, accept } = {}) {
  const field = await loadField();
  const { study } = store;
  const { groups } = field.colonyForm();
  const start = () => {
    const fresh = new Sheet(groups, { ...freshAnswers(), ...answers });
    const known = accept ? undefined : answersOf(field, study);
    const editing = known && new Sheet(groups, known, study);
    return { fresh, editing, shown: editing ?? fresh };
  };
  const sheets = (accept ? undefined : begun.get(study)) ?? start();
  if (!accept) begun.set(study, sheets);
  Object.assign(sheets.fresh.answers, answers);
  /** @param {import('#engine').Study} made */
  const take = (made) => {
    if (accept) return accept(made);
    if (sheets.shown.study) {
      if (!store.edit(() => made)) {
        const reason = store.draft?.problem.reason;
        store.undo();
        throw new Error(reason);
      }
      // "Reset" goes back to the answers.
      store.original = store.study;
    } else store.open(made);
    begun.delete(study);
  };
  showDialog(opener, store, {
    title: title ?? words('app-own-colony'),
    wide: true,
    content: (close) =>
      html`<skerry-colony .store=${store} .field=${field} .sheets=${sheets} .take=${take} .submit=${submit} .close=${close}></skerry-colony>`,
  });
}
