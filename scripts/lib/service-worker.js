// A Vite plugin that writes the service worker, with the list of files that it keeps.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

const unhashed = ['manifest.webmanifest', 'icon-192.png', 'icon-512.png'];

/** @returns {import('vite').Plugin} */
export const serviceWorker = () => ({
  name: 'skerry-service-worker',
  enforce: 'post',
  generateBundle(_, bundle) {
    const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry)?.fileName;
    const files = [...Object.keys(bundle).filter((name) => name.startsWith('assets/')), ...unhashed];
    const script = readFileSync(join(root, 'www/offline/service-worker.js'), 'utf8');
    // A browser installs a version only if this script differs, so it must follow files whose names never change.
    const hash = createHash('sha256').update(
      /** @type {import('vite').Rolldown.OutputAsset} */ (bundle['index.html']).source,
    );
    for (const name of unhashed) hash.update(readFileSync(join(root, 'www/public', name)));
    const source = `// ${hash.digest('hex')}\nself.site = ${JSON.stringify({ entry, files })};\n${script}`;
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
});
