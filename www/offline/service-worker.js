// Keeps the hosted site for use without a network.
//
// Each version has a cache of its own, which is filled whole or not at all. Scripts and WebAssembly
// have a hash in their names, so a page can only ever get those of its own version. The page comes
// from the newest whole cache: the host's might arrive without its scripts. Old caches go when this
// worker takes over, which the browser delays until the last old tab has closed.

/** @type {{ entry: string, files: string[] }} scripts/lib/service-worker.js writes it above this script. */
const site = Reflect.get(self, 'site');
/** @type {any} The types of a service worker cannot be loaded beside those of a page. */
const worker = self;

const scope = worker.registration.scope;
const prefix = `skerry ${scope} `;
const page = new URL('index.html', scope).href;

/** This site's caches, newest first. */
const cacheNames = async () => (await caches.keys()).filter((name) => name.startsWith(prefix)).reverse();

/**
 * The newest copy of a file, and its cache.
 * @param {string} address
 */
async function kept(address) {
  for (const cacheName of await cacheNames()) {
    const response = await caches.match(address, { cacheName });
    if (response) return { cacheName, response };
  }
  return undefined;
}

/** @param {string} file */
async function download(file) {
  const address = new URL(file, scope).href;
  const hashed = file.startsWith('assets/');
  const response =
    (hashed && (await kept(address))?.response) || (await fetch(address, { cache: hashed ? 'default' : 'no-cache' }));
  const type = response.headers.get('Content-Type') ?? '';
  const body = await response.blob();
  // Half-way through an upload, a host may send another version's page, or its page for a missing file.
  const right = address === page ? (await body.text()).includes(site.entry) : !type.includes('text/html');
  if (!response.ok || !right) throw new Error(`${file} is missing or belongs to another version.`);
  // The host's policies stay with the page. What described its journey does not.
  const headers = new Headers(response.headers);
  for (const name of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(name);
  // A fresh response forgets any redirect, which a browser would refuse for a page.
  return { address, response: new Response(body, { headers }) };
}

async function install() {
  const files = await Promise.all([...site.files, 'index.html'].map(download));
  const cache = await caches.open(prefix + Date.now());
  // The page goes in last, so a cache that has it is complete.
  for (const { address, response } of files) await cache.put(address, response);
  for (const client of await worker.clients.matchAll({ includeUncontrolled: true })) {
    if (client.url.startsWith(scope)) client.postMessage({ entry: site.entry });
  }
}

async function activate() {
  const [names, newest] = [await cacheNames(), await kept(page)];
  if (newest) await Promise.all(names.slice(names.indexOf(newest.cacheName) + 1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {string} address
 * @param {Request} request
 */
const keptOrFetched = async (address, request) => (await kept(address).catch(() => {}))?.response ?? fetch(request);

worker.addEventListener('install', (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener('activate', (/** @type {any} */ event) => event.waitUntil(activate()));
// A page that was not yet listening when this version was installed asks for it.
worker.addEventListener('message', (/** @type {any} */ { source }) => source.postMessage({ entry: site.entry }));
worker.addEventListener('fetch', (/** @type {any} */ event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, '');
  if (request.method !== 'GET' || !address.startsWith(scope)) return;
  const file = address.slice(scope.length);
  if (request.mode === 'navigate' && ['', 'index.html'].includes(file)) event.respondWith(keptOrFetched(page, request));
  else if (file.startsWith('assets/') || site.files.includes(file)) event.respondWith(keptOrFetched(address, request));
});
