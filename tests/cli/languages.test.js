// Every translation has every message and variable of the English, and every text of the built-in studies.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from '@fluent/syntax';
import { builtInStudy, listStudies } from '#engine';
import { loadEngine } from '../../cli/wasm.js';
import { translations } from '../../scripts/lib/locales.js';
import { textFields } from '../../www/engine/study-texts.js';
import { json, skerry } from './support.js';

await loadEngine();

const read = (path) => readFileSync(new URL(`../../crate/locales/${path}`, import.meta.url), 'utf8');
const filesOf = (tag) =>
  readdirSync(new URL(`../../crate/locales/${tag}`, import.meta.url)).filter((name) => name.endsWith('.ftl'));

/** The messages of the Data view's own file, which stays in English. */
const untranslated = new Set(parse(read('en/field.ftl')).body.flatMap(({ id }) => id?.name ?? []));

function messagesOf(tag) {
  const messages = new Map();
  for (const file of filesOf(tag)) {
    for (const entry of parse(read(`${tag}/${file}`)).body) {
      assert.notEqual(entry.type, 'Junk', `${tag}/${file} cannot be read at: ${entry.content}`);
      if (entry.type !== 'Message') continue;
      assert.ok(!messages.has(entry.id.name), `${tag} has "${entry.id.name}" twice`);
      messages.set(entry.id.name, entry);
    }
  }
  return messages;
}

/** What a message shows, with the function that shows it, and every variable that it can need. */
function usesOf(messages, id, uses = { shown: new Set(), given: new Set(), cases: new Set() }) {
  const message = messages.get(id);
  assert.ok(message, `There is no message "${id}"`);
  for (const [, name] of message.comment?.content.match(/^Also:.*/m)?.[0].matchAll(/\$(\w+)/g) ?? [])
    uses.given.add(name);
  const visit = (node, shownAs) => {
    if (node.type === 'MessageReference') usesOf(messages, node.id.name, uses);
    if (node.type === 'Placeable') visit(node.expression, '');
    for (const argument of node.arguments?.positional ?? []) {
      visit(argument, ['UPPER', 'LOWER'].includes(node.id.name) ? shownAs : node.id.name);
    }
    for (const element of node.elements ?? []) visit(element);
    if (node.type === 'VariableReference') {
      uses.given.add(node.id.name);
      if (shownAs !== undefined) uses.shown.add(`${shownAs}($${node.id.name})`);
    }
    if (node.type !== 'SelectExpression') return;
    visit(node.selector);
    for (const variant of node.variants) {
      if (variant.key.name !== 'one')
        uses.cases.add(`$${node.selector.id?.name} [${variant.key.name ?? variant.key.value}]`);
      visit(variant.value);
    }
  };
  visit(message.value);
  return uses;
}

function studyTexts() {
  const texts = new Set();
  for (const { id } of listStudies()) {
    JSON.stringify(builtInStudy(id), (key, value) => {
      for (const text of textFields.includes(key) ? [value].flat() : []) if (/\p{L}{2}/u.test(text)) texts.add(text);
      return value;
    });
  }
  return texts;
}

const english = messagesOf('en');

test('Skerry speaks Spanish, French and Portuguese', () => {
  for (const tag of ['es', 'fr', 'pt']) assert.ok(translations().includes(tag), tag);
});

for (const tag of translations()) {
  test(`${tag} has every message, shows every variable, and asks for no other`, () => {
    const [translated, faults] = [messagesOf(tag), []];
    for (const id of english.keys()) {
      if (!translated.has(id)) {
        if (!untranslated.has(id)) faults.push(`${id} is missing`);
        continue;
      }
      const [wanted, found] = [usesOf(english, id), usesOf(translated, id)];
      // A message with further variables may be built in another way.
      const free = /^Also:/m.test(english.get(id).comment?.content ?? '');
      for (const use of free ? [] : wanted.shown) if (!found.shown.has(use)) faults.push(`${id} lacks ${use}`);
      for (const each of free ? [] : wanted.cases)
        if (!found.cases.has(each)) faults.push(`${id} lacks the case ${each}`);
      const offered = (name) => wanted.given.has(name) || wanted.given.has(name.replace(/_count$/, ''));
      for (const name of found.given) if (!offered(name)) faults.push(`${id} is not given $${name}`);
    }
    for (const id of translated.keys())
      if (!english.has(id) && !id.startsWith(`${tag}-`)) faults.push(`${id} is not used`);
    assert.deepEqual(faults, []);
  });

  test(`${tag} has each text of the built-in studies, and can be turned back into English`, () => {
    const [texts, wanted] = [JSON.parse(read(`${tag}/studies.json`)), studyTexts()];
    assert.deepEqual(
      [...wanted].filter((text) => !texts[text]),
      [],
      'missing',
    );
    assert.deepEqual(
      Object.keys(texts).filter((text) => !wanted.has(text)),
      [],
      'not used',
    );
    const pairs = Object.entries(texts);
    const ambiguous = pairs.filter(([own, text]) =>
      pairs.some(([other, its]) => other !== own && [other, its].includes(text)),
    );
    assert.deepEqual(ambiguous, []);
  });

  test(`--lang ${tag} changes the words and no number`, () => {
    const run = (...flags) => json(['run', 'tristan-albatross', '--runs', '128', ...flags]);
    const numbers = (result) => JSON.stringify(result, (_, value) => (typeof value === 'string' ? '' : value));
    const [plain, local] = [run(), run('--lang', tag)];
    assert.equal(numbers(local), numbers(plain));
    assert.notEqual(local.title, plain.title);
    assert.match(local.verdict.details.join(' '), /\d,\d\s?%/);
    assert.doesNotMatch(
      skerry(['run', 'corys-shearwater', '--runs', '128', '--lang', tag]).stdout,
      /\b(the|and|of|with|years?)\b/i,
    );
  });
}

test('an unknown language is refused with those that there are', () => {
  const { status, stderr } = skerry(['list', '--lang', 'xx']);
  assert.deepEqual([status, /Use one of: en, es, fr, pt/.test(stderr)], [2, true]);
});
