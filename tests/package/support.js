import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { npmCommand } from '../../scripts/lib/shell.js';

/** A folder that lasts until the file's tests are done. Its name has a space, as many users' do. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'skerry package-'));
  // Windows holds on to a folder for a moment after a program in it has ended.
  after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

export const git = (words, cwd) => execFileSync('git', words, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Runs npm, and gives all that it printed. */
export function npm(words, cwd) {
  const { status, stdout, stderr } = spawnSync(...npmCommand(['--loglevel=warn', ...words]), { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return stdout + stderr;
}
