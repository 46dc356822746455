import { type Edit, insert, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { covers, type Span } from '../../core/source-file.js';
import type { Invocation } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { hasDirective } from '../../csharp/text/lexer.js';
import { indentLines } from '../../fixes/layout/blocks.js';
import { fileStyleOf } from '../../fixes/layout/file-style.js';
import { withLineEnds } from '../../fixes/layout/list-layout.js';
import type { RuleContext } from '../../logging/rule-context.js';

/** A statement that opens a scope, and the part of it that can be the resource of a `using` statement. */
export interface Opening {
  readonly statement: Syntax;
  readonly resource: Span;
}

/**
 * Before C# 8: puts the rest of a block in a `using` statement for each of some scopes that are opened in a row.
 * @throws Refusal with a cause that can follow "as"
 */
export function usingBlock(openings: readonly Opening[], context: RuleContext): Edit[] {
  const { source, text } = context.file;
  const last = openings.at(-1)?.statement;
  const block = last?.parent;
  if (!last || !block) return [];
  const closingLine = source.linesSpan(source.lineAt(block.end), source.lineAt(block.end)).start;
  const lineEnd = source.linesSpan(source.lineAt(last.end), source.lineAt(last.end)).end;
  const body = { start: lineEnd, end: closingLine - 1 };
  const rest = block.children.filter(({ start }) => start > last.start);
  const ownLines = [...openings.map(({ statement }) => statement.start), rest[0]?.start ?? 0, block.end - 1];
  if (!ownLines.every((offset) => source.startsLine(offset)) || hasDirective(text, block) || context.file.isRazor)
    throw new Refusal('a using block does not fit the layout of this code');
  if (rest.some(({ type }) => type === 'local_function_statement'))
    throw new Refusal('a using block would hide a local function');
  // The fix of such a call could change the very lines that are indented here.
  const spansLines = ({ node }: Invocation): boolean =>
    covers(body, node.start) && source.lineAt(node.start) !== source.lineAt(node.end);
  if (context.possibleLogCalls.some(spansLines))
    throw new Refusal('a using block would move a log call that spans lines');

  const inFile = (code: string): string => withLineEnds(code, source.lineEndAt(last.start));
  const indentation = source.indentationAt(last.start);
  return [
    ...openings.flatMap(({ statement, resource }) => [
      replace({ start: statement.start, end: resource.start }, 'using ('),
      replace({ start: resource.end, end: statement.end }, ')'),
    ]),
    insert(lineEnd, inFile(`\n${indentation}{`)),
    ...indentLines(body, fileStyleOf(context).indentUnitAt(last.start), source),
    insert(closingLine, inFile(`${indentation}}\n`)),
  ];
}
