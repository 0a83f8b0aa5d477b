import { html, render } from 'lit';
import { speak } from '../engine/language.js';
import { words } from '../engine/words.js';

/**
 * Opens a modal dialog that redraws with the store.
 * @param {EventTarget | null} opener An element inside the calculator.
 * @param {import('../state/store.js').Store} store
 * @param {{ title: string, wide?: boolean, content: (close: () => void) => unknown }} options
 */
export function showDialog(opener, store, { title, wide = false, content }) {
  const dialog = Object.assign(document.createElement('dialog'), { store });
  dialog.className = wide ? 'wide' : '';
  dialog.setAttribute('aria-label', title);
  const close = () => dialog.close();
  const draw = () => {
    speak(store.language);
    render(
      html`<div class="dialog-head">
          <h2>${title}</h2>
          <button class="quiet" @click=${close}>${words('app-close')}</button>
        </div>
        <div class="dialog-body">${content(close)}</div>`,
      dialog,
    );
  };
  store.addEventListener('change', draw);
  dialog.addEventListener('close', () => {
    store.removeEventListener('change', draw);
    dialog.remove();
  });
  /** @type {Element} */ (opener).closest('.skerry')?.append(dialog);
  draw();
  dialog.showModal();
}
