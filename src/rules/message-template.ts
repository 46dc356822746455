import { isConstant } from '../csharp/semantics/effects.js';
import { isExternal, isKnown } from '../csharp/semantics/types.js';
import { type Argument, asInvocation, type Invocation, unwrapped } from '../csharp/syntax/expressions.js';
import { builtMessageOffsets } from '../logging/candidates.js';
import type { LogCall } from '../logging/log-call.js';
import { causeOf, describeSuspects } from '../logging/wrappers/notices.js';
import type { RuleContext } from '../rewriting/context.js';
import { passesTemplateThrough } from '../rewriting/message/bind-arguments.js';
import { mayBeBuilt } from '../rewriting/message/builders.js';
import { textsAround, valuesIn } from '../rewriting/message/parts.js';
import { type Message, readMessage } from '../rewriting/message/read-message.js';
import { Refusal } from '../rewriting/refusal.js';
import { rewrite } from '../rewriting/template/rewrite.js';
import type { Violation } from '../source/finding.js';
import type { CSharpRule } from './rule.js';

export const messageTemplate: CSharpRule = {
  name: 'message-template',
  title: 'Use a message template',
  why: 'A template keeps each value as a field and groups all events of one kind, where a built string is only text.',
  isOnByDefault: true,
  needsBuiltText: true,
  mayApply: (text) => builtMessageOffsets(text).length > 0,
  check: (context) => checkCallsAt(builtMessageOffsets(context.file.text, context.wrapperNames), context),
  summarize: describeSuspects,
};

export function checkCallsAt(offsets: readonly number[], context: RuleContext): Violation[] {
  const invocations = context
    .invocationsAt(offsets)
    .filter((invocation) => invocation.arguments.some(({ value }) => mayBeBuilt(value)));
  for (const invocation of invocations) countIfSuspect(invocation, context);
  const calls = invocations
    .flatMap((invocation) => context.logCall(invocation) ?? [])
    .filter(({ message }) => mayBeBuilt(message.value));
  return calls.flatMap((call, index) => diagnose(call, calls[index + 1], context) ?? []);
}

/** A built message that goes to a method of the team's own which logs, but is no proved wrapper. */
function countIfSuspect(invocation: Invocation, context: RuleContext): void {
  const verdict = context.verdictOn(invocation);
  const suspect = verdict.call ? undefined : verdict.suspect;
  if (!suspect || !context.includes(suspect.library)) return;
  const { semantics } = context;
  const isBuilt = ({ value }: Argument): boolean =>
    mayBeBuilt(value) && isExternal(semantics.typeOf(value), 'string') && !isConstant(value, semantics);
  if (invocation.arguments.some(isBuilt)) context.passOver(causeOf(suspect), invocation.node);
}

function diagnose(call: LogCall, next: LogCall | undefined, context: RuleContext): Violation | undefined {
  const { node } = call.invocation;
  const place = context.spanOf(call.invocation);
  try {
    refuseIf(context.syntaxDoubt(node));
    const message = readMessage(call.message.value, context.semantics);
    if (!message || isConstantText(message, call, context)) return undefined;
    if (passesTemplateThrough(message.parts, call, context.semantics)) return undefined;
    refuseIf(call.doubt);
    refuseIf(call.library.obstacleToTemplates(context.semantics.compilation, context.repository));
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
