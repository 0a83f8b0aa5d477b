// Plain static hosts on loopback, which send no special headers.

import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtSite, staticServer } from '../../cli/site.js';

/** @param {string} name 127.0.0.1 and localhost count as different sites, which browsers keep apart the most. */
export async function startHost(name = '127.0.0.1') {
  const folder = mkdtempSync(join(tmpdir(), 'skerry-host-'));
  const server = staticServer(folder).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://${name}:${server.address().port}`;
  const requests = [];
  server.on('request', ({ url }) => requests.push(url));
  return {
    folder,
    origin,
    requests,
    /** Shows each request to `see` first. Those for which it returns true are never answered. */
    intercept(see) {
      const [answer] = server.listeners('request');
      server.off('request', answer).on('request', (...exchange) => see(...exchange) || answer(...exchange));
    },
    /** Publishes a page, and gives its address. */
    page(body, head = '') {
      const start = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>';
      writeFileSync(join(folder, 'host.html'), `${start}<link rel="icon" href="data:,">${head}<body>${body}`);
      return `${origin}/host.html`;
    },
    /** After this, nothing answers. */
    stop() {
      server.close();
      server.closeAllConnections();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** The built site, two folders down. */
export async function startSite() {
  const host = await startHost();
  const folder = join(host.folder, 'tools', 'skerry');
  cpSync(builtSite(), folder, { recursive: true });
  return { ...host, folder, address: `${host.origin}/tools/skerry/` };
}

export const aggressiveStyles = `<style>
  html { font-size: 40px; }
  body { margin: 0; text-decoration: underline; direction: rtl; }
  * { color: red !important; background: yellow !important; font: italic 900 30px/3 monospace !important;
      letter-spacing: 4px !important; text-transform: uppercase !important; text-align: center !important;
      white-space: nowrap !important; --ink: red; --paper: yellow; --accent: lime; }
  skerry-calculator, div, p, h2, input { padding: 17px !important; border: 5px dotted blue !important; }
  canvas, svg, button { display: none !important; }
</style>`;

/** Keeps every event that reaches the host, under the id of the nearest element that has one. */
export const listener = `<script>
  window.heard = {};
  for (const type of ['skerry-result', 'skerry-error'])
    addEventListener(type, ({ target, detail }) => (heard[target.closest('[id]').id] ??= []).push(detail));
</script>`;
