// Playwright cannot drive a stock Firefox, so Puppeteer drives the tests that need both browsers.

import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { browserPath } from '../../scripts/lib/browsers.js';

export const browserNames = ['firefox', 'chromium'];

export function launch(name, { dark = false } = {}) {
  const scheme = dark ? 0 : 1;
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const options = {
    firefox: { browser: 'firefox', extraPrefsFirefox: { 'layout.css.prefers-color-scheme.content-override': scheme } },
    chromium: { browser: 'chrome', args: [...asRoot, `--blink-settings=preferredColorScheme=${scheme}`] },
  };
  return puppeteer.launch({ ...options[name], executablePath: browserPath(name) });
}

export const textOf = (page, selector) =>
  page.evaluate((selector) => document.querySelector(selector)?.textContent, selector);

export const shows = (page, selector, pattern) =>
  expect.poll(async () => (await textOf(page, selector)) ?? '').toMatch(pattern);
