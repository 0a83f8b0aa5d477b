import { table } from '../text.js';
import { loadEngine, loadField } from '../wasm.js';

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'List the built-in studies, and the example region',
  flags: {},
  async run(_, flags) {
    const listed = (await loadEngine()).listStudies();
    const { textIn } = await import('../../www/engine/study-texts.js');
    const studies = listed.map((each) => ({
      ...each,
      title: textIn(each.title),
      introduction: textIn(each.introduction),
    }));
    const rows = studies.map(({ id, title, scenarios }) => [id, title, scenarios.join(', ')]);
    // Programs take every entry of the JSON for a study.
    if (flags.json) return { json: studies };
    const { EXAMPLE_REGION } = await import('../../www/engine/regions.js');
    rows.push([EXAMPLE_REGION, (await loadField()).exampleRegion().title, '']);
    return { json: studies, text: () => table([['Id', 'Study', 'Scenarios'], ...rows], { left: 3 }) };
  },
};
