export interface LineRange {
  readonly line: number;
  readonly endLine: number;
}

/** The new side of one file's diff. */
export interface DiffLines {
  readonly hunks: readonly LineRange[];
  readonly added: ReadonlySet<number>;
}

export const NO_LINES: DiffLines = { hunks: [], added: new Set() };

export function readDiffLines(patch: string): DiffLines {
  const hunks: LineRange[] = [];
  const added = new Set<number>();
  let line = 0;
  for (const text of patch.split('\n')) {
    const header = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/.exec(text);
    if (header) {
      line = Number(header[1]);
      hunks.push({ line, endLine: line + Number(header[2] ?? 1) - 1 });
    } else if (hunks.length > 0 && !/^[-\\]/.test(text)) {
      if (text.startsWith('+')) added.add(line);
      line++;
    }
  }
  return { hunks, added };
}

export function linesIn({ line, endLine }: LineRange): number[] {
  return Array.from({ length: endLine - line + 1 }, (_, index) => line + index);
}
