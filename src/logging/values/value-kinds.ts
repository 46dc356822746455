import { wordsOf } from '../../core/name-words.js';
import { dataSourceType, rootOf, sourcesOf } from '../../csharp/semantics/inference/data-source.js';
import { isFunction, isLambda } from '../../csharp/semantics/inference/lambdas.js';
import { isInSight } from '../../csharp/semantics/overloads/convertibility.js';
import { definitionOf } from '../../csharp/semantics/reference/table.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { SCALAR_TYPES, SPAN_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isValueType } from '../../csharp/semantics/types/generics.js';
import { looksLikeList, NAMES, soleNamesake, WORDS } from '../../csharp/semantics/types/guesses.js';
import {
  CONFLICTING,
  fullNameOf,
  isDynamic,
  isExternal,
  isKnown,
  type Type,
  UNKNOWN,
} from '../../csharp/semantics/types/type.js';
import { alternativesOf, asInvocation, lastNameOf, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';

/** How a value behaves as the argument of a log call. */
export type ValueKind =
  | 'scalar'
  | 'exception'
  | 'dynamic'
  /** An array, or something that converts to one. */
  | 'array'
  | 'collection'
  | 'lazy sequence'
  /** A logger would print it in another way than interpolation does, such as by listing its items. */
  | 'self-describing'
  | 'span'
  /** May not be safe to pass as an object: a ref struct, a method group, a bare `null`. */
  | 'unboxable'
  | 'object'
  | 'unknown';

/** These cannot be passed as they are. A value that may be one of them is turned to text, which is safe for any. */
const TROUBLESOME: ReadonlySet<ValueKind> = new Set([
  'dynamic',
  'span',
  'unboxable',
  'lazy sequence',
  'self-describing',
]);
/** A request's headers, cookies, query and form. A logger would list them, credentials and all. */
const REQUEST_PARTS = ['Microsoft.AspNetCore.Http.', 'System.Collections.Specialized.NameValueCollection'];

export function isExceptionType(type: Type, { members }: Semantics): boolean {
  // .NET's naming rule stands in for a base class that is out of sight.
  const isException = (each: Type): boolean =>
    each.name.endsWith('Exception') && (fullNameOf(each) === 'System.Exception' || !isInSight(each));
  return members.isA(type, isException);
}

/** By its type, or where that is unknown, by its name. */
export function isException(node: Syntax, semantics: Semantics): boolean {
  const type = semantics.typeOf(node);
  if (isKnown(type)) return isExceptionType(type, semantics);
  if (type.guess && isExceptionType(type.guess, semantics)) return true;
  // The `e` of `Changed += (sender, e) => ...` is an event's arguments.
  const lambda = semantics.referentOf(node).locals[0]?.nameNode.ancestor('lambda_expression');
  const isOfEvent = lambda?.parent?.type === 'assignment_expression';
  return !isOfEvent && WORDS.exception.has(lastWordOf(node).replace(/\d+$/, '')) && !NAMES.flag.test(node.text);
}

/** Also true for a value of unknown type that is named like a failure. */
export function mayBeException(node: Syntax, semantics: Semantics): boolean {
  return isException(node, semantics) || (!isKnown(semantics.typeOf(node)) && WORDS.failure.has(lastWordOf(node)));
}

/** Also true for a value of unknown type with a plural name. */
export function mayBeArray(node: Syntax, semantics: Semantics): boolean {
  const kind = kindOf(node, semantics);
  if (kind !== 'unknown' || unwrapped(node).type === 'element_access_expression') return kind === 'array';
  return isExternal(semantics.typeOf(node).guess ?? UNKNOWN, '[]') || looksLikeList(lastNameOf(node));
}

export function kindOf(node: Syntax, semantics: Semantics): ValueKind {
  return semantics.facts.about(unwrapped(node), findKind);
}

function findKind(inner: Syntax, semantics: Semantics): ValueKind {
  if (inner.type === 'null_literal' || inner.text === 'default' || isMethodGroup(inner, semantics)) return 'unboxable';
  const type = semantics.typeOf(inner);
  if (isException(inner, semantics)) return 'exception';
  // With a null among them, choices that are not strings take their type from the parameter.
  if (!isExternal(type, 'string') && alternativesOf(inner)?.some((choice) => choice.type === 'null_literal'))
    return 'unboxable';
  if (type === CONFLICTING) return 'unboxable';
  if (!isKnown(type)) return mayBeTroublesome(inner, semantics) ? 'unboxable' : 'unknown';
  if (mayBeDynamic(inner, semantics)) return 'unboxable';
  return mayHideJsonToken(inner, type, semantics) ? 'unboxable' : kindOfType(type, semantics);
}

function kindOfType(type: Type, semantics: Semantics): ValueKind {
  if (isExternal(type, SCALAR_TYPES)) return 'scalar';
  if (isExternal(type, SPAN_TYPES)) return 'span';
  if (isExternal(type, '[]')) return 'array';
  const traits = semantics.traitsOf(type);
  if (!traits) return kindOfUnseenType(type, semantics);
  if (traits.isDynamic) return 'dynamic';
  if (traits.isEnum) return 'scalar';
  if (traits.isRefStruct) return 'unboxable';
  if (traits.isFormattable && !traits.hasOwnToString) return 'self-describing';
  const { members, signatures } = semantics;
  if (traits.isSequence) {
    if (traits.hasOwnToString || members.isA(type, isRequestPart)) return 'self-describing';
    if (traits.isLazySequence) return 'lazy sequence';
  } else if (definitionOf(type)?.mayBeSequence && !type.isConstraint) {
    // A `JsonNode` may be a `JsonArray`, and an `IDataReader` is nearly always a `DbDataReader`.
    return 'self-describing';
  }
  const isObjectArray = (each: Type): boolean => isExternal(each, '[]') && !isValueType(each.arguments[0] ?? UNKNOWN);
  if (signatures.nearest(type, 'op_Implicit').some((conversion) => isObjectArray(conversion.type))) return 'array';
  return traits.isSequence ? 'collection' : 'object';
}

/** A package's type that the table lacks may be a sequence or a ref struct, unless its name marks it as plain. */
function kindOfUnseenType(type: Type, semantics: Semantics): ValueKind {
  const namesake = soleNamesake(type);
  if (namesake) return mayBeTroublesomeType(namesake, semantics) ? 'unboxable' : 'object';
  // A snippet with no project lacks its own types too, and most of those are plain.
  const isFromPackage = semantics.compilation.projects.length > 0;
  return isFromPackage && !NAMES.plainType.test(type.name) ? 'unboxable' : 'object';
}

function isRequestPart(type: Type): boolean {
  return REQUEST_PARTS.some((start) => fullNameOf(type).startsWith(start));
}

/** For a value of unknown type: by the guess at it, or else by what it was drawn from. */
function mayBeTroublesome(node: Syntax, semantics: Semantics): boolean {
  if (mayBeTroublesomeType(semantics.typeOf(node).guess, semantics) || mayBeSpan(node, semantics)) return true;
  const holdsTrouble = (type: Type): boolean =>
    isKnown(type) && ['dynamic', 'span', 'self-describing'].includes(kindOfType(type, semantics));
  return mentions(dataSourceType(node, semantics), holdsTrouble);
}

function mayBeTroublesomeType(guess: Type | undefined, semantics: Semantics): boolean {
  return guess !== undefined && TROUBLESOME.has(kindOfType(guess, semantics));
}

function mentions(type: Type, test: (type: Type) => boolean): boolean {
  return test(type) || type.arguments.some((argument) => mentions(argument, test));
}

/** On a `dynamic` that was not recognised, even `ToString()` is dynamic. */
function mayBeDynamic(node: Syntax, semantics: Semantics): boolean {
  const root = rootOf(node);
  return !isKnown(semantics.typeOf(root)) && mentions(dataSourceType(root, semantics), isDynamic);
}

/** Json.NET hands out its tokens as `object` or `dynamic`. They are sequences, and a logger prints a plain one as empty. */
function mayHideJsonToken(node: Syntax, type: Type, semantics: Semantics): boolean {
  const isJsonNet = (name: string): boolean => name.startsWith('Newtonsoft.');
  const importsIt = (): boolean => semantics.names.namespacesAt(semantics.placeOf(node)).some(isJsonNet);
  if (isDynamic(type) && (semantics.compilation.references(NAMES.packageWithDynamicSequences) || importsIt()))
    return true;
  if (!isDynamic(type) && !isExternal(type, 'object')) return false;
  const calls = [...sourcesOf(node, semantics)].flatMap((source) => asInvocation(source) ?? []);
  return calls.some(
    (call) =>
      semantics.resolveCall(call)?.some(({ declaringType }) => isJsonNet(declaringType)) ??
      call.name === 'DeserializeObject',
  );
}

function isMethodGroup(node: Syntax, semantics: Semantics): boolean {
  return !isLambda(node) && isFunction(node, semantics);
}

/** A slice of something unknown, or what an unknown method makes of a span, directly or by way of a `var`. */
function mayBeSpan(node: Syntax, semantics: Semantics): boolean {
  const value = unwrapped(semantics.referentOf(node).locals[0]?.initializer ?? node);
  if ([node, value].some((each) => NAMES.span.test(lastNameOf(each) ?? ''))) return true;
  if (value.type !== 'invocation_expression') return false;
  return value.last?.children.some(({ last }) => last && isExternal(semantics.typeOf(last), SPAN_TYPES)) ?? false;
}

function lastWordOf(node: Syntax): string {
  return wordsOf(lastNameOf(node) ?? '').at(-1) ?? '';
}
