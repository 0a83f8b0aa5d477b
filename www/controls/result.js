import { html, nothing } from 'lit';
import { words } from '../engine/words.js';

/**
 * Shows a background result. While a newer one is on its way, the old one is greyed and marked as such.
 * @template Result
 * @param {import('../state/query.js').Query<Result>} query
 * @param {(result: Result) => unknown} show
 */
export function result(query, show) {
  if (query.failure) {
    return html`<p class="warning" role="alert">${query.failure} <button @click=${() => query.retry()}>${words('app-try-again')}</button></p>`;
  }
  return html`<div class="result" aria-busy=${query.busy}>
    ${query.busy ? html`<span class="updating">${words(query.last ? 'result-updating' : 'result-working')}</span>` : nothing}
    <div class="result-body">${query.last ? show(query.last) : nothing}</div>
  </div>`;
}

/**
 * A bar and a way to stop, once a job has run long enough to need them.
 * @param {import('../state/query.js').Query<any>} query
 * @param {string} [label]
 */
export function progress(query, label = words('result-simulating')) {
  if (!query.busy || query.progress === 0) return nothing;
  return html`<div class="progress">
    <label>${label} <progress .value=${query.progress}></progress></label>
    <button @click=${() => query.cancel()}>${words('result-stop')}</button>
  </div>`;
}
