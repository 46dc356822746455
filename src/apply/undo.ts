import path from 'node:path';
import { unlessSkipped } from '../core/errors.js';
import { listOf } from '../core/wording.js';
import { DiskTree } from '../workspace/files/disk-tree.js';
import { type Exchange, exchangeTogether, type RefusedFile, whyNotReplaceable } from './exchange.js';
import { digestOf, formatRecord, readRecord, type RecordedFile, storeRecord } from './undo-record.js';

/** Paths are relative to the scanned folder. */
export interface UndoResult {
  readonly restored: string[];
  readonly refused: RefusedFile[];
}

/**
 * Restores the files that still hold what the last apply wrote. The others stay in the record, for another try.
 * Undefined when no apply is on record.
 * @throws UserError
 */
export function undoLastApply(folder: string, backupFolder: string): UndoResult | undefined {
  const record = readRecord(backupFolder);
  if (!record) return undefined;
  const [sources, backups] = [new DiskTree(folder, []), new DiskTree(backupFolder, [])];
  const result: UndoResult = { restored: [], refused: [] };
  const left: (readonly RecordedFile[])[] = [];
  for (const linked of record) {
    const steps = linked.flatMap((file) => wayBack(file, sources, backups) ?? []);
    const exchanges = steps.filter((step) => 'after' in step);
    const refusals = steps.filter((step) => 'reason' in step);
    const causes = refusals.length > 0 ? refusals : [exchangeTogether(exchanges) ?? []].flat();
    if (causes.length === 0) {
      result.restored.push(...exchanges.map((each) => each.path));
      continue;
    }
    const reason = `It shares a fix with ${listOf(causes.map((cause) => cause.path))}, which was not restored.`;
    for (const step of steps)
      result.refused.push(causes.find((cause) => cause.path === step.path) ?? { path: step.path, reason });
    left.push(linked);
  }
  storeRecord(backupFolder, left.length > 0 ? formatRecord(left) : undefined);
  return result;
}

/** Undefined for a file that already is as it was. */
function wayBack(file: RecordedFile, sources: DiskTree, backups: DiskTree): Exchange | RefusedFile | undefined {
  const refused = (reason: string): RefusedFile => ({ path: file.path, reason });
  const backup = path.join(backups.directory, file.backup);
  const before = unlessSkipped(() => sources.read(file.path));
  if (!before) return refused(`It was moved or deleted, or cannot be read. Its backup is ${backup}`);
  const digest = digestOf(before);
  if (digest === file.original) return undefined;
  if (!file.written.includes(digest))
    return refused(`It was edited after --apply. Compare it with its backup, ${backup}`);
  const after = unlessSkipped(() => backups.read(file.backup));
  if (!after || digestOf(after) !== file.original) return refused(`Its backup is missing or was changed: ${backup}`);
  const location = path.join(sources.directory, file.path);
  const refusal = whyNotReplaceable(location, before);
  return refusal === undefined ? { path: file.path, location, before, after } : refused(refusal);
}
