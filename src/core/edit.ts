import type { Span } from './source-file.js';

/** Replaces a span of a file's text. An empty span inserts. */
export interface Edit extends Span {
  readonly text: string;
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function isSameEdit(a: Edit, b: Edit): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

/** In file order. Two fixes may share an edit, which then counts once. */
export function orderEdits(edits: readonly Edit[]): Edit[] {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.filter((edit, index) => index === 0 || !isSameEdit(edit, sorted[index - 1] ?? edit));
}

/** The text of a span, by default the whole text, with the edits made. They must lie in it and must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[], span: Span = { start: 0, end: text.length }): string {
  let result = '';
  let position = span.start;
  for (const edit of orderEdits(edits)) {
    if (edit.start < position || edit.end > span.end) throw new Error(`Edits overlap at offset ${edit.start}.`);
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, span.end);
}
