import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, readText, runCli } from './cli.js';
import { git, GIT_ENV, makeFolder, PROJECT_ROOT, writeFiles } from './folders.js';

export function stage(folder, files) {
  writeFiles(folder, files);
  git(folder, 'add', '--', ...Object.keys(files));
}

export function commit(folder, files) {
  stage(folder, files);
  git(folder, 'commit', '--quiet', '--message=Change');
}

/** The findings of a run, each as `file:line`. */
export function placesFound(folder, words, options) {
  const { stdout, stderr, status } = runCli(folder, ['--format', 'json', ...words], options);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout).map(({ file, line }) => `${file}:${line}`);
}

/** Installs the hook that the docs give. */
export function installHook(folder) {
  const [script] = /^#!\/bin\/sh\n[^`]*/m.exec(readText(PROJECT_ROOT, 'docs/hooks.md'));
  fs.mkdirSync(path.join(folder, '.git/hooks'), { recursive: true });
  fs.writeFileSync(path.join(folder, '.git/hooks/pre-commit'), script, { mode: 0o755 });
}

/** A real `git commit`, with the built CLI on the path. Git sends what a hook prints to standard error. */
export function tryToCommit(folder, ...words) {
  const bin = makeFolder();
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`.replaceAll('\\', '/');
  fs.writeFileSync(path.join(bin, 'structured-logs'), launcher, { mode: 0o755 });
  const env = { ...process.env, ...GIT_ENV, FORCE_COLOR: undefined, PATH: bin + path.delimiter + process.env.PATH };
  const { status, stderr } = spawnSync('git', ['commit', '--message=Try', ...words], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  return { isCommitted: status === 0, said: stderr };
}
