import { type Edit, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { covers } from '../../core/source-file.js';
import { sumOperands, withoutParentheses } from '../../csharp/syntax/expressions.js';
import { readString } from '../../csharp/text/lexer.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import { messageLocalOf } from '../../logging/messages/message-local.js';
import { valuesShownBy } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { readLiteralTemplate } from '../../logging/templates/literal-template.js';
import { isPositional } from '../../logging/templates/template.js';
import type { Fix, PassedException } from '../proposal.js';
import { canStandAlone, lengthWithoutLastHole } from './exception-hole.js';
import { messageCodeOf } from './exception-text.js';
import { insertException, moveExceptionFirst, wholeExceptionIn } from './move-exception.js';

/**
 * Passes an exception first, in a call whose message is not rewritten.
 * @throws Refusal
 */
export function passException({ code, isSpare }: PassedException, event: CallEvent, context: RuleContext): Fix {
  const { call, values } = event;
  const refusal = (cause: string): Refusal => new Refusal(`${cause}, so pass it before the message by hand.`);
  if (code === undefined) throw refusal('It may have side effects or be no exception');
  const insertion = insertException(code, call, context);
  if (!insertion) throw refusal("With the call's other arguments no overload is sure to take it");
  const dropped = withoutExceptionHole(event, context);
  const last = values.at(-1);
  const edits =
    dropped ??
    (isSpare && last
      ? moveExceptionFirst(last, call, context)
      : [insertion, ...showOnlyItsMessage(code, event, context)]);
  if (!edits) throw refusal('Moving it would lose a comment');
  return { risk: 'medium', reason: '', edits, exceptionHole: dropped ? 'dropped' : 'kept' };
}

/**
 * A value that shows the whole exception would have it printed twice.
 * @throws Refusal
 */
function showOnlyItsMessage(code: string, { call, message, values }: CallEvent, { semantics }: RuleContext): Edit[] {
  const local = messageLocalOf(call, semantics)?.initializer;
  return [...valuesShownBy(local ?? message, semantics), ...values].flatMap((value) => {
    const exception = wholeExceptionIn(value, semantics);
    if (exception?.text !== code) return [];
    if (value === message || !covers(call.invocation.node, value.start))
      throw new Refusal('Pass it before the message by hand, and write a message that says what failed.');
    return replace(value, messageCodeOf(exception, semantics));
  });
}

/** Where a literal template's last hole shows a whole exception: the edits that pass it first, in place of that hole. */
export function withoutExceptionHole(event: CallEvent, context: RuleContext): Edit[] | undefined {
  return context.facts.about(event, dropExceptionHole);
}

function dropExceptionHole({ call, message, values }: CallEvent, context: RuleContext): Edit[] | undefined {
  const last = values.at(-1);
  const exception = last && wholeExceptionIn(last, context.semantics);
  const template = exception && readLiteralTemplate(message);
  const hole = template?.holes.at(-1);
  if (!exception || !template || !hole || template.holes.length !== values.length) return undefined;
  const { text, holes, characterSpans } = template;
  const isInOrder = holes.every((each, index) => !isPositional(each) || Number(each.name) === index);
  const textStart = holes.at(-2)?.end ?? 0;
  const kept = lengthWithoutLastHole(text.slice(textStart, hole.start), text.slice(hole.end));
  if (!isInOrder || hole.operator === '@' || kept === undefined) return undefined;
  if (holes.length === 1 && !canStandAlone(text.slice(0, kept))) return undefined;

  const removed = characterSpans.slice(textStart + kept);
  const span = { start: removed[0]?.start ?? 0, end: removed.at(-1)?.end ?? 0 };
  const isInOneLiteral = removed.every((each, index) => each && each.start === (removed[index - 1]?.end ?? each.start));
  // The last line break of a raw string belongs to its closing quotes.
  const literal = sumOperands(withoutParentheses(message)).at(-1) ?? message;
  const isRaw = readString(literal.fileText, literal.start).style === 'raw';
  const moves = isInOneLiteral && !isRaw ? moveExceptionFirst(exception, call, context) : undefined;
  return moves && [...moves, replace(span, '')];
}
