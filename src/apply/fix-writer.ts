import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { UserError } from '../core/errors.js';
import { type FileFindings, type Finding, fixedBytes } from '../core/finding.js';
import { listOf } from '../core/wording.js';
import { describeWriteFailure } from '../workspace/files/atomic-write.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import type { WorkTree } from '../workspace/files/work-tree.js';
import { BackupFolder } from './backups.js';
import { exchangeTogether, holds, type RefusedFile, whyNotReplaceable } from './exchange.js';
import { digestOf, formatRecord, type RecordedFile, storedRecord, storeRecord } from './undo-record.js';

/** A file that has been backed up, and may be written. */
interface Target {
  readonly file: FileFindings;
  readonly location: string;
  readonly recorded: RecordedFile;
  /** What this run last saw in it, or wrote to it. */
  bytes: Buffer;
}

/**
 * Puts any choice of the offered fixes on disk. Each file is written whole or not at all, and so are the files that share
 * a group. Paths are those of the tree.
 */
export class FixWriter {
  /** The files that could not be written from the start. */
  readonly refused: RefusedFile[] = [];
  /** In sets, so that no group lies in two of them. */
  private readonly targets: Target[][] = [];
  private earlierRecord: Buffer | undefined;

  constructor(
    private readonly workTree: Pick<WorkTree, 'directory' | 'root'>,
    private readonly backupFolder: string,
  ) {}

  /** Those that have been backed up. */
  get files(): FileFindings[] {
    return this.targets.flat().map(({ file }) => file);
  }

  /** The files that now hold a fix. */
  get written(): string[] {
    return this.targets
      .flat()
      .flatMap(({ file: { source }, bytes }) => (bytes.equals(source.bytes) ? [] : source.path));
  }

  /** The files that something else has changed since they were last read or written. */
  get disturbed(): string[] {
    return this.targets.flat().flatMap(({ file, location, bytes }) => (holds(location, bytes) ? [] : file.source.path));
  }

  /**
   * Call once, before any write.
   * @throws UserError
   */
  async backUp(files: readonly FileFindings[], stop: AbortSignal): Promise<void> {
    let folder: BackupFolder | undefined;
    this.earlierRecord = storedRecord(this.backupFolder);
    for (const linked of linkedFiles(files)) {
      if (await isAborted(stop)) return;
      const causes = linked.flatMap(({ source }) => {
        const reason = whyNotReplaceable(this.locationOf(source.path), source.bytes);
        return reason === undefined ? [] : { path: source.path, reason };
      });
      if (causes.length > 0) {
        this.refused.push(...this.refusalsOf(linked, causes));
        continue;
      }
      try {
        this.targets.push(linked.map((file) => this.targetOf(file, (folder ??= new BackupFolder(this.backupFolder)))));
      } catch (error) {
        throw new UserError(
          `No file was changed, as a backup cannot be written to ${this.backupFolder}: ${describeWriteFailure(error)}`,
        );
      }
    }
  }

  /**
   * Makes the files hold these fixes and no others. Gives the files that could not be written.
   * @param stop Ends the work between two sets of files.
   * @throws UserError
   */
  async write(isWanted: (finding: Finding) => boolean, stop?: AbortSignal): Promise<RefusedFile[]> {
    const planned = this.targets.map((linked) =>
      linked.flatMap((target) => {
        const { source, findings } = target.file;
        const wanted = findings.filter(isWanted);
        const after = wanted.length > 0 ? fixedBytes({ source, findings: wanted }) : source.bytes;
        return after.equals(target.bytes)
          ? []
          : { target, path: source.path, location: target.location, before: target.bytes, after };
      }),
    );
    this.recordAhead(planned.flat());
    const refused: RefusedFile[] = [];
    for (const exchanges of planned.filter(({ length }) => length > 0)) {
      if (stop && (await isAborted(stop))) break;
      const cause = exchangeTogether(exchanges);
      if (cause)
        refused.push(
          ...this.refusalsOf(
            exchanges.map(({ target }) => target.file),
            [cause],
          ),
        );
      else for (const { target, after } of exchanges) target.bytes = after;
    }
    return refused;
  }

  /** A run that leaves no change must not cost the user the undo of the one before. */
  finish(): void {
    const isRecorded = this.targets.flat().some(({ recorded }) => recorded.written.length > 0);
    if (isRecorded && this.written.length === 0) storeRecord(this.backupFolder, this.earlierRecord);
  }

  /** The record comes before the writes, so that `--undo` also works after a kill. */
  private recordAhead(planned: readonly { target: Target; after: Buffer }[]): void {
    const fresh = planned
      .map(({ target: { recorded }, after }) => ({ recorded, digest: digestOf(after) }))
      .filter(({ recorded, digest }) => digest !== recorded.original && !recorded.written.includes(digest));
    if (fresh.length === 0) return;
    for (const { recorded, digest } of fresh) recorded.written.push(digest);
    try {
      storeRecord(
        this.backupFolder,
        formatRecord(this.targets.map((linked) => linked.map(({ recorded }) => recorded))),
      );
    } catch (error) {
      throw new UserError(
        `The record for --undo cannot be written to ${this.backupFolder}: ${describeWriteFailure(error)}`,
      );
    }
  }

  private targetOf(file: FileFindings, folder: BackupFolder): Target {
    const { bytes } = file.source;
    const location = this.locationOf(file.source.path);
    const name = relativeTo(this.workTree.root, file.source.path);
    const backup = folder.store(name, bytes, fs.lstatSync(location));
    return { file, location, bytes, recorded: { path: name, backup, original: digestOf(bytes), written: [] } };
  }

  private locationOf(file: string): string {
    return path.join(this.workTree.directory, file);
  }

  private refusalsOf(linked: readonly FileFindings[], causes: readonly RefusedFile[]): RefusedFile[] {
    const names = listOf(causes.map((cause) => relativeTo(this.workTree.root, cause.path)));
    const reason = `Its fix also needs a change in ${names}, which was not changed.`;
    return linked.map(
      ({ source }) => causes.find((cause) => cause.path === source.path) ?? { path: source.path, reason },
    );
  }
}

/** Node only hears of Ctrl+C between two tasks. */
async function isAborted(stop: AbortSignal): Promise<boolean> {
  await setImmediate();
  return stop.aborted;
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
