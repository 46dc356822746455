import { type Edit, insert, replace } from '../../core/edit.js';
import type { Span } from '../../core/source-file.js';
import { hasSideEffects } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isKnown } from '../../csharp/semantics/types/type.js';
import { type Argument, asInvocation, lastNameOf, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { commentsIn } from '../../csharp/text/lexer.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { isException, mayBeArray } from '../../logging/values/value-kinds.js';
import { castToObject } from '../values/casts.js';

/** The argument before which a call would take an exception. Undefined where the overload for it may not exist. */
export function exceptionAnchor(call: LogCall): Argument | undefined {
  const { leading, message, library, receiver, invocation } = call;
  const hasLabels = invocation.arguments.some(({ label }) => label !== undefined);
  const isStaticForm = receiver.type.name === library.extensionClass;
  const afterLevel = leading.slice(Number(isStaticForm) + Number(invocation.name === library.levelMethod));
  if (call.exception || receiver.isWrapper || hasLabels || afterLevel.some(({ value }) => value.text === 'null'))
    return undefined;
  if (afterLevel.length >= library.leadingParameters.length) return undefined;
  // The exception may belong before an argument that is already there, such as a format provider.
  return afterLevel[library.leadingParameters.indexOf('exception')] ?? message;
}

/** The edit that makes some code the call's exception. Undefined where the overload for it may not exist. */
export function insertException(code: string, call: LogCall, { file: { source } }: RuleContext): Edit | undefined {
  const start = exceptionAnchor(call)?.node.start;
  if (start === undefined) return undefined;
  return insert(
    start,
    `${code},${source.startsLine(start) ? source.lineEndAt(start) + source.indentationAt(start) : ' '}`,
  );
}

/** Surely an exception, and safe to evaluate earlier or twice. */
export function canBePassed(exception: Syntax, { semantics }: RuleContext): boolean {
  const type = semantics.typeOf(exception);
  // A local that is only named like an exception may be anything.
  const isNamedSo =
    /^(?:ex|exception)$|Exception$/.test(lastNameOf(exception) ?? '') &&
    semantics.referentOf(exception).locals.length === 0;
  const inner = asInvocation(exception)?.name === 'GetBaseException' ? asInvocation(exception)?.receiver : exception;
  return (isKnown(type) || isNamedSo) && inner !== undefined && !hasSideEffects(inner);
}

/** The exception whose whole text a value shows: `ex` for both `ex` and `ex.ToString()`. */
export function wholeExceptionIn(value: Syntax, semantics: Semantics): Syntax | undefined {
  const call = asInvocation(unwrapped(value));
  const shown = call?.name === 'ToString' && call.arguments.length === 0 ? call.receiver : value;
  return shown && isException(shown, semantics) ? shown : undefined;
}

/** From the end of the argument before the last one to the end of that. Undefined where a comment would be lost. */
function spanOfLastArgument({ invocation }: LogCall): Span | undefined {
  const [previous, last] = invocation.arguments.slice(-2);
  const span = previous && last && { start: previous.node.end, end: last.node.end };
  return span && commentsIn(invocation.node.fileText, span).length === 0 ? span : undefined;
}

/**
 * Makes the call's last argument its exception. Undefined where the move could fail to compile, run things in another
 * order, or lose a comment.
 */
export function moveExceptionFirst(exception: Syntax, call: LogCall, context: RuleContext): Edit[] | undefined {
  const { semantics } = context;
  const removed = spanOfLastArgument(call);
  const insertion = canBePassed(exception, context) ? insertException(exception.text, call, context) : undefined;
  if (!removed || !insertion) return undefined;
  const left = call.values.length === 2 ? call.values[0]?.value : undefined;
  const casts =
    left && isTakenForAllValues(left, semantics) ? [replace(left, castToObject(left, left.text, semantics))] : [];
  return [insertion, ...casts, replace(removed, '')];
}

/** As the sole value, an array or a bare `null` would be taken for the `params` array itself. */
export function isTakenForAllValues(value: Syntax, semantics: Semantics): boolean {
  const { type } = unwrapped(value);
  // The grammar reads some collection expressions as the `[a, b]` of `x?[a, b]`.
  const isCollection = type === 'collection_expression' || type === 'element_binding_expression';
  return type === 'null_literal' || isCollection || mayBeArray(value, semantics);
}
