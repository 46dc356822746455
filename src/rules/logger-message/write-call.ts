import { type Edit, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import type { SourceFile } from '../../core/source-file.js';
import { hasSideEffects, runsGetter } from '../../csharp/semantics/flow/effects.js';
import { hasConditionalAccess } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { fileStyleOf } from '../../fixes/layout/file-style.js';
import { type NewList, reindented, strayComments, withLineEnds, writeList } from '../../fixes/layout/list-layout.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { MethodEvent } from './method-event.js';
import type { Method } from './write-methods.js';

const STATEMENT_LISTS = kindSet('block', 'switch_section');

/**
 * For `logger?.Log...`, the statement that becomes an `if`, so that the values are still evaluated only with a logger.
 * @throws Refusal
 */
export function guardedStatement({ call, logger }: MethodEvent, { file, semantics }: RuleContext): Syntax | undefined {
  const { node } = call.invocation;
  if (!hasConditionalAccess(node)) return undefined;
  const statement = node.parent;
  const isPlainLogger = !hasConditionalAccess(logger) && !hasSideEffects(logger) && !runsGetter(logger, semantics);
  const standsAlone =
    statement?.type === 'expression_statement' &&
    STATEMENT_LISTS.has(statement.parent?.type ?? 'ERROR') &&
    statement.end === node.end + 1 &&
    file.source.startsLine(statement.start);
  if (isPlainLogger && standsAlone) return statement;
  throw new Refusal('the ?. before it needs an if, and none can be written here. Test the logger for null first');
}

export function writeCall({ event, parameters }: Method, callee: string, context: RuleContext): Edit {
  const passed = parameters.map(({ argument }) => argument);
  const { source, text } = context.file;
  const { node } = event.call.invocation;
  const style = fileStyleOf(context);
  const [indentation, indentUnit] = [source.indentationAt(node.start), style.indentUnitAt(node.start)];
  const list = { opening: `${callee}(`, ...argumentsOf(event, passed, source), closing: ')' };
  const lineEnd = source.lineEndAt(node.start);

  const statement = guardedStatement(event, context);
  if (statement) {
    const inner = indentation + indentUnit;
    const call = writeList(list, { style, indentation: inner, indentUnit, after: ';' });
    const opening = opensBlocksOnSameLine(statement, source) ? ' {' : `\n${indentation}{`;
    // StyleCop wants a blank line after a closing brace (SA1513).
    const gap = /^[ \t]*\r?\n[ \t]*[^\s}]/.test(text.slice(statement.end, statement.end + 200)) ? '\n' : '';
    const guarded = `if (${event.logger.text} is not null)${opening}\n${inner}${call};\n${indentation}}${gap}`;
    return replace(statement, withLineEnds(guarded, lineEnd));
  }
  const { start, end } = source.linesSpan(source.lineAt(node.start), source.lineAt(node.end));
  const before = text.slice(start + indentation.length, node.start);
  // A comment at the end of the line is no reason to break the call.
  const after = /^[^/]{0,200}/.exec(text.slice(node.end, end))?.[0] ?? '';
  return replace(node, withLineEnds(writeList(list, { style, indentation, indentUnit, before, after }), lineEnd));
}

/** A comment between the old arguments goes after the nearest argument before it that is still passed. */
function argumentsOf(
  { call }: MethodEvent,
  passed: readonly Syntax[],
  source: SourceFile,
): Pick<NewList, 'codes' | 'comments'> {
  const comments: string[][] = [];
  for (const { start, end } of strayComments(call.invocation.node, [...passed, call.message.value], source.text)) {
    const before = passed.findLastIndex((expression) => expression.end <= start);
    (comments[Math.max(0, before)] ??= []).push(source.text.slice(start, end));
  }
  const codes = passed.map(({ text, start }) =>
    text === 'base' ? 'this' : reindented(text, source.indentationAt(start), ''),
  );
  return { codes, comments };
}

function opensBlocksOnSameLine({ parent }: Syntax, source: SourceFile): boolean {
  return parent?.type === 'block' && !source.startsLine(parent.start);
}
