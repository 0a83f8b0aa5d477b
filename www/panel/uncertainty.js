// "Uncertainty": the horizon, the runs, and the three sources of chance.

import { html, nothing } from 'lit';
import { freshSeed } from '#engine';
import { field, toggle } from '../controls/fields.js';
import { fold } from '../controls/fold.js';

/** @import { Store } from '../state/store.js' */

/**
 * A parameter that is worked out from `id` and already has this kind of spread, so that a second would count it twice.
 * @param {import('#engine').Parameter[]} parameters
 * @param {string} id
 * @param {import('#engine').SpreadKind} kind
 */
function carrier(parameters, id, kind) {
  const reached = new Set([id]);
  for (const source of reached) {
    for (const user of parameters.filter(({ value }) => String(value).split(/\W+/).includes(source))) {
      if (user[kind]) return user;
      reached.add(user.id);
    }
  }
}

/**
 * The size of one spread. Its shape is chosen from the parameter's range, and changed in the Model view.
 * @param {Store} store
 * @param {number} index
 * @param {import('#engine').SpreadKind} kind
 */
function spread(store, index, kind) {
  const parameter = store.shown.parameters[index];
  const path = `parameters[${index}].${kind}`;
  const given = parameter[kind];
  const name = kind === 'uncertainty' ? 'Standard error' : 'Yearly SD';
  const other = given ? undefined : carrier(store.shown.parameters, parameter.id, kind);
  if (other) return html`<p class="help">${name}: see “${other.label}”.</p>`;
  if (given && !('sd' in given)) {
    const sizes =
      given.distribution === 'uniform' ? { width: 'width of range' } : { below: 'most below', above: 'most above' };
    const prefix = kind === 'uncertainty' ? 'Uncertainty' : 'Yearly';
    return Object.entries(sizes).map(([key, label]) =>
      field(store, `${path}.${key}`, { label: `${prefix}: ${label}` }),
    );
  }
  const bounded = typeof parameter.min === 'number' && typeof parameter.max === 'number';
  const distribution = given?.distribution ?? (bounded ? 'beta' : parameter.min === 0 ? 'lognormal' : 'normal');
  const help =
    store.problemAt(path) && !store.problemAt(`${path}.sd`)
      ? html`<span class="problem">${store.problemAt(path)}</span>`
      : '';
  /** @param {number | undefined} sd */
  const write = (sd) => store.set(path, sd === undefined ? undefined : { distribution, sd });
  return field(store, `${path}.sd`, { label: name, optional: true, placeholder: 'none', help, write });
}

/** @param {Store} store */
function spreads(store) {
  const rows = store.shown.parameters.flatMap(
    ({ label, value, uncertainty, variation, advanced, illustrative_spread }, index) => {
      if (!uncertainty && !variation && (advanced || typeof value !== 'number')) return [];
      return html`<fieldset>
      <legend>${label} ${illustrative_spread ? html`<span class="tag">illustrative</span>` : nothing}</legend>
      ${spread(store, index, 'uncertainty')} ${spread(store, index, 'variation')}
    </fieldset>`;
    },
  );
  return html`<p class="help">A standard error says how well the average is known. A yearly standard deviation (SD) says how much years differ.</p>
    ${rows}`;
}

/** @param {Store} store */
export const uncertainty = (store) =>
  html`${toggle(store, 'settings.uncertainty', { label: 'Uncertain averages', help: 'We do not know the true rates. Each run draws its own.' })}
    ${toggle(store, 'settings.variation', { label: 'Good and bad years', help: 'Rates change from year to year, and catastrophes strike.' })}
    ${toggle(store, 'settings.demographic_chance', { label: 'The luck of single birds', help: 'Each bird lives or dies by chance. It matters in small colonies.' })}
    ${field(store, 'settings.years', { label: 'Years to project' })}
    ${field(store, 'settings.threshold', { label: 'Counts as lost below', unit: 'pairs', help: 'A colony this small is unlikely to recover.' })}
    ${field(store, 'settings.runs', { label: 'Simulated futures', unit: 'runs', help: '0 shows the expected numbers alone.' })}
    ${field(store, 'settings.seed', {
      label: 'Seed',
      help: html`The same seed gives the same runs. <button class="link" @click=${() => store.set('settings.seed', freshSeed())}>New seed</button>`,
    })}
    ${fold('Spread of each value', () => spreads(store))}`;
