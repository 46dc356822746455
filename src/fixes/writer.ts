import { type Edit, insert, replace } from '../core/edit.js';
import type { Violation } from '../core/finding.js';
import { orRefusal, Refusal, refuseIf, unlessRefused } from '../core/refusal.js';
import type { CallEvent, LogEvent } from '../logging/events/log-event.js';
import type { Message } from '../logging/messages/read-message.js';
import type { RuleContext } from '../logging/rule-context.js';
import { insertException } from './exceptions/move-exception.js';
import { passException } from './exceptions/pass-exception.js';
import { rewrite } from './message/rewrite.js';
import { splitChoice } from './message/split-choice.js';
import {
  type Change,
  type Fix,
  isMessageChange,
  type MessageChange,
  type PassedException,
  type Proposal,
  type TemplateChange,
} from './proposal.js';

/**
 * Turns all the proposals for one event into findings. Each fix is right alone and with any of the others: their edits
 * lie apart, or else they are the same edits.
 * @param event As the code has it.
 */
export function writeFixes(event: LogEvent, proposals: readonly Proposal[], context: RuleContext): Violation[] {
  const changes = proposals.flatMap((proposal) => proposal.changes ?? []);
  const message = changes.find(isMessageChange);
  const exception = changes.find((change) => change.kind === 'exception');
  const rewritten =
    message && event.kind === 'call' ? orRefusal(() => writeMessage(message, exception, event, context)) : undefined;

  const write = (own: readonly Change[]): Fix | Refusal | undefined => {
    if (message && own.includes(message)) return rewritten;
    if (exception && own.includes(exception) && event.kind === 'call') {
      const isDone = rewritten && !(rewritten instanceof Refusal) && rewritten.exceptionHole;
      return isDone ? rewritten : passException(exception, event, context);
    }
    const edits = own.flatMap((change) =>
      isMessageChange(change) || change.kind === 'exception' ? [] : editTemplate(change, event),
    );
    return edits.length > 0 ? { risk: 'medium', reason: '', edits } : undefined;
  };

  return proposals.map(({ changes: own = [], problem, byHand, rate, isUrgent = false }): Violation => {
    const fix = orRefusal(() => write(own));
    const place = { ...event.place, isUrgent };
    if (fix && !(fix instanceof Refusal)) {
      const { risk, reason } = rate?.(fix) ?? fix;
      return { ...place, risk, reason, edits: fix.edits, showsSecret: fix.showsSecret ?? false };
    }
    return { ...place, risk: 'high', reason: [problem, fix?.message, byHand].filter(Boolean).join(' '), edits: [] };
  });
}

/** @throws Refusal */
function writeMessage(
  change: MessageChange,
  exception: PassedException | undefined,
  event: CallEvent,
  context: RuleContext,
): Fix {
  if (change.kind === 'message') return rewrite(change, exception, event, context);
  if (change.kind === 'choice') {
    // The whole statement is written anew, so the exception cannot be left to an edit of its own.
    const rewriteAs = (message: Message): Fix => {
      const fix = rewrite({ kind: 'message', message }, exception, event, context);
      const passed = exception && !fix.exceptionHole && unlessRefused(() => passException(exception, event, context));
      return passed ? { ...fix, edits: [...passed.edits, ...fix.edits], exceptionHole: passed.exceptionHole } : fix;
    };
    return splitChoice(change, event, rewriteAs, context);
  }

  refuseIf(context.syntaxRefusal(event.call.invocation.node) ?? event.call.refusal);
  const insertion = event.exception ? undefined : insertException(change.exception.text, event.call, context);
  const edits = [...(insertion ? [insertion] : []), replace(event.message, `"${change.text}"`)];
  return { risk: 'medium', reason: '', edits };
}

/** @throws Refusal */
function editTemplate(change: TemplateChange, { template, message }: LogEvent): Edit {
  if (change.kind === 'value') return replace(change.place, change.value.text);
  const characters = template?.characterSpans ?? [];
  const opening = characters[change.kind === 'brace' ? change.offset : change.hole.start];
  if (!opening)
    throw new Refusal('There is no automatic fix, as the template lies in a constant that other code may share.');
  if (change.kind === 'brace') return insert(opening.end, message.fileText.slice(opening.start, opening.end));

  const { start, operator, name, alignment = '' } = change.hole;
  const nameStart = start + 1 + operator.length;
  const [from, length, text] =
    change.kind === 'name'
      ? [nameStart, name.length, change.name]
      : [nameStart + name.length, 1 + alignment.length, change.text];
  const first = length === 0 ? characters[from - 1]?.end : characters[from]?.start;
  if (first === undefined || characters[from + length - 1]?.end !== first + length)
    throw new Refusal('There is no automatic fix, as a name is split over literals or written with escapes.');
  return replace({ start: first, end: first + length }, text);
}
