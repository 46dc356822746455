import { type Edit, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { isStable, mayDisturb, runsCode } from '../../csharp/semantics/flow/effects.js';
import { effectsIn, onlyComputes } from '../../csharp/semantics/flow/purity.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asMember } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { commentsIn, hasDirective } from '../../csharp/text/lexer.js';
import { mayNotRun } from '../../logging/calls/log-call.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import type { MessageLocal } from '../../logging/messages/message-local.js';
import { valuesIn } from '../../logging/messages/parts.js';
import type { Message } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';

/**
 * Removes the local that held a message, with the white space after it, so that what follows gets its place.
 * @throws Refusal
 */
export function removeLocal(
  { statement }: MessageLocal,
  message: Message,
  event: CallEvent,
  context: RuleContext,
): Edit {
  const { text } = context.file;
  checkOrder(
    valuesIn(message.parts).map(({ expression }) => expression),
    event,
    context.semantics,
  );
  const upToCall = { start: statement.start, end: event.call.invocation.node.start };
  if (statement.hasError || hasDirective(text, upToCall) || commentsIn(text, statement).length > 0) {
    throw new Refusal(
      'A comment, a directive or a syntax error stands in the way of moving it. Write the template in the call by hand.',
    );
  }
  const gap = text.slice(statement.end, upToCall.end).search(/\S|$/);
  return replace({ start: statement.start, end: statement.end + gap }, '');
}

/**
 * The values were read before the logger and the leading arguments, and are now read after them, or not at all.
 * @throws Refusal
 */
function checkOrder(values: readonly Syntax[], { call }: CallEvent, semantics: Semantics): void {
  const { receiver } = call.invocation;
  if (mayNotRun(call) && values.some((value) => runsCode(value, semantics))) {
    throw new Refusal(
      'A value runs code, and as an argument it would not whenever the call is skipped. Put that value in a local, then run again.',
    );
  }
  const earlier = call.leading.map(({ value }) => value).filter((value) => !isStaticName(value));
  const clashes = (first: Syntax, value: Syntax): boolean =>
    runsCode(first, semantics)
      ? mayDisturb(first, value, semantics)
      : !onlyComputes(value, semantics) && (first === receiver ? assignsTo(first, value) : !isStable(first, semantics));
  if ([...(receiver ? [receiver] : []), ...earlier].some((first) => values.some((value) => clashes(first, value)))) {
    throw new Refusal(
      'As arguments its values would be read after the start of the call, and one may change the other. Put them in locals, then run again.',
    );
  }
}

/** `LogLevel.Error` or `Events.Started`, which no code changes. */
function isStaticName(node: Syntax): boolean {
  const isCapitalized = (part: Syntax | undefined): boolean => {
    const member = part && asMember(part);
    return !part || (member !== undefined && /^\p{Lu}/u.test(member.name) && isCapitalized(member.owner));
  };
  return asMember(node)?.owner !== undefined && isCapitalized(node);
}

function assignsTo(target: Syntax, expression: Syntax): boolean {
  return effectsIn(expression).some(
    ({ type, first }) => type === 'assignment_expression' && first?.text === target.text,
  );
}
