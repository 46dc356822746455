import { covers } from '../../core/source-file.js';
import { opaqueSpans } from '../../csharp/text/lexer.js';
import type { FileStyle } from '../../fixes/layout/file-style.js';

/** A list in brackets. Text has `\n` for its line ends until it becomes an edit. */
export interface List {
  readonly opening: string;
  readonly items: readonly ListItem[];
  readonly closing: string;
}

export interface ListItem {
  /** Its further lines are indented as they would be under a first line with no indentation. */
  readonly code: string;
  /** They follow it on its line. */
  readonly comments?: readonly string[];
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
export function writeList({ opening, items, closing }: List, line: Line): string {
  const { style, indentation, indentUnit, before = '', after = '' } = line;
  const oneLine = opening + items.map(({ code }) => code).join(', ') + closing;
  const isSimple = !oneLine.includes('\n') && items.every(({ comments = [] }) => comments.length === 0);
  if (isSimple && style.widthOf(indentation + before + oneLine + after) <= style.maxLineLength) return oneLine;
  const inner = indentation + indentUnit;
  const lines = items.map(({ code, comments = [] }, index) => {
    const comma = index < items.length - 1 ? ',' : '';
    return `\n${inner}${reindented(code, '', inner)}${comma}${comments.length > 0 ? ' ' : ''}${comments.join(`\n${inner}`)}`;
  });
  const endsInComment = items.at(-1)?.comments?.at(-1)?.startsWith('//') === true;
  return opening + lines.join('') + (endsInComment ? `\n${indentation}` : '') + closing;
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
