import type { Span } from '../../core/source-file.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { fullNameOf, isKnown } from '../../csharp/semantics/types/type.js';
import { asInvocation, type Invocation } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { Dismissal, LogCall, OwnLogger } from '../../logging/calls/log-call.js';
import { OTHER_LOGGERS } from '../../logging/calls/package-types.js';
import { libraryOf, type Receiver } from '../../logging/calls/receiver.js';
import { asContextCall } from '../../logging/events/scopes.js';
import { LIBRARIES } from '../../logging/libraries/index.js';
import { valuesIn } from '../../logging/messages/parts.js';
import { builtParts } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { type Answer, excerpt } from './answer.js';
import { explainOutputs } from './outputs.js';
import { explainReceiver, explainValue } from './types.js';

const BASES: Readonly<Record<Receiver['basis'], string>> = {
  type: "by its receiver's type",
  evidence: "by the usings, packages and names around it, as its receiver's type is not declared in the repository",
  setting: 'as "wrapperLoggers" says',
  body: 'through a method of the repository whose body passes the template on',
  attribute: 'through a method whose attribute says that it takes a template',
};

const DISMISSALS: Readonly<Record<Dismissal, string>> = {
  'not-a-log-method':
    'it is no logging method of Microsoft.Extensions.Logging, Serilog or NLog, nor a proven wrapper of one',
  'other-type': 'it is not made on a logger of Microsoft.Extensions.Logging, Serilog or NLog',
  'no-evidence':
    "its receiver's type is not declared in the repository, and no using, package or name says that it is a logger",
  'own-method': 'a method of the repository takes it, and does not pass a template on',
  'own-extension': 'an extension method of the repository takes it, and does not pass a template on',
  'unproved-wrapper': 'a method of the repository takes it, and its body does not prove that the template is passed on',
  'no-message': 'none of its arguments is a message',
  'state-overload': 'it is the overload with a state and a formatter, which has no template',
};

const DECLARE_LOGGER = "If it is a logger, assign it to a local of the library's logger type, and log through that.";

/** How the calls on a line were read. Other calls are mentioned only when there is no log call. */
export function explainCalls(line: Span, context: RuleContext): Answer[] {
  const calls = callsOn(line, context);
  const logCalls = calls.flatMap((call) => context.classify(call).call ?? []);
  if (logCalls.length > 0) return logCalls.flatMap((call) => explainLogCall(call, context));
  const [scope] = calls.flatMap((call) => asContextCall(call, context.semantics) ?? []);
  if (scope) {
    const text = `${scope.invocation.name} logs nothing itself. It puts properties on other events of ${scope.library.title}.`;
    return [
      { topic: 'Call', text },
      ...receiverOf(scope.invocation, context),
      ...explainOutputs(scope.library, context),
    ];
  }
  const likeliest = calls.filter((call) => dismissalOf(call, context).cause !== 'not-a-log-method');
  const shown = likeliest.length > 0 ? likeliest : calls.slice(0, 1);
  if (shown.length === 0) return [{ topic: 'Call', text: 'No call that can be read stands on this line.' }];
  return shown.flatMap((call) => [explainDismissal(call, context), ...receiverOf(call, context)]);
}

/** Those that are named on the line and those whose arguments run over it, the outermost first. */
function callsOn({ start, end }: Span, { file }: RuleContext): Invocation[] {
  const found = new Map<Syntax, Invocation>();
  for (const { index } of file.text.slice(start, end).matchAll(/[\p{L}_]+|[)"]/gu)) {
    for (let node = file.syntaxAt(start + index); node && node.type !== 'block'; node = node.parent) {
      const call = found.has(node) ? undefined : asInvocation(node);
      if (call) found.set(node, call);
    }
  }
  return [...found.values()].sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
}

function explainLogCall(call: LogCall, context: RuleContext): Answer[] {
  const { invocation, library, receiver, message, values } = call;
  const { semantics } = context;
  const built = builtParts(message.value, semantics);
  const shown = [...valuesIn(built ?? []).map(({ expression }) => expression), ...values.map(({ value }) => value)];
  const verb = receiver.isUncertain ? 'may go' : 'goes';
  const entry = isKnown(receiver.type) ? entryFor({ typeName: fullNameOf(receiver.type), library }) : undefined;
  const remedy = entry ? `If it does, add ${entry} to the settings file.` : DECLARE_LOGGER;
  return [
    {
      topic: 'Call',
      text: `${invocation.name} ${verb} to ${library.title}, ${BASES[receiver.basis]}.`,
      remedy: receiver.isUncertain ? remedy : undefined,
    },
    ...receiverOf(invocation, context),
    {
      topic: 'Message',
      text: `${excerpt(message.value.text)} ${describeMessage(call, built !== undefined, context)}.`,
    },
    ...shown.map((value) => explainValue(value, semantics)),
    ...explainOutputs(library, context),
  ];
}

function describeMessage(call: LogCall, isBuilt: boolean, context: RuleContext): string {
  const { semantics } = context;
  const { value } = call.message;
  if (context.isPassThrough(call)) return "is passed on from the method's own caller, so this call is never changed";
  const parts = isBuilt ? valuesIn(builtParts(value, semantics) ?? []).map(({ expression }) => expression) : [value];
  if (parts.every((part) => isConstant(part, semantics))) return 'is constant';
  return isBuilt
    ? 'is put together at the call, by string interpolation, concatenation or formatting'
    : 'is not constant, and is not put together at the call in a way that message-template reads';
}

function explainDismissal(call: Invocation, context: RuleContext): Answer {
  const { cause, ownLogger } = dismissalOf(call, context);
  const text = `${call.name} is not taken for a log call: ${DISMISSALS[cause]}.`;
  if (cause === 'no-message' || cause === 'state-overload') return { topic: 'Call', text };
  return {
    topic: 'Call',
    text,
    remedy: ownLogger ? remedyForWrapper(ownLogger) : remedyForReceiver(call, context.semantics),
  };
}

function remedyForWrapper(ownLogger: OwnLogger): string {
  const { title } = ownLogger.library;
  return ownLogger.mayForward
    ? `If it passes a template and its values on to ${title}, add ${entryFor(ownLogger)} to the settings file.`
    : `Give it a params array, and have it pass the message and that array on to ${title}.`;
}

/** Undefined for a method whose name no library has, which is hardly meant to log. */
function remedyForReceiver({ receiver, name }: Invocation, semantics: Semantics): string | undefined {
  const library = LIBRARIES.find(({ methods }) => methods.has(name));
  const type = receiver && semantics.typeOf(receiver);
  if (!library || !type || libraryOf(type, semantics)) return undefined;
  if (!isKnown(type)) return DECLARE_LOGGER;
  if (semantics.members.isA(type, ({ namespace = '' }) => OTHER_LOGGERS.has(namespace)))
    return 'No setting changes that, as it belongs to another logging library.';
  return remedyForWrapper({ typeName: fullNameOf(type), library, mayForward: true });
}

function dismissalOf(call: Invocation, context: RuleContext): { cause: Dismissal; ownLogger?: OwnLogger | undefined } {
  const classification = context.classify(call);
  if (classification.call) throw new Error('A log call was taken for another call.');
  return classification;
}

function entryFor({ typeName, library }: Omit<OwnLogger, 'mayForward'>): string {
  return `"wrapperLoggers": { "${typeName}": "${library.name}" }`;
}

function receiverOf({ receiver }: Invocation, { semantics }: RuleContext): Answer[] {
  return receiver ? [explainReceiver(receiver, semantics)] : [];
}
