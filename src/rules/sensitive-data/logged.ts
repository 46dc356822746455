import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { argumentsIn, asInvocation, asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { isReassigned, usesOf } from '../../csharp/syntax/uses.js';
import { skipTrivia } from '../../csharp/text/lexer.js';
import type { ContextCall } from '../../logging/events/scopes.js';
import { itemsOfArguments } from '../../logging/events/spread-arguments.js';
import { textsAround, valuesIn } from '../../logging/messages/parts.js';
import { builtParts } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { readConstantTemplate } from '../../logging/templates/literal-template.js';
import { isPositional } from '../../logging/templates/template.js';

const HOLDERS_OF_ENTRIES = kindSet(
  'object_creation_expression',
  'implicit_object_creation_expression',
  'array_creation_expression',
  'implicit_array_creation_expression',
  'initializer_expression',
  'collection_expression',
  'collection_element',
  'expression_element',
  'element_binding_expression',
  'argument',
);

/** A logged expression. */
export interface Logged {
  readonly value: Syntax;
  /** The property that it is logged as. */
  readonly name?: string | undefined;
  /** The message's text just before it. */
  readonly textBefore?: string | undefined;
  /** Each of its members is logged, and not its text. */
  readonly isDestructured?: boolean;
}

export function loggedByMessage(message: Syntax, given: readonly Syntax[], { semantics }: RuleContext): Logged[] {
  const { holes = [], text = '' } = readConstantTemplate(message, semantics) ?? {};
  const isByIndex = holes.every(isPositional);
  const values = (itemsOfArguments(given) ?? given).map((value, index): Logged => {
    const hole = isByIndex ? holes.find(({ name }) => Number(name) === index) : holes[index];
    return {
      value,
      name: hole?.name,
      textBefore: text.slice(0, hole?.start ?? 0),
      isDestructured: hole?.operator === '@',
    };
  });
  return [{ value: message }, ...values].flatMap((each) => withPieces(each, semantics));
}

export function loggedByContext({ invocation, method }: ContextCall, context: RuleContext): Logged[] {
  const { semantics } = context;
  const [first, ...rest] = invocation.arguments.map(({ value }) => value);
  if (!first) return [];
  if (method.takes === 'state') {
    const properties = rest.length === 0 ? propertiesIn(first, semantics) : [];
    return properties.length > 0 ? properties : loggedByMessage(first, rest, context);
  }
  const [value, destructure] = rest;
  const name = constantText(first, semantics);
  return value ? withPieces({ value, name, isDestructured: destructure?.text === 'true' }, semantics) : [];
}

/** What a local was given, where nothing gives it another value. Any other expression is its own source. */
export function sourceOf(value: Syntax, semantics: Semantics): Syntax {
  const node = unwrapped(value);
  const [local] = node.type === 'identifier' ? semantics.referentOf(node).locals : [];
  return local?.initializer && !isReassigned(local, semantics.file) ? unwrapped(local.initializer) : node;
}

/** A built string stands for the values that it shows, also by way of a local. */
function withPieces(logged: Logged, semantics: Semantics): Logged[] {
  const parts = builtParts(sourceOf(logged.value, semantics), semantics);
  if (!parts) return [logged];
  const texts = textsAround(parts);
  const pieces = valuesIn(parts).map(({ expression }, index) => ({ value: expression, textBefore: texts[index] }));
  return unwrapped(logged.value).type === 'identifier' ? [logged, ...pieces] : pieces;
}

/** The entries of a scope's state: of an anonymous object, of pairs, or of a dictionary, which may be filled above. */
function propertiesIn(state: Syntax, semantics: Semantics): Logged[] {
  const source = sourceOf(state, semantics);
  const [local] = semantics.referentOf(unwrapped(state)).locals;
  const additions = (local ? usesOf(local, semantics.file) : []).flatMap(({ parent }) => parent?.parent ?? []);
  const candidates = [...source.descendants(({ type }) => HOLDERS_OF_ENTRIES.has(type)), ...additions];
  const entries = candidates.flatMap((node) => {
    const [key, value] = asEntry(node);
    const name = key && constantText(key, semantics);
    return value && name !== undefined ? [{ value, name }] : [];
  });
  const members = source.type === 'anonymous_object_creation_expression' ? membersOf(source) : [];
  return [...entries, ...members].flatMap((each) => withPieces(each, semantics));
}

/** The key and the value of `["Key"] = value`, `{ "Key", value }`, `new("Key", value)` or `Add("Key", value)`. */
function asEntry(node: Syntax): readonly (Syntax | undefined)[] {
  if (node.type === 'assignment_expression') {
    const index = node.first?.type === 'element_access_expression' ? node.first.last : node.first;
    return [index && (itemsOfArguments([index]) ?? argumentsIn(index).map(({ value }) => value))[0], node.last];
  }
  if (node.type === 'initializer_expression') return node.children.length === 2 ? node.children : [];
  const isPair =
    /^(?:Add|TryAdd|Create)$/.test(asInvocation(node)?.name ?? '') || node.type.endsWith('object_creation_expression');
  const given = argumentsIn(node.type === 'tuple_expression' ? node : isPair ? node.child('argument_list') : undefined);
  return given.length === 2 ? given.map(({ value }) => value) : [];
}

/** `new { Key = value, order.Id }`. The grammar lists names and values alike as children. */
function membersOf({ children, fileText }: Syntax): Logged[] {
  const isName = (node: Syntax | undefined): boolean =>
    node !== undefined && fileText[skipTrivia(fileText, node.end)] === '=';
  return children.flatMap((value, index) => {
    const before = children[index - 1];
    return isName(value) ? [] : { value, name: isName(before) ? before?.text : asMember(value)?.name };
  });
}
