import { covers, type Span } from '../../core/source-file.js';
import { commentsIn, opaqueSpans, skipTrivia } from '../../csharp/text/lexer.js';
import type { FileStyle } from './file-style.js';

/** An item of a list, with what stands before it: the comma, white space and comments. */
export interface Item {
  readonly gap: string;
  readonly code: string;
}

/** A list in brackets that a fix writes from nothing. Its line ends are `\n` until it becomes an edit. */
export interface NewList {
  readonly opening: string;
  /** The further lines of each are indented as they would be under a first line with no indentation. */
  readonly codes: readonly string[];
  /** For each item, the comments that follow it. */
  readonly comments?: readonly (readonly string[] | undefined)[];
  readonly closing: string;
}

/** The line on which a list starts. */
export interface Line {
  readonly style: FileStyle;
  readonly indentation: string;
  readonly indentUnit: string;
  /** What else stands on it, besides the indentation. */
  readonly before?: string;
  readonly after?: string;
}

/** On one line where that fits, and otherwise with each item on a line of its own. */
export function writeList({ opening, codes, comments = [], closing }: NewList, line: Line): string {
  const { style, indentation, indentUnit, before = '', after = '' } = line;
  const oneLine = opening + codes.join(', ') + closing;
  const isSimple = !oneLine.includes('\n') && comments.length === 0;
  if (isSimple && style.widthOf(indentation + before + oneLine + after) <= style.maxLineLength) return oneLine;
  const inner = indentation + indentUnit;
  const commentsAfter = (index: number): string => (comments[index] ? ` ${comments[index].join(`\n${inner}`)}` : '');
  const items = codes.map((code, index) => ({
    gap: index === 0 ? '' : `,${commentsAfter(index - 1)}\n`,
    code: reindented(code, '', inner),
  }));
  const last = codes.length - 1;
  const tail = commentsAfter(last) + (comments[last]?.at(-1)?.startsWith('//') ? `\n${indentation}` : '');
  return opening + textOfItems(onLinesOfTheirOwn(items, `\n${inner}`)) + tail + closing;
}

export function textOfItems(items: readonly Item[]): string {
  return items.map(({ gap, code }) => gap + code).join('');
}

/** @param untouched How many items at the start stay where they are. */
export function onLinesOfTheirOwn(items: readonly Item[], lineBreak: string, untouched = 0): Item[] {
  return items.map((item, index) => (index < untouched ? item : { ...item, gap: withLineBreak(item.gap, lineBreak) }));
}

/** A gap that ends its line already keeps that break, and any comment before it. */
function withLineBreak(gap: string, lineBreak: string): string {
  const lastLine = gap.lastIndexOf('\n') + 1;
  if (lastLine > 0) return gap.slice(0, lastLine) + lineBreak.replace(/^\r?\n/, '') + gap.slice(lastLine).trimStart();
  const comma = skipTrivia(gap, 0);
  const split = gap[comma] === ',' ? comma + 1 : 0;
  return gap.slice(0, split) + lineBreak + gap.slice(split).trimStart();
}

/** The comments in a replaced span that lie in none of the pieces that are kept, and so need a new place. */
export function strayComments(replaced: Span, kept: readonly (Span | undefined)[], text: string): Span[] {
  return commentsIn(text, replaced).filter(({ start }) => !kept.some((span) => span && covers(span, start)));
}

/** Moves the further lines of some code from one indentation to another. */
export function reindented(code: string, from: string, to: string): string {
  if (!code.includes('\n')) return code;
  return replaceOutsideStrings(code, /\n[ \t]*(?=\S)/g, (lineStart) => `\n${to}${lineStart.slice(1 + from.length)}`);
}

/** Gives new line ends the form of the file's. */
export function withLineEnds(code: string, lineEnd: string): string {
  return lineEnd === '\n' ? code : replaceOutsideStrings(code, /(?<!\r)\n/g, () => lineEnd);
}

/** Code without the white space between its tokens. */
export function withoutLayout(code: string): string {
  return replaceOutsideStrings(code, /\s+/g, () => '');
}

/**
 * White space inside a string is part of its value, and stays.
 * @param pattern It must capture nothing.
 */
function replaceOutsideStrings(code: string, pattern: RegExp, replacement: (match: string) => string): string {
  const strings = [...opaqueSpans(code, { start: 0, end: code.length })].filter(({ kind }) => kind === 'string');
  return code.replace(pattern, (match: string, offset: number) =>
    strings.some((each) => covers(each, offset)) ? match : replacement(match),
  );
}
