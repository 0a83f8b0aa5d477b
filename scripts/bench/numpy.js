// Runs the NumPy version of a model, installing NumPy under build/ if Python lacks it.

import { join } from 'node:path';
import { ask, root, run, stop } from '../lib/shell.js';

function python() {
  const system = process.platform === 'win32' ? 'python' : 'python3';
  const own = join(root, 'build', 'python', process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
  const found = [system, own].find((program) => ask(program, ['-c', 'import numpy']) !== null);
  if (found) return found;
  console.log('Installing NumPy under build/python.');
  run(system, ['-m', 'venv', join('build', 'python')]);
  run(own, ['-m', 'pip', 'install', '--quiet', 'numpy']);
  return own;
}

/**
 * Stops unless NumPy's result agrees with Skerry's, since a race between different models means nothing.
 * @param {object} job
 * @param {number} median Skerry's median pairs at the end of the first scenario.
 * @returns {{ milliseconds: number, version: string }}
 */
export function timeNumpy(job, median) {
  const output = ask(python(), [join('scripts', 'bench', 'reference.py'), JSON.stringify(job)]);
  const result = JSON.parse(output ?? stop('The NumPy reference failed.'));
  if (!(Math.abs(result.median / median - 1) < 0.06))
    stop(`NumPy's median is ${result.median}, and Skerry's ${median}.`);
  return result;
}
