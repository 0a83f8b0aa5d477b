// The manual's examples are run as they are written.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { json, skerry } from './support.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const read = (page) => readFileSync(join(root, 'docs', page), 'utf8');
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n([^\`]*)`, 'g'))].map(([, block]) => block);

test('every skerry command in the manual runs', (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'skerry-'));
  context.after(() => rmSync(folder, { recursive: true }));
  // Made-up stand-ins for the reader's own files.
  const colony = skerry(['new', '--species', 'puffin', '--pairs', '100']).stdout;
  const files = {
    'colony.json': colony,
    'colony.skerry.json': colony,
    'terns.csv': '0,0.3\n0.5,0.9',
    'comadre.csv': 'comadre_index,matA\n518,[0 0.3 0.5 0.9]\n519,[0 0.2 0.5 0.9]',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const lines = pages
    .flatMap((page) => blocks(page, 'sh'))
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'));
  const commands = lines.filter((line) => /^skerry (?!serve)/.test(line));
  assert.ok(commands.length > 15);
  for (const command of commands) {
    const script = `skerry() { "${process.execPath}" "${join(root, 'cli', 'skerry.js')}" "$@"; }\n${command}`;
    const { status, stderr } = spawnSync('sh', ['-c', script], {
      cwd: folder,
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    assert.equal(status, 0, `${command}\n${stderr}`);
  }
});

test('the example study is valid', () => {
  assert.equal(json(['run', '-', '--runs', '0'], blocks('study-format.md', 'json')[0]).scenarios.length, 2);
});

test('every link between pages leads to a file', () => {
  for (const page of [...pages, '../README.md']) {
    for (const [, target] of read(page).matchAll(/\]\((?!http|#)([^)#]+)/g)) {
      assert.ok(existsSync(join(root, 'docs', page, '..', target)), `${page} links to ${target}`);
    }
  }
});
