// Compiles the crate to build/wasm/engine and build/wasm/field, with bindings and types.

import { homedir } from 'node:os';
import { join } from 'node:path';
import { wasmTarget, wasmToolchain } from './setup.js';
import { root, run, runTool } from './shell.js';
import { whenChanged } from './stamp.js';

const output = join('build', 'wasm');

// Panic messages carry source paths, which must not name the builder's folders.
const compilerFlags = [
  '-Ctarget-feature=+simd128',
  `--remap-path-prefix=${join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry', 'src')}=crates`,
];

/**
 * @param {string} profile
 * @param {string[]} modules
 */
function compile(profile, modules) {
  const { cargo, flags, environment, folder } = wasmToolchain();
  const features = modules.map((name) => `${name}-exports`).join(',');
  run(
    cargo,
    ['rustc', '--locked', '-p', 'skerry', '--lib', '--crate-type=cdylib', `--features=${features}`]
      .concat([`--profile=${profile}`, `--target=${wasmTarget}`, `--target-dir=${folder}`])
      .concat(flags),
    { ...environment, CARGO_ENCODED_RUSTFLAGS: compilerFlags.join('\x1f') },
  );
  const compiled = join(root, folder, wasmTarget, profile, 'skerry.wasm');
  for (const name of modules) {
    run('cargo', ['run', '--locked', '--quiet', '-p', 'skerry-bindgen', '--', compiled, name, output]);
  }
}

/** @param {string} name */
function optimise(name) {
  const file = join(output, `${name}_bg.wasm`);
  runTool('binaryen/bin/wasm-opt', ['-O2', '--strip-debug', '--strip-producers', file, '-o', file]);
}

/** @param {{ quick?: boolean }} options A quick build compiles once for both modules and skips optimising. */
export function buildWasm({ quick = false } = {}) {
  const inputs = ['Cargo.toml', 'Cargo.lock', 'crate/Cargo.toml', 'crate/src', 'crate/studies', 'scripts/lib/wasm.js'];
  return whenChanged(join(output, '.stamp'), { inputs, variant: String(quick) }, () => {
    console.log('Compiling Rust to WebAssembly. The first time takes a few minutes.');
    const modules = ['engine', 'field'];
    if (quick) return compile('quick', modules);
    for (const name of modules) {
      compile('release', [name]);
      optimise(name);
    }
  });
}
