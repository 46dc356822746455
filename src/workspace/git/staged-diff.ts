import { DiskTree } from '../files/disk-tree.js';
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
export function stagedFiles(top: string, commit?: string): Promise<Map<string, BlobPair>> {
  return differingFiles(top, commit === undefined ? ['--cached'] : ['--cached', commit]);
}

/** The same for the tracked files on disk, which have no id for `after`. */
export function uncommittedFiles(top: string, commit: string): Promise<Map<string, BlobPair>> {
  return differingFiles(top, [commit]);
}

async function differingFiles(top: string, sides: readonly string[]): Promise<Map<string, BlobPair>> {
  const words = [...PLAIN_DIFF, '--find-renames', '--raw', '-z', '--no-abbrev', ...sides, '--'];
  const entries = readRawDiff(outputOf(await askGit(top, words)));
  return new Map(
    entries.flatMap(({ oldMode, newMode, before, after, path }) =>
      isRegular(newMode) && (before !== after || !isRegular(oldMode))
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

/** The lines that a change adds or alters, or undefined when all count. White space and line ends alone alter nothing. */
export async function changedLines(top: string, { before, after }: BlobPair): Promise<ReadonlySet<number> | undefined> {
  return before === undefined ? undefined : addedLines(top, before, [after], () => readBlobs(top, [after]).get(after));
}

/** The same between a blob and a file on disk. */
export async function changedLinesOnDisk(
  top: string,
  before: string | undefined,
  file: string,
): Promise<ReadonlySet<number> | undefined> {
  return before === undefined
    ? undefined
    : addedLines(top, before, ['--', file], () => new DiskTree(top, []).read(file));
}

async function addedLines(
  top: string,
  before: string,
  after: readonly string[],
  readAfter: () => Buffer | undefined,
): Promise<ReadonlySet<number> | undefined> {
  const words = ['--literal-pathspecs', ...PLAIN_DIFF, '--unified=0', '--inter-hunk-context=0', '--ignore-all-space'];
  const patch = outputOf(await askGit(top, [...words, before, ...after])).toString('latin1');
  // Git does not see the lines of UTF-16, nor those that end with a lone CR.
  if (!/\nBinary files |\r[^\r\n]/.test(patch)) return readDiffLines(patch).added;
  const { addedLinesOfDecoded } = await import('./decoded-diff.js');
  return addedLinesOfDecoded(readBlobs(top, [before]).get(before), readAfter());
}

/** Not a symbolic link, a submodule or an absent file. */
function isRegular(mode: string): boolean {
  return mode.startsWith('100');
}
