// Starting points for a new action. Every number in them is illustrative.

import { html } from 'lit';
import { showDialog } from '../controls/dialog.js';
import { freshId } from '../state/study.js';
import { editAction } from './action-editor.js';
import { words } from './words.js';

/**
 * @import { Action, Parameter } from '#engine'
 * @import { Store } from '../state/store.js'
 * @import { Study } from '../state/study.js'
 * @typedef {(parameter: Parameter) => string} Dial Adds a parameter to the study, and returns its id.
 *
 * @typedef {object} Template
 * @property {(study: Study) => string | null | undefined} target What it acts on, if the study has that.
 * @property {(target: string, dial: Dial, study: Study) => Partial<Action>} make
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
    target: threat('land'),
    make(target, _, { actions }) {
      // It is as sure as the one that it will be compared with.
      const like = actions.find(({ kind }) => kind === 'eradication') ?? { success_chance: 0.9, reversal_chance: 0.01 };
      const { success_chance, reversal_chance } = like;
      return { kind: 'eradication', effects: cut(target, 1), success_chance, reversal_chance };
    },
  },
  control: {
    target: threat('land'),
    make(target, dial, { economics }) {
      const unit = words('action-yearly-unit', { currency: economics.currency });
      const spend = dial({
        id: 'control_spend',
        label: words('template-spend'),
        value: 40000,
        unit,
        min: 0,
        plausible: [0, 100000],
      });
      const half = dial({
        id: 'halving_spend',
        label: words('template-halving'),
        value: 15000,
        unit,
        min: 1,
      });
      return { kind: 'control', effects: cut(target, `1 - 0.5^(${spend} / ${half})`), yearly_cost: spend };
    },
  },
  closure: {
    target: threat('sea'),
    make: (target) => ({ kind: 'closure', effects: cut(target, 0.9) }),
  },
  'radius-closure': {
    target: threat('sea'),
    make(target, dial) {
      const radius = dial({
        id: 'closure_radius',
        label: words('template-radius'),
        value: 400,
        unit: words('template-km'),
        min: 0,
        plausible: [0, 1000],
      });
      const decay = dial({
        id: 'catch_decay',
        label: words('template-decay'),
        value: 0.0035,
        unit: words('template-per-km'),
        min: 0,
      });
      return { kind: 'closure', effects: cut(target, `1 - exp(-${decay} * ${radius})`) };
    },
  },
  gear: {
    target: threat('sea'),
    make: (target) => ({ kind: 'gear', effects: cut(target, 0.9), uptake: 0.8, phase_in: 5 }),
  },
  'discard-ban': {
    target: (study) => study.roles.breeding_success,
    make: (target) => ({ kind: 'discard_ban', effects: cut(target, 0.35) }),
  },
  change: {
    target: (study) => [...study.threats, ...study.parameters][0]?.id,
    make: (target) => ({ effects: [{ target, change: 'multiply', amount: 1 }] }),
  },
};

/** @param {string} name */
const described = (name) => ({ label: words(`template-${name}`), help: words(`template-${name}-help`) });

/**
 * Adds the action with a scenario that tries it, and returns its id.
 * @param {Store} store
 * @param {string} name
 */
function add(store, name) {
  const { target, make } = templates[name];
  const { label, help } = described(name);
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
    const made = make(target(study) ?? '', dial, study);
    const source = words('template-source');
    study.actions.push({ id, label, help, source, lever: true, effects: [], dials, ...made });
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
    title: words('panel-add-action'),
    content: (close) => html`<p class="help">${words('template-about')}</p>
      <div class="choices">
        ${Object.entries(templates)
          .filter(([, { target }]) => target(store.shown))
          .map(([name]) => {
            const { label, help } = described(name);
            const choose = () => {
              close();
              editAction(opener, store, add(store, name));
            };
            return html`<button @click=${choose}><b>${label}</b> <span>${help}</span></button>`;
          })}
      </div>`,
  });
}
