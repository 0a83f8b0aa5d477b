import { table } from '../text.js';
import { loadField } from '../wasm.js';

const columns = ['first-breeding', 'adult-survival', 'breeding-success'];

/** @param {import('../../build/wasm/field.js').Species} species */
function row({ id, source, scientific_name = '', answers, origins = {} }) {
  const rates = columns.map((column) => `${answers[column]}${origins[column].borrowed ? '*' : ' '}`);
  return [id, source.replace(/ for .*/, ''), scientific_name, ...rates];
}

/** @type {import('../arguments.js').Command} */
export default {
  summary: 'List the species that "skerry new --species" knows',
  flags: { search: { value: 'NAME', help: 'Only those with this in their English or scientific name' } },
  async run(_, { search = '' }) {
    const species = (await loadField()).searchSpecies(search);
    if (species.length === 0) throw new Error(`No species has "${search}" in its name. Try one word of it.`);
    const head = ['Id', 'Main source', 'Scientific name', 'First breeding', 'Adult survival', 'Success'];
    const key = '* Borrowed from relatives. --json gives the source of each value.';
    return { json: species, text: () => `${table([head, ...species.map(row)], { left: 3 })}\n\n${key}` };
  },
};
