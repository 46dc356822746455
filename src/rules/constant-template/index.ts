import type { Violation } from '../../core/finding.js';
import { Refusal } from '../../core/refusal.js';
import { countOf } from '../../core/wording.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import { type Invocation, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { identifyReceiver } from '../../logging/calls/receiver.js';
import { TEMPLATE_DECLARERS } from '../../logging/events/declared-events.js';
import { eventsIn, type LogEvent, mayHoldEvents } from '../../logging/events/log-event.js';
import { passesTemplateThrough } from '../../logging/messages/bind-arguments.js';
import { mayBeBuilt } from '../../logging/messages/builders.js';
import { type ValuePart, valuesIn } from '../../logging/messages/parts.js';
import { builtParts, readMessage } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { adviceFor, adviceForValue } from './advice.js';
import { fixFor } from './fixes.js';

const UNSURE_LOGGER = "whose logger's type could not be established";

export const constantTemplate: CSharpRule = {
  name: 'constant-template',
  title: 'Make the message a constant template',
  why: 'A message that varies from call to call cannot be grouped, and a brace in it is read as a hole.',
  isOnByDefault: false,
  isRecommended: true,
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayHoldEvents,
  check: (context) => [
    ...context.possibleLogCalls.flatMap((invocation) => {
      const call = context.logCall(invocation);
      return (call ? diagnoseCall(call, context) : diagnoseValue(invocation, context)) ?? [];
    }),
    ...eventsIn(context).flatMap((event) => diagnoseOther(event, context) ?? []),
  ],
  summarize(countsByCause) {
    const calls = countOf(countsByCause.get(UNSURE_LOGGER) ?? 0, 'call');
    const text = `constant-template passed over ${calls} ${UNSURE_LOGGER}. If it takes templates, list it under wrapperLoggers.`;
    return [{ level: 'info', text }];
  },
};

function diagnoseCall(call: LogCall, context: RuleContext): Violation | undefined {
  const message = call.message.value;
  if (isConstantMessage(message, context) || isBuiltInPlace(call, context)) return undefined;
  if (context.isPassThrough(call) || decoratesCallersTemplate(call, context)) return undefined;
  if (call.receiver.isUncertain) {
    context.passOver(UNSURE_LOGGER, call.invocation.node);
    return undefined;
  }
  const fix = fixFor(call, context) ?? { risk: 'high', reason: adviceFor(message, call, context), edits: [] };
  return { ...context.spanOf(call.invocation), ...fix };
}

/** NLog's `Error(exception)`, `Info(order)` and `Debug(() => text)`, which have no message argument. */
function diagnoseValue(invocation: Invocation, context: RuleContext): Violation | undefined {
  const { semantics, settings } = context;
  const classification = context.classify(invocation);
  if (classification.call || classification.cause !== 'no-message') return undefined;
  const receiver = identifyReceiver(invocation, semantics, settings.wrapperLoggers);
  if (!receiver?.library.takesValueAsMessage || receiver.isUncertain || receiver.isWrapper) return undefined;
  const value = invocation.arguments.slice(invocation.name === receiver.library.levelMethod ? 1 : 0).at(-1)?.value;
  if (!value || !context.includes(receiver.library) || isConstant(value, semantics)) return undefined;
  return { ...context.spanOf(invocation), risk: 'high', reason: adviceForValue(value, context), edits: [] };
}

/** The template of a scope that has values, or of `LoggerMessage.Define`. */
function diagnoseOther({ kind, template, message, place }: LogEvent, context: RuleContext): Violation | undefined {
  if (kind === 'call' || kind === 'attribute' || template || isConstantMessage(message, context)) return undefined;
  if (context.semantics.referentOf(message).locals[0]?.kind === 'parameter') return undefined;
  const reason = `The template of this ${kind} is not constant, so its holes cannot be matched to the values. Write it as a literal or a const, with a hole for each value that varies.`;
  return { ...place, risk: 'high', reason, edits: [] };
}

function isConstantMessage(message: Syntax, { semantics }: RuleContext): boolean {
  return isConstant(message, semantics) || constantText(message, semantics) !== undefined;
}

/** A wrapper that adds to its caller's template, in the call or in a local, and hands on the values. */
function decoratesCallersTemplate(call: LogCall, { semantics }: RuleContext): boolean {
  const message = unwrapped(call.message.value);
  const parts = builtParts(semantics.referentOf(message).locals[0]?.initializer ?? message, semantics) ?? [];
  const isParameter = ({ expression }: ValuePart): boolean =>
    semantics.referentOf(unwrapped(expression)).locals[0]?.kind === 'parameter';
  return valuesIn(parts).some(isParameter) && passesTemplateThrough(parts, call, semantics);
}

/** Such a message is message-template's to report, with a fix or without. */
function isBuiltInPlace(call: LogCall, { semantics }: RuleContext): boolean {
  const message = call.message.value;
  try {
    const parts = mayBeBuilt(message) ? readMessage(message, semantics)?.parts : undefined;
    return parts !== undefined && !passesTemplateThrough(parts, call, semantics);
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}
