import { type Edit, insert, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import type { SourceFile } from '../../core/source-file.js';
import { hasSideEffects, isConstant, runsGetter } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asMember, hasConditionalAccess, isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { bracesAround } from '../../fixes/layout/blocks.js';
import { fileStyleOf } from '../../fixes/layout/file-style.js';
import { type NewList, reindented, strayComments, withLineEnds, writeList } from '../../fixes/layout/list-layout.js';
import { reportsExpensiveValues } from '../../fixes/message/new-warnings.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { MethodEvent } from './method-event.js';
import type { MethodParameter } from './method-parameters.js';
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
  throw new Refusal(
    'the `?.` before it needs an `if` statement, and none can be written here. Test the logger for null first',
  );
}

/**
 * CA1873 is silent on a plain call behind an `IsEnabled` test, but does not see that test around a static generated
 * method. Gives the statement that then needs a pragma.
 * @throws Refusal
 */
export function statementUnderPragma({ event, parameters }: Method, context: RuleContext): Syntax | undefined {
  const { file, semantics } = context;
  const { node } = event.call.invocation;
  const level = typeof event.level === 'string' ? event.level : undefined;
  if (!reportsExpensiveValues(level, node.start, context)) return undefined;
  // With no test before it, the plain call was reported already.
  const isTested = file.text.slice(file.memberAt(node.start)?.start, node.start).includes('IsEnabled');
  if (!isTested || parameters.every((parameter) => isCheap(parameter, semantics))) return undefined;
  const statement = node.parent;
  const hasOwnLines =
    statement?.type === 'expression_statement' &&
    file.source.startsLine(statement.start) &&
    /^[ \t]*(?:\/\/|[\r\n])/.test(file.text.slice(statement.end, statement.end + 200));
  if (hasOwnLines && !hasConditionalAccess(node)) return statement;
  throw new Refusal(
    'CA1873 would no longer see the `IsEnabled` test before it. Put the call on a line of its own, so that a #pragma can go around it',
  );
}

/** For CA1873: a constant, or a variable, field or property that is not boxed. */
function isCheap({ argument, type }: MethodParameter, semantics: Semantics): boolean {
  const isName = (node: Syntax | undefined): boolean => {
    const member = node && asMember(unwrapped(node));
    return !node || isThis(node) || (member !== undefined && isName(member.owner));
  };
  const mayBeBoxed = type.name === 'object' && semantics.traitsOf(semantics.typeOf(argument))?.isValueType !== false;
  return !mayBeBoxed && (isName(argument) || isConstant(argument, semantics));
}

export function writeCall(method: Method, callee: string, context: RuleContext): Edit[] {
  const { source } = context.file;
  const call = replaceCall(method, callee, context);
  const statement = statementUnderPragma(method, context);
  if (!statement) return [call];
  const { start, end } = source.linesSpan(source.lineAt(statement.start), source.lineAt(statement.end));
  const lineEnd = source.lineEndAt(start);
  return [
    insert(start, `#pragma warning disable CA1873 // The analyzer does not see the IsEnabled test.${lineEnd}`),
    call,
    insert(end, `${lineEnd}#pragma warning restore CA1873`),
  ];
}

function replaceCall({ event, parameters }: Method, callee: string, context: RuleContext): Edit {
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
    const { open, after: gap } = bracesAround(statement, source);
    const guarded = `if (${event.logger.text} is not null)${open}\n${inner}${call};\n${indentation}}${gap}`;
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
