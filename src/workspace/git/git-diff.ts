import { decodeText } from '../../core/encoding/encoding.js';
import { unlessSkipped } from '../../core/errors.js';
import { askGit, NO_MONITOR, outputOf, readBlobs, runGit } from './git.js';

/** The ids of a file's content on the two sides of a diff. */
export interface BlobPair {
  /** Undefined for a new file. */
  readonly before: string | undefined;
  readonly after: string;
}

export interface LineRange {
  readonly line: number;
  readonly endLine: number;
}

/** Whatever the user's configuration says about how to show a diff. */
const PLAIN_DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color', '--ignore-submodules'];
/** `:100644 100755 `: the old and the new mode. */
const MODES = /:(?<oldMode>\d+) (?<newMode>\d+) /;
/** `e69de29 8baef1b `. */
const IDS = /(?<before>\w+) (?<after>\w+) /;
/** `M`, or `R087` and the old path, and then the path. */
const STATUS_AND_PATH = /(?:R\d+\0[^\0]*|[A-Z])\0(?<path>[^\0]*)\0/;
const RAW_ENTRY = new RegExp(MODES.source + IDS.source + STATUS_AND_PATH.source, 'g');
/** `@@ -3,2 +4,5 @@`: the first new line, and how many there are. */
const HUNK_HEADER = /\n@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/g;
const EVERY_LINE: readonly LineRange[] = [{ line: 1, endLine: Infinity }];

/**
 * The regular files whose content in the index is not what it is in a commit, by path. A renamed one is compared
 * with what it was.
 * @param commit By default `HEAD`, or nothing before the first commit.
 */
export async function stagedFiles(top: string, commit?: string): Promise<Map<string, BlobPair>> {
  const words = [
    '--cached',
    '--find-renames',
    '--raw',
    '-z',
    '--no-abbrev',
    ...(commit === undefined ? [] : [commit]),
    '--',
  ];
  const listing = outputOf(await askGit(top, [...PLAIN_DIFF, ...words])).toString();
  const entries = [...listing.matchAll(RAW_ENTRY)].map(({ groups = {} }) => groups);
  return new Map(
    entries.flatMap(({ oldMode = '', newMode = '', before, after = '', path = '' }) =>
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

/** The lines that a change adds or alters. A new line end alone alters nothing. */
export async function changedLines(top: string, { before, after }: BlobPair): Promise<readonly LineRange[]> {
  if (before === undefined) return EVERY_LINE;
  const words = [...PLAIN_DIFF, '--unified=0', '--inter-hunk-context=0', '--ignore-cr-at-eol', before, after];
  const patch = outputOf(await askGit(top, words)).toString('latin1');
  if (/\nBinary files /.test(patch)) return changedLinesOfDecoded(top, before, after);
  return [...patch.matchAll(HUNK_HEADER)].flatMap(([, first, count = '1']) =>
    count === '0' ? [] : { line: Number(first), endLine: Number(first) + Number(count) - 1 },
  );
}

/** Git cannot read UTF-16 as lines. */
async function changedLinesOfDecoded(top: string, before: string, after: string): Promise<readonly LineRange[]> {
  const { diffLines } = await import('diff');
  const blobs = readBlobs(top, [before, after]);
  const textOf = (id: string): string => unlessSkipped(() => decodeText(blobs.get(id) ?? Buffer.alloc(0)).text) ?? '';
  // The comparison takes the square of the number of differences, so a file that was rewritten counts as new.
  const parts = diffLines(textOf(before), textOf(after), { stripTrailingCr: true, maxEditLength: 5000 });
  const ranges: LineRange[] = [];
  let line = 1;
  for (const { added, removed, count } of parts ?? []) {
    if (added) ranges.push({ line, endLine: line + count - 1 });
    if (!removed) line += count;
  }
  return parts ? ranges : EVERY_LINE;
}

/** Not a symbolic link, a submodule or an absent file. */
function isRegular(mode: string): boolean {
  return mode.startsWith('100');
}
