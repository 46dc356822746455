import { argumentsIn } from '../../syntax/expressions.js';
import type { Local } from '../../syntax/locals.js';
import type { Syntax } from '../../syntax/syntax.js';
import { typeNameOf } from '../../syntax/type-name.js';
import { agreedType, derived, type Type, UNKNOWN, withNullability } from '../types/type.js';
import { memberTypeOn, slicedType } from './access.js';
import type { Inference } from './inference.js';
import { isLambda, naturalTypeOf, parametersOfLambda } from './lambdas.js';
import { partOfMisreadPattern } from './misreadings.js';
import { deconstructedType, elementTypeOf } from './protocols.js';
import { rangeVariableType } from './queries.js';
import { targetTypeOf, targetTypesOf } from './target-type.js';

/** The type of a local variable or parameter, written or inferred. */
export function typeOfLocal({ kind, nameNode, typeNode, initializer, sequence }: Local, inference: Inference): Type {
  if (kind === 'function') return UNKNOWN;
  if (typeNameOf(typeNode)) return inference.writtenType(typeNode);
  if (sequence) return elementTypeOf(inference.typeOf(sequence), inference);
  if (initializer) return isLambda(initializer) ? naturalTypeOf(initializer, inference) : inference.typeOf(initializer);
  const { parent } = nameNode;
  if (!parent) return UNKNOWN;
  if (kind === 'parameter') return lambdaParameterType(isLambda(parent) ? nameNode : parent, inference);
  if (parent.type === 'tuple_pattern') return assignedTo(nameNode, inference);
  if (parent.type === 'declaration_expression') {
    const isPart = parent.parent?.parent?.type === 'tuple_expression';
    return isPart
      ? assignedTo(parent, inference)
      : (partOfMisreadPattern(parent, inference) ?? targetTypeOf(parent, inference));
  }
  return parent.type.endsWith('_pattern') ? typeMatchedBy(parent, inference) : rangeVariableType(nameNode, inference);
}

function lambdaParameterType(parameter: Syntax, inference: Inference): Type {
  const lambda = parameter.type === 'parameter' ? parameter.parent?.parent : parameter.parent;
  if (!lambda || !isLambda(lambda)) return UNKNOWN;
  const index = parametersOfLambda(lambda)?.indexOf(parameter) ?? -1;
  const types = targetTypesOf(lambda, inference).map((target) =>
    derived(target, (type) => inference.signatures.invokeOf(type)?.parameters[index]?.type ?? UNKNOWN),
  );
  return agreedType(types, UNKNOWN);
}

/** What one part of the left side of a deconstruction, or that whole side, is given. */
function assignedTo(part: Syntax, inference: Inference): Type {
  const whole = part.parent?.type === 'argument' ? part.parent.parent : part.parent;
  if (whole?.type === 'foreach_statement') {
    const sequence = whole.field('right');
    return sequence ? elementTypeOf(inference.typeOf(sequence), inference) : UNKNOWN;
  }
  if (whole?.type === 'variable_declarator' || whole?.type === 'assignment_expression')
    return whole.last && whole.last !== part ? inference.typeOf(whole.last) : UNKNOWN;
  if (whole?.type !== 'tuple_pattern' && whole?.type !== 'tuple_expression') return UNKNOWN;
  const parts = whole.type === 'tuple_pattern' ? whole.children : argumentsIn(whole).map(({ value }) => value);
  return deconstructedType(assignedTo(whole, inference), parts.indexOf(part), parts.length, inference);
}

/** The type of a value once a pattern has matched it, which is that of the variable that the pattern declares. */
function typeMatchedBy(pattern: Syntax, inference: Inference): Type {
  const written = pattern.field('type');
  if (typeNameOf(written)) return inference.writtenType(written);
  const input = inputOf(pattern, inference);
  // Unlike `var x`, `{ } x` and `[..] x` match no null.
  return pattern.type === 'recursive_pattern' || pattern.type === 'list_pattern'
    ? withNullability(input, false)
    : input;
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
