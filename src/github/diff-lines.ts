export interface LineRange {
  readonly line: number;
  readonly endLine: number;
}

/** The new side of one file's diff. */
export interface DiffLines {
  readonly hunks: readonly LineRange[];
  readonly added: ReadonlySet<number>;
  /** The lines that have a deleted line right above them. */
  readonly belowDeletion: ReadonlySet<number>;
}

export const NO_LINES: DiffLines = { hunks: [], added: new Set(), belowDeletion: new Set() };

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

export function overlaps(a: LineRange, b: LineRange): boolean {
  return a.line <= b.endLine && b.line <= a.endLine;
}

export function contains(outer: LineRange, inner: LineRange): boolean {
  return outer.line <= inner.line && inner.endLine <= outer.endLine;
}

/** Joins the ranges that share a line. In file order. */
export function joinOverlapping<Item>(
  items: readonly Item[],
  rangeOf: (item: Item) => LineRange,
): (LineRange & { items: Item[] })[] {
  const joined: { line: number; endLine: number; items: Item[] }[] = [];
  const placed = items.map((item) => ({ item, range: rangeOf(item) }));
  for (const { item, range } of placed.sort((a, b) => a.range.line - b.range.line)) {
    const last = joined.at(-1);
    if (last && range.line <= last.endLine) {
      last.endLine = Math.max(range.endLine, last.endLine);
      last.items.push(item);
    } else joined.push({ line: range.line, endLine: range.endLine, items: [item] });
  }
  return joined;
}

export function linesIn({ line, endLine }: LineRange): number[] {
  return Array.from({ length: endLine - line + 1 }, (_, index) => line + index);
}
