import { posix } from 'node:path';
import { SkippedFileError } from '../../core/errors.js';
import { checkFileSize, MAX_FILE_BYTES } from '../../core/limits.js';
import type { FileTree } from '../../workspace/files/file-tree.js';
import { splitBlobs } from '../../workspace/git/git.js';
import type { GitStore } from './git-store.js';

export interface Blob {
  readonly mode: string;
  readonly id: string;
}

/** One git process reads about this much, and about eight times as much is kept. */
const BATCH_BYTES = 16 * 1024 * 1024;
const CACHE_BYTES = 8 * BATCH_BYTES;

/**
 * A read that was not announced costs a round trip. When this many are for one name, such as `.gitignore`, or for one
 * extension, all files of that kind are fetched at once.
 */
const KINDS = [
  { of: (path: string): string => posix.basename(path), misses: 2 },
  { of: (path: string): string => `*${posix.extname(path)}`, misses: 8 },
];

/** The files of a commit. A file is fetched from GitHub only when the engine asks for it. */
export class CommitTree implements FileTree {
  readonly paths: readonly string[];
  private readonly blobs = new Map<string, Blob>();
  /** For the blobs that are known to be in the store. */
  private readonly sizes = new Map<string, number>();
  private readonly contents = new Map<string, Buffer>();
  /** Announced, and not yet read from the store. */
  private readonly expected = new Set<string>();
  private readonly missesByKind = new Map<string, number>();
  private cachedBytes = 0;

  constructor(
    private readonly store: GitStore,
    sha: string,
  ) {
    for (const entry of store.expect(['ls-tree', '-r', '-z', sha]).toString().split('\0')) {
      // `100644 blob ID<tab>PATH`, where an id is as long as the commit's.
      const idEnd = 12 + sha.length;
      const path = entry.slice(idEnd + 1);
      // Other modes are symbolic links and submodules. A name that is not UTF-8 could not be written back.
      if (entry.startsWith('100') && !/(?:^|\/)\.\.?\/|\ufffd/.test(path))
        this.blobs.set(path, { mode: entry.slice(0, 6), id: entry.slice(12, idEnd) });
    }
    this.paths = [...this.blobs.keys()];
  }

  blobOf(path: string): Blob | undefined {
    return this.blobs.get(path);
  }

  prefetch(paths: readonly string[]): void {
    const ids = [...new Set(paths.flatMap((path) => this.blobs.get(path)?.id ?? []))].filter(
      (id) => !this.contents.has(id),
    );
    for (const id of ids) this.expected.add(id);
    for (const [id, size] of this.store.fetchBlobs(ids.filter((each) => !this.sizes.has(each))))
      this.sizes.set(id, size);
  }

  read(path: string): Buffer | undefined {
    const id = this.blobs.get(path)?.id;
    if (id === undefined) return undefined;
    if (!this.sizes.has(id)) this.fetchUnannounced(path, id);
    const size = this.sizes.get(id);
    if (size === undefined) throw new SkippedFileError('GitHub did not send it. Run the job again.');
    checkFileSize(size);
    if (!this.contents.has(id)) this.load(id);
    return this.contents.get(id);
  }

  private fetchUnannounced(path: string, id: string): void {
    for (const [, size] of this.store.sizesOf([id])) this.sizes.set(id, size);
    if (this.sizes.has(id)) return;
    const alike = KINDS.flatMap(({ of, misses }) => {
      const kind = of(path);
      const count = (this.missesByKind.get(kind) ?? 0) + 1;
      this.missesByKind.set(kind, count);
      // Files without an extension have nothing in common.
      return count >= misses && kind !== '*' ? this.paths.filter((each) => of(each) === kind) : [];
    });
    this.prefetch([path, ...alike]);
  }

  /** Reads a blob, and with it as many of the announced ones as fit in a batch. */
  private load(wanted: string): void {
    const batch: string[] = [];
    let bytes = 0;
    for (const id of new Set([wanted, ...this.expected])) {
      if (bytes > BATCH_BYTES) break;
      this.expected.delete(id);
      const size = this.sizes.get(id) ?? Infinity;
      if (size > MAX_FILE_BYTES) continue;
      batch.push(id);
      bytes += size;
    }
    if (this.cachedBytes + bytes > CACHE_BYTES) {
      this.contents.clear();
      this.cachedBytes = 0;
    }
    const output = this.store.expect(['cat-file', '--buffer', '--batch'], { input: `${batch.join('\n')}\n` });
    // A copy, so that a file that is kept does not keep its whole batch.
    for (const [id, blob] of splitBlobs(output, batch)) this.contents.set(id, Buffer.from(blob));
    this.cachedBytes += bytes;
  }
}
