import {
  alternativesOf,
  anonymousMembersOf,
  argumentsIn,
  asMember,
  CHAIN_LINKS,
  hasConditionalAccess,
  isNameof,
  isNullForgiving,
  isThis,
} from '../../syntax/expressions.js';
import type { NodeKind } from '../../syntax/node-kind.js';
import type { Syntax } from '../../syntax/syntax.js';
import { commonType } from '../types/common-type.js';
import { BOOL, INT, isDynamic, named, STRING, type Type, typeIn, UNKNOWN, withNullability } from '../types/type.js';
import { typeOfCall, typeOfElement, typeOfSelf } from './access.js';
import type { Inference } from './inference.js';
import { typeOfMisread } from './misreadings.js';
import { typeOfName } from './name-types.js';
import { typeOfAssignment, typeOfBinary, typeOfNumber, typeOfPrefixed } from './operators.js';
import { awaitedTypeOf } from './protocols.js';
import { typeOfQuery } from './queries.js';
import { targetTypeOf } from './target-type.js';

const FIXED_TYPES: Partial<Record<NodeKind, Type>> = {
  string_literal: STRING,
  interpolated_string_expression: STRING,
  character_literal: named('char'),
  boolean_literal: BOOL,
  is_expression: BOOL,
  is_pattern_expression: BOOL,
  sizeof_expression: INT,
  typeof_expression: typeIn('System', 'Type'),
  range_expression: typeIn('System', 'Range'),
};

/** The type of any expression but a local's name. It must not be in parentheses. */
export function inferType(node: Syntax, inference: Inference): Type {
  if (node.type === 'string_literal' && /"u8$/i.test(node.text)) return typeIn('System', 'ReadOnlySpan', named('byte'));
  const fixed = typeOfMisread(node, inference) ?? FIXED_TYPES[node.type];
  if (fixed) return fixed;
  if (isThis(node)) return typeOfSelf(node, inference);
  if (asMember(node)) return typeOfName(node, inference);
  const alternatives = alternativesOf(node);
  if (alternatives) return commonType(alternatives, inference);
  const typeOf = (part: Syntax | undefined): Type => (part ? inference.typeOf(part) : UNKNOWN);
  switch (node.type) {
    case 'integer_literal':
    case 'real_literal':
      return typeOfNumber(node);
    case 'predefined_type':
    case 'alias_qualified_name':
      return inference.writtenType(node);
    case 'object_creation_expression':
    case 'array_creation_expression':
    case 'cast_expression':
    case 'default_expression':
    case 'declaration_expression':
      return inference.writtenType(node.field('type'));
    case 'implicit_object_creation_expression':
      return node.parent?.type === 'argument' ? UNKNOWN : withNullability(targetTypeOf(node, inference), false);
    case 'implicit_array_creation_expression':
      return named('[]', commonType(node.last?.children ?? [], inference));
    case 'stackalloc_expression':
      if (node.parent?.type === 'variable_declarator' && !node.parent.parent?.first?.text.includes('Span'))
        return named('*');
      return typeIn('System', 'Span', inference.writtenType(node.first).arguments[0] ?? UNKNOWN);
    case 'implicit_stackalloc_expression':
      return typeIn('System', 'Span', commonType(node.last?.children ?? [], inference));
    case 'anonymous_object_creation_expression': {
      const members = anonymousMembersOf(node);
      return {
        name: '{}',
        arguments: members.map(({ value }) => typeOf(value)),
        elementNames: members.map(({ name }) => name),
      };
    }
    case 'tuple_expression': {
      const elements = argumentsIn(node);
      const elementNames = elements.map(({ label, value }) => label ?? asMember(value)?.name);
      return { name: '()', arguments: elements.map(({ value }) => typeOf(value)), elementNames };
    }
    case 'as_expression':
      return withNullability(inference.writtenType(node.last), true);
    case 'await_expression':
      return awaitedTypeOf(typeOf(node.first), inference);
    case 'invocation_expression':
      return isNameof(node) ? STRING : typeOfCall(node, inference);
    case 'element_access_expression':
      return typeOfElement(node, inference);
    case 'query_expression':
      return typeOfQuery(node, inference);
    case 'binary_expression':
      return typeOfBinary(node, inference);
    case 'prefix_unary_expression':
      return typeOfPrefixed(node, inference);
    case 'assignment_expression':
      return typeOfAssignment(node, inference);
    case 'postfix_unary_expression':
    case 'checked_expression':
    case 'with_expression':
    case 'ref_expression':
      return typeOf(node.first);
    default:
      return UNKNOWN;
  }
}

/** `a?.b.c` may be null as a whole, although its part `a?.b` is not when `c` is read. */
export function liftedByNullTests(node: Syntax, type: Type): Type {
  const { parent } = node;
  const isContinued = parent?.first === node && CHAIN_LINKS.has(parent.type) && !isNullForgiving(parent);
  return !isContinued && !isDynamic(type) && hasConditionalAccess(node) ? withNullability(type, true) : type;
}
