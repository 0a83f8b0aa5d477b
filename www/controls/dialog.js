import { html, render } from 'lit';

/**
 * Opens a modal dialog that redraws with the store.
 * @param {EventTarget | null} opener An element inside the calculator.
 * @param {import('../state/store.js').Store} store
 * @param {{ title: string, wide?: boolean, content: (close: () => void) => unknown }} options
 */
export function showDialog(opener, store, { title, wide = false, content }) {
  const dialog = document.createElement('dialog');
  dialog.className = wide ? 'wide' : '';
  dialog.setAttribute('aria-label', title);
  const close = () => dialog.close();
  const draw = () =>
    render(
      html`<div class="dialog-head">
          <h2>${title}</h2>
          <button class="quiet" @click=${close}>Close</button>
        </div>
        <div class="dialog-body">${content(close)}</div>`,
      dialog,
    );
  store.addEventListener('change', draw);
  dialog.addEventListener('close', () => {
    store.removeEventListener('change', draw);
    dialog.remove();
  });
  /** @type {Element} */ (opener).closest('.skerry')?.append(dialog);
  draw();
  dialog.showModal();
}
