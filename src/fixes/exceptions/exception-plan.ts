import { Refusal } from '../../core/refusal.js';
import { type LogCall, takesSoleException } from '../../logging/calls/log-call.js';
import type { BoundMessage } from '../../logging/messages/bind-arguments.js';
import { isLineBreak, type Part, textsAround, valuesIn } from '../../logging/messages/parts.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { ExceptionArgument } from '../layout/argument-layout.js';
import type { PassedException } from '../proposal.js';
import { canStandAlone, lengthWithoutLastHole } from './exception-hole.js';
import { messageCodeOf, type ShortenedException } from './exception-text.js';
import { canBePassed, exceptionAnchor, moveExceptionFirst, wholeExceptionIn } from './move-exception.js';

/** What becomes of an exception that a rewritten call has at hand. */
export interface ExceptionPlan extends ExceptionArgument {
  readonly parts: readonly Part[];
  readonly dropsHole?: boolean;
}

/** @throws Refusal */
export function planException(
  { parts, trailingException: last }: BoundMessage,
  wanted: PassedException | undefined,
  call: LogCall,
  context: RuleContext,
): ExceptionPlan {
  // An overload that takes the exception today would be lost when values join it.
  const isTaken = takesSoleException(call, context.semantics);

  // One that the message shows as well adds nothing where it stands, and would be printed twice if it went first.
  const isRepeat = valuesIn(parts).some(
    ({ expression }) => wholeExceptionIn(expression, context.semantics)?.text === last?.value.text,
  );
  const trailingException =
    isRepeat && isTaken === false && last && canBePassed(last.value, context) ? undefined : last;

  // CA2017 cannot see a spare argument while the message is built, and warns once it is constant.
  const wouldWarn = call.library.hasAnalyzers && !call.receiver.isWrapper;
  const canMove = trailingException && moveExceptionFirst(trailingException.value, call, context) !== undefined;
  if (canMove && (isTaken === true || wanted || wouldWarn)) return { parts, passed: trailingException.value.text };
  if (isTaken !== false) {
    throw new Refusal(
      `${call.library.title} may take this exception as the event's own today, and would stop once values join it. Pass it before the message, then run again.`,
    );
  }
  if (trailingException && wouldWarn) {
    throw new Refusal(
      'A constant template would leave the exception after the message a spare argument, which raises CA2017, and it cannot be moved safely. Pass it before the message or remove it, then run again.',
    );
  }
  if (trailingException || !wanted || !exceptionAnchor(call)) return { parts, staysLast: trailingException };
  return (
    withoutLastHole(parts, context) ??
    withOnlyItsMessage(parts, wanted, context) ?? { parts, passedByOther: wanted.code }
  );
}

/** Undefined where no value shows the exception. */
function withOnlyItsMessage(
  parts: readonly Part[],
  { code }: PassedException,
  { semantics }: RuleContext,
): ExceptionPlan | undefined {
  const shortened = parts.map((part): Part | ShortenedException => {
    const exception = part.kind === 'value' ? wholeExceptionIn(part.expression, semantics) : undefined;
    if (part.kind !== 'value' || !exception || exception.text !== code) return part;
    return { ...part, messageCode: messageCodeOf(exception, semantics) };
  });
  return shortened.some((part, index) => part !== parts[index]) ? { parts: shortened, passed: code } : undefined;
}

function withoutLastHole(parts: readonly Part[], context: RuleContext): ExceptionPlan | undefined {
  const last = valuesIn(parts).at(-1);
  const exception =
    last && last.existing?.operator !== '@' ? wholeExceptionIn(last.expression, context.semantics) : undefined;
  // The end of a raw string, and a comment between the pieces, cannot be cut like other text.
  const isPlain = parts.every((part) =>
    part.kind === 'layout'
      ? !context.file.text.slice(part.span.start, part.span.end).includes('/')
      : part.literal?.style !== 'raw',
  );
  if (!last || !exception || !isPlain || !canBePassed(exception, context)) return undefined;
  const [before = '', after = ''] = textsAround(parts).slice(-2);
  const length = lengthWithoutLastHole(before, after);
  if (length === undefined) return undefined;
  const kept = withoutEnd(parts.slice(0, parts.lastIndexOf(last)), before.length - length);
  const isWhole = valuesIn(kept).length > 0 || canStandAlone(textsAround(kept).join(''));
  return isWhole ? { parts: kept, passed: exception.text, dropsHole: true } : undefined;
}

/** Drops some text from the end, and then the line breaks and the separators that would be left hanging. */
function withoutEnd(parts: readonly Part[], length: number): Part[] {
  const kept = [...parts];
  let left = length;
  for (let last = kept.at(-1); last; last = kept.at(-1)) {
    if (last.kind === 'value' && !isLineBreak(last)) break;
    kept.pop();
    if (last.kind === 'value') {
      const before = textsAround(kept).at(-1) ?? '';
      left = before.length - (lengthWithoutLastHole(before, '') ?? before.length);
    } else if (last.kind === 'text') {
      if (last.characters.length > left)
        return [...kept, { ...last, characters: last.characters.slice(0, last.characters.length - left) }];
      left -= last.characters.length;
    }
  }
  return kept;
}
