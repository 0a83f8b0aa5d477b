import { expect } from '@playwright/test';
import { open, pixels, scenarioRow, settled, showTab, test, type, unfold } from './support.js';

test('trade-off: break-evens, years bought, and a click on the map', async ({ page }) => {
  await open(page);
  await showTab(page, 'Trade-off');
  await expect(page.locator('#break-even tr', { hasText: 'Adult survival, without rats' })).toContainText('93.2%');
  await expect(page.locator('#break-even tr', { hasText: 'Breeding success' })).toContainText(
    'impossible: it would take over 100%',
  );
  await expect(page.locator('#years-bought tr', { hasText: 'Rats removed' })).toContainText(/19 years\s+\d+ to \d+/);
  await expect(page.locator('#deadlines')).toContainText('No year is early enough');
  await expect(page.locator('#red-list')).toContainText('not a Red List assessment');
  const map = page.locator('[data-figure=map] canvas');
  await map.click({ position: { x: 60, y: 60 } });
  const promised = (await page.locator('.tooltip b').textContent()).replace(' a year', '');
  expect(promised).toMatch(/^\+/);
  const before = await pixels(page, 'map');
  await page.getByLabel('Across').selectOption('rats');
  await settled(page);
  await page.getByLabel('Up').selectOption('habitat');
  await expect(page.locator('[data-figure=map] h3')).toHaveText('The colony declines everywhere on this map');
  expect(await pixels(page, 'map')).not.toBe(before);
  await showTab(page, 'Outlook');
  await expect(scenarioRow(page, 'Your point')).toContainText(promised);
});

test('trade-off: the safe limit follows its factors', async ({ page }) => {
  await open(page, 'balearic-shearwater');
  await showTab(page, 'Trade-off');
  await expect(page.locator('#safe-limits h3')).toContainText('safe limit of 119');
  await unfold(page, 'Change the safety factors');
  await type(page, 'Calibration factor', '0.5');
  await expect(page.locator('#safe-limits h3')).toContainText('safe limit of 59');
});

test('costs: present values are those of Pascoe’s Table 2', async ({ page }) => {
  await open(page, 'tuna-fishery');
  await showTab(page, 'Costs');
  const closure = page.locator('#value-for-money tr', { hasText: 'Fishery closed' });
  await expect(closure).toContainText('AU$11 million');
  await type(page, 'Discount rate', '10');
  await expect(closure).toContainText('AU$6.26 million');
  await page.getByRole('checkbox', { name: 'New gear arrives' }).check();
  await expect(closure).toContainText('AU$2.43 million');
  await type(page, 'Lost catch', '2,340,000');
  await expect(closure).toContainText('AU$8.87 million');
});

test('costs: a cheap plan that ends in loss says so beside its price', async ({ page }) => {
  await open(page, 'lord-howe-shearwater');
  await showTab(page, 'Costs');
  const before = await pixels(page, 'frontier');
  await type(page, 'Budget', '510000');
  await expect(page.locator('.answers > div').first()).toContainText(
    /US\$501,000[\s\S]*Remove the rats now[\s\S]*still lost/,
  );
  expect(await pixels(page, 'frontier')).not.toBe(before);
});

test('what matters: three ranked charts and an interval, for any scenario', async ({ page }) => {
  await open(page);
  await showTab(page, 'What matters');
  await expect(page.locator('figure h3')).toHaveText([
    /adult survival/,
    /adult survival/,
    /^Measure adult survival next/,
  ]);
  const before = await pixels(page, 'tornado');
  await page.getByLabel('Scenario').selectOption('eradication');
  await expect(page.locator('#interval')).toContainText(/lambda 0\.934.*95% interval/);
  expect(await pixels(page, 'tornado')).not.toBe(before);
});
