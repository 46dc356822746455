import { isConstant } from '../../csharp/semantics/flow/effects.js';
import { type Invocation, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Proposal } from '../../fixes/proposal.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { identifyReceiver } from '../../logging/calls/receiver.js';
import { TEMPLATE_DECLARERS } from '../../logging/events/declared-events.js';
import { eventOf, type LogEvent, mayHoldEvents } from '../../logging/events/log-event.js';
import { passesTemplateThrough } from '../../logging/messages/bind-arguments.js';
import { messageFormOf } from '../../logging/messages/message-form.js';
import { type ValuePart, valuesIn } from '../../logging/messages/parts.js';
import { builtParts } from '../../logging/messages/read-message.js';
import { countsNotReported } from '../../logging/not-reported.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { adviceFor } from './advice.js';
import { isFixedText, mayBeConstant } from './fixed-text.js';
import { proposeChoice, proposeTemplate } from './templates.js';

const BUILT_AT_THE_CALL =
  'The message is built at the call, so it differs from event to event. Write a constant message template with a placeholder for each value.';

/** The calls that are only counted, each to follow "3 calls". */
const PASSED_OVER = {
  logger: "whose logger's type could not be established. If it takes message templates, list it under wrapperLoggers",
  fixedText: 'whose message is a resource or another fixed text',
  undeclared: 'whose message is declared outside the repository, and may be a constant',
  lambda: 'whose message comes from a lambda',
} as const;

type Cause = keyof typeof PASSED_OVER;

export const constantTemplate: CSharpRule = {
  name: 'constant-template',
  title: 'Make the message a constant template',
  why: 'A message that varies from call to call cannot be grouped, and a brace in it is read as a placeholder.',
  isOnByDefault: false,
  isRecommended: true,
  watchedNames: TEMPLATE_DECLARERS,
  aspect: 'message',

  mayApply: mayHoldEvents,

  propose: (context, events) => [
    ...context.possibleLogCalls.flatMap((invocation) => {
      const outcome = proposeForCall(invocation, context);
      if (typeof outcome !== 'string') return outcome ?? [];
      context.passOver(PASSED_OVER[outcome], invocation.node);
      return [];
    }),
    ...events().flatMap((event) => proposeForOther(event, context) ?? []),
  ],

  summarize: countsNotReported('constant-template', 'call'),
};

/** Gives what is proposed for a call, or why it is only counted. */
function proposeForCall(invocation: Invocation, context: RuleContext): Proposal | Cause | undefined {
  const { semantics } = context;
  if (takesLambda(invocation, context)) return 'lambda';
  const call = context.logCall(invocation);
  if (!call) return undefined;
  const event = eventOf(call, context);
  const { kind } = messageFormOf(call, context);
  if (event.template || kind === 'constant') return undefined;
  if (kind === 'built') {
    const choice = call.refusal === undefined ? proposeChoice(event, semantics) : undefined;
    return choice ?? { event, problem: BUILT_AT_THE_CALL, isFallback: true };
  }
  if (context.isPassThrough(call) || decoratesCallersTemplate(call, context)) return undefined;
  if (call.receiver.isUncertain) return 'logger';
  if (isFixedText(event.message, semantics)) return 'fixedText';
  if (mayBeConstant(event.message, semantics)) return 'undeclared';
  return proposeTemplate(event, context) ?? { event, problem: adviceFor(event, semantics) };
}

/** NLog's `Debug(() => text)`, which builds the text only when the level is on. A template would lose that. */
function takesLambda(invocation: Invocation, context: RuleContext): boolean {
  if (invocation.arguments.at(-1)?.value.type !== 'lambda_expression') return false;
  const receiver = identifyReceiver(invocation, context.semantics, context.settings.wrapperLoggers);
  return receiver?.library.takesValueAsMessage === true && !receiver.isUncertain && context.includes(receiver.library);
}

/** The template of a scope that has values, or of `LoggerMessage.Define`. */
function proposeForOther(event: LogEvent, { semantics }: RuleContext): Proposal | undefined {
  const { kind, template, message } = event;
  if (kind === 'call' || kind === 'attribute' || template || isConstant(message, semantics)) return undefined;
  if (semantics.referentOf(message).locals[0]?.kind === 'parameter' || isFixedText(message, semantics))
    return undefined;
  return {
    event,
    problem: `The message template of this ${kind} is not constant, so its placeholders may not match its values.`,
    byHand: 'Write it as a literal or a const, with a placeholder for each value that varies.',
  };
}

/** A wrapper that adds to its caller's template, in the call or in a local, and hands on the values. */
function decoratesCallersTemplate(call: LogCall, { semantics }: RuleContext): boolean {
  const message = unwrapped(call.message.value);
  const parts = builtParts(semantics.referentOf(message).locals[0]?.initializer ?? message, semantics) ?? [];
  const isParameter = ({ expression }: ValuePart): boolean =>
    semantics.referentOf(unwrapped(expression)).locals[0]?.kind === 'parameter';
  return valuesIn(parts).some(isParameter) && passesTemplateThrough(parts, call, semantics);
}
