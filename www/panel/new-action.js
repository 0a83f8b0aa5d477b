// Starting points for a new action. Every number in them is illustrative.

import { html } from 'lit';
import { showDialog } from '../controls/dialog.js';
import { freshId } from '../state/study.js';
import { editAction } from './action-editor.js';

/**
 * @import { Action, Parameter } from '#engine'
 * @import { Store } from '../state/store.js'
 * @import { Study } from '../state/study.js'
 * @typedef {(parameter: Parameter) => string} Dial Adds a parameter to the study, and returns its id.
 *
 * @typedef {object} Template
 * @property {string} label
 * @property {string} help
 * @property {(study: Study) => string | null | undefined} target What it acts on, if the study has that.
 * @property {(target: string, dial: Dial, currency: string) => Partial<Action>} make
 */

/** @param {import('#engine').Place} place */
const threat = (place) => (/** @type {Study} */ study) => study.threats.find((each) => each.place === place)?.id;

/**
 * @param {string} target
 * @param {import('#engine').Formula} amount
 * @returns {import('#engine').Effect[]}
 */
const cut = (target, amount) => [{ target, change: 'cut', amount }];

/** @type {Record<string, Template>} */
const templates = {
  eradication: {
    label: 'Eradication',
    help: 'Removes the predators at a one-off cost. It may fail, and they may come back.',
    target: threat('land'),
    make: (target) => ({ kind: 'eradication', effects: cut(target, 1), success_chance: 0.9, reversal_chance: 0.01 }),
  },
  control: {
    label: 'Ongoing control',
    help: 'Yearly spending lowers the density of predators, and with it the loss of chicks.',
    target: threat('land'),
    make(target, dial, currency) {
      const unit = `${currency} a year`;
      const spend = dial({
        id: 'control_spend',
        label: 'Spending on control',
        value: 40000,
        unit,
        min: 0,
        plausible: [0, 100000],
      });
      const half = dial({
        id: 'halving_spend',
        label: 'Spending that halves the predators',
        value: 15000,
        unit,
        min: 1,
      });
      return { kind: 'control', effects: cut(target, `1 - 0.5^(${spend} / ${half})`), yearly_cost: spend };
    },
  },
  closure: {
    label: 'Closure',
    help: 'Stops a share of the bycatch at a yearly cost, and can end when new gear arrives.',
    target: threat('sea'),
    make: (target) => ({ kind: 'closure', effects: cut(target, 0.9) }),
  },
  'radius-closure': {
    label: 'Closure by radius',
    help: 'Boats move out to the edge of a closed circle, where they catch fewer birds.',
    target: threat('sea'),
    make(target, dial) {
      const radius = dial({
        id: 'closure_radius',
        label: 'Radius closed',
        value: 400,
        unit: 'km',
        min: 0,
        plausible: [0, 1000],
      });
      const decay = dial({
        id: 'catch_decay',
        label: 'Fall in catch rate with distance',
        value: 0.0035,
        unit: 'per km',
        min: 0,
      });
      return { kind: 'closure', effects: cut(target, `1 - exp(-${decay} * ${radius})`) };
    },
  },
  gear: {
    label: 'Safer gear',
    help: 'Cuts bycatch on the vessels that take it up, over some years.',
    target: threat('sea'),
    make: (target) => ({ kind: 'gear', effects: cut(target, 0.9), uptake: 0.8, phase_in: 5 }),
  },
  'discard-ban': {
    label: 'Discard ban',
    help: 'Birds lose the fish that boats throw back, and raise fewer chicks.',
    target: (study) => study.roles.breeding_success,
    make: (target) => ({ kind: 'discard_ban', effects: cut(target, 0.35) }),
  },
  change: {
    label: 'Any other change',
    help: 'Sets, cuts or raises any value from some year on.',
    target: (study) => [...study.threats, ...study.parameters][0]?.id,
    make: (target) => ({ effects: [{ target, change: 'multiply', amount: 1 }] }),
  },
};

/**
 * Adds the action with a scenario that tries it, and returns its id.
 * @param {Store} store
 * @param {string} name
 */
function add(store, name) {
  const { label, help, target, make } = templates[name];
  const id = freshId(name, store.shown.actions, store.shown.scenarios);
  store.edit((study) => {
    /** @type {string[]} */
    const dials = [];
    /** @type {Dial} */
    const dial = (parameter) => {
      const id = freshId(parameter.id, study.parameters, study.threats, study.catastrophes);
      study.parameters.push({ ...parameter, id, illustrative: true, advanced: true });
      dials.push(id);
      return id;
    };
    const made = make(target(study) ?? '', dial, study.economics.currency);
    study.actions.push({ id, label, help, source: 'Illustrative starting values', effects: [], dials, ...made });
    study.scenarios.push({ id, label, actions: [...(study.scenarios[0].actions ?? []), id] });
  });
  return id;
}

/**
 * @param {EventTarget | null} opener
 * @param {Store} store
 */
export function chooseAction(opener, store) {
  showDialog(opener, store, {
    title: 'Add an action',
    content: (
      close,
    ) => html`<p class="help">Each starts with illustrative values for you to replace, and gets a scenario of its own.</p>
      <div class="choices">
        ${Object.entries(templates)
          .filter(([, { target }]) => target(store.shown))
          .map(([name, { label, help }]) => {
            const choose = () => {
              close();
              editAction(opener, store, add(store, name));
            };
            return html`<button @click=${choose}><b>${label}</b> <span>${help}</span></button>`;
          })}
      </div>`,
  });
}
