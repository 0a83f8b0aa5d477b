// `npm test`: installs what is missing, then checks, builds and tests everything.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { browserPath, webKitPrograms, withoutWebKit } from './lib/browsers.js';
import { installPackages, installRustComponents } from './lib/setup.js';
import { root, run, runTool } from './lib/shell.js';
import { lintWasm } from './lib/wasm.js';

/** @param {string} folder */
const nodeTests = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => /^[^.].*\.test\.js$/.test(name))
    .map((name) => join(folder, name));

await installPackages();
installRustComponents();
browserPath('chromium');
browserPath('firefox');
const webKit = webKitPrograms();

run('cargo', ['fmt', '--all', '--check']);
runTool('@biomejs/biome/bin/biome', ['ci', '--error-on-warnings']);
run('cargo', ['clippy', '--locked', '--workspace', '--all-targets', '--', '-D', 'warnings']);
await lintWasm();
run('cargo', ['test', '--locked']);

run(process.execPath, ['scripts/build.js']);
runTool('typescript/bin/tsc', []);
for (const folder of ['tests/cli', 'tests/package', 'tests/oldest-browsers']) {
  run(process.execPath, ['--test', '--test-concurrency=1', '--test-reporter=spec', ...nodeTests(folder)]);
}
runTool('@playwright/test/cli.js', ['test']);
if (!webKit) console.log(withoutWebKit);
