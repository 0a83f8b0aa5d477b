import { table } from '../text.js';
import { loadEngine } from '../wasm.js';

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'List the built-in studies',
  flags: {},
  async run() {
    const studies = (await loadEngine()).listStudies();
    const rows = studies.map(({ id, title, scenarios }) => [id, title, scenarios.join(', ')]);
    return { json: studies, text: () => table([['Id', 'Study', 'Scenarios'], ...rows], { left: 3 }) };
  },
};
