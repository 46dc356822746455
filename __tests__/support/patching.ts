import fs from 'node:fs';
import path from 'node:path';
import { patchOf, REPOSITORY_ROOT } from '../../src/report/patch.js';
import { git, makeFolder } from './folders.js';

/** The bytes of the files after real git has applied the patch for some findings. */
export function afterGitApply(files, findings) {
  const folder = makeFolder({ ...files, 'patch.diff': patchOf(findings, REPOSITORY_ROOT) });
  git(folder, 'apply', 'patch.diff');
  return Object.fromEntries(Object.keys(files).map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}
