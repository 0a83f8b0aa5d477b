import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

/** Fails any test during which the page throws, or asks another origin for anything. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(baseURL) && faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const studyIds = [
  'corys-shearwater',
  'balearic-shearwater',
  'lord-howe-shearwater',
  'tuna-fishery',
  'tristan-albatross',
];
export const tabs = ['Outlook', 'Trade-off', 'Costs', 'What matters', 'Model', 'Data'];

export const headline = (page) => page.locator('.headline');
export const scenarioRow = (page, name) => page.locator('#scenario-table tbody tr', { hasText: name });
export const unfold = (page, name) => page.locator('summary', { hasText: name }).first().click();
export const pixels = (page, figure) =>
  page.locator(`[data-figure=${figure}] canvas`).evaluate((canvas) => canvas.toDataURL());

export async function settled(page) {
  await expect(headline(page)).toBeVisible();
  await expect(page.getByText('Loading…')).toHaveCount(0);
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 40_000 });
}

export async function open(page, id) {
  await page.goto(id ? `./#id=${id}` : './');
  await settled(page);
}

export async function showTab(page, name) {
  await page.getByRole('tab', { name }).click();
  await settled(page);
}

/** Types into the box whose label begins with `label`, and commits it. */
export async function type(scope, label, text) {
  const box = scope.getByRole('textbox', { name: label }).first();
  await box.fill(text);
  await box.press('Enter');
}

export async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  return readFileSync(await download.path(), 'utf8');
}

export async function dropFile(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

export async function shareLink(page) {
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link to this study' }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}
