import { expect } from '@playwright/test';
import { downloaded, headline, open, scenarioRow, settled, shareLink, showTab, tabs, test, unfold } from './support.js';

async function openForm(page) {
  await page.getByRole('button', { name: 'Your own colony' }).click();
  return page.getByRole('dialog', { name: 'Your own colony' });
}

async function answer(form, answers) {
  for (const [id, text] of Object.entries(answers)) await form.locator(`input[name=${id}]`).fill(text);
}

const send = (form) => form.getByRole('button', { name: 'Show the colony' }).click();

const basic = {
  pairs: '1,000',
  'first-breeding': '5',
  'adult-survival': '90',
  'juvenile-survival': '0,9',
  'breeding-success': '60%',
};

test('a colony gives the same numbers after a reload, from its file and from its link', async ({ page, browser }) => {
  await open(page);
  const form = await openForm(page);
  await form.getByLabel('Species').selectOption('Atlantic puffin');
  await expect(form.locator('input[name=adult-survival]')).toHaveAttribute('placeholder', '0.907');
  await answer(form, {
    name: '<b>Puffins</b>',
    pairs: '2500',
    'birds-killed': '300',
    'success-without-predators': '0.7',
  });
  await form.getByRole('radio', { name: 'No, add these deaths on top' }).check();
  await send(form);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Puffins</b>');
  await expect(headline(page)).toContainText('Removing the predators');
  const numbers = async (shown) => {
    await settled(shown);
    return shown.locator('#scenario-table').innerText();
  };
  const first = await numbers(page);
  const file = await downloaded(page, () => page.getByRole('button', { name: 'Save', exact: true }).click());
  expect(JSON.parse(file).form).toMatchObject({ species: 'atlantic-puffin', pairs: '2500' });
  await page.reload();
  expect(await numbers(page)).toBe(first);
  const clean = await browser.newPage({ viewport: page.viewportSize() });
  await clean.goto(await shareLink(page));
  expect(await numbers(clean)).toBe(first);
  await expect((await openForm(clean)).locator('input[name=birds-killed]')).toHaveValue('300');
  await clean.close();
  for (const tab of tabs) {
    await showTab(page, tab);
    await expect(page.getByRole('tabpanel').getByRole('alert')).toHaveCount(0);
  }
});

test('a blank form says what it needs, and then what the answers imply', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  await open(page);
  const form = await openForm(page);
  expect(await form.evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
  await expect(form.getByRole('status')).toContainText('Still needed');
  await expect(form.getByRole('alert')).toHaveCount(0);
  await send(form);
  await expect(form.getByRole('alert')).toHaveCount(5);
  await expect(form.locator('input[name=pairs]')).toBeFocused();
  await answer(form, basic);
  await expect(form.getByRole('status')).toContainText('grows by 4.7% a year');
  await page.keyboard.press('Escape');
  await expect((await openForm(page)).locator('input[name=pairs]')).toHaveValue('1,000');
  await form.locator('input[name=pairs]').press('Enter');
  await expect(scenarioRow(page, 'No action')).toContainText('+4.7%');
});

test('questions, refusals and warnings appear where they belong', async ({ page }) => {
  await open(page);
  const form = await openForm(page);
  await answer(form, { ...basic, pairs: '1.200' });
  await form.getByRole('button', { name: '1200', exact: true }).click();
  await expect(form.getByRole('status')).toContainText('1,200 pairs');
  await unfold(form, 'Good and bad years');
  await answer(form, { 'adult-survival': '0.95', 'adult-survival-sd': '0.25' });
  await unfold(form, 'Good and bad years');
  await send(form);
  const deviation = form.locator('input[name=adult-survival-sd]');
  await expect(deviation).toBeFocused();
  await expect(deviation).toHaveAccessibleDescription(/largest possible is 0\.218/);
  await answer(form, { 'adult-survival-sd': '', 'birds-killed': '900' });
  await send(form);
  await expect(form.getByRole('alert')).toContainText('count deaths twice');
  await form.getByRole('radio', { name: /^Yes/ }).check();
  await expect(form.getByText('than die in all')).toBeVisible();
  await answer(form, { 'birds-killed': '' });
  await send(form);
  await expect(form).toHaveCount(0);
});
