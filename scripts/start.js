// `npm start` builds the site and serves it. `npm run dev` serves the sources, with a quick wasm build.

import { run, runTool } from './lib/shell.js';

const quick = process.argv.includes('--quick');
const rest = process.argv.slice(2).filter((word) => word !== '--quick');
run(process.execPath, ['scripts/build.js', ...(quick ? ['--quick', '--wasm'] : [])]);
runTool('vite/bin/vite.js', [quick ? 'dev' : 'preview', ...rest]);
