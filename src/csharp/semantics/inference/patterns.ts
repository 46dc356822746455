import type { Syntax } from '../../syntax/syntax.js';
import { typeNameOf } from '../../syntax/type-name.js';
import { type Type, UNKNOWN, withNullability } from '../types/type.js';
import { memberTypeOn, slicedType } from './access.js';
import type { Inference } from './inference.js';
import { deconstructedType, elementTypeOf } from './protocols.js';

/** The type of a value once a pattern has matched it, which is that of the variable that the pattern declares. */
export function typeMatchedBy(pattern: Syntax, inference: Inference): Type {
  const written = pattern.field('type');
  if (typeNameOf(written)) return inference.writtenType(written);
  const input = inputOf(pattern, inference);
  // Unlike `var x`, `{ } x` and `[..] x` match no null.
  return /^(?:recursive|list)_pattern$/.test(pattern.type) ? withNullability(input, false) : input;
}

/** The type of the value that a pattern is tried on. */
function inputOf(pattern: Syntax, inference: Inference): Type {
  const { parent } = pattern;
  const typeOf = (node: Syntax | undefined): Type => (node ? inference.typeOf(node) : UNKNOWN);
  switch (parent?.type) {
    case 'is_pattern_expression':
      return typeOf(parent.first);
    case 'switch_expression_arm':
      return typeOf(parent.parent?.first);
    case 'switch_section':
      return typeOf(parent.parent?.parent?.first);
    case 'and_pattern':
      return parent.first && parent.first !== pattern
        ? typeMatchedBy(parent.first, inference)
        : inputOf(parent, inference);
    case 'negated_pattern':
    case 'parenthesized_pattern':
      return inputOf(parent, inference);
    case 'list_pattern':
      return elementTypeOf(typeMatchedBy(parent, inference), inference);
    case 'slice_pattern':
      return parent.parent ? slicedType(typeMatchedBy(parent.parent, inference), inference) : UNKNOWN;
    case 'subpattern':
      return partOf(parent, inference);
    default:
      return UNKNOWN;
  }
}

/** For `Customer.Name: ...` in braces, or a pattern in parentheses. */
function partOf(subpattern: Syntax, inference: Inference): Type {
  const clause = subpattern.parent;
  if (!clause?.parent) return UNKNOWN;
  const whole = typeMatchedBy(clause.parent, inference);
  if (clause.type === 'positional_pattern_clause')
    return deconstructedType(whole, clause.children.indexOf(subpattern), clause.children.length, inference);
  const path = typeNameOf(subpattern.first)?.path ?? [''];
  return path.reduce((owner, name) => memberTypeOn(withNullability(owner, false), name, inference) ?? UNKNOWN, whole);
}
