// Reads a subcommand's flags, and describes them.

import { table } from './text.js';
import { loaded } from './wasm.js';

/**
 * @typedef {object} Flag
 * @property {string} help
 * @property {string} [value] What follows the flag, such as "N". A switch has none.
 * @property {boolean} [repeatable]
 * @property {boolean} [numbered] It can also be given as --KEY-2, --KEY-3 and so on.
 *
 * @typedef {Record<string, any>} Flags Text for a flag with a value, a list if repeatable, true for a switch.
 *
 * @typedef {object} Command
 * @property {string} summary
 * @property {string} [operand] The one word that it needs, such as "FILE"; or one or more, as "FILE...".
 * @property {Record<string, Flag>} flags
 * @property {(operand: string, flags: Flags, operands: string[]) => Promise<{ json: unknown, text?: () => string }>} run
 */

/** The command was called wrongly, as opposed to given bad data. */
export class UsageError extends Error {}

/**
 * @param {Command} command
 * @returns {Record<string, Flag>}
 */
const allFlags = (command) => ({
  ...command.flags,
  lang: { value: 'TAG', help: 'The language of findings, reports and built-in studies, such as es' },
  json: { help: 'Print JSON' },
});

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
    const stem = key.replace(/-\d+$/, '');
    const own = Object.hasOwn(known, stem) && known[stem].numbered ? stem : key;
    if (!Object.hasOwn(known, own)) throw new UsageError(`There is no flag --${key}. See "skerry ${name} --help".`);
    const flag = known[own];
    if (!flag.value && attached !== undefined) throw new UsageError(`--${key} takes no value. Give it alone.`);
    const value = flag.value ? (attached ?? (rest[0]?.startsWith('--') ? undefined : rest.shift())) : true;
    if (value === undefined) throw new UsageError(`--${key} needs a value: --${key} ${flag.value}.`);
    flags[key] = flag.repeatable ? [...(flags[key] ?? []), value] : value;
  }
  const wanted = command.operand ? 1 : 0;
  if (operands.length < wanted) throw new UsageError(`Say which one: skerry ${name} ${command.operand}.`);
  if (operands.length > wanted && !command.operand?.endsWith('...'))
    throw new UsageError(`Did not expect "${operands[wanted]}". See "skerry ${name} --help".`);
  return { operand: operands[0] ?? '', flags, operands };
}

/**
 * A flag's value as a number, or undefined when the flag was not given.
 * @param {Flags} flags
 * @param {string} key
 */
export function numberFlag(flags, key) {
  if (flags[key] === undefined) return undefined;
  let value;
  try {
    value = loaded().readNumber(flags[key], key);
  } catch (error) {
    throw new UsageError(`--${key}: ${/** @type {Error} */ (error).message}`);
  }
  if (value === undefined) throw new UsageError(`--${key} needs a number, not "${flags[key]}".`);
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
