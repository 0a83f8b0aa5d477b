// The WebAssembly as files beside the page.

const addresses = {
  engine: new URL('../../../build/wasm/engine_bg.wasm', import.meta.url),
  field: new URL('../../../build/wasm/field_bg.wasm', import.meta.url),
};

/** @param {import('../modules.js').ModuleName} name */
export const wasmBytes = async (name) => (await fetch(addresses[name])).arrayBuffer();
