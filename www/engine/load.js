// Starts the WebAssembly on the page's own thread, for work that fits within a frame.

import startEngine from '#engine';
import { wasmModule } from './modules.js';

/** After this, anything imported from '#engine' can be called. */
export async function loadEngine() {
  await startEngine({ module_or_path: await wasmModule('engine') });
}

/** The module that reads tables and forms. It is fetched when first needed. */
export async function loadField() {
  const [field, module] = await Promise.all([import('#field'), wasmModule('field')]);
  await field.default({ module_or_path: module });
  return field;
}
