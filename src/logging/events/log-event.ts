import type { Span } from '../../core/source-file.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isValueType } from '../../csharp/semantics/types/generics.js';
import { isExternal, type Type, UNKNOWN } from '../../csharp/semantics/types/type.js';
import { lastNameOf, nameIn } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { logCallOffsets, scopeCallOffsets } from '../calls/call-offsets.js';
import { type LogCall, REFUSALS } from '../calls/log-call.js';
import type { Library } from '../libraries/library.js';
import type { RuleContext } from '../rule-context.js';
import { type LiteralTemplate, readConstantTemplate } from '../templates/literal-template.js';
import { type Hole, isPositional } from '../templates/template.js';
import { mayBeArray } from '../values/value-kinds.js';
import { declaredEvents } from './declared-events.js';
import { type Level, levelInName, levelNamedBy } from './levels.js';
import { type ContextCall, contextCallsIn } from './scopes.js';
import { itemsOfArguments } from './spread-arguments.js';

/** What one place in the code logs, in the same terms for every library and for generated methods. */
export type LogEvent = CallEvent | ScopeEvent | DefinedEvent | GeneratedEvent;

interface EventFacts {
  readonly library: Library;
  /** What a finding about it points at. */
  readonly place: Span;
  /** Undefined for a scope, and for a level that is chosen at run time. */
  readonly level?: Level | undefined;
  readonly eventId?: Syntax | undefined;
  readonly message: Syntax;
  /** Undefined for a message that is not constant, or whose constants the repository does not declare. */
  readonly template: LiteralTemplate | undefined;
  /** The arguments after the message. A definition and an attribute have none. */
  readonly values: readonly Syntax[];
  /** The holes that a proposed change gives another name. */
  readonly renamedHoles?: readonly Hole[];
}

/** A call to a library, or to a wrapper of one. */
export interface CallEvent extends EventFacts {
  readonly kind: 'call';
  readonly call: LogCall;
  /** The receiver, or the first argument where an extension method is called through its class. */
  readonly logger: Syntax | undefined;
  /** For a method such as `Log`, which takes the level. */
  readonly levelArgument: Syntax | undefined;
  readonly exception: Syntax | undefined;
}

/** `BeginScope` with a template. */
export interface ScopeEvent extends EventFacts {
  readonly kind: 'scope';
}

/** `LoggerMessage.Define` or `DefineScope`, which has one type argument for each hole. */
export interface DefinedEvent extends EventFacts {
  readonly kind: 'definition';
  readonly valueTypes: readonly Syntax[];
}

/** A `[LoggerMessage]` method, whose holes take its parameters by name, in any case. */
export interface GeneratedEvent extends EventFacts {
  readonly kind: 'attribute';
  readonly parameters: readonly Syntax[];
  readonly methodName: string;
  /** Where there is none, the event has its method's name. */
  readonly eventName: Syntax | undefined;
}

/** A hole of an event's template, with what fills it. */
export interface Property {
  readonly hole: Hole;
  /** Undefined where no argument is left for the hole, and in a template that is only declared here. */
  readonly value: Syntax | undefined;
  readonly type: Type;
}

/** The cheap test of a file's text for `eventsIn` and `contextCallsIn`. */
export function mayHoldEvents(text: string): boolean {
  return text.includes('LoggerMessage') || logCallOffsets(text).length > 0 || scopeCallOffsets(text).length > 0;
}

/** Every sure log call, every `BeginScope` with a template, and every template that `LoggerMessage` declares. */
export function eventsIn(context: RuleContext): readonly LogEvent[] {
  return context.facts.get(findEvents);
}

/**
 * The calls that `eventsIn` leaves out only because no argument can be added to them: those that name their values, and
 * those inside a wrapper. What they log is known all the same.
 */
export function closedEventsIn(context: RuleContext): readonly CallEvent[] {
  return context.facts.get(findClosedEvents);
}

export function eventOf(call: LogCall, context: RuleContext): CallEvent {
  return context.facts.about(call, readCall);
}

export function propertiesOf(event: LogEvent, semantics: Semantics): Property[] {
  const holes = event.template?.holes ?? [];
  const values = itemsOfArguments(event.values) ?? event.values;
  const isByIndex = event.library.bindsNumbersByIndex && holes.every(isPositional);
  return holes.map((hole, index) => {
    const value = values[isByIndex ? Number(hole.name) : index];
    const type = value ? semantics.typeOf(value) : semantics.writtenType(declaredTypeOf(hole, index, event));
    return { hole, value, type };
  });
}

/** Those that reach the log. A placeholder with no value is only text, and a sole array gives values of unknown types. */
export function loggedPropertiesOf(event: LogEvent, semantics: Semantics): Property[] {
  const properties = propertiesOf(event, semantics);
  if (event.kind === 'definition' || event.kind === 'attribute') return properties;
  return isSpread(event, semantics)
    ? properties.map(({ hole }) => ({ hole, value: undefined, type: UNKNOWN }))
    : properties.filter(({ value }) => value !== undefined);
}

function isSpread({ values, library, template }: LogEvent, semantics: Semantics): boolean {
  const [sole, ...others] = values;
  if (!sole || others.length > 0 || itemsOfArguments(values)) return false;
  const type = semantics.typeOf(sole);
  if (!isExternal(type, '[]')) return (template?.holes.length ?? 0) > 1 && mayBeArray(sole, semantics);
  const [item = UNKNOWN] = type.arguments;
  // Extension methods have no generic overload that would take a `string[]` whole.
  return isExternal(item, 'object') || (library.extensionClass !== undefined && !isValueType(item));
}

export function parameterName(parameter: Syntax): string {
  return nameIn(parameter.field('name') ?? parameter);
}

function declaredTypeOf({ name }: Hole, index: number, event: LogEvent): Syntax | undefined {
  if (event.kind !== 'attribute') return event.kind === 'definition' ? event.valueTypes[index] : undefined;
  return event.parameters
    .find((each) => parameterName(each).toLowerCase() === name.trim().toLowerCase())
    ?.field('type');
}

function findEvents(context: RuleContext): LogEvent[] {
  return [
    ...context.sureLogCalls.map((call) => eventOf(call, context)),
    ...contextCallsIn(context).flatMap((call) => readScope(call, context) ?? []),
    ...declaredEvents(context),
  ];
}

function findClosedEvents(context: RuleContext): CallEvent[] {
  // `propertyValue1: b, propertyValue0: a` does not give the values in the order of the placeholders.
  const isInOrder = ({ values }: LogCall): boolean =>
    values.every(({ label = '' }, index) => label >= (values[index - 1]?.label ?? ''));
  return context.possibleLogCalls
    .flatMap((invocation) => context.logCall(invocation) ?? [])
    .filter(({ refusal }) => refusal === REFUSALS.labels || refusal === REFUSALS.insideWrapper)
    .filter((call) => !call.receiver.isUncertain && isInOrder(call) && !context.syntaxRefusal(call.invocation.node))
    .map((call) => eventOf(call, context));
}

function readCall(call: LogCall, context: RuleContext): CallEvent {
  const { library, invocation, receiver, message } = call;
  const leading = call.leading.map(({ value }) => value);
  const logger = receiver.type.name === library.extensionClass ? leading.shift() : invocation.receiver;
  const ownLevel = levelInName(invocation.name);
  const takesLevel = invocation.name === library.levelMethod || (!ownLevel && levelNamedBy(leading[0]) !== undefined);
  const levelArgument = takesLevel ? leading.shift() : undefined;
  const [first, second] = library.leadingParameters.includes('eventId') && !receiver.isWrapper ? leading : [];
  // With both there, their places tell them apart, whatever they are called.
  const exception = second && second.type !== 'null_literal' ? second : call.exception?.value;
  return {
    kind: 'call',
    call,
    library,
    place: context.spanOf(invocation),
    logger,
    level: ownLevel ?? levelNamedBy(levelArgument),
    levelArgument,
    eventId: first === exception || first?.type === 'null_literal' ? undefined : first,
    exception,
    message: message.value,
    template: readConstantTemplate(message.value, context.semantics),
    values: call.values.map(({ value }) => value),
  };
}

function readScope({ invocation, library }: ContextCall, context: RuleContext): ScopeEvent | undefined {
  const [message, ...values] = invocation.arguments.map(({ value }) => value);
  const isPlain = invocation.typeArguments.length === 0 && invocation.arguments.every(({ label }) => !label);
  const isOnLogger = invocation.receiver && lastNameOf(invocation.receiver) !== library.extensionClass;
  const takesTemplate = library.scope?.kind === 'logger' && library.scope.method === invocation.name;
  if (!message || !isPlain || !isOnLogger || !takesTemplate) return undefined;
  const template = readConstantTemplate(message, context.semantics);
  // A sole argument is a state, which may be anything.
  if (!template && values.length === 0) return undefined;
  return { kind: 'scope', library, place: context.spanOf(invocation), message, template, values };
}
