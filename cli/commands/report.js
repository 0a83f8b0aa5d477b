import { writeText } from '../files.js';
import { openWork, studyFlags } from '../study.js';

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'Write a report of a study or a region as one HTML file',
  operand: 'STUDY',
  flags: { ...studyFlags, out: { value: 'FILE', help: 'Where to write it; without this it is printed' } },
  async run(name, flags) {
    const study = await openWork(name, flags);
    const html = await (await import('../../www/library/index.js')).report(study);
    if (flags.out === undefined) return { json: { html }, text: () => html };
    writeText(flags.out, html);
    return { json: { files: [flags.out] }, text: () => `Wrote ${flags.out}` };
  },
};
