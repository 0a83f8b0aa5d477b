import { printable } from '../text.js';
import { loadField } from '../wasm.js';

const field = await loadField();

/** @param {import('../../build/wasm/field.js').FormQuestion} question */
function flag({ id, label, unit, help, blank, choices }) {
  const value = choices.map((choice) => choice.id).join('|') || 'VALUE';
  const name = `${label}${label.endsWith(unit) ? '' : `, ${unit}`}${label.endsWith('?') ? '' : '.'}`;
  return [id, { value, help: `${name} ${help}${blank && ` Default: ${blank}.`}` }];
}

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'Print a study of your own colony, from a species or from its rates',
  flags: {
    species: { value: 'NAME', help: 'Take whatever is not given from this species; see "skerry species".' },
    ...Object.fromEntries(field.colonyForm().groups.flatMap(({ questions }) => questions.map(flag))),
  },
  async run(_, { json: _json, ...answers }) {
    const { study, problems, summary, warnings } = field.draftColony(answers);
    const described = problems.map((problem) =>
      field.describeProblem({ ...problem, place: problem.place && `--${problem.place}` }),
    );
    if (!study) throw new Error(described.join('\n'));
    console.error(printable([summary, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n')));
    return { json: study };
  },
};
