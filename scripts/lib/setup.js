// Installs what a new machine lacks: npm packages, Debian packages and a wasm toolchain.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ask, findProgram, npmCommand, run, stop } from './shell.js';
import { whenChanged } from './stamp.js';

export const wasmTarget = 'wasm32-unknown-unknown';

export function installPackages() {
  return whenChanged('node_modules/.skerry-stamp', { inputs: ['package-lock.json'] }, () => {
    console.log('Installing npm packages.');
    run(...npmCommand(['ci', '--ignore-scripts', '--include=dev', '--global=false', '--dry-run=false']));
  });
}

/**
 * @param {string} purpose
 * @param {string[]} names
 * @param {string} elsewhere What to do on a system without apt.
 */
export function installDebianPackages(purpose, names, elsewhere) {
  if (!findProgram(['apt-get'])) stop(`Skerry needs ${purpose}. ${elsewhere}`);
  const missing = names.filter((name) => !ask('dpkg', ['--status', name])?.includes('ok installed'));
  if (missing.length === 0) return;
  const install = ['install', '-y', '--no-install-recommends', ...missing];
  if (process.getuid?.() !== 0) {
    stop(
      `Skerry needs ${purpose}. Run this, then try again:\n  sudo apt-get update && sudo apt-get ${install.join(' ')}`,
    );
  }
  console.log(`Installing ${purpose}: ${missing.join(', ')}.`);
  run('apt-get', ['update']);
  run('apt-get', install, { DEBIAN_FRONTEND: 'noninteractive' });
}

export function installRustComponents() {
  for (const [command, component] of Object.entries({ fmt: 'rustfmt', clippy: 'clippy' })) {
    if (!ask('cargo', [command, '--version'])) run('rustup', ['component', 'add', component]);
  }
}

function hasWasmTarget() {
  const libraries = ask('rustc', ['--print', 'target-libdir', '--target', wasmTarget]);
  return libraries !== null && existsSync(libraries);
}

/**
 * A cargo that can build for wasm: the user's own where rustup can add the target, else Debian's,
 * which builds the standard library from source.
 * @param {'rustc' | 'clippy'} command
 * @returns {{ cargo: string, flags: string[], environment: Record<string, string>, folder: string }}
 */
export function wasmToolchain(command) {
  if (!ask('cargo', ['--version'])) stop('Skerry needs Rust. Install it from https://rustup.rs and try again.');
  const debianReady = existsSync('/usr/lib/rustlib/src/rust/library') && existsSync('/usr/bin/cargo');
  if (!hasWasmTarget() && !debianReady) {
    console.log(`Adding Rust's ${wasmTarget} target.`);
    ask('rustup', ['target', 'add', wasmTarget]);
  }
  if (hasWasmTarget()) return { cargo: 'cargo', flags: [], environment: {}, folder: join('target', 'wasm') };
  installDebianPackages(
    "a WebAssembly toolchain, and rustup could not add one. Debian's will do",
    [
      'rustc-web',
      'cargo-web',
      'rust-web-src',
      'rust-web-llvm',
      'lld-22',
      ...(command === 'clippy' ? ['rust-web-clippy'] : []),
    ],
    `Run "rustup target add ${wasmTarget}" once you are online.`,
  );
  return {
    // `cargo clippy` would find rustup's clippy first.
    cargo: command === 'clippy' ? '/usr/bin/cargo-clippy' : '/usr/bin/cargo',
    flags: ['-Zbuild-std=std,panic_abort'],
    environment: { CARGO: '/usr/bin/cargo', RUSTC: '/usr/bin/rustc', RUSTC_BOOTSTRAP: '1' },
    folder: join('target', 'wasm-debian'),
  };
}
