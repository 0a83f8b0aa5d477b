// Running other programs from the project's root.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program with its output shown, and stops if it fails.
 * @param {string} program
 * @param {string[]} words
 * @param {Record<string, string>} [environment]
 */
export function run(program, words, environment = {}) {
  const { status, error } = spawnSync(program, words, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...environment },
    // npm is a batch file on Windows.
    shell: process.platform === 'win32' && program === 'npm',
  });
  if (status !== 0) stop(`Failed: ${program} ${words.join(' ')}${error ? `\n${error.message}` : ''}`);
}

/**
 * Runs a program of an installed npm package.
 * @param {string} script Its path under node_modules.
 * @param {string[]} words
 */
export function runTool(script, words) {
  run(process.execPath, [join(root, 'node_modules', script), ...words]);
}

/**
 * What a program prints, or null if it is absent or fails.
 * @param {string} program
 * @param {string[]} words
 */
export function ask(program, words) {
  const { status, stdout } = spawnSync(program, words, { cwd: root, encoding: 'utf8', timeout: 180_000 });
  return status === 0 ? stdout.trim() : null;
}

/**
 * The first of these programs that is on PATH.
 * @param {string[]} names
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
