// A Vite plugin that writes the service worker, with the list of files that it keeps.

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
    const source = `self.site = ${JSON.stringify({ entry, files })};\n${script}`;
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
});
