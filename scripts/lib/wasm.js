// Compiles the crate to build/wasm/engine and build/wasm/field, with bindings and types.

import { homedir } from 'node:os';
import { join } from 'node:path';
import { wasmTarget, wasmToolchain } from './setup.js';
import { root, run, runTool } from './shell.js';
import { whenChanged } from './stamp.js';

const output = join('build', 'wasm');
const allModules = ['engine', 'field'];

const compilerFlags = [
  '-Ctarget-feature=+simd128',
  // Less inlining makes the download a tenth smaller, and the simulation no slower.
  '-Cllvm-args=-inline-threshold=60',
  // Panic messages carry source paths, which must not name the builder's folders.
  `--remap-path-prefix=${join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry', 'src')}=crates`,
];

/**
 * Runs a cargo command on the crate for the wasm target, and returns the folder that it builds in.
 * @param {'rustc' | 'clippy'} command
 * @param {string[]} modules
 * @param {string[]} words
 */
function cargoForWasm(command, modules, words) {
  const { cargo, flags, environment, folder } = wasmToolchain(command);
  const features = modules.map((name) => `${name}-exports`).join(',');
  const target = [`--target=${wasmTarget}`, `--target-dir=${folder}`, ...flags];
  run(cargo, [command, '--locked', '-p', 'skerry', '--lib', `--features=${features}`, ...target, ...words], {
    ...environment,
    CARGO_ENCODED_RUSTFLAGS: compilerFlags.join('\x1f'),
  });
  return join(root, folder, wasmTarget);
}

export const lintWasm = () => cargoForWasm('clippy', allModules, ['--', '-D', 'warnings']);

/**
 * @param {string} profile
 * @param {string[]} modules
 */
function compile(profile, modules) {
  const folder = cargoForWasm('rustc', modules, ['--crate-type=cdylib', `--profile=${profile}`]);
  const compiled = join(folder, profile, 'skerry.wasm');
  for (const name of modules) {
    run('cargo', ['run', '--locked', '--quiet', '-p', 'skerry-bindgen', '--', compiled, name, output]);
  }
}

/** @param {string} name */
function optimise(name) {
  const file = join(output, `${name}_bg.wasm`);
  // A browser optimises a function only between calls, so a hot loop inlined into a long call would stay slow.
  const inlining = ['--one-caller-inline-max-function-size=0', '--flexible-inline-max-function-size=0'];
  const passes = ['-O2', ...inlining, '--strip-debug', '--strip-producers'];
  runTool('binaryen/bin/wasm-opt', [...passes, file, '-o', file]);
}

/** @param {{ quick?: boolean }} options A quick build compiles once for both modules and skips optimising. */
export function buildWasm({ quick = false } = {}) {
  const inputs = ['Cargo.toml', 'Cargo.lock', 'crate/Cargo.toml', 'crate/src', 'crate/studies', 'scripts/lib/wasm.js'];
  return whenChanged(join(output, '.stamp'), { inputs, variant: String(quick) }, () => {
    console.log('Compiling Rust to WebAssembly. The first time takes a few minutes.');
    if (quick) return compile('quick', allModules);
    for (const name of allModules) {
      compile('release', [name]);
      optimise(name);
    }
  });
}
