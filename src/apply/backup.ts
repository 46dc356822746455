import fs from 'node:fs';
import path from 'node:path';
import { writeThenPublish } from '../workspace/files/atomic-write.js';

export function prepareBackupFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  // This keeps backups out of commits, and out of later scans wherever the folder is.
  if (fs.readdirSync(folder).length === 0) fs.writeFileSync(path.join(folder, '.gitignore'), '*\n');
}

/** Stores bytes at a path, or at `path.1`, `path.2` and so on when an earlier backup differs. */
export function backUp(wanted: string, bytes: Buffer, like: fs.Stats): void {
  fs.mkdirSync(path.dirname(wanted), { recursive: true });
  for (let number = 0; ; number++) {
    const target = number === 0 ? wanted : `${wanted}.${number}`;
    const existing = fs.lstatSync(target, { throwIfNoEntry: false });
    if (existing?.isFile() && fs.readFileSync(target).equals(bytes)) return;
    if (existing) continue;
    writeThenPublish(
      target,
      bytes,
      (temporary) => {
        fs.renameSync(temporary, target);
      },
      like,
    );
    return;
  }
}
