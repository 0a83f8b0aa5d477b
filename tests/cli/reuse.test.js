// The engine keeps the futures that an edit leaves as they were. That must never show in a result.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadEngine } from '../../cli/wasm.js';

const engine = await loadEngine();
const elsewhere = { ...engine.builtInStudy('lord-howe-shearwater'), title: 'Another study' };

const edits = {
  'the first action is weaker': (study) => Object.assign(study.actions[0], { uptake: 0.6 }),
  'the last starts later': (study) => Object.assign(study.actions.at(-1), { start: 7 }),
  'the second may fail': (study) => Object.assign(study.actions[1], { success_chance: 0.7 }),
  'the first is switched off': (study) => Object.assign(study.actions[0], { off: true }),
  'and on again': (study) => Object.assign(study.actions[0], { off: false }),
  'the actions change places': (study) => study.actions.reverse(),
  'the baseline takes one': (study) => Object.assign(study.scenarios[0], { actions: [study.actions[0].id] }),
  'which is then weaker': (study) => Object.assign(study.actions[0], { uptake: 0.3 }),
  'nothing else is left to chance': (study) =>
    Object.assign(study.settings, { uncertainty: false, variation: false, demographic_chance: false }),
  'and then no action is': (study) => study.actions.map((action) => Object.assign(action, { success_chance: 1 })),
  'and then one is again': (study) => Object.assign(study.actions[1], { success_chance: 0.5 }),
  'the seed is another': (study) => Object.assign(study.settings, { seed: 2 }),
};

for (const id of ['corys-shearwater', 'tuna-fishery', 'tristan-albatross']) {
  test(`after each edit of ${id}, the answers are those of a fresh start`, () => {
    const study = engine.builtInStudy(id);
    study.settings.runs = 150;
    const answers = (asked) => [engine.sketch(asked), engine.advise(asked), engine.tradeOff(asked)];
    answers(study);
    for (const [name, edit] of Object.entries(edits)) {
      edit(study);
      const resumed = answers(study);
      engine.sketch(elsewhere);
      engine.advise(elsewhere);
      assert.deepEqual(resumed, answers(study), name);
    }
  });
}

test('a plan whose rates are those of a scenario gets what it would get by itself', () => {
  const study = engine.builtInStudy('corys-shearwater');
  const setting = (id, amount) => ({ id, label: id, effects: [{ target: 'bycatch', change: 'set', amount }] });
  const alone = (scenarios) => {
    const actions = [setting('some', 0.8), setting('more', 0.3)];
    const { years_bought } = engine.tradeOff({ ...study, published: [], actions, scenarios });
    return years_bought.find(({ id }) => id === 'action:more');
  };
  const baseline = { id: 'some', label: 'Some', actions: ['some'] };
  const twinned = alone([baseline, { id: 'more', label: 'More', actions: ['more'] }]);
  assert.ok(twinned.years_bought > 0);
  assert.deepEqual(twinned, alone([baseline]));
});
