import { remember } from '../../core/memo.js';
import { folderOf, isInside, joinPath } from '../../workspace/files/file-tree.js';
import { BASELINE_NAME } from '../../workspace/files/team-files.js';
import { Repository } from '../../workspace/repository.js';
import type { ScanRequest, ScanResult } from '../scan.js';
import { entryOf, formatBaseline, ruleOf } from './baseline-file.js';
import { Baselines } from './baselines.js';

export interface UpdatedBaseline {
  /** A tree path. */
  readonly path: string;
  readonly text: string;
  /** How many findings it records now, and how many it did before. */
  readonly count: number;
  readonly earlierCount: number;
}

/**
 * The baselines as they are with a scan's findings recorded. What the scan did not look at stays as it was: other files,
 * skipped ones, and rules that are off. Where there is no baseline yet, it goes into the scanned folder.
 * @param result Of a scan that ignored the baseline.
 * @throws UsageError
 */
export function updatedBaselines(request: ScanRequest, { files, skipped }: ScanResult): UpdatedBaseline[] {
  const { tree, settings, root = '', only, hiddenFolders } = request;
  const repository = new Repository(tree, root, hiddenFolders);
  const baselines = new Baselines(repository);
  const unread = new Set(skipped.map(({ path }) => path));
  const isRenewed = (path: string, entry: string): boolean =>
    isInside(path, root) && (only?.has(path) ?? true) && !unread.has(path) && settings.rules.has(ruleOf(entry));

  const drafts = new Map<string, Map<string, string[]>>();
  const draftFor = (folder: string): Map<string, string[]> => {
    const { folder: home = root, entries = [] } = baselines.nearestTo(folder) ?? {};
    const kept = (): [string, string[]][] =>
      [...entries].map(([path, own]) => [path, own.filter((entry) => !isRenewed(path, entry))]);
    return remember(drafts, home, () => new Map(kept()));
  };
  const existing = repository.pathsIn(root).filter((path) => path.endsWith(`/${BASELINE_NAME}`));
  for (const folder of [root, ...existing.map(folderOf)]) draftFor(folder);
  for (const { source, findings } of files) {
    const entries = remember(draftFor(folderOf(source.path)), source.path, () => []);
    entries.push(...findings.map((finding) => entryOf(finding, source)));
  }

  return [...drafts].map(([folder, entries]) => ({
    path: joinPath(folder, BASELINE_NAME),
    text: formatBaseline(folder, entries),
    count: [...entries.values()].flat().length,
    earlierCount: [...(baselines.nearestTo(folder)?.entries.values() ?? [])].flat().length,
  }));
}
