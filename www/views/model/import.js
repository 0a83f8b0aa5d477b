// "Import a matrix": pasted or from a file, read as it is typed, and opened as a study.

import { html, nothing } from 'lit';
import { checkFileSize } from '#engine';
import { problemNote } from '../../colony/question.js';
import { showDialog } from '../../controls/dialog.js';
import { checkbox, control, select } from '../../controls/fields.js';
import { result } from '../../controls/result.js';
import { Background } from '../../engine/background.js';
import FieldWorker from '../../engine/field-worker.js?worker&inline';
import { reason } from '../../engine/problem.js';
import { define, StoreElement } from '../../state/element.js';
import { Query } from '../../state/query.js';
import { matrix } from './matrix.js';
import { lifeMeasures } from './measures.js';

/** @import { MatrixAnalysis, MatrixOptions, MatrixReading } from '#field' */

/** @type {Background<typeof import('#field')>} */
const worker = new Background('field', FieldWorker);

const splits = [
  { id: '', label: 'As in the file, or else the first row' },
  { id: 'first-row', label: 'The whole first row' },
  { id: 'first-row-after-first-cell', label: 'The first row after its first cell' },
  { id: 'above-diagonal', label: 'Every cell above the diagonal' },
];

class MatrixImport extends StoreElement {
  static properties = { bytes: { state: true }, options: { state: true }, failure: { state: true } };

  close = () => {};
  /** @type {Query<MatrixReading>} */
  #reading = new Query(() => this.requestUpdate());

  constructor() {
    super();
    this.bytes = new Uint8Array();
    /** @type {MatrixOptions} */
    this.options = {};
    this.failure = '';
  }

  /** @param {Event} event */
  #type(event) {
    this.#clear('input[type=file]');
    const { row: _row, block: _block, sheet: _sheet, ...options } = this.options;
    const text = control(event).value;
    Object.assign(this, { bytes: new TextEncoder().encode(text.trim() && text), options, failure: '' });
  }

  /** @param {string} selector */
  #clear(selector) {
    /** @type {HTMLInputElement} */ (this.querySelector(selector)).value = '';
  }

  /** @param {File | undefined} file */
  async #take(file) {
    if (!file) return;
    try {
      checkFileSize(file.size);
      Object.assign(this, { bytes: new Uint8Array(await file.arrayBuffer()), options: {}, failure: '' });
      this.#clear('textarea');
    } catch (error) {
      this.failure = reason(error);
    }
  }

  /** @param {DragEvent} event */
  #drop(event) {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    this.#take(event.dataTransfer.files[0]);
  }

  /**
   * @param {string} option
   * @param {unknown} value
   */
  #choose(option, value) {
    this.options = { ...this.options, [option]: value || undefined };
  }

  #open() {
    const study = this.#reading.current?.study;
    try {
      if (!study) return;
      this.store.open(study);
      this.close();
    } catch (error) {
      this.failure = reason(error);
    }
  }

  /** @param {MatrixAnalysis} analysis */
  #analysis(analysis) {
    const measures = lifeMeasures(analysis).slice(0, 3);
    return html`<dl class="model-measures">
        ${measures.map(({ label, value, meaning }) => html`<div><dt>${label}</dt><dd><strong>${value}</strong><p class="help">${meaning}</p></dd></div>`)}
      </dl>
      ${[...analysis.warnings, ...analysis.notes].map((note) => html`<p class="warning">${note}</p>`)}
      ${matrix(analysis.stages, analysis, 'matrix')}
      ${select({ label: 'Cells that are births', value: this.options.births ?? '', options: splits, change: (rule) => this.#choose('births', rule) })}
      <p class="help">${analysis.assumption}</p>
      ${checkbox({ label: 'My rows are this year’s stages (transpose)', checked: Boolean(this.options.transpose), change: (on) => this.#choose('transpose', on) })}`;
  }

  /** @param {MatrixReading} reading */
  #findings({ matrices, matrix: analysis, problem }) {
    const rows = matrices.map(({ row, title, lambda }) => ({
      id: row,
      label: `${row} ${title}: ${lambda === null ? 'cannot be read' : `lambda ${lambda.toFixed(4)}`}`,
    }));
    const options = [{ id: '', label: `Choose one of ${rows.length}` }, ...rows];
    const placed = problem && {
      ...problem,
      message: `${problem.place ? `In ${problem.place}: ` : ''}${problem.message}`,
    };
    return html`${rows.length > 1 ? select({ label: 'Matrix', value: this.options.row ?? '', options, change: (row) => this.#choose('row', row) }) : nothing}
      ${analysis ? this.#analysis(analysis) : nothing}
      ${problemNote(placed ?? undefined, ({ option, value }) => this.#choose(option, value))}`;
  }

  render() {
    const { bytes, options } = this;
    const given = bytes.length > 0;
    if (given) this.#reading.ask([bytes, options], (job) => worker.call('readMatrix', [bytes, options], job));
    return html`<div @drop=${this.#drop}>
      <label class="stack">Paste cells from a spreadsheet, or type the matrix
        <textarea rows="4" spellcheck="false" placeholder="[0 0.3; 0.5 0.9]" @input=${this.#type}></textarea>
      </label>
      <label class="stack">Or open a CSV file, a workbook or a COMADRE table
        <input type="file" @change=${(/** @type {Event} */ event) => this.#take(control(event).files?.[0])} />
      </label>
      ${given ? result(this.#reading, (reading) => this.#findings(reading)) : html`<p class="help">Columns are this year’s stages and rows next year’s. Labels are optional.</p>`}
      ${this.failure ? html`<p class="problem" role="alert">${this.failure}</p>` : nothing}
      <div class="buttons">
        <button class="primary" ?disabled=${!(given && this.#reading.current?.study)} @click=${this.#open}>Open as a study</button>
      </div>
    </div>`;
  }
}

define('skerry-matrix-import', MatrixImport);

/**
 * @param {EventTarget | null} opener
 * @param {import('../../state/store.js').Store} store
 */
export function showImport(opener, store) {
  showDialog(opener, store, {
    title: 'Import a matrix',
    wide: true,
    content: (close) => html`<skerry-matrix-import .store=${store} .close=${close}></skerry-matrix-import>`,
  });
}
