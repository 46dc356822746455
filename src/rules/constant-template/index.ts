import type { Violation } from '../../core/finding.js';
import { orRefusal, Refusal } from '../../core/refusal.js';
import { countOf } from '../../core/wording.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import { asMember, type Invocation, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { Proposal } from '../../fixes/proposal.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { identifyReceiver } from '../../logging/calls/receiver.js';
import { TEMPLATE_DECLARERS } from '../../logging/events/declared-events.js';
import { type CallEvent, eventOf, type LogEvent, mayHoldEvents } from '../../logging/events/log-event.js';
import { passesTemplateThrough } from '../../logging/messages/bind-arguments.js';
import { mayBeBuilt } from '../../logging/messages/builders.js';
import { messageFormOf } from '../../logging/messages/message-form.js';
import { type MessageLocal, messageLocalOf } from '../../logging/messages/message-local.js';
import { type ValuePart, valuesIn } from '../../logging/messages/parts.js';
import { builtParts, type Message, readMessage } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { isException } from '../../logging/values/value-kinds.js';
import type { CSharpRule } from '../rule.js';
import { adviceFor, adviceForValue } from './advice.js';

const UNSURE_LOGGER = "whose logger's type could not be established";
const BUILT_AT_THE_CALL =
  'The message is built at the call, so it differs from event to event. Write a constant template, with a placeholder for each value.';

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
    ...context.possibleLogCalls
      .flatMap((invocation) => context.logCall(invocation) ?? [])
      .flatMap((call) => proposeForCall(eventOf(call, context), context) ?? []),
    ...events().flatMap((event) => proposeForOther(event, context) ?? []),
  ],

  check: (context) => context.possibleLogCalls.flatMap((invocation) => checkValue(invocation, context) ?? []),

  summarize(countsByCause) {
    const calls = countOf(countsByCause.get(UNSURE_LOGGER) ?? 0, 'call');
    const text = `constant-template passed over ${calls} ${UNSURE_LOGGER}. If it takes templates, list it under wrapperLoggers.`;
    return [{ level: 'info', text }];
  },
};

function proposeForCall(event: CallEvent, context: RuleContext): Proposal | undefined {
  const { call, message, template } = event;
  const { kind } = messageFormOf(call, context);
  if (kind === 'built') return { event, problem: BUILT_AT_THE_CALL, isFallback: true };
  if (template || kind === 'constant' || context.isPassThrough(call) || decoratesCallersTemplate(call, context))
    return undefined;
  if (call.receiver.isUncertain) {
    context.passOver(UNSURE_LOGGER, call.invocation.node);
    return undefined;
  }
  return proposeTemplate(event, context.semantics) ?? { event, problem: adviceFor(message, call, context) };
}

/** For a message that one template can stand for. */
function proposeTemplate(event: CallEvent, semantics: Semantics): Proposal | undefined {
  const local = messageLocalOf(event.call, semantics);
  const message = local
    ? orRefusal(() => messageInLocal(local, event, semantics))
    : exceptionMessage(event.message, event, semantics);
  if (!message) return undefined;
  const [problem, change, check] = local
    ? [
        `The local ${local.name} only holds this call's message`,
        'so a template replaces it',
        'Check that the names suit your queries.',
      ]
    : [
        "The message is an exception's own",
        'and is now a value of a template',
        'Consider adding words that say what was being done.',
      ];
  if (message instanceof Refusal) return { event, problem: `${problem}.`, byHand: message.message };
  return {
    event,
    problem: `${problem}.`,
    changes: [{ kind: 'message', message, local }],
    rate: ({ risk, reason }) => ({
      risk: 'medium',
      reason: `${problem}, ${change}. ${risk === 'medium' ? reason : check}`,
    }),
  };
}

/** @throws Refusal */
function messageInLocal({ initializer }: MessageLocal, event: CallEvent, semantics: Semantics): Message | undefined {
  if (!isExternal(semantics.typeOf(event.message), 'string')) return undefined;
  const message = mayBeBuilt(initializer)
    ? readMessage(initializer, semantics)
    : exceptionMessage(initializer, event, semantics);
  if (!message || valuesIn(message.parts).every(({ expression }) => isConstant(expression, semantics)))
    return undefined;
  return passesTemplateThrough(message.parts, event.call, semantics) ? undefined : message;
}

/** `ex.Message` as a template of one hole. Other arguments would have no holes to go to. */
function exceptionMessage(text: Syntax, { values, library }: CallEvent, semantics: Semantics): Message | undefined {
  const { owner, name } = asMember(unwrapped(text)) ?? {};
  const isPlain = owner && name === 'Message' && isException(owner, semantics);
  if (!isPlain || !isExternal(semantics.typeOf(text), 'string')) return undefined;
  if (values.length > 1 || values.some((value) => !isException(value, semantics))) return undefined;
  const format = library.quotesStrings(semantics.compilation) ? library.unquotedFormat : undefined;
  return { parts: [{ kind: 'value', expression: text, format }], dropsArguments: false };
}

/** NLog's `Error(exception)`, `Info(order)` and `Debug(() => text)`, which have no message argument. */
function checkValue(invocation: Invocation, context: RuleContext): Violation | undefined {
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
function proposeForOther(event: LogEvent, { semantics }: RuleContext): Proposal | undefined {
  const { kind, template, message } = event;
  if (kind === 'call' || kind === 'attribute' || template || isConstant(message, semantics)) return undefined;
  if (semantics.referentOf(message).locals[0]?.kind === 'parameter') return undefined;
  return {
    event,
    problem: `The template of this ${kind} is not constant, so its placeholders cannot be matched to the values.`,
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
