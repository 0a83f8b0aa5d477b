// Runs the command as a user would.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const command = fileURLToPath(new URL('../../cli/skerry.js', import.meta.url));

export const skerry = (words, input) => spawnSync(process.execPath, [command, ...words], { input, encoding: 'utf8' });

export function json(words, input) {
  const { status, stdout, stderr } = skerry([...words, '--json'], input);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

export const near = (value, expected, tolerance) =>
  assert.ok(Math.abs(value - expected) <= tolerance, `${value} is not ${expected}`);
