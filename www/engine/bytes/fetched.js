// The WebAssembly and the languages as files beside the page.

import languages from '../../../build/locales/addresses.js';

/** @type {Record<string, URL>} */
const addresses = {
  engine: new URL('../../../build/wasm/engine_bg.wasm', import.meta.url),
  field: new URL('../../../build/wasm/field_bg.wasm', import.meta.url),
  ...languages,
};

/** @param {string} name A module, or a language's tag. */
export const bytesOf = async (name) => (await fetch(addresses[name])).arrayBuffer();
