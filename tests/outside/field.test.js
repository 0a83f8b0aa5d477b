// Real data that the project cannot ship, against the results of R and MARK.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { json, near } from '../cli/support.js';

const outside = (name) => fileURLToPath(new URL(`../../../shared/outside/${name}`, import.meta.url));
const albatrosses = outside('yellow-nosed-albatross-counts.csv');

test('dipper survival', () => {
  const fit = json(['survival', outside('dipper.inp')]);
  assert.equal(fit.birds, 294);
  near(fit.survival, 0.56024, 5e-6);
  near(fit.survival_standard_error, 0.02513, 5e-6);
  near(fit.recapture, 0.90258, 5e-6);
  near(fit.recapture_standard_error, 0.02859, 5e-6);
  near(fit.minus_two_log_likelihood, 666.838, 5e-4);
});

test('the trend in incubating yellow-nosed albatrosses', () => {
  const fit = json(['trend', albatrosses, '--column', 'INCU']);
  near(fit.slope, 0.0045618, 5e-8);
  near(fit.standard_error, 0.0051546, 5e-8);
  assert.equal(json(['trend', albatrosses]).lambda, fit.lambda);
});

test('their breeding success, skipping the blank', () => {
  const fit = json(['nests', albatrosses]);
  near(fit.success, 0.626866, 5e-7);
  assert.match(fit.notes.join(), /row 15 /);
  const [intercept, year] = fit.year_trend.terms;
  near(intercept.coefficient, 0.4604, 5e-7);
  near(year.coefficient, -0.0200202, 5e-8);
  near(year.standard_error, 0.0060797, 5e-8);
  near(json(['nests', albatrosses, '--covariate', 'Year']).regression.terms[1].coefficient, -0.0200202, 5e-8);
});
