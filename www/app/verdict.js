import { html, nothing } from 'lit';

// The tone is also given by a shape, so that it does not rest on colour.
const signs = { enough: 'M5 12.5l4.5 4.5L19 7.5', not_enough: 'M12 6v6l4 2.5', bad: 'M12 6v7.5M12 17.5v.5' };

/**
 * The answer in words, with any warnings and any refused edit.
 * @param {import('../state/store.js').Store} store
 */
export function verdict(store) {
  const { verdict, warnings } = store.outlook;
  const certainty = store.query('certainty');
  return html`<div class="verdict ${verdict.tone}">
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${signs[verdict.tone]} /></svg>
      <div role="status">
        <p class="headline">${verdict.headline}</p>
        <ul class="details">${verdict.details.map((detail) => html`<li>${detail}</li>`)}</ul>
        ${certainty.failure ? nothing : html`<p class="certainty help" aria-busy=${certainty.busy}>${certainty.last}</p>`}
      </div>
    </div>
    ${warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
    ${
      store.draft
        ? html`<p class="warning refused" role="alert">
            <span><b>Your last change cannot be used, so these results are from before it.</b> ${store.draft.problem.reason}</span>
            <button @click=${() => store.undo()}>Drop the change</button>
          </p>`
        : nothing
    }`;
}
