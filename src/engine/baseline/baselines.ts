import fs from 'node:fs';
import { type FileFindings, type Finding, narrowFindings } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import { folderOf } from '../../workspace/files/file-tree.js';
import type { Repository } from '../../workspace/repository.js';
import { type BaselineEntries, countEntries, entryOf, keyOf, readBaseline } from './baseline-file.js';

export interface Baseline {
  /** The tree path of the folder that holds its file. */
  readonly folder: string;
  readonly entries: BaselineEntries;
}

/** The baselines of a repository. A file belongs to the nearest one above it, whichever folder is scanned. */
export class Baselines {
  private readonly byFolder = new Map<string, Baseline | undefined>();
  private readonly movedByBaseline = new Map<Baseline, Map<string, number>>();

  /** @param partialRules Those that have looked at only some lines of each file. */
  constructor(
    private readonly repository: Repository,
    private readonly partialRules: readonly string[] = [],
  ) {}

  /** @throws UsageError */
  nearestTo(folder: string): Baseline | undefined {
    return remember(this.byFolder, folder, () => {
      const entries = readBaseline(this.repository.tree, folder);
      if (entries) return { folder, entries };
      return folder === '' ? undefined : this.nearestTo(folderOf(folder));
    });
  }

  /**
   * Sorts findings into the new and the recorded. A group with a new member is new as a whole.
   * @throws UsageError
   */
  split(files: readonly FileFindings[]): { fresh: FileFindings[]; recorded: FileFindings[] } {
    const known = new Set(files.flatMap((file) => this.recordedIn(file)));
    const fresh = narrowFindings(files, (finding) => !known.has(finding));
    const shown = new Set(fresh.flatMap(({ findings }) => findings));
    return { fresh, recorded: narrowFindings(files, (finding) => !shown.has(finding)) };
  }

  /** When a file has more findings with the same code than are recorded, any may be the new one, so none counts. */
  private recordedIn({ source, findings }: FileFindings): Finding[] {
    const baseline = this.nearestTo(folderOf(source.path));
    if (!baseline) return [];
    const own = countEntries(baseline.entries.get(source.path) ?? []);
    const alike = new Map<string, Finding[]>();
    for (const finding of findings) remember(alike, keyOf(entryOf(finding, source)), () => []).push(finding);
    return [...alike].flatMap(([key, found]) => {
      const missing = this.copiesOf(found, source) - (own.get(key) ?? 0);
      if (missing <= 0) return found;
      const moved = this.movedIn(baseline);
      const spare = (moved.get(key) ?? 0) - missing;
      if (spare < 0) return [];
      moved.set(key, spare);
      return found;
    });
  }

  /** How many findings with this code the whole file has. Where a rule saw only a part, the text must tell. */
  private copiesOf(found: readonly Finding[], { text }: SourceFile): number {
    const [first] = found;
    if (!first || !this.partialRules.includes(first.rule)) return found.length;
    return Math.max(found.length, keyOf(text).split(keyOf(text.slice(first.start, first.end))).length - 1);
  }

  /** Git goes on listing a file until its removal is staged. */
  private exists(path: string): boolean {
    const { directory } = this.repository.tree;
    return this.repository.has(path) && (directory === undefined || fs.existsSync(`${directory}/${path}`));
  }

  /** The entries of files that have gone. Each may turn up once in another file, as after a rename. */
  private movedIn(baseline: Baseline): Map<string, number> {
    return remember(this.movedByBaseline, baseline, () =>
      countEntries([...baseline.entries].flatMap(([path, entries]) => (this.exists(path) ? [] : entries))),
    );
  }
}
