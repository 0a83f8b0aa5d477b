// Writes the package's type declarations to build/types, from the JSDoc of its entries.

import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './shell.js';
import { whenChanged } from './stamp.js';

const output = join('build', 'types');

export function buildTypes() {
  return whenChanged(
    join(output, '.stamp'),
    { inputs: ['www', 'build/wasm', 'build/locales', 'scripts/lib/types.js'] },
    () => {
      rmSync(join(root, output), { recursive: true, force: true });
      runTool('typescript/bin/tsc', ['--project', 'www/library/tsconfig.json']);
      // JSDoc cannot pass on all of a module's types at once.
      appendFileSync(join(root, output, 'library', 'index.d.ts'), "export type * from '#engine';\n");
    },
  );
}
