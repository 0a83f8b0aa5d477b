import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { builtInStudy, exportFiles, report, workbook } from '../../www/library/index.js';
import { awkward, awkwardStudy } from '../cli/awkward-study.js';
import { downloaded, dropFile, open, test } from './support.js';
import { violations } from './violations.js';

const click = (page, name) => () => page.getByRole('button', { name, exact: true }).click();

async function show(page, info, name, text) {
  writeFileSync(info.outputPath(name), text);
  await page.goto(pathToFileURL(info.outputPath(name)).href);
}

test('the page exports the same files as the command line', async ({ page }) => {
  await open(page, 'tristan-albatross');
  await click(page, 'Export')();
  const study = builtInStudy('tristan-albatross');
  const files = await exportFiles(study);
  const buttons = {
    'Download report': 'report.html',
    'Trajectories as CSV': 'trajectories.csv',
    'Summary as CSV': 'summary.csv',
    'Matrix as CSV': 'matrix.csv',
    'Projection as SVG': 'projection.svg',
    'Map of growth as SVG': 'map.svg',
  };
  for (const [button, name] of Object.entries(buttons))
    expect((await downloaded(page, click(page, button))) === files[name], name).toBe(true);
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Download workbook')()]);
  expect(download.suggestedFilename()).toMatch(/^tristan-.*-workbook\.xlsx$/);
  expect(readFileSync(await download.path()).equals(await workbook(study))).toBe(true);
  await page.getByLabel('Decimal commas').check();
  const european = await exportFiles(study, { decimalComma: true });
  expect(await downloaded(page, click(page, 'Summary as CSV'))).toBe(european['summary.csv']);
  expect(await violations(page)).toEqual([]);
});

test('a PNG is 3,200 pixels wide, on white paper even in the dark theme', async ({ page }, info) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page);
  await click(page, 'Export')();
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Projection as PNG')()]);
  expect(download.suggestedFilename()).toBe('corys-shearwater-chafarinas-projection.png');
  await download.saveAs(info.outputPath('projection.png'));
  const picture = await page.evaluate(
    async (base64) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      const inked = pixels.filter((pixel) => pixel !== 0xffffffff).length / pixels.length;
      return { width: image.width, corner: pixels[0], drawn: inked > 0.05 && inked < 0.6 };
    },
    readFileSync(await download.path(), 'base64'),
  );
  expect(picture).toEqual({ width: 3200, corner: 0xffffffff, drawn: true });
});

test('a report dropped on the page reopens its study', async ({ page }) => {
  await open(page);
  const study = awkwardStudy();
  await dropFile(page, 'report.html', await report(study));
  await expect(page.locator('h1')).toHaveText(awkward);
  expect(JSON.parse(await downloaded(page, click(page, 'Save')))).toEqual(study);
});

test('text in a report or a picture stays text', async ({ page }, info) => {
  const files = await exportFiles(awkwardStudy());
  const shown = awkward.replace('\u0007', '');
  await show(page, info, 'report.html', files['report.html']);
  await expect(page.locator('h1')).toHaveText(shown);
  await expect(page.getByRole('heading', { name: 'To repeat this' })).toBeVisible();
  await expect(page.locator('img, main script, td b')).toHaveCount(0);
  await expect(page.locator('script')).toHaveCount(2);
  const pictures = Object.entries(files).filter(([name]) => name.endsWith('.svg'));
  expect(pictures.length).toBeGreaterThan(4);
  for (const [name, text] of pictures) {
    const found = await page.evaluate((text) => {
      const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
      return [picture.querySelectorAll('parsererror, img, script').length, picture.documentElement.textContent];
    }, text);
    expect(found, name).toEqual([0, expect.stringContaining('=1+1')]);
  }
});

test('the report’s Print button prints and is not printed, and no other script can run', async ({ page }, info) => {
  const others = '<script>window.ran = 1</script><img src="data:," onerror="window.ran = 1">';
  await show(page, info, 'report.html', (await report(awkwardStudy())).replace('</main>', `${others}</main>`));
  await page.evaluate(() => {
    window.print = () => Object.assign(window, { printed: true });
  });
  await click(page, 'Print')();
  expect(await page.evaluate(() => [window.printed, window.ran])).toEqual([true, undefined]);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('#print')).toBeHidden();
});

test('the Embed dialog offers three layouts and a language, and every frame may download', async ({ page }) => {
  await open(page);
  await click(page, 'Export')();
  await click(page, 'Embed in a web page')();
  const dialog = page.getByRole('dialog', { name: 'Embed in a web page' });
  const snippet = dialog.getByRole('textbox', { name: 'Snippet' });
  for (const layout of ['Full', 'Story', 'Compact']) {
    await dialog.getByRole('group', { name: 'Layout' }).getByRole('button', { name: layout }).click();
    await expect(snippet).toHaveValue(new RegExp(`allow-downloads.*#layout=${layout.toLowerCase()}&amp;study=`));
  }
  await dialog.getByLabel('Language').first().selectOption('en');
  await expect(snippet).toHaveValue(/&amp;lang=en&amp;/);
  await click(page, 'Script and element')();
  await expect(snippet).toHaveValue(/<skerry-calculator layout="compact" lang="en" /);
});

test('the report is accessible, and in print nothing runs off the paper', async ({ page }, info) => {
  await show(page, info, 'report.html', await report(builtInStudy('tuna-fishery')));
  expect(await violations(page)).toEqual([]);
  await page.setViewportSize({ width: 375, height: 667 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await page.emulateMedia({ media: 'print' });
  // A4 less its margins.
  await page.setViewportSize({ width: 680, height: 990 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(680);
  const heights = await page
    .locator('figure, .whole')
    .evaluateAll((blocks) => blocks.map((block) => block.offsetHeight));
  expect(Math.max(...heights)).toBeLessThan(990);
});
