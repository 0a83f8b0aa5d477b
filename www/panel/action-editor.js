// A dialog for one action: what it changes, when, how surely, and at what cost.

import { html, nothing } from 'lit';
import { showDialog } from '../controls/dialog.js';
import { checkbox, field, select, toggle } from '../controls/fields.js';

/** @import { Store } from '../state/store.js' */

const changes = [
  { id: 'cut', label: 'Cut by a share' },
  { id: 'set', label: 'Set to' },
  { id: 'add', label: 'Add' },
  { id: 'multiply', label: 'Multiply by' },
];

/** @type {Record<string, string>} */
const yearlyCosts = { eradication: 'Biosecurity cost', control: 'Control cost', closure: 'Lost catch' };

/**
 * @param {Store} store
 * @param {number} index
 */
export function costFields(store, index) {
  const { currency } = store.shown.economics;
  const { kind = 'other' } = store.shown.actions[index];
  /** @type {(key: 'one_off_cost' | 'yearly_cost', label: string, unit: string) => unknown} */
  const cost = (key, label, unit) => {
    // A cost that is just a parameter's name is edited as that parameter.
    const named = store.shown.parameters.findIndex(({ id }) => id === store.shown.actions[index][key]);
    if (named >= 0) return field(store, `parameters[${named}].value`, { label, unit, kind: 'formula' });
    const path = `actions[${index}].${key}`;
    /** @param {import('#engine').Formula | undefined} amount */
    const write = (amount) =>
      store.edit((study) => {
        // A cost that the user has typed is no longer a stand-in.
        Object.assign(study.actions[index], { [key]: amount, illustrative_costs: undefined });
      }, path);
    return field(store, path, { label, unit, kind: 'formula', optional: true, placeholder: 'not given', write });
  };
  return html`<div class="field-row">
    ${cost('one_off_cost', 'One-off cost', currency)} ${cost('yearly_cost', yearlyCosts[kind] ?? 'Running cost', `${currency} a year`)}
  </div>`;
}

/**
 * @param {Store} store
 * @param {number} index
 */
function effects(store, index) {
  const { threats, parameters, catastrophes, actions } = store.shown;
  const targets = [...threats, ...parameters, ...catastrophes];
  const { effects: list, dials = [] } = actions[index];
  const path = `actions[${index}].effects`;
  const rows = list.map(
    ({ target, change }, place) => html`<div class="field-row">
      ${select({ label: 'What changes', value: target, options: targets, change: (id) => store.set(`${path}[${place}].target`, id) })}
      ${select({ label: 'How', value: change, options: changes, change: (id) => store.set(`${path}[${place}].change`, id) })}
      ${field(store, `${path}[${place}].amount`, { label: 'Amount', kind: 'formula', help: change === 'cut' ? '1 or 100% ends it.' : '' })}
      ${list.length > 1 ? html`<button @click=${() => store.set(path, list.toSpliced(place, 1))}>Remove this change</button>` : nothing}
    </div>`,
  );
  const settings = parameters.map(({ id, label, unit, help }, place) =>
    dials.includes(id) ? field(store, `parameters[${place}].value`, { label, unit, help }) : nothing,
  );
  return html`${rows}
    <div class="field-row">${settings}</div>
    <button class="link" @click=${() => store.set(path, [...list, { target: targets[0]?.id, change: 'multiply', amount: 1 }])}>Add another change</button>`;
}

/**
 * @param {Store} store
 * @param {string} id
 */
function remove(store, id) {
  store.edit((study) => {
    study.actions = study.actions.filter((action) => action.id !== id);
    for (const action of study.actions) if (action.until === id) action.until = undefined;
    for (const scenario of study.scenarios) scenario.actions = scenario.actions?.filter((other) => other !== id);
  });
}

/**
 * @param {Store} store
 * @param {number} index
 */
function form(store, index) {
  const { id, kind, until, off } = store.shown.actions[index];
  const path = `actions[${index}]`;
  const others = [{ id: '', label: 'Nothing' }, ...store.shown.actions.filter((action) => action.id !== id)];
  const undone = kind === 'eradication' ? 'Chance of reinvasion' : 'Chance of being undone';
  return html`${field(store, `${path}.label`, { label: 'Name', kind: 'text' })}
    <fieldset><legend>Effect</legend>${effects(store, index)}</fieldset>
    <fieldset><legend>Timing</legend><div class="field-row">
      ${field(store, `${path}.start`, { label: 'Starts after', unit: 'years', fallback: 0 })}
      ${field(store, `${path}.phase_in`, { label: 'Phased in over', unit: 'years', fallback: 0 })}
      ${field(store, `${path}.duration`, { label: 'Lasts', unit: 'years', optional: true, placeholder: 'for ever' })}
      ${select({ label: 'Ends at the start of', value: until ?? '', options: others, change: (other) => store.set(`${path}.until`, other || undefined) })}
    </div></fieldset>
    <fieldset><legend>Will it work?</legend><div class="field-row">
      ${field(store, `${path}.success_chance`, { label: 'Chance of success', kind: 'percent', fallback: 1 })}
      ${field(store, `${path}.reversal_chance`, { label: undone, kind: 'percent', unit: '% a year', fallback: 0 })}
      ${field(store, `${path}.uptake`, { label: kind === 'gear' ? 'Uptake by the fleet' : 'Uptake', kind: 'percent', fallback: 1 })}
    </div></fieldset>
    <fieldset><legend>Costs</legend>${costFields(store, index)}</fieldset>
    ${checkbox({ label: 'Switched on', checked: !off, change: (on) => store.set(`${path}.off`, on ? undefined : true) })}
    ${toggle(store, `${path}.lever`, { label: 'Offer it under “What if we…”, and weigh it in the verdict' })}`;
}

/**
 * @param {EventTarget | null} opener
 * @param {Store} store
 * @param {string} id
 */
export function editAction(opener, store, id) {
  showDialog(opener, store, {
    title: 'Edit an action',
    wide: true,
    content(close) {
      const index = store.shown.actions.findIndex((action) => action.id === id);
      if (index < 0) return nothing;
      const drop = () => {
        close();
        remove(store, id);
      };
      return html`${form(store, index)}
        <div class="buttons"><button class="primary" @click=${close}>Done</button><button @click=${drop}>Remove this action</button></div>`;
    },
  });
}
