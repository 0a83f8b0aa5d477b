// Debian's WebKitGTK, the engine of Safari, on a display of its own. It speaks only classic WebDriver.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A new browser, with the few of Puppeteer's page methods that the shared checks use. */
export async function launchWebKit(programs) {
  const home = mkdtempSync(join(tmpdir(), 'skerry-webkit-'));
  const started = [];
  // Each leads a process group, so that whatever it starts ends with it.
  const start = (program, words, options) => {
    started.unshift(spawn(program, words, { detached: true, stdio: 'ignore', ...options }));
    return started[0];
  };
  const stop = () => {
    for (const child of started.splice(0)) if (child.exitCode === null && !child.signalCode) process.kill(-child.pid);
  };
  process.once('exit', stop);

  const port = await freePort();
  async function send(path, body) {
    const request = { method: 'POST', body: JSON.stringify(body), signal: AbortSignal.timeout(80_000) };
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  const screen = ['-displayfd', '1', '-screen', '0', '1280x1000x24', '-nolisten', 'tcp'];
  const [display] = await once(start(programs.display, screen, { stdio: ['ignore', 'pipe', 'ignore'] }).stdout, 'data');
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: `:${String(display).trim()}`,
    // There is no graphics card, and no desktop to talk to.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
  };
  start(programs.driver, [`--port=${port}`], { env });
  await expect(() => fetch(`http://127.0.0.1:${port}/status`)).toPass({ timeout: 30_000 });
  const { sessionId } = await send('', { capabilities: { alwaysMatch: { timeouts: { script: 70_000 } } } });
  const command = (path, body = {}) => send(`/${sessionId}/${path}`, body);

  return {
    goto: (url) => command('url', { url }),
    reload: () => command('refresh'),
    evaluate: (work, ...args) => command('execute/sync', { script: `return (${work})(...arguments)`, args }),
    async click(value) {
      const [element] = Object.values(await command('element', { using: 'css selector', value }));
      await command(`element/${element}/click`);
    },
    close() {
      stop();
      process.off('exit', stop);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
