import { wordSet } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NUMBER_TYPES, SCALAR_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { keywordOf } from '../../csharp/semantics/types/generics.js';
import { fullNameOf, isExternal, type Type } from '../../csharp/semantics/types/type.js';

/** The kinds of JSON value that a log store cannot keep in one field. Between equally common ones, the first stands. */
export const FIELD_KINDS = ['number', 'boolean', 'text', 'object'] as const;
export type FieldKind = (typeof FIELD_KINDS)[number];

export const KIND_WORDS: Readonly<Record<FieldKind, string>> = {
  number: 'a number',
  boolean: 'true or false',
  text: 'text',
  object: 'an object',
};

/** Written as text, even after an `@`. */
const TEXT_TYPES = wordSet('DateOnly TimeOnly Type');
/** A value of one of these may be anything, or is written in another way by each logger. */
const OPEN_TYPES = wordSet('object dynamic ValueType () KeyValuePair Memory ReadOnlyMemory nint nuint JsonElement');
const SEQUENCE = 'System.Collections.Generic.IEnumerable';

/**
 * How a value of a type appears in a JSON log. Undefined where the type is unknown, or the loggers differ.
 * @param operator The placeholder's `@` or `$`.
 */
export function fieldKindOf(type: Type, operator: string, semantics: Semantics): FieldKind | undefined {
  if (operator === '$') return 'text';
  if (type.isConstraint || isExternal(type, OPEN_TYPES)) return undefined;
  if (isExternal(type, NUMBER_TYPES)) return 'number';
  if (isExternal(type, 'bool')) return 'boolean';
  if (isExternal(type, SCALAR_TYPES) || isExternal(type, TEXT_TYPES)) return 'text';
  const traits = semantics.traitsOf(type);
  if (traits?.isEnum || traits?.isDelegate) return 'text';
  if (traits?.isSequence) return kindOfItems(type, operator, semantics);
  // An `IComparable` may be a number.
  if (!traits?.isComplete || (!type.symbol && keywordOf(type) === 'interface')) return undefined;
  return operator === '@' ? 'object' : 'text';
}

/** A store keeps an array in the field of its items. Some loggers write a list as text, so only text is sure. */
function kindOfItems(type: Type, operator: string, semantics: Semantics): FieldKind | undefined {
  const item = semantics.members.ancestorOf(type, (each) => fullNameOf(each) === SEQUENCE)?.arguments[0];
  if (!item || semantics.traitsOf(item)?.isSequence) return undefined;
  const kind = fieldKindOf(item, operator, semantics);
  return kind === 'text' || operator === '@' ? kind : undefined;
}
