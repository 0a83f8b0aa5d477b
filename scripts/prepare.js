// npm runs this before it packs Skerry or installs it from git, which need a build. It also runs it
// after installing the checkout's own packages, which does not.

import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { root } from './lib/shell.js';

const { npm_command = '', npm_config_global, npm_config_local_prefix = root } = process.env;
const inCheckout = realpathSync(npm_config_local_prefix) === realpathSync(root) && npm_config_global !== 'true';

if (!inCheckout || !['install', 'ci'].includes(npm_command)) {
  // Standard output is npm's: `npm pack` prints the tarball's name there.
  const { status } = spawnSync(process.execPath, ['scripts/build.js'], { cwd: root, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
