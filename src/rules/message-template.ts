import type { Violation } from '../core/finding.js';
import { Refusal } from '../core/refusal.js';
import { isConstant } from '../csharp/semantics/flow/effects.js';
import { isExternal, isKnown } from '../csharp/semantics/types/type.js';
import { type Argument, asInvocation, type Invocation, unwrapped } from '../csharp/syntax/expressions.js';
import { rewrite } from '../fixes/message/rewrite.js';
import { builtMessageOffsets } from '../logging/calls/call-offsets.js';
import type { LogCall } from '../logging/calls/log-call.js';
import { passesTemplateThrough } from '../logging/messages/bind-arguments.js';
import { mayBeBuilt } from '../logging/messages/builders.js';
import { textsAround, valuesIn } from '../logging/messages/parts.js';
import { type Message, readMessage } from '../logging/messages/read-message.js';
import type { RuleContext } from '../logging/rule-context.js';
import { causeOf, describeOwnLoggers } from '../logging/wrappers/notices.js';
import type { CSharpRule } from './rule.js';

export const messageTemplate: CSharpRule = {
  name: 'message-template',
  title: 'Use a message template',
  why: 'A template keeps each value as a field and groups all events of one kind, where a built string is only text.',
  isOnByDefault: true,
  needsBuiltText: true,
  mayApply: (text) => builtMessageOffsets(text).length > 0,
  check: (context) => checkCallsAt(builtMessageOffsets(context.file.text, context.wrapperNames), context),
  summarize: describeOwnLoggers,
};

export function checkCallsAt(offsets: readonly number[], context: RuleContext): Violation[] {
  const invocations = context
    .invocationsAt(offsets)
    .filter((invocation) => invocation.arguments.some(({ value }) => mayBeBuilt(value)));
  for (const invocation of invocations) countIfOwnLogger(invocation, context);
  const calls = invocations
    .flatMap((invocation) => context.logCall(invocation) ?? [])
    .filter(({ message }) => mayBeBuilt(message.value));
  return calls.flatMap((call, index) => diagnose(call, calls[index + 1], context) ?? []);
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

function diagnose(call: LogCall, next: LogCall | undefined, context: RuleContext): Violation | undefined {
  const { node } = call.invocation;
  const place = context.spanOf(call.invocation);
  try {
    refuseIf(context.syntaxRefusal(node));
    const message = readMessage(call.message.value, context.semantics);
    if (!message || isConstantText(message, call, context)) return undefined;
    if (passesTemplateThrough(message.parts, call, context.semantics)) return undefined;
    refuseIf(call.refusal);
    refuseIf(call.library.refusalOfTemplates(context.semantics.compilation, context.repository));
    if (next && next.invocation.node.start > call.message.node.start && next.invocation.node.start < node.end) {
      throw new Refusal('Another log call stands inside this one. Move it out, then run again.');
    }
    const fix = valuesIn(message.parts).length > 0 ? rewrite : asLiteral;
    return { ...place, ...fix(message, call, context) };
  } catch (error) {
    if (error instanceof Refusal) return { ...place, risk: 'high', reason: error.message, edits: [] };
    throw error;
  }
}

/**
 * For `Invariant($"Started")` or `String.Format("Started")`, in which nothing varies.
 * @throws Refusal
 */
function asLiteral(message: Message, call: LogCall, context: RuleContext): ReturnType<typeof rewrite> {
  if (call.values.length > 0 || /[{}]/.test(textsAround(message.parts).join(''))) {
    throw new Refusal('Its braces or values would be read in another way in a literal. Write the template by hand.');
  }
  const fix = rewrite(message, call, context);
  const reason = 'Nothing in this message varies, so it is now a plain literal, which makes it a constant template.';
  return fix.risk === 'low' ? { ...fix, reason } : fix;
}

function refuseIf(reason: string | undefined): void {
  if (reason !== undefined) throw new Refusal(reason);
}

/** Literals, `nameof` and constant strings add up to a constant, unless a method joins them. */
function isConstantText({ parts }: Message, { message }: LogCall, { semantics }: RuleContext): boolean {
  if (asInvocation(unwrapped(message.value))) return false;
  return valuesIn(parts).every(({ expression }) => {
    if (!isConstant(expression, semantics)) return false;
    const type = semantics.typeOf(expression);
    return !isKnown(type) || isExternal(type, 'string');
  });
}
