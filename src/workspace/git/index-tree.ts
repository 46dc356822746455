import path from 'node:path';
import { unlessSkipped } from '../../core/errors.js';
import { checkFileSize } from '../../core/limits.js';
import { remember } from '../../core/memo.js';
import { DiskTree } from '../files/disk-tree.js';
import type { FileTree } from '../files/file-tree.js';
import { blobId, NO_MONITOR, readBlobs } from './git.js';
import { unstagedFiles } from './staged-diff.js';

/** The words that make git list its index for `IndexTree`. */
export const LIST_INDEX = [...NO_MONITOR, 'ls-files', '-z', '-v', '--stage'];

/**
 * The files of git's index. What is the same on disk is read there, which is quicker, and has the line ends that a fix
 * must keep. So is a file that is not in the index, for one who asks for it by name.
 */
export class IndexTree implements FileTree {
  readonly paths: readonly string[];
  private readonly disk: DiskTree;
  /** Each as `H 100644 e69de29 0`: a tag, the mode, the id and the stage. */
  private readonly entries = new Map<string, string>();
  private readonly blobsByExtension = new Map<string, Map<string, Buffer>>();
  private knownUnstaged: ReadonlySet<string> | undefined;

  /** @param staged The files that the next commit changes. */
  constructor(
    top: string,
    listing: string,
    private readonly staged: ReadonlySet<string>,
  ) {
    for (const entry of listing.split('\0')) {
      const tab = entry.indexOf('\t');
      if (tab > 0) this.entries.set(entry.slice(tab + 1), entry);
    }
    this.paths = [...this.entries.keys()];
    this.disk = new DiskTree(top, this.paths);
  }

  read(file: string): Buffer | undefined {
    const onDisk = unlessSkipped(() => this.disk.read(file));
    if (!this.differs(file, onDisk)) return onDisk ?? this.disk.read(file);
    const id = this.idOf(file);
    const bytes = id === undefined ? undefined : this.blobsLike(file).get(id);
    checkFileSize(bytes?.length ?? 0);
    return bytes;
  }

  hasUnstagedChanges(file: string): boolean {
    return this.differs(
      file,
      unlessSkipped(() => this.disk.read(file)),
    );
  }

  /** Git looks at every file of the repository to answer this, so it is asked only when the ids differ. */
  private differs(file: string, onDisk: Buffer | undefined): boolean {
    const id = this.idOf(file);
    if (!this.entries.has(file) || (onDisk && id !== undefined && hasId(onDisk, id))) return false;
    return this.unstaged.has(file);
  }

  private get unstaged(): ReadonlySet<string> {
    // Git does not look at the disk for a file that is marked assume-unchanged or skip-worktree.
    const isUnwatched = (file: string): boolean => this.entries.get(file)?.startsWith('H') === false;
    return (this.knownUnstaged ??= new Set([
      ...unstagedFiles(this.disk.directory),
      ...[...this.staged].filter(isUnwatched),
    ]));
  }

  /** Undefined for a symbolic link and a submodule. */
  private idOf(file: string): string | undefined {
    return /^. 100\d+ (\w+)/.exec(this.entries.get(file) ?? '')?.[1];
  }

  /** One process for each kind of file, as one for each file is slow, and one for all would read images too. */
  private blobsLike(file: string): Map<string, Buffer> {
    const extension = path.extname(file);
    return remember(this.blobsByExtension, extension, () => {
      const files = [...this.unstaged].filter((other) => path.extname(other) === extension);
      return readBlobs(
        this.disk.directory,
        files.flatMap((other) => this.idOf(other) ?? []),
      );
    });
  }
}

/** As they are, or with the line ends that autocrlf stores. */
function hasId(bytes: Buffer, id: string): boolean {
  const algorithm = id.length === 40 ? 'sha1' : 'sha256';
  if (blobId(bytes, algorithm) === id) return true;
  return blobId(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'), algorithm) === id;
}
