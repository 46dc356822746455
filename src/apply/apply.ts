import fs from 'node:fs';
import path from 'node:path';
import { describeWriteFailure, writeThenPublish } from '../source/atomic-write.js';
import { UserError } from '../source/errors.js';
import { relativeTo } from '../source/file-tree.js';
import { type FileFindings, fixedBytes } from '../source/finding.js';
import type { SourceFile } from '../source/source-file.js';
import type { WorkTree } from '../source/work-tree.js';
import { backUp, prepareBackupFolder } from './backup.js';

export interface ApplyResult {
  /** Tree paths. */
  readonly written: string[];
  readonly refused: { path: string; reason: string }[];
}

const CHANGED = 'It changed after it was read. Run again.';

/**
 * Backs up every file, then writes each one whole or not at all.
 * @throws UserError when a backup fails, in which case no file has been changed.
 */
export function applyFixes(
  files: readonly FileFindings[],
  { directory, root }: Pick<WorkTree, 'directory' | 'root'>,
  backupFolder: string,
): ApplyResult {
  const result: ApplyResult = { written: [], refused: [] };
  const ready = files.flatMap((file) => {
    const target = path.join(directory, file.source.path);
    const stats = unchangedFile(target, file.source);
    if (stats && isWritable(target, stats)) return [{ file, target, stats }];
    result.refused.push({
      path: file.source.path,
      reason: stats ? 'It is read-only. Make it writable, then run again.' : CHANGED,
    });
    return [];
  });

  try {
    if (ready.length > 0) prepareBackupFolder(backupFolder);
    for (const {
      file: { source },
      stats,
    } of ready)
      backUp(path.join(backupFolder, relativeTo(root, source.path)), source.bytes, stats);
  } catch (error) {
    throw new UserError(
      `No file was changed, as a backup cannot be written to ${backupFolder}: ${describeWriteFailure(error)}`,
    );
  }

  for (const { file, target, stats } of ready) {
    const publish = (temporary: string): void => {
      if (!unchangedFile(target, file.source)) throw new UserError(CHANGED);
      fs.renameSync(temporary, target);
    };
    try {
      writeThenPublish(target, fixedBytes(file), publish, stats);
      result.written.push(file.source.path);
    } catch (error) {
      const reason =
        error instanceof UserError ? error.message : `It cannot be written: ${describeWriteFailure(error)}`;
      result.refused.push({ path: file.source.path, reason });
    }
  }
  return result;
}

function unchangedFile(target: string, source: SourceFile): fs.Stats | undefined {
  try {
    const stats = fs.lstatSync(target);
    return stats.isFile() && fs.readFileSync(target).equals(source.bytes) ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** A rename would replace a read-only file, and root may write to any, so the mode is asked as well. */
function isWritable(target: string, { mode }: fs.Stats): boolean {
  try {
    fs.accessSync(target, fs.constants.W_OK);
    return (mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
