import { type Invocation, nameIn, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { methodNameFinder } from '../../csharp/text/names.js';
import { FACADE } from '../libraries/index.js';
import type { RuleContext } from '../rule-context.js';
import { type LiteralTemplate, readConstantTemplate } from '../templates/literal-template.js';
import { parseTemplate } from '../templates/template.js';
import { levelNamedBy } from './levels.js';
import type { DefinedEvent, GeneratedEvent, LogEvent } from './log-event.js';
import { isOnStaticClass } from './scopes.js';

const DEFINING_METHODS = ['Define', 'DefineScope'];
const ATTRIBUTE_NAMES = ['LoggerMessage', 'LoggerMessageAttribute'];
const findDefinitions = methodNameFinder(DEFINING_METHODS);
/** It may have no arguments at all. */
const ATTRIBUTE = /\bLoggerMessage(?:Attribute)?(?=\s*[(\],/#])/g;
/** An attribute need not give a message. Its method then logs only its parameters. */
const NO_MESSAGE: LiteralTemplate = { ...parseTemplate(''), text: '', characterSpans: [] };

/** For the `watchedNames` of a rule that reads templates. */
export const TEMPLATE_DECLARERS: readonly string[] = [...DEFINING_METHODS, ...ATTRIBUTE_NAMES];

/** The events that `LoggerMessage.Define` and `[LoggerMessage]` declare in a file. */
export function declaredEvents(context: RuleContext): LogEvent[] {
  const { file } = context;
  if (!file.text.includes('LoggerMessage') || !context.includes(FACADE)) return [];
  const definitions = context.invocationsAt(findDefinitions(file.text).map(({ offset }) => offset));
  const attributes = [...file.text.matchAll(ATTRIBUTE)].flatMap(({ index }) => {
    const name = file.syntaxAt(index);
    const attribute = name?.type === 'identifier' ? name.ancestor('attribute') : undefined;
    return attribute && attribute.first?.end === name?.end ? [attribute] : [];
  });
  return [
    ...definitions.flatMap((call) => readDefinition(call, context) ?? []),
    ...attributes.flatMap((attribute) => readAttribute(attribute, context) ?? []),
  ];
}

function readDefinition(invocation: Invocation, context: RuleContext): DefinedEvent | undefined {
  const { name, arguments: given, typeArguments, node } = invocation;
  const parameters = name === 'Define' ? ['logLevel', 'eventId', 'formatString'] : ['formatString'];
  const valueOf = (parameter: string): Syntax | undefined =>
    (given.find(({ label }) => label === parameter) ?? given[parameters.indexOf(parameter)])?.value;
  const message = valueOf('formatString');
  if (!message || !isOnStaticClass(invocation, `${FACADE.namespace}.LoggerMessage`, context.semantics))
    return undefined;
  if (context.syntaxRefusal(node)) return undefined;
  return {
    kind: 'definition',
    library: FACADE,
    place: context.spanOf(invocation),
    level: levelNamedBy(valueOf('logLevel')),
    eventId: valueOf('eventId'),
    message,
    template: readConstantTemplate(message, context.semantics),
    values: [],
    valueTypes: typeArguments,
  };
}

function readAttribute(attribute: Syntax, context: RuleContext): GeneratedEvent | undefined {
  const { semantics } = context;
  const method = attribute.parent?.parent;
  const isOwn = semantics.compilation.typesNamed('LoggerMessageAttribute').length > 0;
  if (method?.type !== 'method_declaration' || isOwn || context.syntaxRefusal(attribute)) return undefined;
  const given = attribute.child('attribute_argument_list')?.children.map(readAttributeArgument) ?? [];
  // Each of the constructors' parameters has a type of its own.
  const valueOf = (name: string, type: string): Syntax | undefined =>
    given.findLast(({ label, value }) => (label ? label.toLowerCase() === name : semantics.typeOf(value).name === type))
      ?.value;
  const message = valueOf('message', 'string');
  return {
    kind: 'attribute',
    library: FACADE,
    place: { start: attribute.start, end: attribute.end },
    level: given.flatMap(({ value }) => levelNamedBy(value) ?? [])[0],
    eventId: valueOf('eventid', 'int'),
    eventName: given.find(({ label }) => label === 'EventName')?.value,
    methodName: nameIn(method.field('name') ?? method),
    message: message ?? attribute,
    template: message ? readConstantTemplate(message, semantics) : NO_MESSAGE,
    values: [],
    parameters: method.field('parameters')?.childrenOf('parameter') ?? [],
  };
}

/** `"text"`, `message: "text"` or `Message = "text"`. */
function readAttributeArgument(argument: Syntax): { label: string | undefined; value: Syntax } {
  const whole = argument.last?.type === 'assignment_expression' ? argument.last : argument;
  const { first, last = whole } = whole;
  return { label: first && first !== last ? nameIn(first) : undefined, value: unwrapped(last) };
}
