// Running other programs from the project's root.

import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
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

/** @type {(program: string, words: string[], error?: Error) => never} */
const fail = (program, words, error) =>
  stop(`Failed: ${program} ${words.join(' ')}${error ? `\n${error.message}` : ''}`);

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
  });
  if (status !== 0) fail(program, words, error);
}

/**
 * The same without waiting, so that other work can use the next core.
 * @param {string} program
 * @param {string[]} words
 * @param {Record<string, string>} [environment]
 * @returns {Promise<void>}
 */
export function start(program, words, environment = {}) {
  const child = spawn(program, words, { cwd: root, stdio: 'inherit', env: { ...process.env, ...environment } });
  return new Promise((resolve) => {
    child.on('error', (error) => fail(program, words, error));
    child.on('exit', (status) => (status === 0 ? resolve() : fail(program, words)));
  });
}

/** @param {string} script The path of an npm package's program, under node_modules. */
export const tool = (script) => join(root, 'node_modules', script);

/**
 * Runs a program of an installed npm package.
 * @param {string} script Its path under node_modules.
 * @param {string[]} words
 */
export function runTool(script, words) {
  run(process.execPath, [tool(script), ...words]);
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
 * The first of these programs that is on PATH, where Windows has them with ".exe".
 * @param {string[]} names
 * @param {NodeJS.ProcessEnv} environment
 */
export function findProgram(names, environment = process.env) {
  const folders = (environment.PATH ?? '').split(delimiter).filter(Boolean);
  const files = names.flatMap((name) => [name, `${name}.exe`]);
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync);
}

/**
 * The program and words that run npm. On Windows `npm` is a batch file, which only a shell could start.
 * @param {string[]} words
 * @returns {[string, string[]]}
 */
export function npmCommand(words) {
  const besideNode = join(dirname(process.execPath), 'node_modules', 'npm', 'bin', 'npm-cli.js');
  const script = [process.env.npm_execpath, besideNode].find(
    (path) => path?.endsWith('npm-cli.js') && existsSync(path),
  );
  return script ? [process.execPath, [script, ...words]] : ['npm', words];
}
