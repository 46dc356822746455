import { applyEdits, type Edit, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { typeParametersOf } from '../../csharp/declarations/member-declarations.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal, isKnown } from '../../csharp/semantics/types/type.js';
import {
  argumentsIn,
  asInvocation,
  asMember,
  holeExpressions,
  isNameof,
  isStringLiteral,
  isThis,
  nameIn,
  sumOperands,
  unwrapped,
  withoutParentheses,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { typeNameFromText } from '../../csharp/syntax/type-name.js';
import { readString, type StringLiteral } from '../../csharp/text/lexer.js';
import type { Level } from '../../logging/events/levels.js';
import { type CallEvent, propertiesOf, type Property } from '../../logging/events/log-event.js';
import { itemsOfArguments } from '../../logging/events/spread-arguments.js';
import { type LiteralTemplate, readConstantTemplate } from '../../logging/templates/literal-template.js';
import { isException } from '../../logging/values/value-kinds.js';
import type { SourceGenerator } from './generator.js';

/** A call's event as a `[LoggerMessage]` attribute can declare it, with the expressions that stay arguments. */
export interface MethodEvent extends Pick<CallEvent, 'call' | 'place' | 'exception'> {
  readonly logger: Syntax;
  /** The level, or the expression that chooses it at run time. */
  readonly level: Level | Syntax;
  /** Source code, like `eventName` and `message`. */
  readonly eventId: string;
  readonly eventName: string | undefined;
  readonly message: string;
  readonly template: LiteralTemplate;
  readonly properties: readonly (Property & { readonly value: Syntax })[];
}

const FIRST_WITH_CONSTANT_INTERPOLATION = 10;
const NO_CONSTANT_ID = 'the attribute needs a constant event id. Use a literal, or a constant of the class';

/** @throws Refusal */
export function methodEventOf(event: CallEvent, semantics: Semantics, generator: SourceGenerator): MethodEvent {
  const { logger, level = event.levelArgument } = event;
  if (!logger || !level) throw new Refusal('the call names no logger');
  const message = withoutInvariant(event.message, semantics);
  const template = event.template ?? readConstantTemplate(message, semantics);
  if (!template || namesLocal(message, semantics)) {
    throw new Refusal('the attribute needs a constant message template. Use a literal, or a constant of the class');
  }
  const exception = exceptionOf(event, semantics);
  const id = readEventId(event.eventId, semantics);
  const source = sourceForAttribute(message, semantics, generator.language);
  const properties = filledProperties({ ...event, template }, semantics);
  const passed = [logger, typeof level === 'string' ? undefined : level, exception].flatMap(
    (each) => each?.start ?? [],
  );
  if (passed.some((start, index) => start < (passed[index - 1] ?? 0)))
    throw new Refusal('its named arguments would be evaluated in another order. Put them in the usual order first');
  return { ...event, ...id, logger, level, exception, message: source, template, properties };
}

/** An attribute cannot name a local constant. */
function namesLocal(constant: Syntax, semantics: Semantics): boolean {
  const parts = constant.descendants((node) => !isNameof(node) && !asMember(node));
  return [...parts].some((node) => semantics.localsOf(node).length > 0);
}

/** `Invariant($"Started")` has nothing to format. */
function withoutInvariant(message: Syntax, semantics: Semantics): Syntax {
  const invocation = asInvocation(message);
  const isInvariant =
    invocation?.name === 'Invariant' &&
    semantics.resolveCall(message)?.[0]?.declaringType === 'System.FormattableString';
  return (isInvariant ? invocation.arguments[0]?.value : undefined) ?? message;
}

/** What the method takes as its exception. That may also be a `null`, or whatever follows the event id. */
function exceptionOf(
  { call, logger, levelArgument, eventId, exception }: CallEvent,
  semantics: Semantics,
): Syntax | undefined {
  const other = call.leading.find(({ value }) => ![logger, levelArgument, eventId, exception].includes(value));
  if (!exception) return other?.value;
  if (eventId || call.exception?.label !== undefined || isKnown(semantics.typeOf(exception))) return exception;
  // Only its name says that it is an exception, and `Events.Error` or `EventIds.Exception` is an event id.
  const isOfEvents = [...exception.descendants()].some((node) => /event(?:id|s$)/i.test(asMember(node)?.name ?? ''));
  if (other || isOfEvents || !isException(exception, semantics)) throw new Refusal(NO_CONSTANT_ID);
  return exception;
}

function readEventId(argument: Syntax | undefined, semantics: Semantics): Pick<MethodEvent, 'eventId' | 'eventName'> {
  const node = argument && withoutParentheses(argument);
  if (!node || node.type === 'default_expression') return { eventId: '0', eventName: undefined };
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
    throw new Refusal(NO_CONSTANT_ID);
  // The generator copies the name between quotes of its own, as it is.
  if (name && name.type !== 'null_literal' && /["\\\p{Cc}\u2028\u2029]/u.test(constantText(name, semantics) ?? '"'))
    throw new Refusal('the generator does not escape a quote, a backslash or a line break in the name of an event');
  return { eventId: id.text, eventName: name?.type === 'null_literal' ? undefined : name?.text };
}

function filledProperties(event: CallEvent, semantics: Semantics): MethodEvent['properties'] {
  if (event.template?.loneBraces.length) throw new Refusal('the message has a brace that is not part of a placeholder');
  const properties = propertiesOf(event, semantics);
  const surplus = (itemsOfArguments(event.values) ?? event.values)[properties.length];
  if (surplus && isException(surplus, semantics))
    throw new Refusal('an exception follows the message, where it is not logged. The rule exception-argument moves it');
  const filled = properties.flatMap(({ value, ...rest }) => (value ? { value, ...rest } : []));
  if (surplus || filled.length < properties.length)
    throw new Refusal(
      'the placeholders of its message and its values differ in number. The rule template-arguments says more',
    );
  return filled;
}

/**
 * The source of a constant string as an attribute can hold it. A `nameof` that cannot be seen from there becomes its text.
 * @throws Refusal
 */
function sourceForAttribute(expression: Syntax, semantics: Semantics, language: number): string {
  const editsIn = (node: Syntax): Edit[] =>
    sumOperands(unwrapped(node)).flatMap((operand) => {
      if (operand !== unwrapped(operand)) return editsIn(operand);
      if (isStringLiteral(operand)) return [replace(operand, literalForAttribute(operand, semantics, language))];
      const isLost = isNameof(operand) && !isSeenFromAttribute(operand, semantics);
      return isLost ? [replace(operand, `"${constantText(operand, semantics) ?? ''}"`)] : [];
    });
  return applyEdits(expression.fileText, editsIn(expression), expression);
}

function literalForAttribute(node: Syntax, semantics: Semantics, language: number): string {
  const literal = readString(node.fileText, node.start);
  if (literal.dollars === 0) return node.text;
  const mayInterpolate = language >= FIRST_WITH_CONSTANT_INTERPOLATION;
  const inlined = holeExpressions(node).flatMap((hole, index) => {
    const span = literal.holes[index];
    if (!hole || !span || (mayInterpolate && isSeenFromAttribute(hole, semantics))) return [];
    if (!isNameof(hole))
      throw new Refusal('the message interpolates a constant, which an attribute can do only from C# 10 on');
    return replace(span, constantText(hole, semantics) ?? '');
  });
  const source = applyEdits(node.fileText, inlined, node);
  return inlined.length < literal.holes.length ? source : withoutDollars(source, literal);
}

function withoutDollars(source: string, { style }: StringLiteral): string {
  const plain = source.replace(/^(@?)\$+/, '$1');
  return style === 'raw' ? plain : plain.replace(/([{}])\1/g, '$1');
}

/** Tells whether every name in an expression means the same in an attribute of a static method of the class. */
function isSeenFromAttribute(expression: Syntax, semantics: Semantics): boolean {
  const method = expression.ancestor('method_declaration');
  const typeParameters = method && typeParametersOf(method);
  if (isNameof(expression) && !namesKnownDeclaration(expression, semantics)) return false;
  return [...expression.descendants()].every((node) => {
    const access = node.parent && asMember(node.parent);
    if (node.type !== 'identifier' || access?.nameNode === node) return true;
    if (isThis(node) || node.text === 'value' || typeParameters?.has(nameIn(node))) return false;
    const { locals, members } = semantics.referentOf(node);
    // Before C# 12, nameof(field.Member) needs an instance.
    const needsInstance = members.some(
      ({ declaration: { kind, modifiers } }) =>
        kind === 'parameter' || (access?.owner === node && !modifiers.includes('static')),
    );
    return locals.length === 0 && !needsInstance;
  });
}

/** What no source declares may come from another generator, such as an `[ObservableProperty]`, which this one cannot see. */
function namesKnownDeclaration(nameof: Syntax, semantics: Semantics): boolean {
  const named = asInvocation(nameof)?.arguments[0]?.value;
  if (!named) return false;
  const asType = semantics.names.lookUp(typeNameFromText(named.text), semantics.placeOf(nameof));
  return semantics.referentOf(named).members.length > 0 || asType !== undefined || isKnown(semantics.typeOf(named));
}
