import { type Edit, insert } from '../../core/edit.js';
import { covers, type SourceFile, type Span } from '../../core/source-file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { opaqueSpans } from '../../csharp/text/lexer.js';

/** What stands around the braces of a new block statement. Its line ends are `\n`. */
export interface Braces {
  /** From the end of the header up to and with the opening brace. */
  readonly open: string;
  readonly beforeElse: string;
  /** After the last brace. StyleCop wants a blank line before the next statement (SA1513). */
  readonly after: string;
}

/** For a block statement in place of this statement, in the style of the block around it. */
export function bracesAround(statement: Syntax, source: SourceFile): Braces {
  const { parent, start, end } = statement;
  const gap = parent?.type === 'block' && !source.startsLine(parent.start) ? ' ' : `\n${source.indentationAt(start)}`;
  const isFollowed = /^[ \t]*\r?\n[ \t]*[^\s}]/.test(source.text.slice(end, end + 200));
  return { open: `${gap}{`, beforeElse: gap, after: isFollowed ? '\n' : '' };
}

/** Indents each line that starts in a span, but for blank lines and those inside a string. */
export function indentLines(span: Span, indentUnit: string, source: SourceFile): Edit[] {
  const strings = [...opaqueSpans(source.text, span)].filter(({ kind }) => kind === 'string');
  const edits: Edit[] = [];
  for (let line = source.lineAt(span.start) + 1; line <= source.lineAt(span.end); line++) {
    const { start, end } = source.linesSpan(line, line);
    const isBlank = source.text.slice(start, end).trim() === '';
    if (!isBlank && !strings.some((each) => covers(each, start))) edits.push(insert(start, indentUnit));
  }
  return edits;
}
