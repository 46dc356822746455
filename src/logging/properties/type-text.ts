import { isValueType } from '../../csharp/semantics/types/generics.js';
import { isKnown, type Type } from '../../csharp/semantics/types/type.js';

/**
 * A type as C# spells it, without namespaces. Undefined for a type parameter, an anonymous type, and any type that is
 * not wholly known. `string?` is `string`, as the two are one type at run time.
 */
export function typeText(type: Type): string | undefined {
  const given = type.arguments.map(typeText);
  const isWhole = given.length === (type.symbol?.arity ?? given.length) && !given.includes(undefined);
  if (!isKnown(type) || type.isConstraint || !isWhole || type.name === '{}' || type.name === '*') return undefined;
  const mark = type.isNullable && isValueType(type) ? '?' : '';
  if (type.name === '[]') return `${given.join()}[${','.repeat((type.rank ?? 1) - 1)}]`;
  if (type.name === '()') return given.length > 1 ? `(${given.join(', ')})${mark}` : undefined;
  return given.length > 0 ? `${type.name}<${given.join(', ')}>${mark}` : type.name + mark;
}
