import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../../core/errors.js';
import { isBusy, retryWhileHeld } from './held-files.js';

/**
 * Writes bytes beside a file, then renames them to it, so neither a full disk nor a kill can leave half a file.
 * @param like A source file whose mode and owner to copy. Such bytes are also flushed to the disk.
 * @param lastCheck Runs just before the rename, and prevents it by throwing.
 */
export function writeAtomically(target: string, bytes: Buffer | string, like?: fs.Stats, lastCheck?: () => void): void {
  // A fixed name lets the next run clear away what a kill left behind.
  const temporary = path.join(path.dirname(target), `.${path.basename(target).slice(-100)}.structured-logs.tmp`);
  fs.rmSync(temporary, { force: true });
  try {
    const descriptor = fs.openSync(temporary, 'wx', like ? 0o600 : 0o666);
    try {
      fs.writeFileSync(descriptor, bytes);
      if (like) copyPermissions(descriptor, like);
    } finally {
      fs.closeSync(descriptor);
    }
    retryWhileHeld(
      () => {
        lastCheck?.();
        fs.renameSync(temporary, target);
      },
      (code) => isBusy(code) || ((code === 'EPERM' || code === 'EACCES') && mayWrite(target)),
    );
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Windows gives one error for a rename that is not permitted and for a file that is in use. Opening it tells them apart. */
function mayWrite(file: string): boolean {
  try {
    const descriptor = fs.openSync(file, 'r+');
    const isFile = fs.fstatSync(descriptor).isFile();
    fs.closeSync(descriptor);
    return isFile;
  } catch (error) {
    return isBusy(codeOf(error)) || codeOf(error) === 'ENOENT';
  }
}

function copyPermissions(descriptor: number, { mode, uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
  fs.fsyncSync(descriptor);
}

const FAILURES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'the disk quota is used up. Free some space',
  EFBIG: 'the file would exceed a size limit. Raise the limit',
  EACCES: 'permission is denied. Make it writable',
  EPERM: 'permission is denied. Make it writable',
  EROFS: 'the file system is read-only. Use a writable one',
  EBUSY: 'another program has it open. Close it there',
  EISDIR: 'a folder has its name. Move that folder',
  EEXIST: 'a file stands where a folder must be. Move that file',
  ENOTDIR: 'a file stands where a folder must be. Move that file',
};

/** The cause of a failed write and its remedy, to follow a colon. */
export function describeWriteFailure(error: unknown): string {
  const code = codeOf(error) ?? 'an unknown error';
  return `${FAILURES[code] ?? `the system reports ${code}. Fix that`}, then run again.`;
}
