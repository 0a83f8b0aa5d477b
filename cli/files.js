// Reading and writing the user's files, with errors in plain words.

import { createReadStream, mkdirSync, writeFileSync } from 'node:fs';

/** @type {Record<string, string>} */
const causes = {
  ENOENT: 'there is no such file or folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EEXIST: 'it is a file. Name a folder',
  EACCES: 'permission is denied. Check who may use it',
};

/** @param {unknown} error */
function cause(error) {
  const { code = '', message } = /** @type {NodeJS.ErrnoException} */ (error);
  return causes[code] ?? message;
}

// Reading stops soon after the engine's limit, which then refuses the file by name.
const mostBytes = 11_000_000;

/**
 * @param {string} path A file, or "-" for standard input.
 * @returns {Promise<Uint8Array>}
 */
export async function readBytes(path) {
  const chunks = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > mostBytes) break;
    }
  } catch (error) {
    throw new Error(`Cannot read "${path}": ${cause(error)}.`);
  }
  return Buffer.concat(chunks);
}

/**
 * @param {string} path
 * @param {string | Uint8Array} text
 */
export function writeText(path, text) {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new Error(`Cannot write "${path}": ${cause(error)}.`);
  }
}

/** @param {string} path */
export function makeFolder(path) {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new Error(`Cannot make the folder "${path}": ${cause(error)}.`);
  }
}
