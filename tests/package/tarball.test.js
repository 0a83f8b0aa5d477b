// Packs the built checkout, installs the tarball elsewhere with no network, and uses it with no Rust.

import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { browserPath } from '../../scripts/lib/browsers.js';
import { root } from '../../scripts/lib/shell.js';
import { near } from '../cli/support.js';
import { npm, scratchFolder } from './support.js';

const project = scratchFolder();
const command = join(project, 'node_modules', 'skerry', 'cli', 'skerry.js');
const write = (name, text) => writeFileSync(join(project, name), text);
// With an empty PATH there is no Rust to fall back on.
const alone = { cwd: project, encoding: 'utf8', env: { PATH: '' } };
const node = (...words) => execFileSync(process.execPath, words, alone);

let installLog;
before(() => {
  npm(['pack', '--ignore-scripts', '--pack-destination', project], root);
  const [tarball] = readdirSync(project);
  write('package.json', '{ "private": true, "type": "module" }');
  installLog = npm(['install', '--offline', '--no-audit', `./${tarball}`], project);
});

test('the tarball installs with no warning of scripts, and npx finds its command', () => {
  assert.doesNotMatch(installLog, /scripts/i);
  assert.match(npm(['exec', '--offline', '--', 'skerry', '--version'], project), /^\d+\.\d+\.\d+\s/);
});

test('files that a system or an editor leaves among the commands are not taken for commands', () => {
  const help = node(command, '--help');
  for (const name of ['.DS_Store', '._run.js', 'Thumbs.db', 'run.js~'])
    write(`node_modules/skerry/cli/commands/${name}`, '\0');
  assert.equal(node(command, '--help'), help);
});

test('the command runs a study, writes its exports, and can describe every subcommand', () => {
  const { break_even } = JSON.parse(node(command, 'run', 'corys-shearwater', '--json'));
  // Igual et al. 2009 give 0.93.
  near(break_even.adult_survival, 0.93, 0.005);
  node(command, 'export', 'corys-shearwater', '--out', 'results', '--offline-copy');
  assert.match(node(command, 'run', 'results/report.html'), /Removing the rats buys/);
  assert.match(node(command, '--help'), /serve/);
});

test('the module builds and simulates a study, with types that catch mistakes', () => {
  write(
    'use.ts',
    `import { outlook, simulate, type Study } from 'skerry';
    import type { SkerryResult } from 'skerry/element';
    const study: Study = {
      format: 'skerry-study', version: 1, id: 'own', title: 'Own',
      stages: [{ id: 'adult', label: 'Adult', breeding: 1, start: 1000 }],
      transitions: [{ from: 'adult', to: 'adult', rate: 0.9 }],
      scenarios: [{ id: 'now', label: 'Now' }],
      settings: { years: 2, runs: 2000 },
    };
    const { verdict, scenarios }: Omit<SkerryResult, 'study'> = outlook(study);
    // @ts-expect-error
    verdict.headlines;
    // @ts-expect-error
    () => simulate('corys-shearwater');
    console.log(JSON.stringify([scenarios[0].lambda, simulate(study)[0].pairs.mean[2]]));`,
  );
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const checked = spawnSync(process.execPath, [compiler, '--strict', '--module', 'nodenext', 'use.ts'], alone);
  assert.equal(checked.status, 0, checked.stdout);
  const [lambda, pairs] = JSON.parse(node('use.js'));
  near(lambda, 0.9, 1e-12);
  // Binomial: the mean of 2,000 runs has a standard error of 0.28.
  near(pairs, 810, 1.2);
});

test('the module makes a colony from its rates, and refuses impossible ones', () => {
  write(
    'colony.js',
    `import { newColony, outlook } from 'skerry';
    const rates = { pairs: 500, 'first-breeding': 5, 'adult-survival': 0.9, 'juvenile-survival': 0.9, 'breeding-success': 0.6 };
    const { study } = await newColony(rates);
    const { name, field } = await newColony({ ...rates, pairs: -1 }).catch((error) => error);
    console.log(JSON.stringify([outlook(study).scenarios[0].lambda, name, field]));`,
  );
  const [lambda, ...refusal] = JSON.parse(node('colony.js'));
  // The root of x^5 - 0.9 x^4 = 0.3 * 0.9^5.
  near(lambda, 1.0472667, 1e-7);
  assert.deepEqual(refusal, ['Refusal', 'pairs']);
});

test('the element and the module work through a bundler, and a server can import the element', async (context) => {
  node('--input-type=module', '--eval', 'import "skerry/element"');
  write(
    'index.html',
    `<skerry-calculator></skerry-calculator><script type="module">
      import 'skerry/element';
      import { builtInStudy } from 'skerry';
      document.querySelector('skerry-calculator').study = builtInStudy('tristan-albatross');
    </script>`,
  );
  const settings = { root: project, configFile: false, logLevel: 'error' };
  await build(settings);
  const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch({ executablePath: browserPath('chromium') });
  context.after(() => browser.close().then(() => server.close()));
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  await page.waitForFunction(() => {
    const { result } = document.querySelector('skerry-calculator');
    return result?.study.id === 'tristan-albatross' && result.scenarios[0].simulated;
  });
  assert.match(await page.locator('.headline').innerText(), /mice/);
});

test('skerry serve gives the page and nothing outside it', async (context) => {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], alone);
  context.after(() => server.kill());
  const address = String(await once(server.stdout, 'data')).match(/http:\S+/)[0];
  const page = await (await fetch(address)).text();
  assert.equal(page, readFileSync(join(root, 'dist', 'index.html'), 'utf8'));
  const script = await fetch(new URL(page.match(/<script.* src="(.*?)"/)[1], address));
  assert.match(script.headers.get('Content-Type'), /javascript/);
  const { hostname, port } = new URL(address);
  for (const path of ['/../package.json', '/%2e%2e/package.json', '/assets', '/missing.js']) {
    const [response] = await once(get({ hostname, port, path }), 'response');
    assert.equal(response.resume().statusCode, 404, path);
  }
  const second = spawnSync(process.execPath, [command, 'serve', '--port', port], alone);
  assert.match(second.stderr, /it is in use/);
});
