import axe from 'axe-core';

/** The page's failures of WCAG 2.2 AA, as far as axe can see them. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const found = await page.evaluate((runOnly) => window.axe.run({ runOnly }), tags);
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
