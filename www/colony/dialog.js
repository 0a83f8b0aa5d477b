// "Your own colony": opens the form.

import { html } from 'lit';
import { showDialog } from '../controls/dialog.js';
import { loadField } from '../engine/load.js';
import './form.js';

/**
 * Answers by the study that they were begun from, so that closing the form loses nothing.
 * @type {WeakMap<object, Record<string, string>>}
 */
const begun = new WeakMap();

/**
 * @param {EventTarget | null} opener
 * @param {import('../state/store.js').Store} store
 */
export default async function showColonyForm(opener, store) {
  const field = await loadField();
  const answers = begun.get(store.original) ?? { ...store.study.form };
  begun.set(store.original, answers);
  showDialog(opener, store, {
    title: 'Your own colony',
    wide: true,
    content: (close) =>
      html`<skerry-colony .store=${store} .field=${field} .answers=${answers} .close=${close}></skerry-colony>`,
  });
}
