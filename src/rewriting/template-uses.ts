import { type Invocation, lastNameOf, nameIn, unwrapped } from '../csharp/syntax/expressions.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { methodNamePattern } from '../csharp/text/prescan.js';
import { logCallOffsets, scopeCallOffsets } from '../logging/candidates.js';
import { LIBRARIES } from '../logging/libraries/index.js';
import type { Library } from '../logging/libraries/library.js';
import { type LiteralTemplate, readConstantTemplate } from '../logging/literal-template.js';
import type { LogCall } from '../logging/log-call.js';
import { type ContextCall, isOnStaticClass } from '../logging/scopes.js';
import { remember } from '../source/memo.js';
import type { Span } from '../source/source-file.js';
import { wordSet } from '../source/word-set.js';
import { contextCallsIn } from './context-calls.js';
import type { RuleContext } from './context.js';

/** A place where code gives a library a template. */
export type TemplateUse = {
  readonly library: Library;
  /** What a finding about it points at. */
  readonly place: Span;
  readonly message: Syntax;
  /** Undefined for a message that is not constant, or whose constants are out of sight. */
  readonly template: LiteralTemplate | undefined;
  /** The arguments after the message. A definition and an attribute have none. */
  readonly values: readonly Syntax[];
} & (
  | { readonly kind: 'call'; readonly call: LogCall }
  | { readonly kind: 'scope' }
  /** `LoggerMessage.Define` or `DefineScope`, which has one type argument for each hole. */
  | { readonly kind: 'definition'; readonly valueTypes: readonly Syntax[] }
  /** `[LoggerMessage]`, whose holes take its method's parameters by name, in any case. */
  | { readonly kind: 'attribute'; readonly parameters: readonly Syntax[] }
);

const DEFINING_METHODS = ['Define', 'DefineScope'];
const ATTRIBUTE_NAMES = ['LoggerMessage', 'LoggerMessageAttribute'];
const ATTRIBUTE = wordSet('attribute');

/** For the `watchedNames` of a rule that reads templates. */
export const TEMPLATE_DECLARERS: readonly string[] = [...DEFINING_METHODS, ...ATTRIBUTE_NAMES];

const usesByContext = new WeakMap<RuleContext, TemplateUse[]>();

/** The cheap test for `templateUsesIn` and `contextCallsIn`. */
export function mayUseTemplates(text: string): boolean {
  return text.includes('LoggerMessage') || logCallOffsets(text).length > 0 || scopeCallOffsets(text).length > 0;
}

/** Every sure log call, every `BeginScope` with a template, and every template that `LoggerMessage` declares. */
export function templateUsesIn(context: RuleContext): readonly TemplateUse[] {
  return remember(usesByContext, context, () => [
    ...context.sureLogCalls.map((call) => ofLogCall(call, context)),
    ...contextCallsIn(context).flatMap((call) => ofScope(call, context) ?? []),
    ...declaredTemplates(context),
  ]);
}

function ofLogCall(call: LogCall, context: RuleContext): TemplateUse {
  const values = call.values.map(({ value }) => value);
  const { library, invocation, message } = call;
  return { kind: 'call', call, library, values, place: context.spanOf(invocation), ...read(message.value, context) };
}

function ofScope({ invocation, library }: ContextCall, context: RuleContext): TemplateUse | undefined {
  const [message, ...values] = invocation.arguments.map(({ value }) => value);
  const isPlain = invocation.typeArguments.length === 0 && invocation.arguments.every(({ label }) => !label);
  const isOnLogger = invocation.receiver && lastNameOf(invocation.receiver) !== library.extensionClass;
  if (!message || !isPlain || !isOnLogger || !takesTemplate(invocation, library)) return undefined;
  const found = read(message, context);
  // A sole argument is a state, which may be anything.
  if (!found.template && values.length === 0) return undefined;
  return { kind: 'scope', library, values, place: context.spanOf(invocation), ...found };
}

function takesTemplate({ name }: Invocation, { scope }: Library): boolean {
  return scope?.kind === 'logger' && scope.method === name;
}

function declaredTemplates(context: RuleContext): TemplateUse[] {
  const { file } = context;
  // `LoggerMessage` comes with the library that the SDK's analyzers check.
  const library = LIBRARIES.find(({ hasAnalyzers }) => hasAnalyzers);
  if (!library || !file.text.includes('LoggerMessage') || !context.includes(library)) return [];
  const offsetsOf = (names: readonly string[]): number[] =>
    [...file.text.matchAll(methodNamePattern(names))].map(({ index }) => index);
  const attributes = offsetsOf(ATTRIBUTE_NAMES).flatMap((offset) => {
    const name = file.syntaxAt(offset);
    const attribute = name?.type === 'identifier' ? name.ancestor(ATTRIBUTE) : undefined;
    return attribute && attribute.first?.end === name?.end ? [attribute] : [];
  });
  return [
    ...context.invocationsAt(offsetsOf(DEFINING_METHODS)).flatMap((call) => ofDefinition(call, library, context) ?? []),
    ...attributes.flatMap((attribute) => ofAttribute(attribute, library, context) ?? []),
  ];
}

function ofDefinition(invocation: Invocation, library: Library, context: RuleContext): TemplateUse | undefined {
  const { name, arguments: given, typeArguments: valueTypes, node } = invocation;
  const message = given.find(({ label }) => label === 'formatString') ?? given[name === 'Define' ? 2 : 0];
  if (
    !message ||
    !isOnStaticClass(invocation, `${library.namespace}.LoggerMessage`, context.semantics) ||
    context.syntaxDoubt(node)
  )
    return undefined;
  const place = context.spanOf(invocation);
  return { kind: 'definition', library, values: [], valueTypes, place, ...read(message.value, context) };
}

function ofAttribute(attribute: Syntax, library: Library, context: RuleContext): TemplateUse | undefined {
  const { semantics } = context;
  const method = attribute.parent?.parent;
  const isOwn = semantics.compilation.typesNamed('LoggerMessageAttribute').length > 0;
  if (method?.type !== 'method_declaration' || isOwn || context.syntaxDoubt(attribute)) return undefined;
  // Of all that the attribute takes, only the event's name is a string too, and that is always given by name.
  const message = attribute
    .child('attribute_argument_list')
    ?.children.map(readAttributeArgument)
    .findLast(({ label, value }) =>
      label === undefined ? semantics.typeOf(value).name === 'string' : /^[Mm]essage$/.test(label),
    )?.value;
  if (!message) return undefined;
  const parameters = method.field('parameters')?.childrenOf('parameter') ?? [];
  const place = { start: attribute.start, end: attribute.end };
  return { kind: 'attribute', library, values: [], parameters, place, ...read(message, context) };
}

/** `"text"`, `message: "text"` or `Message = "text"`. */
function readAttributeArgument(argument: Syntax): { label: string | undefined; value: Syntax } {
  const whole = argument.last?.type === 'assignment_expression' ? argument.last : argument;
  const { first, last = whole } = whole;
  return { label: first && first !== last ? nameIn(first) : undefined, value: unwrapped(last) };
}

function read(message: Syntax, { semantics }: RuleContext): Pick<TemplateUse, 'message' | 'template'> {
  return { message, template: readConstantTemplate(message, semantics) };
}
