import { argumentsIn, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';

/** `object[]`, `object?[2]` or `System.Object[]`. */
const OBJECT_ARRAY = /^(?:System\.)?[oO]bject\??\s*\[[\s\d]*\]$/;

/**
 * The values of a call that spells out its params array, as `[a, b]` or `new object[] { a, b }`.
 * Undefined for any other arguments, and for a collection with a `..` in it.
 */
export function itemsOfArguments([first, ...others]: readonly Syntax[]): readonly Syntax[] | undefined {
  const sole = first && others.length === 0 ? unwrapped(first) : undefined;
  if (sole?.type === 'array_creation_expression' && OBJECT_ARRAY.test(sole.first?.text ?? '')) {
    return sole.child('initializer_expression')?.children;
  }
  // The grammar reads some collection expressions as the `[a, b]` of `x?[a, b]`.
  const items =
    sole?.type === 'element_binding_expression'
      ? argumentsIn(sole).map(({ value }) => value)
      : sole?.type === 'collection_expression'
        ? sole.children.map(withoutElementNodes)
        : undefined;
  return items?.some(({ text }) => text.startsWith('..')) ? undefined : items;
}

/** `[a, .. b]`, which has no type of its own, and so can only be the params array itself. */
export function isCollection(value: Syntax): boolean {
  const { type } = unwrapped(value);
  return type === 'collection_expression' || type === 'element_binding_expression';
}

function withoutElementNodes(node: Syntax): Syntax {
  return /^(?:collection|expression)_element$/.test(node.type) && node.first ? withoutElementNodes(node.first) : node;
}
