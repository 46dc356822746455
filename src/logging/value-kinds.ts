import { lastNameOf, unwrapped } from '../csharp/expressions.js';
import {
  COLLECTION_TYPES,
  DICTIONARY_TYPES,
  isExceptionName,
  LAZY_SEQUENCE_TYPES,
  SCALAR_TYPES,
  SELF_DESCRIBING_SEQUENCES,
  SPAN_TYPES,
} from '../csharp/framework-types.js';
import type { Semantics } from '../csharp/semantics.js';
import type { Syntax } from '../csharp/syntax.js';
import { isEnum, isExternal, isKnown, type Type, wordSet } from '../csharp/types.js';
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
  /** A logger would list its items, where interpolation calls its `ToString`. */
  | 'self-describing'
  | 'span'
  /** May not be passed as an object at all: a ref struct, a method group, a bare `null`. */
  | 'unboxable'
  | 'object'
  | 'unknown';

const EXCEPTION_WORDS = wordSet('e ex exc exp exn exception');
const FAILURE_WORDS = wordSet('err error failure fault cause inner reason');
/** Plurals that count something, and words that only end in s. */
const NOT_A_LIST =
  /(?:ss|us|is|[mn]s|seconds|minutes|hours|days|months|years|ticks|times|retries|attempts|secs|alias|os)$/;

export function isExceptionType(type: Type, { members }: Semantics): boolean {
  return members.isA(type, isExceptionName);
}

/** By its type, or where that is unknown, by its name. */
export function isException(node: Syntax, semantics: Semantics): boolean {
  const type = semantics.typeOf(node);
  return isKnown(type) ? isExceptionType(type, semantics) : EXCEPTION_WORDS.has(lastWordOf(node).replace(/\d+$/, ''));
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
  if (!isKnown(type)) return mayBeSpan(inner, semantics) ? 'unboxable' : 'unknown';
  if (type.symbol) return kindOfDeclared(type, semantics);
  if (SCALAR_TYPES.has(type.name)) return 'scalar';
  if (type.name === 'dynamic') return 'dynamic';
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
  if (members.isA(type, isSequence)) {
    const isRecord = parts.some(({ outline }) => outline.keyword === 'record');
    const inheritsText = members.isA(type, (ancestor) => isExternal(ancestor, SELF_DESCRIBING_SEQUENCES));
    if (isRecord || inheritsText || members.find(type, 'ToString').length > 0) return 'self-describing';
    const isHeld = members.isA(type, (each) => isSequence(each) && !isExternal(each, LAZY_SEQUENCE_TYPES));
    if (!isHeld) return 'lazy sequence';
  }
  const convertsToArray = parts.some((part) => part.hasMemberLike(/\bimplicit\s+operator\s+[\w.?]+\s+\??\s*\(/));
  return convertsToArray ? 'array' : members.isA(type, isSequence) ? 'collection' : 'object';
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
