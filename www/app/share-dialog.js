import { html } from 'lit';
import { copyBox } from '../controls/copy-box.js';
import { showDialog } from '../controls/dialog.js';
import { reason } from '../engine/problem.js';
import { saveStudy } from '../storage/files.js';
import { fragmentOf } from '../storage/links.js';

/** @param {import('#engine').Study} study */
function link(study) {
  try {
    const fragment = fragmentOf(study);
    if (location.protocol === 'file:') {
      return html`<p>
          This copy of Skerry is a file on your computer, so a link to it would not work for anyone else. Send the study
          file instead, or this code, which any copy of Skerry reads under Open, “From a link”.
        </p>
        ${copyBox('Code for this study', fragment)}`;
    }
    return html`<p>The link holds the whole study, seed included, so it gives others the same numbers. It is not sent to any server.</p>
      ${copyBox('Link to this study', location.origin + location.pathname + fragment)}`;
  } catch (error) {
    return html`<p class="warning" role="alert">${reason(error)}</p>`;
  }
}

/**
 * @param {EventTarget | null} opener
 * @param {import('../state/store.js').Store} store
 */
export function showShare(opener, store) {
  const made = link(store.study);
  showDialog(opener, store, {
    title: 'Share this study',
    content: () => html`${made}
      <p class="help">Some mail and chat programs cut long links. <button class="link" @click=${() => saveStudy(store.study)}>Save a file</button> to be sure.</p>`,
  });
}
