import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tornadoFigure } from '../../www/figures/what-matters.js';
import { builtInStudy, listStudies, newColony, whatMatters } from '../../www/library/index.js';
import { near } from './support.js';

const ofBaseline = (study) => whatMatters(study, study.scenarios[0].id);

// One stage, so lambda is survival + chicks: 0.9 x (1 - 0.1) + 0.2 x (1 - 0.05 x 4) = 0.97.
const study = {
  format: 'skerry-study',
  version: 1,
  id: 'one-stage',
  title: 'One stage',
  parameters: [
    { id: 'natural', label: 'Natural survival', value: 0.9, plausible: [0.88, 0.92] },
    { id: 'caught', label: 'Share caught', value: 0.1, plausible: [0, 0.2] },
    { id: 'survival', label: 'Adult survival', value: 'natural * (1 - fishing * caught) - extra' },
    { id: 'density', label: 'Rat density', value: 4, plausible: [0, 8] },
    { id: 'effect', label: 'Effect of a rat', value: 0.05 },
    { id: 'extra', label: 'Extra deaths', value: 0, plausible: [0, 0.5], advanced: true },
  ],
  roles: { adult_survival: 'survival' },
  threats: [
    { id: 'fishing', label: 'Bycatch', place: 'sea' },
    { id: 'rats', label: 'Rats', place: 'land' },
  ],
  stages: [{ id: 'adult', label: 'Adult', breeding: 1, start: 100 }],
  transitions: [{ from: 'adult', to: 'adult', rate: 'survival' }],
  births: [{ from: 'adult', to: 'adult', rate: '0.2 * (1 - rats * effect * density)' }],
  scenarios: [{ id: 'none', label: 'No action' }],
};

test('each quantity is ranked once, and the full list keeps them all', () => {
  const matters = ofBaseline(study);
  near(matters.lambda, 0.97, 1e-12);
  // Their ranges move lambda by 0.18, 0.08 and 0.036.
  assert.deepEqual(matters.by_range, ['caught', 'density', 'natural']);
  assert.deepEqual(matters.by_elasticity, ['survival', 'density']);
  assert.equal(matters.parameters.length, 8);
  assert.match(matters.range_finding, /share caught/);
  assert.match(tornadoFigure(matters).subtitle, /^From 0 to 0\.2, it takes the trend from \+6\.0% to −12\.0% a year/);
});

test('a catastrophe is a chance, not a threat, and gives way to a parameter that holds that chance', () => {
  const struck = (chance) => ({
    ...study,
    parameters: [...study.parameters, { id: 'odds', label: 'Chance of a spill', value: 0.1 }],
    catastrophes: [{ id: 'spill', label: 'Spill', chance }],
    transitions: [{ from: 'adult', to: 'adult', rate: 'survival * (1 - 0.5 * spill)' }],
  });
  const { rows } = tornadoFigure(ofBaseline(struck(0.1))).chart.bars;
  assert.equal(rows.find(({ label }) => label === 'Spill, chance a year').to_text, '0.15');
  const { by_range } = ofBaseline(struck('odds'));
  assert.ok(by_range.includes('odds') && !by_range.includes('spill'));
});

test('every bar of a built-in study or a form colony names its unit', async () => {
  const answers = { species: 'puffin', pairs: 1000, 'birds-killed': 40, 'bycatch-included': 'no' };
  const studies = [...listStudies().map(({ id }) => builtInStudy(id)), (await newColony(answers)).study];
  for (const each of studies) {
    const { rows } = tornadoFigure(ofBaseline(each)).chart.bars;
    const named = [
      ...each.parameters.filter(({ unit }) => unit).map(({ label, unit }) => `${label}, ${unit}`),
      ...each.threats.map(({ label }) => `${label}, share of the study’s level`),
    ];
    assert.ok(rows.length > 2, each.id);
    for (const { label } of rows) assert.ok(named.includes(label), `${each.id}: ${label}`);
  }
});
