export interface LineRange {
  readonly line: number;
  readonly endLine: number;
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

/** Whether a range holds one of some lines. Undefined stands for all lines. */
export function touches(range: LineRange, lines: ReadonlySet<number> | undefined): boolean {
  return !lines || linesIn(range).some((line) => lines.has(line));
}
