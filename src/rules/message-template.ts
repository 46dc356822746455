import { Refusal } from '../core/refusal.js';
import { covers } from '../core/source-file.js';
import { isConstant } from '../csharp/semantics/flow/effects.js';
import { isExternal } from '../csharp/semantics/types/type.js';
import type { Argument, Invocation } from '../csharp/syntax/expressions.js';
import type { Proposal } from '../fixes/proposal.js';
import { hasBuiltMessage } from '../logging/calls/call-offsets.js';
import type { LogCall } from '../logging/calls/log-call.js';
import { eventOf } from '../logging/events/log-event.js';
import { mayBeBuilt } from '../logging/messages/builders.js';
import { messageFormOf } from '../logging/messages/message-form.js';
import type { RuleContext } from '../logging/rule-context.js';
import { causeOf, describeOwnLoggers } from '../logging/wrappers/notices.js';
import type { CSharpRule } from './rule.js';

export const messageTemplate: CSharpRule = {
  name: 'message-template',
  title: 'Use a message template',
  problem: 'The message is not a constant message template',
  why: 'A template keeps each value as a field and groups all events of one kind, where an interpolated string is only text.',
  isOnByDefault: true,
  needsBuiltText: true,
  aspect: 'message',

  mayApply: hasBuiltMessage,

  propose: (context) => proposeFor(context.possibleBuiltCalls, context),

  summarize: describeOwnLoggers,
};

export function proposeFor(candidates: readonly Invocation[], context: RuleContext): Proposal[] {
  const invocations = candidates.filter((invocation) => invocation.arguments.some(({ value }) => mayBeBuilt(value)));
  for (const invocation of invocations) countIfOwnLogger(invocation, context);
  const calls = invocations
    .flatMap((invocation) => context.logCall(invocation) ?? [])
    .filter(({ message }) => mayBeBuilt(message.value));
  return calls.flatMap((call, index) => propose(call, calls[index + 1], context) ?? []);
}

/** A built message that goes to a method of the team's own which logs, but is no proved wrapper. */
function countIfOwnLogger(invocation: Invocation, context: RuleContext): void {
  const classification = context.classify(invocation);
  const ownLogger = classification.call ? undefined : classification.ownLogger;
  if (!ownLogger || !context.includes(ownLogger.library)) return;
  const { semantics } = context;
  const isBuilt = ({ value }: Argument): boolean =>
    mayBeBuilt(value) && isExternal(semantics.typeOf(value), 'string') && !isConstant(value, semantics);
  if (invocation.arguments.some(isBuilt)) context.passOver(causeOf(ownLogger), invocation.node);
}

function propose(call: LogCall, next: LogCall | undefined, context: RuleContext): Proposal | undefined {
  const form = messageFormOf(call, context);
  if (form.kind !== 'built') return undefined;
  const { message } = form;
  const event = eventOf(call, context);
  if (message instanceof Refusal) return { event, problem: message.message };
  if (
    next &&
    next.invocation.node.start > call.message.node.start &&
    covers(call.invocation.node, next.invocation.node.start)
  )
    return { event, problem: 'Another log call stands inside this one. Move it out, then run again.' };
  return { event, changes: [{ kind: 'message', message }] };
}
