import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { GIT_ENV, PROJECT_ROOT } from './folders.js';
import { QUICK_ENV, QUICK_FLAGS } from './quick-start.js';

export const CLI = path.join(PROJECT_ROOT, 'dist', 'cli.js');

/** Runs the built CLI in a folder. */
export function runCli(folder, words = [], { env, nodeFlags = QUICK_FLAGS } = {}) {
  const fullEnv = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...GIT_ENV, ...QUICK_ENV, ...env };
  const run = spawnSync(process.execPath, [...nodeFlags, CLI, ...words], {
    cwd: folder,
    env: fullEnv,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status: run.status, signal: run.signal, stdout: run.stdout, stderr: run.stderr };
}

export const readText = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');
export const readReport = (...parts) => JSON.parse(readText(...parts, 'preview-report.json'));
