import { asMember, hasModifier } from '../../syntax/expressions.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { bindCall } from '../overloads/call-binding.js';
import { keywordOf } from '../types/generics.js';
import { agreedType, guessed, type Type, UNKNOWN } from '../types/type.js';
import type { Inference } from './inference.js';

const RESULT_GIVERS = kindSet(
  'method_declaration',
  'local_function_statement',
  'property_declaration',
  'lambda_expression',
  'anonymous_method_expression',
);

/**
 * Every type that its surroundings may ask of an expression that has none of its own: a lambda, `out var` or `new()`.
 * There are several where the overload is not settled.
 */
export function targetTypesOf(node: Syntax, inference: Inference): Type[] {
  const { parent } = node;
  switch (parent?.type) {
    case 'argument': {
      const call = parent.parent?.parent;
      if (!call) return [];
      const made = call.type.endsWith('object_creation_expression') ? inference.typeOf(call) : UNKNOWN;
      if (keywordOf(made) === 'delegate') return [made];
      const { overloads, isSure } = bindCall(call, inference, node);
      const targets = overloads.flatMap(({ pairings }) => pairings.find(({ value }) => value === node)?.target ?? []);
      return isSure ? targets : targets.map(guessed);
    }
    case 'parenthesized_expression':
      return targetTypesOf(parent, inference);
    case 'variable_declarator':
      return [inference.writtenType(parent.parent?.first)];
    case 'cast_expression':
    case 'property_declaration':
      return [inference.writtenType(parent.field('type'))];
    case 'assignment_expression':
      return parent.first && parent.first !== node ? [assignedType(parent, parent.first, inference)] : [];
    case 'return_statement':
    case 'arrow_expression_clause': {
      const owner = parent.ancestor(RESULT_GIVERS);
      const type = inference.writtenType(owner?.field('returns') ?? owner?.field('type'));
      return [hasModifier(owner, 'async') ? (type.arguments[0] ?? UNKNOWN) : type];
    }
    default:
      return [];
  }
}

export function targetTypeOf(node: Syntax, inference: Inference): Type {
  return agreedType(targetTypesOf(node, inference), UNKNOWN);
}

/** In `new Options { Retry = ... }`, the name is a member of what is being made. */
function assignedType({ parent }: Syntax, left: Syntax, inference: Inference): Type {
  if (parent?.type !== 'initializer_expression') return inference.typeOf(left);
  const made = parent.parent?.type.endsWith('object_creation_expression') ? inference.typeOf(parent.parent) : UNKNOWN;
  return inference.signatures.valueType(made, asMember(left)?.name ?? '') ?? UNKNOWN;
}
