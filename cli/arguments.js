// Reads a subcommand's flags, and describes them.

import { table } from './text.js';

/**
 * @typedef {object} Flag
 * @property {string} help
 * @property {string} [value] What follows the flag, such as "N". A switch has none.
 * @property {boolean} [repeatable]
 *
 * @typedef {Record<string, any>} Flags Text for a flag with a value, a list if repeatable, true for a switch.
 *
 * @typedef {object} Command
 * @property {string} summary
 * @property {string} [operand] The one word that it needs, such as "FILE".
 * @property {Record<string, Flag>} flags
 * @property {(operand: string, flags: Flags) => Promise<{ json: unknown, text?: () => string }>} run
 */

/** The command was called wrongly, as opposed to given bad data. */
export class UsageError extends Error {}

/**
 * @param {Command} command
 * @returns {Record<string, Flag>}
 */
const allFlags = (command) => ({ ...command.flags, json: { help: 'Print JSON' } });

/**
 * Node's parseArgs is not used because it refuses negative numbers as values.
 * @param {string} name
 * @param {Command} command
 * @param {string[]} words
 */
export function readArguments(name, command, words) {
  const known = allFlags(command);
  /** @type {Flags} */
  const flags = {};
  const operands = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, key, attached] = word.match(/^--([^=]*)(?:=(.*))?$/s) ?? [];
    if (key === undefined) {
      operands.push(word);
      continue;
    }
    if (!Object.hasOwn(known, key)) throw new UsageError(`There is no flag --${key}. See "skerry ${name} --help".`);
    const flag = known[key];
    if (!flag.value && attached !== undefined) throw new UsageError(`--${key} takes no value. Give it alone.`);
    const value = flag.value ? (attached ?? (rest[0]?.startsWith('--') ? undefined : rest.shift())) : true;
    if (value === undefined) throw new UsageError(`--${key} needs a value: --${key} ${flag.value}.`);
    flags[key] = flag.repeatable ? [...(flags[key] ?? []), value] : value;
  }
  const wanted = command.operand ? 1 : 0;
  if (operands.length < wanted) throw new UsageError(`Say which one: skerry ${name} ${command.operand}.`);
  if (operands.length > wanted)
    throw new UsageError(`Did not expect "${operands[wanted]}". See "skerry ${name} --help".`);
  return { operand: operands[0] ?? '', flags };
}

/**
 * A flag's value as a number, or undefined when the flag was not given.
 * @param {Flags} flags
 * @param {string} key
 */
export function numberFlag(flags, key) {
  if (flags[key] === undefined) return undefined;
  const value = flags[key].trim() === '' ? Number.NaN : Number(flags[key]);
  if (!Number.isFinite(value)) throw new UsageError(`--${key} needs a number, not "${flags[key]}".`);
  return value;
}

/**
 * @param {string} name
 * @param {Command} command
 */
export function describeCommand(name, command) {
  const rows = Object.entries(allFlags(command)).map(([key, flag]) => [`  --${key} ${flag.value ?? ''}`, flag.help]);
  const usage = ['Usage: skerry', name, command.operand, '[flags]'].filter(Boolean).join(' ');
  return `${usage}\n\n${command.summary}.\n\n${table(rows, { left: 2 })}`;
}
