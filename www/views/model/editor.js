// The model editor: every part of a study's life cycle, each in a fold.

import { html } from 'lit';
import { field } from '../../controls/fields.js';
import { fold } from '../../controls/fold.js';
import { costFields } from '../../panel/action-editor.js';
import { entries, flag } from './entries.js';
import { catastrophes, correlations, parameters, roles, threats } from './quantities.js';
import { comingsAndGoings, flows, ownStarts, stages } from './stages.js';

/** @import { Store } from '../../state/store.js' */

/** @param {Store} store */
const about = (store) =>
  html`${field(store, 'title', { label: 'Title', kind: 'text' })}
    ${field(store, 'introduction', { label: 'Introduction', kind: 'paragraph' })}
    ${entries(store, 'notes', {
      noun: 'note',
      name: (text) => text.slice(0, 40) || 'empty',
      make: () => '',
      fields: (path) => html`<div class="model-wide">${field(store, path, { label: 'Note', kind: 'paragraph' })}</div>`,
    })}
    ${entries(store, 'references', {
      noun: 'reference',
      name: ({ citation }) => citation.slice(0, 40) || 'empty',
      make: () => ({ citation: '' }),
      fields: (
        path,
      ) => html`<div class="model-wide">${field(store, `${path}.citation`, { label: 'Citation', kind: 'paragraph' })}</div>
        ${field(store, `${path}.doi`, { label: 'DOI', kind: 'text' })}`,
    })}`;

/** @param {Store} store */
const cautions = (store) =>
  html`<p class="help">A warning is shown beside the results whenever its comparison holds for today’s values.</p>
    ${entries(store, 'cautions', {
      noun: 'warning',
      name: ({ when }) => `when ${when}`,
      make: () => ({ when: 0, message: '' }),
      fields: (
        path,
      ) => html`<div class="model-wide">${field(store, `${path}.when`, { label: 'When', kind: 'formula' })}</div>
        <div class="model-wide">${field(store, `${path}.message`, { label: 'Message', kind: 'paragraph' })}</div>`,
    })}`;

/** @param {Store} store */
const costs = (store) =>
  html`<p class="help">What each action does, and when, is edited under “Scenarios”.</p>
    ${store.shown.actions.map(({ label }, index) => html`<fieldset><legend>${label}</legend>${costFields(store, index)}</fieldset>`)}`;

/**
 * Each fold's heading, the places in the study that it edits, and its content.
 * @type {[string, string[], (store: Store) => unknown][]}
 */
const parts = [
  ['Title and notes', ['title', 'introduction', 'notes', 'references'], about],
  ['Parameters', ['parameters'], parameters],
  ['Stages and starting numbers', ['stages', 'start', 'counts'], stages],
  ['Transitions', ['transitions'], (store) => flows(store, 'transitions')],
  ['Births', ['births'], (store) => flows(store, 'births')],
  ['Removals, immigrants and ceiling', ['removals', 'arrivals', 'ceiling'], comingsAndGoings],
  ['Threats', ['threats'], threats],
  ['Catastrophes', ['catastrophes'], catastrophes],
  ['Correlations', ['correlations'], correlations],
  ['Roles', ['roles'], roles],
  ['Costs of the actions', ['actions'], costs],
  ['Starting numbers by scenario', ['scenarios'], ownStarts],
  ['Warnings', ['cautions'], cautions],
];

/** @param {Store} store */
export const editor = (store) =>
  html`<p class="help">
      A formula can use numbers, the names of parameters, threats and catastrophes, <code>+ - * / ^ &lt; &gt;</code>,
      <code>min max exp ln sqrt abs logistic logit if</code>, and <code>year age pairs_now total_now pairs_start total_start</code>.
      While an edit is refused, the results stay those of the last good model.
    </p>
    <div class="model-parts">
      ${parts.map(([heading, paths, content]) => fold(html`<b>${heading}</b>${flag(store, paths)}`, () => content(store)))}
    </div>`;
