// The WebAssembly gzipped into plain scripts. Unlike a fetch, a script loads from a file on disk, in
// a sandboxed frame, and from another origin that sends no CORS headers. scripts/lib/site.js writes them.

import { scriptAddress } from './address.js';

/** @type {Record<string, string>} Each module's script. Its name holds a hash, so versions never mix. */
const files = import.meta.env.SKERRY_PACKED;

/** @type {Record<string, string | (() => Promise<unknown>) | undefined>} Base64, or a way to load it. */
const packed = Reflect.get(globalThis, Symbol.for('skerry'));

/** @param {string} file */
function loadScript(file) {
  const script = Object.assign(document.createElement('script'), { src: new URL(file, scriptAddress).href });
  return new Promise((onload, onerror) => document.head.append(Object.assign(script, { onload, onerror }))).finally(
    () => script.remove(),
  );
}

/** @param {import('../modules.js').ModuleName} name */
export async function wasmBytes(name) {
  const file = files[name];
  const found = packed[file];
  if (typeof found !== 'string') await (found?.() ?? loadScript(file));
  const text = atob(String(packed[file]));
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}
