import { Refusal } from '../../core/refusal.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal, isKnown } from '../../csharp/semantics/types/type.js';
import {
  type Argument,
  argumentsIn,
  asInvocation,
  unwrapped,
  withoutParentheses,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { type Hole, parseTemplate, type Template } from '../../logging/templates/template.js';
import { isException } from '../../logging/values/value-kinds.js';
import { constantText, isSeenFromAttribute, sourceForAttribute } from './constants.js';
import type { SourceGenerator } from './generator.js';

/** What a call logs, sorted into what an attribute will hold and what stays an argument. */
export interface MethodEvent {
  readonly call: LogCall;
  readonly logger: Syntax;
  /** A name such as `Error`, or the expression that chooses the level at run time. */
  readonly level: string | Syntax;
  /** Source code, like `eventName` and `message`. */
  readonly eventId: string;
  readonly eventName: string | undefined;
  readonly exception: Syntax | undefined;
  readonly message: string;
  /** The message at run time. */
  readonly text: string;
  readonly template: Template;
  readonly values: readonly { readonly hole: Hole; readonly expression: Syntax }[];
}

/** `LogLevel.Error`, with any qualifier. */
const NAMED_LEVEL = /^(?:[\w:.]+\.)?LogLevel\.(Trace|Debug|Information|Warning|Error|Critical)$/;
const NO_EVENT_ID = { eventId: '0', eventName: undefined };

/** @throws Refusal */
export function readEvent(call: LogCall, semantics: Semantics, generator: SourceGenerator): MethodEvent {
  const { invocation, library, receiver } = call;
  const leading = [...call.leading];
  const logger = receiver.type.name === library.extensionClass ? leading.shift()?.value : invocation.receiver;
  const levelArgument = invocation.name === library.levelMethod ? leading.shift()?.value : undefined;
  if (!logger) throw new Refusal('the call names no logger');
  const level = levelArgument ? (NAMED_LEVEL.exec(levelArgument.text)?.[1] ?? levelArgument) : invocation.name.slice(3);
  const last = leading.at(-1);
  const exception =
    last && (leading.length > 1 || isExceptionArgument(last, semantics)) ? leading.pop()?.value : undefined;

  const message = withoutInvariant(call.message.value, semantics);
  const text = constantText(message, semantics);
  if (text === undefined) {
    throw new Refusal(
      'an attribute needs a constant message, and this is none that the class can see. Make it a constant template first',
    );
  }
  const template = parseTemplate(text);
  const event = {
    call,
    logger,
    level,
    ...(leading[0] ? readEventId(leading[0].value, semantics) : NO_EVENT_ID),
    exception,
    message: sourceForAttribute(message, semantics, generator.language),
    text,
    template,
    values: pairValues(template, call, semantics),
  };
  const passed = [logger, typeof level === 'string' ? undefined : level, exception].flatMap(
    (each) => each?.start ?? [],
  );
  if (passed.some((start, index) => start < (passed[index - 1] ?? 0)))
    throw new Refusal('its named arguments would be evaluated in another order. Put them in the usual order first');
  return event;
}

/** `Invariant($"Started")` has nothing to format. */
function withoutInvariant(message: Syntax, semantics: Semantics): Syntax {
  const invocation = asInvocation(message);
  const isInvariant =
    invocation?.name === 'Invariant' &&
    semantics.resolveCall(message)?.[0]?.declaringType === 'System.FormattableString';
  return (isInvariant ? invocation.arguments[0]?.value : undefined) ?? message;
}

/** The one argument before a message is an exception or an event id. */
function isExceptionArgument({ label, value }: Argument, semantics: Semantics): boolean {
  if (label !== undefined) return label === 'exception';
  if (unwrapped(value).type === 'null_literal') return true;
  const type = semantics.typeOf(value);
  if (isKnown(type)) return type.name.endsWith('Exception') || isException(value, semantics);
  return isException(value, semantics) && !/event(?:id|s\b)/i.test(value.text);
}

function readEventId(argument: Syntax, semantics: Semantics): Pick<MethodEvent, 'eventId' | 'eventName'> {
  const node = withoutParentheses(argument);
  if (node.type === 'default_expression') return NO_EVENT_ID;
  const isCreated =
    node.type === 'implicit_object_creation_expression' ||
    (node.type === 'object_creation_expression' && isExternal(semantics.typeOf(node), 'EventId'));
  const given = isCreated ? argumentsIn(node.child('argument_list')) : [];
  const [id, name] = isCreated ? given.map(({ value }) => value) : [node];
  const isFixed = (part: Syntax): boolean => isConstant(part, semantics) && isSeenFromAttribute(part, semantics);
  if (
    !id ||
    !isFixed(id) ||
    !isExternal(semantics.typeOf(id), 'int') ||
    (name && !isFixed(name)) ||
    given[0]?.label === 'name'
  )
    throw new Refusal('an attribute needs a constant event id, and this is none that the class can see');
  return { eventId: id.text, eventName: name?.type === 'null_literal' ? undefined : name?.text };
}

function pairValues({ holes, loneBraces }: Template, call: LogCall, semantics: Semantics): MethodEvent['values'] {
  const expressions = call.values.map(({ value }) => value);
  if (loneBraces.length > 0) throw new Refusal('the message has a brace that is no part of a hole');
  const surplus = expressions[holes.length];
  if (surplus && isException(surplus, semantics))
    throw new Refusal('an exception follows the message, where it is not logged. The rule exception-argument moves it');
  return (holes.length > expressions.length ? holes : expressions).map((_, index) => {
    const [hole, expression] = [holes[index], expressions[index]];
    if (hole && expression) return { hole, expression };
    throw new Refusal(
      'the holes of its message and its values differ in number. The rule template-arguments says more',
    );
  });
}
