// A study with markup and a spreadsheet formula in every piece of text.

import { builtInStudy } from '../../www/library/index.js';

export const awkward = `=1+1;@SUM(A1),"</script><!--<img src=x onerror="window.ran=1">$&\u0007 Skúvoy`;

const texts = 'title introduction label unit help source citation doi message group paper note currency'.split(' ');

export function awkwardStudy() {
  const study = builtInStudy('corys-shearwater');
  Object.assign(study, { id: 'awkward', notes: [awkward] });
  Object.assign(study.settings, { runs: 50, years: 20, seed: 77 });
  for (const action of study.actions) action.source = awkward;
  const text = JSON.stringify(study, (key, value) => (texts.includes(key) ? awkward : value));
  // Ids of actions and scenarios are free text too.
  return JSON.parse(text.replaceAll('"cut-bycatch"', JSON.stringify('+cut, "<b>"')).replace('"both"', '"-both"'));
}
