import { posix } from 'node:path';
import type { SourceFile } from '../../core/source-file.js';
import { PLAIN_DIFF, type RawEntry, readDiffLines, readRawDiff } from '../../workspace/git/diff-output.js';
import type { GitStore } from './git-store.js';

/** What changed between two commits, by git alone. Of the old files, it fetches only those that it is asked about. */
export class CommitDiff {
  private readonly entries: readonly RawEntry[];

  constructor(
    private readonly store: GitStore,
    private readonly base: string,
    private readonly head: string,
  ) {
    store.fetchCommit(base);
    this.entries = this.compare(['--no-renames']);
  }

  /** The files that are added or changed. */
  get paths(): string[] {
    return this.entries.flatMap(({ status, path }) => (status === 'D' ? [] : path));
  }

  /** By path. A file has no entry when every line counts: a new one, and UTF-16, which git cannot read as lines. */
  addedLines(sources: readonly SourceFile[]): Map<string, ReadonlySet<number>> {
    const entries = new Map([...this.entries, ...this.renames(sources)].map((entry) => [entry.path, entry]));
    const edited = sources.flatMap(({ path, encoding }) => {
      const entry = entries.get(path);
      if (!entry || entry.status === 'A') return [];
      return entry.before === entry.after || !encoding.name.startsWith('utf-16') ? entry : [];
    });
    this.store.fetchBlobs(edited.map(({ before }) => before));
    return new Map(
      edited.map(({ path, before, after }) => [
        path,
        readDiffLines(this.store.expect([...PLAIN_DIFF, '--text', '--unified=0', before, after]).toString('latin1'))
          .added,
      ]),
    );
  }

  /** Git tells a rename by content, so it is shown only the added and deleted files of the kinds in question. */
  private renames(sources: readonly SourceFile[]): RawEntry[] {
    const added = new Set(this.entries.flatMap(({ status, path }) => (status === 'A' ? path : [])));
    const extensions = new Set(sources.flatMap(({ path }) => (added.has(path) ? posix.extname(path) : [])));
    return [...extensions].flatMap((extension) => {
      const candidates = this.entries.filter(({ status, path }) => 'AD'.includes(status) && path.endsWith(extension));
      if (!candidates.some(({ status }) => status === 'D')) return [];
      this.store.fetchBlobs(candidates.map(({ status, before, after }) => (status === 'D' ? before : after)));
      return this.compare(['--find-renames', '-l5000', '--diff-filter=R'], [`*${extension}`]);
    });
  }

  private compare(options: readonly string[], patterns: readonly string[] = []): RawEntry[] {
    const words = ['diff-tree', '-r', '-z', ...options, this.base, this.head, '--', ...patterns];
    return readRawDiff(this.store.expect(words));
  }
}
