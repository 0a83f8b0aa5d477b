// "What if we...": the few controls that a visitor needs.

import { html, nothing } from 'lit';
import { checkbox, slider } from '../controls/fields.js';
import { chance, counted } from '../figures/figure.js';
import { parameterSlider } from './parameters.js';

/** @import { Store } from '../state/store.js' */

const LATEST_START = 50;

/**
 * @param {Store} store
 * @param {import('#engine').Lever} lever
 */
function lever(store, { action: index, place, cut }) {
  const { actions, parameters, settings } = store.study;
  const { label, off, help, dials = [] } = actions[index];
  const path = `actions[${index}]`;
  /** @param {number} years */
  const when = (years) => {
    if (settings.start_year) return `in ${settings.start_year + years}`;
    return years === 0 ? 'now' : `in ${counted(years, 'year')}`;
  };
  const sliders = [
    ...dials.map((id) =>
      parameterSlider(
        store,
        parameters.findIndex((parameter) => parameter.id === id),
      ),
    ),
    dials.length === 0 && place === 'sea' && cut !== null
      ? slider(store, `${path}.effects[0].amount`, {
          label: 'Fewer birds killed',
          name: `${label}: fewer birds killed`,
          min: 0,
          max: 1,
          step: 0.01,
          value: cut,
          show: chance,
        })
      : nothing,
    slider(store, `${path}.start`, {
      label: 'Starting',
      name: `${label}: starting`,
      min: 0,
      max: Math.min(settings.years, LATEST_START),
      step: 1,
      show: when,
    }),
  ];
  return html`<div class="lever" role="group" aria-label=${label}>
    ${checkbox({ label, help, checked: !off, change: (on) => store.set(`${path}.off`, on ? undefined : true) })}
    ${off ? nothing : sliders}
  </div>`;
}

/**
 * @param {Store} store
 * @param {string[]} [only] The ids of the actions to offer, when not all.
 */
export function levers(store, only) {
  const offered = store.outlook.levers.filter(({ action }) => !only || only.includes(store.study.actions[action].id));
  if (offered.length === 0) return html`<p class="help">This study has no levers. Add an action under Scenarios.</p>`;
  return offered.map((each) => lever(store, each));
}
