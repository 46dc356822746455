import type { LineRange } from '../../core/line-range.js';

/** One file in the output of `git diff --raw -z`. */
export interface RawEntry {
  /** Git's letter: `A` for added, `D` for deleted, `R` for renamed and so on. */
  readonly status: string;
  readonly oldMode: string;
  readonly newMode: string;
  /** The ids of the blobs. */
  readonly before: string;
  readonly after: string;
  readonly path: string;
}

/** The new side of one file's diff. */
export interface DiffLines {
  readonly hunks: readonly LineRange[];
  readonly added: ReadonlySet<number>;
  /** The lines that have a deleted line right above them. */
  readonly belowDeletion: ReadonlySet<number>;
}

/** Whatever git's configuration says about how to show a diff. */
export const PLAIN_DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color', '--ignore-submodules'];

/** `:100644 100755 e69de29 8baef1b `. */
const MODES_AND_IDS = /:(?<oldMode>\d+) (?<newMode>\d+) (?<before>\w+) (?<after>\w+) /;
/** `M`, or `R087` and the old path, and then the path. */
const STATUS_AND_PATH = /(?<status>[A-Z])(?:(?<=R)\d+\0[^\0]*)?\0(?<path>[^\0]*)\0/;
const RAW_ENTRY = new RegExp(MODES_AND_IDS.source + STATUS_AND_PATH.source, 'g');

export const NO_LINES: DiffLines = { hunks: [], added: new Set(), belowDeletion: new Set() };

export function readRawDiff(output: Buffer): RawEntry[] {
  return [...output.toString().matchAll(RAW_ENTRY)].map(({ groups }) => groups as unknown as RawEntry);
}

export function readDiffLines(patch: string): DiffLines {
  const hunks: LineRange[] = [];
  const added = new Set<number>();
  const belowDeletion = new Set<number>();
  let line = 0;
  for (const text of patch.split('\n')) {
    const header = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/.exec(text);
    if (header) {
      line = Number(header[1]);
      hunks.push({ line, endLine: line + Number(header[2] ?? 1) - 1 });
    } else if (text.startsWith('-')) {
      belowDeletion.add(line);
    } else if (hunks.length > 0 && !text.startsWith('\\')) {
      if (text.startsWith('+')) added.add(line);
      line++;
    }
  }
  return { hunks, added, belowDeletion };
}
