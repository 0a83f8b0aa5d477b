// Turns crate/locales into what the page and the command line load from build/locales.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';
import { whenChanged } from './stamp.js';

const [source, output] = [join(root, 'crate', 'locales'), join(root, 'build', 'locales')];

/** @param {string} tag */
const filesOf = (tag) => readdirSync(join(source, tag)).filter((name) => name.endsWith('.ftl'));

/** @type {(tag: string, file: string) => string} Comments are for translators, and need not be downloaded. */
const messagesIn = (tag, file) => readFileSync(join(source, tag, file), 'utf8').replace(/^#.*\r?\n/gm, '');

/** @type {(name: string, text: string) => void} */
const write = (name, text) => writeFileSync(join(output, name), text);

/** Every language but English, which is compiled in. */
export const translations = () =>
  readdirSync(source, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'en')
    .map(({ name }) => name)
    .sort();

export function buildLocales() {
  const inputs = ['crate/locales', 'scripts/lib/locales.js'];
  return whenChanged(join('build', 'locales', '.stamp'), { inputs }, () => {
    rmSync(output, { recursive: true, force: true });
    mkdirSync(output, { recursive: true });
    for (const file of filesOf('en').filter((name) => name.startsWith('page-'))) {
      const text = JSON.stringify(messagesIn('en', file));
      write(file.replace(/ftl$/, 'js'), `/** @type {string} */\nconst messages = ${text};\nexport default messages;\n`);
    }
    for (const tag of translations()) {
      const messages = filesOf(tag).map((file) => messagesIn(tag, file));
      const studies = join(source, tag, 'studies.json');
      const texts = existsSync(studies) ? JSON.parse(readFileSync(studies, 'utf8')) : {};
      write(`${tag}.json`, JSON.stringify({ messages: messages.join('\n'), texts }));
    }
    const names = ['en', ...translations()].map((tag) => [
      tag,
      messagesIn(tag, 'numbers.ftl').match(/^language-name = (.*\S)/m)?.[1] ?? tag,
    ]);
    const listed = JSON.stringify(Object.fromEntries(names));
    write('languages.js', `/** @type {Record<string, string>} */\nexport const languages = ${listed};\n`);
    // Written out one by one, so that a bundler finds them.
    const addresses = translations().map((tag) => `'${tag}': new URL('./${tag}.json', import.meta.url)`);
    write('addresses.js', `/** @type {Record<string, URL>} */\nexport default { ${addresses.join(', ')} };\n`);
  });
}
