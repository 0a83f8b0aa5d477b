import { table } from '../text.js';
import { loadField } from '../wasm.js';

const columns = ['first-breeding', 'adult-survival', 'breeding-success'];

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'List the species that "skerry new --species" knows',
  flags: {},
  async run() {
    const { species } = (await loadField()).colonyForm();
    const head = ['Id', 'Source', 'First breeding', 'Adult survival', 'Success'];
    const rows = species.map(({ id, source, answers }) => [id, source, ...columns.map((column) => answers[column])]);
    return { json: species, text: () => table([head, ...rows], { left: 2 }) };
  },
};
