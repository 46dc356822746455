import { dataSourceType, rootOf } from '../csharp/semantics/data-source.js';
import {
  COLLECTION_TYPES,
  DICTIONARY_TYPES,
  isExceptionName,
  LAZY_SEQUENCE_TYPES,
  SCALAR_TYPES,
  SELF_DESCRIBING_SEQUENCES,
  SPAN_TYPES,
} from '../csharp/semantics/framework-types.js';
import type { Semantics } from '../csharp/semantics/semantics.js';
import { isEnum, isExternal, isKnown, type Type } from '../csharp/semantics/types.js';
import { alternativesOf, lastNameOf, unwrapped } from '../csharp/syntax/expressions.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { wordSet } from '../source/word-set.js';
import { wordsOf } from './words.js';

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

const EXCEPTION_WORDS = wordSet('e ex exc exp exn exception');
const DYNAMIC = wordSet('dynamic');
/** What is drawn from one of these may be dynamic, a span, or a sequence that should not be listed. */
const TROUBLESOME = new Set([...DYNAMIC, ...SPAN_TYPES, ...SELF_DESCRIBING_SEQUENCES]);
const LAMBDA = wordSet('lambda_expression');
const FAILURE_WORDS = wordSet('err error failure fault cause inner reason');
const TIME_UNITS = /seconds|secs|minutes|hours|days|months|years|ticks/;
/** As in `address`, `status` and `elapsedMs`. */
const SINGULAR_ENDINGS = /ss|us|is|[mn]s|alias|os/;
/** Plurals that count something, and words that only end in s. */
const NOT_A_LIST = new RegExp(`(?:${TIME_UNITS.source}|times|retries|attempts|${SINGULAR_ENDINGS.source})$`);

export function isExceptionType(type: Type, { members }: Semantics): boolean {
  return members.isA(type, isExceptionName);
}

/** By its type, or where that is unknown, by its name. */
export function isException(node: Syntax, semantics: Semantics): boolean {
  const type = semantics.typeOf(node);
  if (isKnown(type)) return isExceptionType(type, semantics);
  // The `e` of `Changed += (sender, e) => ...` is an event's arguments.
  const lambda = semantics.referentOf(node).locals[0]?.nameNode.ancestor(LAMBDA);
  const isOfEvent = lambda?.parent?.type === 'assignment_expression';
  return !isOfEvent && EXCEPTION_WORDS.has(lastWordOf(node).replace(/\d+$/, '')) && !/^(?:has|is)[A-Z]/.test(node.text);
}

/** Also true for a value of unknown type that is named like a failure. */
export function mayBeException(node: Syntax, semantics: Semantics): boolean {
  return isException(node, semantics) || (!isKnown(semantics.typeOf(node)) && FAILURE_WORDS.has(lastWordOf(node)));
}

/** Also true for a value of unknown type with a plural name. */
export function mayBeArray(node: Syntax, semantics: Semantics): boolean {
  const kind = kindOf(node, semantics);
  if (kind !== 'unknown' || unwrapped(node).type === 'element_access_expression') return kind === 'array';
  const word = lastWordOf(node);
  return (
    word === 'array' ||
    (word.length > 2 && word.endsWith('s') && (!NOT_A_LIST.test(word) || /[aeiou][mn]s$/.test(word)))
  );
}

export function kindOf(node: Syntax, semantics: Semantics): ValueKind {
  const inner = unwrapped(node);
  if (inner.type === 'null_literal' || inner.text === 'default' || isMethodGroup(inner, semantics)) return 'unboxable';
  const type = semantics.typeOf(inner);
  if (isException(inner, semantics)) return 'exception';
  // With a null among them, choices that are not strings take their type from the parameter.
  if (!isExternal(type, 'string') && alternativesOf(inner)?.some((choice) => choice.type === 'null_literal'))
    return 'unboxable';
  if (!isKnown(type))
    return mayBeSpan(inner, semantics) || mentions(dataSourceType(inner, semantics), TROUBLESOME)
      ? 'unboxable'
      : 'unknown';
  if (mayBeDynamic(inner, semantics)) return 'unboxable';
  if (type.symbol) return kindOfDeclared(type, semantics);
  if (SCALAR_TYPES.has(type.name)) return 'scalar';
  // Json.NET's values are sequences, and a logger prints a plain one as empty.
  if (type.name === 'dynamic') return importsJsonNet(inner, semantics) ? 'unboxable' : 'dynamic';
  if (type.name === '[]') return 'array';
  if (SPAN_TYPES.has(type.name)) return 'span';
  if (LAZY_SEQUENCE_TYPES.has(type.name)) return 'lazy sequence';
  if (SELF_DESCRIBING_SEQUENCES.has(type.name)) return 'self-describing';
  return isSequence(type) ? 'collection' : 'object';
}

function kindOfDeclared(type: Type, { members }: Semantics): ValueKind {
  const parts = type.symbol?.parts ?? [];
  if (isEnum(type)) return 'scalar';
  if (parts.some(({ outline }) => outline.modifiers.includes('ref'))) return 'unboxable';
  const isFormattable = members.isA(type, ({ name }) => /^I(?:Span)?Formattable$/.test(name));
  const ownText = members.find(type, 'ToString');
  if (isFormattable && !ownText.some(({ declaration }) => declaration.parameters.length === 0))
    return 'self-describing';
  if (members.isA(type, isSequence)) {
    const isRecord = parts.some(({ outline }) => outline.keyword === 'record');
    const inheritsText = members.isA(type, (ancestor) => isExternal(ancestor, SELF_DESCRIBING_SEQUENCES));
    if (isRecord || inheritsText || ownText.length > 0) return 'self-describing';
    const isHeld = members.isA(type, (each) => isSequence(each) && !isExternal(each, LAZY_SEQUENCE_TYPES));
    if (!isHeld) return 'lazy sequence';
  }
  const convertsToArray = parts.some((part) => part.hasMemberLike(/\bimplicit\s+operator\s+[\w.?]+\s+(?:\?\s*)?\(/));
  return convertsToArray ? 'array' : members.isA(type, isSequence) ? 'collection' : 'object';
}

function mentions(type: Type, names: ReadonlySet<string>): boolean {
  return isExternal(type, names) || type.arguments.some((argument) => mentions(argument, names));
}

/** On a `dynamic` that was not recognised, even `Length` and `ToString()` are dynamic. */
function mayBeDynamic(node: Syntax, semantics: Semantics): boolean {
  const root = rootOf(node);
  return !isKnown(semantics.typeOf(root)) && mentions(dataSourceType(root, semantics), DYNAMIC);
}

function importsJsonNet(node: Syntax, semantics: Semantics): boolean {
  return semantics.names.namespacesAt(semantics.placeOf(node)).some((namespace) => namespace.startsWith('Newtonsoft.'));
}

function isSequence(type: Type): boolean {
  return [COLLECTION_TYPES, DICTIONARY_TYPES, LAZY_SEQUENCE_TYPES, SELF_DESCRIBING_SEQUENCES].some((names) =>
    isExternal(type, names),
  );
}

function isMethodGroup(node: Syntax, semantics: Semantics): boolean {
  const { locals, members } = semantics.referentOf(node);
  return (
    locals.some(({ kind }) => kind === 'function') || members.some(({ declaration }) => declaration.kind === 'method')
  );
}

/** A slice of something unknown, or what an unknown method makes of a span, directly or by way of a `var`. */
function mayBeSpan(node: Syntax, semantics: Semantics): boolean {
  const value = unwrapped(semantics.referentOf(node).locals[0]?.initializer ?? node);
  if (/^(?:Slice|span)$|(?<![Tt]ime)Span$/.test(lastNameOf(node) ?? '') || lastNameOf(value) === 'Slice') return true;
  if (value.type !== 'invocation_expression') return false;
  return value.last?.children.some(({ last }) => last && isExternal(semantics.typeOf(last), SPAN_TYPES)) ?? false;
}

function lastWordOf(node: Syntax): string {
  return wordsOf(lastNameOf(node) ?? '').at(-1) ?? '';
}
