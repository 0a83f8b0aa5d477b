import { columnFlag, fieldCommand } from '../field.js';

export default fieldCommand('nests', 'Estimate breeding success, and what it depends on', {
  nests: columnFlag('nests', 'nests; without one, each row is a nest'),
  fledged: columnFlag('fledged', 'chicks fledged'),
  failed: columnFlag('failed', 'nests that failed, in place of all nests'),
  success: columnFlag('success', 'the share fledged, in place of the chicks'),
  covariate: columnFlag('covariate', 'a possible cause, such as rats; repeatable'),
  interaction: { value: 'full|only|none', help: 'How the first two covariates combine (default full)' },
  brood: { value: 'one|several', help: 'How many chicks a nest can raise' },
});
