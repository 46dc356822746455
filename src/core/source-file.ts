import { decodeText, type Encoding } from './encoding/encoding.js';

/** A half-open range of offsets in a file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A decoded file. Lines count from 1 and end at `\n`, as they do for git and GitHub, unless the file `hasCrLines`. */
export class SourceFile {
  readonly text: string;
  readonly encoding: Encoding;
  private knownLineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly bytes: Buffer,
  ) {
    ({ text: this.text, encoding: this.encoding } = decodeText(bytes));
  }

  /** Its lines end with a lone `\r`. An editor shows them, but to git and GitHub the file is a single line. */
  get hasCrLines(): boolean {
    const [lineFeed, last] = [this.text.indexOf('\n'), this.text.length - 1];
    return (lineFeed < 0 || lineFeed === last) && /\r(?!\n)/.test(this.text);
  }

  /** A part of this file's text, with `\n` for each line end. */
  withLineFeeds(text: string): string {
    return text.replace(this.hasCrLines ? /\r\n?/g : /\r\n/g, '\n');
  }

  lineAt(offset: number): number {
    return countUpTo(this.lineStarts, (start) => start <= offset);
  }

  /** From 1, in UTF-16 code units. */
  columnAt(offset: number): number {
    return offset - this.lineStartAt(offset) + 1;
  }

  /** From the start of the first line to the end of the last, without its line end. */
  linesSpan(firstLine: number, lastLine: number): Span {
    const start = this.lineStarts[firstLine - 1] ?? this.text.length;
    const next = this.lineStarts[lastLine];
    return { start, end: next === undefined ? this.text.length : next - this.lineEndBefore(next).length };
  }

  /** The line end for a line that is inserted next to this offset. */
  lineEndAt(offset: number): string {
    const line = this.lineAt(offset);
    const next = this.lineStarts[line] ?? this.lineStarts[line - 1] ?? 0;
    return this.hasCrLines ? '\r' : this.lineEndBefore(next);
  }

  /** The white space with which the line of this offset starts. */
  indentationAt(offset: number): string {
    const indentation = /[ \t]*/y;
    indentation.lastIndex = this.lineStartAt(offset);
    return indentation.exec(this.text)?.[0] ?? '';
  }

  startsLine(offset: number): boolean {
    return this.lineStartAt(offset) + this.indentationAt(offset).length === offset;
  }

  private lineEndBefore(lineStart: number): string {
    if (this.text[lineStart - 1] === '\r') return '\r';
    return this.text[lineStart - 2] === '\r' ? '\r\n' : '\n';
  }

  private lineStartAt(offset: number): number {
    return this.lineStarts[this.lineAt(offset) - 1] ?? 0;
  }

  private get lineStarts(): number[] {
    if (this.knownLineStarts) return this.knownLineStarts;
    const starts = [0];
    if (this.hasCrLines)
      for (const { 0: end, index } of this.text.matchAll(/\r\n?|\n/g)) starts.push(index + end.length);
    else for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return (this.knownLineStarts = starts);
  }
}

/** Binary search: how many items at the front of a sorted list pass the test. */
export function countUpTo<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function covers(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}
