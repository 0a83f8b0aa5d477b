// The built page, as a visitor meets it.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { builtSite } from '../../cli/site.js';
import { loadEngine } from '../../cli/wasm.js';
import { median, milliseconds } from './figures.js';

/**
 * @import { Browser, Page } from '@playwright/test'
 * @import { Row } from './figures.js'
 */

const settled = '#scenario-table[aria-busy="false"]';

/**
 * Moves the first slider back and forth. Times the redraw, with layout, and then the bands.
 * @param {Page} page
 */
const dragSlider = (page) =>
  page.evaluate(async (settled) => {
    const slider = /** @type {HTMLInputElement} */ (document.querySelector('.lever input[type=range]'));
    const turn = () => new Promise((resolve) => setTimeout(resolve));
    const times = [];
    for (let step = 0; step < 15; step += 1) {
      slider.value = String(0.5 + step / 50);
      const began = performance.now();
      slider.dispatchEvent(new Event('input'));
      // Lit renders in microtasks, one level of elements after another.
      for (let level = 0; level < 50; level += 1) await Promise.resolve();
      document.body.getBoundingClientRect();
      const curve = performance.now() - began;
      while (!document.querySelector(settled)) await turn();
      times.push({ curve, bands: performance.now() - began });
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return times;
  }, settled);

/**
 * @param {Page} page
 * @returns {Promise<Row>}
 */
async function longestTask(page) {
  await page.getByText('Uncertainty', { exact: true }).click();
  await page.getByLabel('Simulated futures').fill('100000');
  const longest = await page.evaluate(async (settled) => {
    let [longest, last, started] = [0, performance.now(), false];
    while (!started || !document.querySelector(settled)) {
      await new Promise((resolve) => setTimeout(resolve));
      started ||= document.querySelector('progress') !== null;
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }
    return longest;
  }, settled);
  return {
    work: 'Longest main-thread stall during 100,000 runs',
    measured: milliseconds(longest),
    target: '50 ms',
    met: longest < 50,
  };
}

/**
 * @param {Browser} browser
 * @param {string} address
 */
async function firstVisit(browser, address) {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  /** @type {Promise<Buffer>[]} */
  const bodies = [];
  page.on('response', (response) => response.url().startsWith('http') && bodies.push(response.body()));
  // The page times itself: the driver's polling script would run on the throttled thread, and be counted.
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('canvas')?.style.height) return;
      observer.disconnect();
      requestAnimationFrame(() => console.info(performance.now()));
    }).observe(document, { subtree: true, attributeFilter: ['style'] });
  });
  const drawn = page.waitForEvent('console', (message) => message.type() === 'info');
  await page.goto(address, { waitUntil: 'commit' });
  const time = Number((await drawn).text());
  await page.waitForSelector(settled);
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  await page.close();
  return { time, kilobytes: bytes / 1000 };
}

/**
 * @param {Browser} browser
 * @param {string} address
 * @returns {Promise<Row[]>}
 */
export async function pageRows(browser, address) {
  const rows = [];
  for (const { id } of (await loadEngine()).listStudies()) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, serviceWorkers: 'block' });
    await page.goto(`${address}#id=${id}`);
    await page.waitForSelector(settled);
    const times = await dragSlider(page);
    const [curve, bands] = [median(times.map((time) => time.curve)), median(times.map((time) => time.bands))];
    const measured = `${milliseconds(curve)} and ${milliseconds(bands)}`;
    rows.push({
      work: `Slider to curve and to bands, ${id}`,
      measured,
      target: '16 ms and 120 ms',
      met: curve < 16 && bands < 120,
    });
    if (id === 'balearic-shearwater') rows.unshift(await longestTask(page));
    await page.close();
  }
  const visits = [
    await firstVisit(browser, address),
    await firstVisit(browser, address),
    await firstVisit(browser, address),
  ];
  const [time, { kilobytes }] = [median(visits.map((visit) => visit.time)), visits[0]];
  const single = statSync(join(builtSite(), 'skerry.html')).size;
  return [
    ...rows,
    { work: 'First visit, gzipped', measured: `${kilobytes.toFixed(0)} KB`, target: '450 KB', met: kilobytes <= 450 },
    { work: 'First chart, CPU throttled 4 x', measured: milliseconds(time), target: '1,200 ms', met: time < 1200 },
    { work: 'skerry.html', measured: `${(single / 1e6).toFixed(2)} MB`, target: '3 MB', met: single <= 3e6 },
  ];
}
