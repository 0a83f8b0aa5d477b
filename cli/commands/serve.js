import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { numberFlag, UsageError } from '../arguments.js';
import { builtSite, staticServer } from '../site.js';

// A browser keeps saved studies by address, so the port stays the same from one day to the next.
const PORT = 4178;

/** @type {Record<string, string>} */
const causes = {
  EADDRINUSE: 'it is in use. Stop what is using it, or give another with --port',
  EACCES: 'permission is denied. Give a port above 1023',
};

/** @param {string} address */
function openBrowser(address) {
  const opener = { darwin: 'open', win32: 'explorer' }[String(process.platform)] ?? 'xdg-open';
  // Where there is no browser to open, the printed address will do.
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'Serve the page on this computer, and open it',
  flags: {
    port: { value: 'N', help: `The port, ${PORT} by default; 0 for any that is free` },
    'no-open': { help: 'Do not open a browser' },
  },
  async run(_, flags) {
    const port = numberFlag(flags, 'port') ?? PORT;
    if (!Number.isInteger(port) || port < 0 || port > 65535)
      throw new UsageError(`--port needs a whole number from 0 to 65535, not "${flags.port}".`);
    const server = staticServer(builtSite()).listen(port, '127.0.0.1');
    await once(server, 'listening').catch(({ code, message }) => {
      throw new Error(`Cannot serve on port ${port}: ${causes[code] ?? message}.`);
    });
    const url = `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}/`;
    if (!flags['no-open'] && process.stdout.isTTY) openBrowser(url);
    return { json: { url }, text: () => `Skerry is at ${url}\nPress Ctrl+C to stop.` };
  },
};
