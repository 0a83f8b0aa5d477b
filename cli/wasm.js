// Loads the same WebAssembly that the page uses.

import { existsSync, readFileSync } from 'node:fs';

/** @param {'engine' | 'field'} name */
async function load(name) {
  const file = new URL(`../build/wasm/${name}_bg.wasm`, import.meta.url);
  if (!existsSync(file)) throw new Error('Skerry is not built yet. Run "npm run build" in its folder.');
  const bindings = await import(`../build/wasm/${name}.js`);
  bindings.initSync({ module: readFileSync(file) });
  return bindings;
}

/** @returns {Promise<typeof import('../build/wasm/engine.js')>} */
export const loadEngine = () => load('engine');

/** @returns {Promise<typeof import('../build/wasm/field.js')>} */
export const loadField = () => load('field');
