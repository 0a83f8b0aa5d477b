// Builds Skerry when npm is about to make a package of it.
//
// `npm pack` runs "prepack". A git install runs `npm install` in a temporary clone and packs what that
// leaves, so "postprepare" builds there. "prepare" would serve both, but it would stay in the tarball's
// package.json, where npm warns of it as an install script although it never runs.

import { spawnSync } from 'node:child_process';
import { root } from './lib/shell.js';

// npm sets the second variable only in such a clone. Installing a checkout's own tools builds nothing.
const { npm_lifecycle_event, _PACOTE_NO_PREPARE_ } = process.env;

if (npm_lifecycle_event === 'prepack' || _PACOTE_NO_PREPARE_) {
  // Standard output is npm's: `npm pack` prints the tarball's name there.
  const { status } = spawnSync(process.execPath, ['scripts/build.js'], { cwd: root, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
