// Loads the same WebAssembly that the page uses.

import { existsSync, readFileSync } from 'node:fs';

/** @type {Pick<typeof import('../build/wasm/engine.js'), 'readNumber'>} */
let latest;

/** What both modules export, from the one that was loaded last. */
export const loaded = () => latest;

export function checkBuilt() {
  const has = (/** @type {string} */ path) => existsSync(new URL(`../${path}`, import.meta.url));
  if (has('build/wasm/engine_bg.wasm') && has('build/wasm/field_bg.wasm')) return;
  throw new Error(
    has('scripts/build.js')
      ? 'Skerry is not built yet. Run "npm run build" in its folder.'
      : 'Skerry was installed without being built, as when npm is told to ignore scripts. Run "npm pack" in a clone of Skerry, and install the .tgz file that it makes.',
  );
}

/** @param {'engine' | 'field'} name */
async function start(name) {
  const [module, bindings, { teach }] = await Promise.all([
    WebAssembly.compile(readFileSync(new URL(`../build/wasm/${name}_bg.wasm`, import.meta.url))),
    import(`../build/wasm/${name}.js`),
    import('../www/engine/language.js'),
  ]);
  bindings.initSync({ module });
  teach(bindings);
  return bindings;
}

/** @type {Record<string, ReturnType<typeof start>>} */
const started = {};

/** @param {'engine' | 'field'} name */
async function load(name) {
  started[name] ??= start(name);
  const bindings = await started[name];
  latest = bindings;
  return bindings;
}

/** @returns {Promise<typeof import('../build/wasm/engine.js')>} */
export const loadEngine = () => load('engine');

/** @returns {Promise<typeof import('../build/wasm/field.js')>} */
export const loadField = () => load('field');

/** @param {string} wanted A language's tag. Returns the tags that there are, if it is not among them. */
export async function useLanguage(wanted) {
  const { knownLanguage, loadLanguage, speak } = await import('../www/engine/language.js');
  const tag = knownLanguage([wanted]);
  if (!tag) return Object.keys((await import('#languages')).languages);
  await loadLanguage(tag);
  speak(tag);
  return undefined;
}
