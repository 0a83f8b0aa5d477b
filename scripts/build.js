// `npm run build`. With --wasm, the WebAssembly alone; with --quick, unoptimised.

import { installPackages } from './lib/setup.js';
import { runTool } from './lib/shell.js';
import { buildWasm } from './lib/wasm.js';

await installPackages();
await buildWasm({ quick: process.argv.includes('--quick') });
if (!process.argv.includes('--wasm')) runTool('vite/bin/vite.js', ['build']);
