// Seabird matrices from COMADRE, which the project cannot ship, against popbio's growth rates.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { loadEngine, loadField } from '../../cli/wasm.js';
import { json, near, skerry } from '../cli/support.js';

const file = fileURLToPath(new URL('../../../shared/outside/comadre-seabirds.csv', import.meta.url));
const lines = readFileSync(file, 'utf8').trim().split('\n').slice(1);
const rows = lines.map((line) => line.split(',')).map(([id, , , lambda, whole]) => ({ id, lambda, whole }));
const known = rows.filter(({ lambda }) => lambda !== 'NA');

test('the table gives popbio’s lambda for 61 matrices, and refuses five by cell', () => {
  const { matrices } = json(['matrix', file]);
  assert.deepEqual([matrices.length, known.length], [66, 61]);
  for (const [index, { id, lambda, whole }] of rows.entries()) {
    assert.equal(matrices[index].row, id);
    if (lambda !== 'NA') {
      near(matrices[index].lambda, Number(lambda), 1e-9);
      continue;
    }
    const cells = whole.slice(1, -1).split(' ');
    const [size, place] = [Math.sqrt(cells.length), cells.indexOf('NA')];
    const { status, stderr } = skerry(['matrix', file, '--row', id]);
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`row ${Math.floor(place / size) + 1}, column ${(place % size) + 1}: .*missing`));
  }
});

test('each gives the same alone, and as a study', async () => {
  const [field, engine] = [await loadField(), await loadEngine()];
  for (const { id, lambda, whole } of known) {
    const { matrix } = field.readMatrix(Buffer.from(whole), {});
    near(matrix.lambda, Number(lambda), 1e-9);
    near(
      matrix.elasticity.flat().reduce((sum, value) => sum + value),
      1,
      1e-9,
    );
    const { study, problem } = field.readMatrix(readFileSync(file), { row: id });
    assert.ok(study, `${id}: ${problem?.message}`);
    const [current, , , both] = engine.outlook(study).scenarios;
    near(current.lambda, Number(lambda), 1e-9);
    assert.ok(both.lambda > current.lambda, id);
  }
});
