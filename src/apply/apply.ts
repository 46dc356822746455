import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../core/errors.js';
import { type FileFindings, fixedBytes } from '../core/finding.js';
import { listOf } from '../core/wording.js';
import { describeWriteFailure, writeAtomically } from '../workspace/files/atomic-write.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import type { WorkTree } from '../workspace/files/work-tree.js';

export interface ApplyResult {
  /** Tree paths. */
  readonly written: string[];
  readonly refused: { path: string; reason: string }[];
}

/** A file that is as it was read, and may be written. */
interface Target {
  readonly file: FileFindings;
  readonly location: string;
  readonly stats: fs.Stats;
}

type RefusedFile = ApplyResult['refused'][number];

const CHANGED = 'It changed after it was read. Run again.';

/**
 * Backs up every file, then writes each one whole or not at all. Files that share a group are all written, or none is.
 * @throws UserError when a backup fails, in which case no file has been changed.
 */
export function applyFixes(
  files: readonly FileFindings[],
  { directory, root }: Pick<WorkTree, 'directory' | 'root'>,
  backupFolder: string,
): ApplyResult {
  const result: ApplyResult = { written: [], refused: [] };
  const refuse = (linked: readonly FileFindings[], causes: readonly RefusedFile[]): void => {
    const names = listOf(causes.map((cause) => relativeTo(root, cause.path)));
    const reason = `Its fix is only right together with that of ${names}, which was not changed.`;
    for (const { source } of linked)
      result.refused.push(causes.find((cause) => cause.path === source.path) ?? { path: source.path, reason });
  };
  const ready = linkedFiles(files).flatMap((linked) => {
    const examined = linked.map((file) => examine(file, directory));
    const causes = examined.filter((each) => 'reason' in each);
    if (causes.length === 0) return [examined.filter((each) => 'file' in each)];
    refuse(linked, causes);
    return [];
  });

  try {
    if (ready.length > 0) prepareBackupFolder(backupFolder);
    for (const { file, stats } of ready.flat())
      backUp(path.join(backupFolder, relativeTo(root, file.source.path)), file.source.bytes, stats);
  } catch (error) {
    throw new UserError(
      `No file was changed, as a backup cannot be written to ${backupFolder}: ${describeWriteFailure(error)}`,
    );
  }

  for (const targets of ready) {
    const linked = targets.map(({ file }) => file);
    const cause = writeTogether(targets);
    if (cause) refuse(linked, [cause]);
    else result.written.push(...linked.map(({ source }) => source.path));
  }
  return result;
}

/** Sorts the files into sets, so that no group on offer lies in two of them. */
function linkedFiles(files: readonly FileFindings[]): FileFindings[][] {
  const setOf = new Map(files.map((file) => [file.source.path, [file]]));
  for (const { source, findings } of files) {
    const partners = findings.flatMap((finding) => (finding.isOffered ? (finding.partners ?? []) : []));
    const joined = [...new Set([source.path, ...partners].flatMap((each) => setOf.get(each) ?? []))];
    for (const file of joined) setOf.set(file.source.path, joined);
  }
  return [...new Set(setOf.values())];
}

function examine(file: FileFindings, directory: string): Target | RefusedFile {
  const location = path.join(directory, file.source.path);
  const stats = fileHolding(location, file.source.bytes);
  if (stats && isWritable(location, stats)) return { file, location, stats };
  return { path: file.source.path, reason: stats ? 'It is read-only. Make it writable, then run again.' : CHANGED };
}

/** When one file cannot be written, puts back those before it and says why. */
function writeTogether(targets: readonly Target[]): RefusedFile | undefined {
  for (const [index, target] of targets.entries()) {
    const { source } = target.file;
    const failure = exchange(target, source.bytes, fixedBytes(target.file));
    if (failure === undefined) continue;
    const stuck = targets
      .slice(0, index)
      .filter((written) => exchange(written, fixedBytes(written.file), written.file.source.bytes) !== undefined)
      .map(
        ({ location }) => ` ${location} holds its part of the same fix, and could not be put back. Restore its backup.`,
      );
    return { path: source.path, reason: failure + stuck.join('') };
  }
  return undefined;
}

/** Replaces a file's bytes if they are the expected ones. Gives the reason when it could not. */
function exchange({ location, stats }: Target, expected: Buffer, bytes: Buffer): string | undefined {
  try {
    writeAtomically(location, bytes, stats, () => {
      if (!fileHolding(location, expected)) throw new UserError(CHANGED);
    });
    return undefined;
  } catch (error) {
    return error instanceof UserError ? error.message : `It cannot be written: ${describeWriteFailure(error)}`;
  }
}

function fileHolding(target: string, bytes: Buffer): fs.Stats | undefined {
  try {
    const stats = fs.lstatSync(target);
    return stats.isFile() && fs.readFileSync(target).equals(bytes) ? stats : undefined;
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

function prepareBackupFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  // This keeps backups out of commits, and out of later scans wherever the folder is.
  if (fs.readdirSync(folder).length === 0) fs.writeFileSync(path.join(folder, '.gitignore'), '*\n');
}

/** Stores bytes at a path, or at `path.1`, `path.2` and so on when an earlier backup differs. */
function backUp(wanted: string, bytes: Buffer, like: fs.Stats): void {
  fs.mkdirSync(path.dirname(wanted), { recursive: true });
  for (let number = 0; ; number++) {
    const target = number === 0 ? wanted : `${wanted}.${number}`;
    const existing = fs.lstatSync(target, { throwIfNoEntry: false });
    if (existing?.isFile() && fs.readFileSync(target).equals(bytes)) return;
    if (existing) continue;
    writeAtomically(target, bytes, like);
    return;
  }
}
