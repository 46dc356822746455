import { PLAIN_DIFF, readDiffLines, readRawDiff } from './diff-output.js';
import { askGit, NO_MONITOR, outputOf, readBlobs, runGit } from './git.js';

/** The ids of a file's content on the two sides of a diff. */
export interface BlobPair {
  /** Undefined for a new file. */
  readonly before: string | undefined;
  readonly after: string;
}

/**
 * The regular files whose content in the index is not what it is in a commit, by path. A renamed one is compared
 * with what it was.
 * @param commit By default `HEAD`, or nothing before the first commit.
 */
export async function stagedFiles(top: string, commit?: string): Promise<Map<string, BlobPair>> {
  const words = [...PLAIN_DIFF, '--cached', '--find-renames', '--raw', '-z', '--no-abbrev'];
  const entries = readRawDiff(outputOf(await askGit(top, [...words, ...(commit === undefined ? [] : [commit]), '--'])));
  return new Map(
    entries.flatMap(({ oldMode, newMode, before, after, path }) =>
      isRegular(newMode) && before !== after
        ? [[path, { before: isRegular(oldMode) ? before : undefined, after }]]
        : [],
    ),
  );
}

/** The files that differ on disk from what is in the index. */
export function unstagedFiles(top: string): string[] {
  // With the refresh, a file that was only touched is not taken for one that changed.
  const words = [...NO_MONITOR, '-c', 'diff.autoRefreshIndex=true', ...PLAIN_DIFF, '--no-renames', '--name-only', '-z'];
  return outputOf(runGit(top, words)).toString().split('\0').slice(0, -1);
}

/** The lines that a change adds or alters, or undefined when all count. A new line end alone alters nothing. */
export async function changedLines(top: string, { before, after }: BlobPair): Promise<ReadonlySet<number> | undefined> {
  if (before === undefined) return undefined;
  const words = [...PLAIN_DIFF, '--unified=0', '--inter-hunk-context=0', '--ignore-cr-at-eol', before, after];
  const patch = outputOf(await askGit(top, words)).toString('latin1');
  if (!patch.includes('\nBinary files ')) return readDiffLines(patch).added;
  const blobs = readBlobs(top, [before, after]);
  return (await import('./decoded-diff.js')).addedLinesOfDecoded(blobs.get(before), blobs.get(after));
}

/** Not a symbolic link, a submodule or an absent file. */
function isRegular(mode: string): boolean {
  return mode.startsWith('100');
}
