import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** Writes the dist/ that a revision has committed into a folder, with the package.json that tells Node how to load it. */
export function unpackBuild(repository, revision, folder) {
  const git = (...words) => execFileSync('git', words, { cwd: repository, maxBuffer: Infinity, stdio: 'pipe' });
  const files = git('ls-tree', '-r', '-z', '--name-only', '--end-of-options', revision, 'dist', 'package.json');
  for (const file of files.toString().split('\0').filter(Boolean)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), git('show', `${revision}:${file}`));
  }
}
