// Starts the page.

import { html, render } from 'lit';
import './app/app.js';
import './app/header.js';
import { loadEngine } from './engine/load.js';
import { reason } from './engine/problem.js';
import { bakedStudy } from './offline/baked.js';
import { keepOffline } from './offline/register.js';
import { Workspace } from './storage/workspace.js';
import { adoptStyles } from './styles/adopt.js';

async function start() {
  await loadEngine();
  const workspace = new Workspace(bakedStudy());
  document.body.replaceChildren();
  render(
    html`<skerry-header .store=${workspace.store} .workspace=${workspace}></skerry-header>
      <main><skerry-app .store=${workspace.store}></skerry-app></main>`,
    document.body,
  );
  keepOffline(workspace.store);
}

/** @param {unknown} error */
function explain(error) {
  document.body.replaceChildren();
  render(
    html`<main id="starting">
      <h1>Skerry could not start</h1>
      <p role="alert">${reason(error)} Your saved studies are safe.</p>
      <button class="primary" @click=${() => location.reload()}>Try again</button>
    </main>`,
    document.body,
  );
}

adoptStyles(document);
document.body.className = 'skerry page';
start().catch(explain);
