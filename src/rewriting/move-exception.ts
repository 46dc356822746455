import { hasSideEffects } from '../csharp/semantics/effects.js';
import { isKnown } from '../csharp/semantics/types.js';
import { type Argument, lastNameOf } from '../csharp/syntax/expressions.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { commentsIn } from '../csharp/text/lexer.js';
import type { LogCall } from '../logging/log-call.js';
import { type Edit, insert, replace } from '../source/edit.js';
import type { RuleContext } from './context.js';

/** The edit that makes some code the call's exception. Undefined where the overload for it may not exist. */
export function passException(code: string, call: LogCall, { file: { source } }: RuleContext): Edit | undefined {
  const { leading, message, library, receiver, invocation } = call;
  const hasLabels = invocation.arguments.some(({ label }) => label !== undefined);
  const afterLevel = leading.slice(invocation.name === library.levelMethod ? 1 : 0);
  if (call.exception || receiver.isWrapper || hasLabels || afterLevel.some(({ value }) => value.text === 'null'))
    return undefined;
  if (afterLevel.length >= library.leadingParameters.length) return undefined;
  // The exception may belong before an argument that is already there, such as a format provider.
  const { start } = (afterLevel[library.leadingParameters.indexOf('exception')] ?? message).node;
  return insert(
    start,
    `${code},${source.startsLine(start) ? source.lineEndAt(start) + source.indentationAt(start) : ' '}`,
  );
}

/** Surely an exception, and safe to evaluate earlier or twice. */
export function canBePassed(exception: Syntax, { semantics }: RuleContext): boolean {
  // A local that is only named like an exception may be anything.
  const isNamedSo =
    /^(?:ex|exception)$|Exception$/.test(lastNameOf(exception) ?? '') &&
    semantics.referentOf(exception).locals.length === 0;
  const isSure = isKnown(semantics.typeOf(exception)) || isNamedSo;
  return isSure && !hasSideEffects(exception);
}

/** Undefined where the move could fail to compile, run things in another order, or lose a comment. */
export function moveExceptionFirst(exception: Argument, call: LogCall, context: RuleContext): Edit[] | undefined {
  const given = call.invocation.arguments;
  const removed = {
    start: given[given.indexOf(exception) - 1]?.node.end ?? exception.node.start,
    end: exception.node.end,
  };
  const isSafe = canBePassed(exception.value, context) && commentsIn(context.file.text, removed).length === 0;
  const insertion = isSafe ? passException(exception.value.text, call, context) : undefined;
  return insertion && [insertion, replace(removed, '')];
}
