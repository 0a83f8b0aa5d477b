import { html, nothing } from 'lit';

/**
 * Shows a background result. While a newer one is on its way, the old one is greyed and marked as such.
 * @template Result
 * @param {import('../state/query.js').Query<Result>} query
 * @param {(result: Result) => unknown} show
 */
export function result(query, show) {
  if (query.failure) {
    return html`<p class="warning" role="alert">${query.failure} <button @click=${() => query.retry()}>Try again</button></p>`;
  }
  return html`<div class="result" aria-busy=${query.busy}>
    ${query.busy ? html`<span class="updating">${query.last ? 'Updating…' : 'Working it out…'}</span>` : nothing}
    <div class="result-body">${query.last ? show(query.last) : nothing}</div>
  </div>`;
}

/**
 * A bar and a way to stop, once a job has run long enough to need them.
 * @param {import('../state/query.js').Query<any>} query
 */
export function progress(query) {
  if (!query.busy || query.progress === 0) return nothing;
  return html`<div class="progress">
    <label>Simulating <progress .value=${query.progress}></progress></label>
    <button @click=${() => query.cancel()}>Stop</button>
  </div>`;
}
