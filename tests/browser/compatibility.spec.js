import { expect } from '@playwright/test';
import { frozen, lost, origins } from '../compatibility.js';
import { downloaded, settled, test } from './support.js';

const saved = async (page) =>
  JSON.parse(await downloaded(page, () => page.getByRole('button', { name: 'Save', exact: true }).click()));

for (const origin of origins) {
  const study = JSON.parse(frozen(`${origin}.skerry.json`));

  test(`the first release's autosave and link of a study from the ${origin} open whole`, async ({ page }) => {
    await page.addInitScript(
      (entries) => {
        if (localStorage.length === 0) Object.assign(localStorage, entries);
      },
      JSON.parse(frozen(`${origin}.autosave.json`)),
    );
    await page.goto('./');
    await settled(page);
    expect(lost(study, await saved(page))).toEqual([]);

    await page.goto('./#id=corys-shearwater');
    await expect(page.getByRole('heading', { level: 1 })).not.toHaveText(study.title);
    await page.goto(`./${frozen(`${origin}.link.txt`).trim()}`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(study.title);
    expect(lost(study, await saved(page))).toEqual([]);
  });
}
