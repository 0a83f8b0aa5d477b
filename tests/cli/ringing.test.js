import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { json, near, skerry } from './support.js';

const file = (name) => fileURLToPath(new URL(`../../crate/tests/field/cases/${name}`, import.meta.url));
const recoveries = file('recruitment-and-recoveries.csv');

test('survival recommends the residents’ rate, and says what the test of fit found', () => {
  const fit = json(['survival', file('transients.inp')]);
  near(fit.recommended.value, 0.9558, 5e-5);
  near(fit.fit.transience.statistic, 83.95, 5e-3);
  assert.match(fit.trust.sentence, /57% of newly ringed birds/);
});

test('recruitment gives its four estimates at the top level', () => {
  const fit = json(['recruitment', recoveries, '--first-return', '3', '--full-recruitment', '6']);
  near(fit.immature_survival.value, 0.6073, 6e-5);
  near(fit.adult_survival.value, 0.8503, 6e-5);
  near(fit.bycatch_share.value, 0.5114, 6e-5);
  assert.deepEqual(
    fit.recruitment.map(({ age, value }) => [age, value.toFixed(2)]),
    [
      [3, '0.04'],
      [4, '0.33'],
      [5, '0.69'],
    ],
  );
});

test('the example of recruitment goes into a study that then runs', () => {
  const example = skerry(['template', 'recruitment', '--example']).stdout;
  const study = json(['recruitment', '-', '--study', 'corys-shearwater'], example);
  assert.match(study.parameters.find(({ id }) => id === 'immature_survival').source, /^Multi-event fit/);
  const lambdas = json(['run', '-', '--runs', '50'], JSON.stringify(study)).scenarios.map(({ lambda }) => lambda);
  assert.ok(lambdas[2] > lambdas[0] + 0.03);
});

test('nests that recur get a nest effect', () => {
  const { mixed } = json(['nests', file('repeat-nests.csv'), '--interaction', 'only']);
  near(mixed.nest_sd, 1.05195, 5e-5);
  near(mixed.terms[1].coefficient, -0.817409, 5e-5);
});
