// The Export dialog: the report, charts, tables, the offline copy, and the way to the embed.

import { html, nothing } from 'lit';
import { showDialog } from '../controls/dialog.js';
import { checkbox } from '../controls/fields.js';
import { progress, result } from '../controls/result.js';
import { Background } from '../engine/background.js';
import EngineWorker from '../engine/engine-worker.js?worker&inline';
import { reason } from '../engine/problem.js';
import { ownText } from '../offline/baked.js';
import { offlineCopy } from '../offline/copy.js';
import { keptOffline } from '../offline/register.js';
import { pngFile } from '../report/pictures.js';
import { figuresOf, gather } from '../report/results.js';
import { define, StoreElement } from '../state/element.js';
import { Query } from '../state/query.js';
import { download, fileStem } from '../storage/files.js';
import { showEmbed } from './embed-dialog.js';
import { filesOf } from './files.js';

/** @import { Results } from '../report/results.js' */

/** @type {Record<string, string>} */
const types = { html: 'text/html', csv: 'text/csv', svg: 'image/svg+xml', png: 'image/png' };

/** @type {Record<string, string>} */
const chartNames = {
  projection: 'Projection',
  risk: 'Risk of loss',
  map: 'Map of growth',
  frontier: 'Cost against gain',
  elasticity: 'Elasticities',
  tornado: 'Trend over each range',
  uncertainty: 'Sources of uncertainty',
};

const tableNames = { trajectories: 'Trajectories', summary: 'Summary', matrix: 'Matrix' };

class ExportForm extends StoreElement {
  static properties = Object.fromEntries(
    ['decimalComma', 'withStudy', 'kept', 'failure'].map((name) => [name, { state: true }]),
  );

  /** @type {Background<typeof import('#engine')>} */
  #worker = new Background('engine', EngineWorker);
  /** @type {Query<Results>} */
  #results = new Query(() => this.requestUpdate());

  constructor() {
    super();
    this.decimalComma = false;
    this.withStudy = true;
    this.kept = false;
    this.failure = '';
    keptOffline().then((kept) => Object.assign(this, { kept }));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#results.cancel();
    this.#worker.rest();
  }

  /**
   * A click that downloads a file.
   * @param {string} name
   * @param {() => BlobPart | Promise<BlobPart>} make
   */
  #saves(name, make) {
    return async () => {
      try {
        this.failure = '';
        download(name, await make(), types[name.slice(name.lastIndexOf('.') + 1)]);
      } catch (error) {
        this.failure = reason(error);
      }
    };
  }

  /** @param {Results} results */
  #files(results) {
    const { study } = results;
    const files = filesOf(results, { decimalComma: this.decimalComma });
    /** @type {(name: string, make?: () => BlobPart | Promise<BlobPart>) => () => void} */
    const saves = (name, make = files[name]) => this.#saves(`${fileStem(study)}-${name}`, make);
    const charts = figuresOf(results).map((figure) => {
      const name = chartNames[figure.id] ?? figure.title;
      return html`<li>
        <span>${name}</span>
        <button aria-label="${name} as SVG" @click=${saves(`${figure.id}.svg`)}>SVG</button>
        <button aria-label="${name} as PNG" @click=${saves(`${figure.id}.png`, () => pngFile(figure, study))}>PNG</button>
      </li>`;
    });
    return html`<div class="export-columns">
      <div>
        <section>
          <h3>Report</h3>
          <p class="help">The verdict, charts, tables, methods and every assumption, in one file. Print it for a PDF, or open it in Skerry to carry on.</p>
          <div class="buttons"><button class="primary" @click=${saves('report.html')}>Download report</button></div>
        </section>
        <section>
          <h3>Tables</h3>
          <p class="help">CSV files for Excel or R, with every scenario.</p>
          <div class="buttons">
            ${Object.entries(tableNames).map(([id, name]) => html`<button aria-label="${name} as CSV" @click=${saves(`${id}.csv`)}>${name}</button>`)}
          </div>
          ${checkbox({ label: 'Decimal commas and semicolons', help: 'As Excel expects in much of Europe.', checked: this.decimalComma, change: (decimalComma) => Object.assign(this, { decimalComma }) })}
        </section>
      </div>
      <section><h3>Charts</h3><ul class="rows">${charts}</ul></section>
    </div>`;
  }

  #offline() {
    const { study } = this.store;
    const save = this.withStudy
      ? this.#saves(`skerry-${fileStem(study)}.html`, () => offlineCopy(study))
      : this.#saves('skerry.html', () => offlineCopy());
    return html`<h3>Offline copy</h3>
      <p class="help">
        The whole calculator in one file, which opens by double-click with no network.
        ${this.kept && !ownText ? 'This browser has also kept the site, so this address works offline.' : nothing}
      </p>
      ${checkbox({ label: 'Open with this study', checked: this.withStudy, change: (withStudy) => Object.assign(this, { withStudy }) })}
      <button @click=${save}>Download offline copy</button>`;
  }

  render() {
    const { store } = this;
    const { study } = store;
    const results = this.#results.ask([study], (options) =>
      gather(study, (name, values) => this.#worker.call(name, values, options)),
    );
    return html`${store.draft ? html`<p class="warning">Your last change cannot be used, so exports are from before it.</p>` : nothing}
      ${progress(results)} ${result(results, (found) => this.#files(found))}
      <div class="export-columns export-away">
        <section>${this.#offline()}</section>
        <section>
          <h3>On your own site</h3>
          <p class="help">A live calculator for your visitors, with the study and levers that you choose.</p>
          <div class="buttons"><button @click=${() => showEmbed(this, store)}>Embed in a web page</button></div>
        </section>
      </div>
      ${this.failure ? html`<p class="warning" role="alert">${this.failure}</p>` : nothing}`;
  }
}

define('skerry-export-form', ExportForm);

/**
 * @param {EventTarget | null} opener
 * @param {import('../state/store.js').Store} store
 */
export default (opener, store) =>
  showDialog(opener, store, {
    title: 'Export',
    wide: true,
    content: () => html`<skerry-export-form .store=${store}></skerry-export-form>`,
  });
