// The WebAssembly as files of the package, in Node.

import { readFile } from 'node:fs/promises';

/** @param {import('../modules.js').ModuleName} name */
export const wasmBytes = (name) => readFile(new URL(`../../../build/wasm/${name}_bg.wasm`, import.meta.url));
