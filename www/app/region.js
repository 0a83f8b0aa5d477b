// The way to a region's page, which is fetched when a region is first shown.

import { html } from 'lit';
import { words } from '../engine/words.js';

/** @type {'loading' | 'loaded' | 'failed' | undefined} */
let state;

/**
 * @param {import('../state/store.js').Store} store
 * @param {() => unknown} [colony] Shows one colony as a study. Without it, only the answer and its controls are shown.
 */
export function regionPage(store, colony) {
  if (state === 'loaded') return html`<skerry-region .store=${store} .colony=${colony}></skerry-region>`;
  if (state === 'failed') return html`<p class="warning" role="alert">${words('tab-failed')}</p>`;
  state = 'loading';
  import('../region/page.js')
    .then(
      () => 'loaded',
      () => 'failed',
    )
    .then((outcome) => {
      state = /** @type {typeof state} */ (outcome);
      store.changed();
    });
  return html`<p class="help region-waiting">${words('app-loading')}</p>`;
}
