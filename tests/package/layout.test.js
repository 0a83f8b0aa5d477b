// The crate's groups and modules use one another in one direction only, as docs/architecture.md says.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/shell.js';

const source = join(root, 'crate', 'src');
const groups = [...readFileSync(join(source, 'lib.rs'), 'utf8').matchAll(/^mod (\w+);/gm)].map(([, name]) => name);
// Items that the crate's root hands on under their own names.
const owners = { Error: 'error', Result: 'error', Run: 'run', RunOptions: 'run', scenario_demography: 'run' };

/** The first name of each path from the crate's root, outside comments and tests. */
function namesUsed(text) {
  const code = text.split(/^#\[cfg\(test\)\]\nmod \w+ \{/m)[0].replace(/\/\/.*/g, '');
  return [...code.matchAll(/\bcrate::(\w+|\{[^;]*\})/g)].flatMap(([, path]) => {
    let flat = path.replace(/^\{|\}$/g, '');
    while (flat.includes('{')) flat = flat.replace(/\{[^{}]*\}/g, '');
    return flat.split(',').flatMap((item) => item.match(/\w+/) ?? []);
  });
}

const modules = new Map();
for (const group of groups) {
  for (const file of readdirSync(join(source, group), { recursive: true }).filter((name) => name.endsWith('.rs'))) {
    const name = group === 'wasm' ? group : file.match(/^\w+/)[0];
    if (name === 'mod') continue;
    const module = modules.get(name) ?? { group, uses: new Set() };
    modules.set(name, module);
    for (const used of namesUsed(readFileSync(join(source, group, file), 'utf8')))
      module.uses.add(owners[used] ?? used);
    module.uses.delete(name);
  }
}

test('each group of the crate uses only those above it', () => {
  assert.ok(modules.get('simulation').uses.has('model'));
  for (const [name, { group, uses }] of modules) {
    for (const used of uses) {
      const home = modules.get(used)?.group ?? used;
      assert.ok(groups.includes(home), `${name} uses ${used}, which is in no group`);
      assert.ok(groups.indexOf(home) <= groups.indexOf(group), `${group}/${name} uses ${home}/${used}`);
    }
  }
});

test('no module of the crate leads back to itself', () => {
  const cleared = new Set();
  const visit = (name, path) => {
    assert.ok(!path.includes(name), [...path, name].join(' -> '));
    if (cleared.has(name)) return;
    for (const used of modules.get(name)?.uses ?? []) visit(used, [...path, name]);
    cleared.add(name);
  };
  for (const name of modules.keys()) visit(name, []);
});

test('the architecture page names every group and module', () => {
  const page = readFileSync(join(root, 'docs', 'architecture.md'), 'utf8');
  for (const name of [...groups, ...modules.keys()]) assert.ok(page.includes(`\`${name}\``), name);
});
