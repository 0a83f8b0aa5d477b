// What to estimate from ringing records, and with which models.

import { html, nothing } from 'lit';
import { select } from '../../controls/fields.js';
import { fold } from '../../controls/fold.js';
import { choice } from './settings.js';

/**
 * @import { FieldAnalysis, RingEstimate } from '#field'
 * @import { Desk } from './desk.js'
 */

const best = ['', 'Whichever fits best'];
const recaptures = [best, ['constant', 'The same every year'], ['yearly', 'Different each year']];
const ages = [best, ...Array.from({ length: 25 }, (_, index) => [String(index + 1), `Age ${index + 1}`])];

/**
 * @param {Desk} desk
 * @param {FieldAnalysis} analysis
 */
function modelSettings(desk, { preview, ring_estimate }) {
  const { chicks } = desk.options;
  const ringedAs = [
    ['', 'As the file says'],
    ['all', 'All'],
    ['none', 'None'],
    ...(chicks && !['all', 'none'].includes(chicks) ? [[chicks, chicks]] : []),
  ];
  const spare = preview?.columns.filter(({ role }) => role === 'unused') ?? [];
  const groups = [
    ['', 'Sex, if the file has it'],
    ['none', 'No groups'],
    ...spare.map(({ name, letter }) => [desk.options.by === name ? name : letter, name]),
  ];
  return html`<div class="field-row">
    ${choice(desk, 'recapture', 'Chance of seeing a bird', recaptures)}
    ${choice(desk, 'chicks', 'Birds ringed as chicks', ringedAs)}
    ${ring_estimate === 'survival' ? choice(desk, 'by', 'Compare groups by', groups) : nothing}
    ${ring_estimate === 'recruitment' ? choice(desk, 'first_return', 'Young birds first return at', ages) : nothing}
    ${ring_estimate === 'recruitment' ? choice(desk, 'full_recruitment', 'All breed by', ages) : nothing}
  </div>`;
}

/**
 * @param {Desk} desk
 * @param {FieldAnalysis} analysis
 */
export const modelChoices = (desk, analysis) => fold('Choose the model yourself', () => modelSettings(desk, analysis));

/**
 * @param {Desk} desk
 * @param {RingEstimate} value
 */
export const estimateMenu = (desk, value) =>
  select({
    label: 'Estimate',
    value,
    options: [
      { id: 'survival', label: 'Adult survival' },
      { id: 'recruitment', label: 'Recruitment and cause of death' },
    ],
    change: (id) => desk.set({ estimate: /** @type {RingEstimate} */ (id) }),
  });
