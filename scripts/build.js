// `npm run build`. With --wasm, the WebAssembly alone; with --no-wasm, all but that; with --quick, unoptimised.

import { buildLocales } from './lib/locales.js';
import { installPackages } from './lib/setup.js';
import { buildSite } from './lib/site.js';
import { buildTypes } from './lib/types.js';
import { buildWasm } from './lib/wasm.js';

await installPackages();
await buildLocales();
if (!process.argv.includes('--no-wasm')) await buildWasm({ quick: process.argv.includes('--quick') });
if (!process.argv.includes('--wasm')) {
  await buildSite();
  await buildTypes();
}
