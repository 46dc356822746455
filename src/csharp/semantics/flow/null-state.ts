import { attributesOn } from '../../declarations/member-declarations.js';
import {
  alternativesOf,
  asBinary,
  asInvocation,
  asMember,
  hasConditionalAccess,
  isNameof,
  isThis,
  unwrapped,
} from '../../syntax/expressions.js';
import type { CSharpFile } from '../../syntax/file.js';
import type { Local } from '../../syntax/locals.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { fieldNamed, variableOf } from '../../syntax/variable.js';
import type { Semantics } from '../semantics.js';
import type { Member } from '../symbols/members.js';
import { isExternal, isKnown } from '../types/type.js';

/** A `?` too many on a parameter is harmless, and one too few is a warning. So whatever is not sure may be null. */

const NEVER_NULL = kindSet(
  'string_literal',
  'interpolated_string_expression',
  'character_literal',
  'integer_literal',
  'real_literal',
  'boolean_literal',
  'object_creation_expression',
  'array_creation_expression',
  'implicit_array_creation_expression',
  'tuple_expression',
  'collection_expression',
  'anonymous_object_creation_expression',
  'typeof_expression',
  'is_expression',
  'is_pattern_expression',
  'throw_expression',
);
const LETS_NULL_IN = /^(?:AllowNull|MaybeNull(?:When)?)$/;
const MAX_DEPTH = 20;

/** Tells whether the compiler may take a value for null where it stands. */
export function mayBeNull(expression: Syntax, semantics: Semantics, depth = 0): boolean {
  const node = unwrapped(expression);
  const any = (parts: readonly (Syntax | undefined)[]): boolean =>
    depth > MAX_DEPTH || parts.some((part) => !part || mayBeNull(part, semantics, depth + 1));
  if (NEVER_NULL.has(node.type) || isNameof(node) || isThis(node)) return false;
  if (hasConditionalAccess(node)) return true;
  const alternatives = alternativesOf(node);
  if (alternatives) return any(alternatives);
  const type = semantics.typeOf(node);
  const binary = asBinary(node);
  if (binary?.operator === '??') return any([binary.right]);
  if (binary && /^(?:[<>=!]=|[<>]|&&|\|\|)$/.test(binary.operator)) return false;
  if (binary) return !isExternal(type, 'string') && any([binary.left, binary.right]);
  if (!isKnown(type) || type.isNullable) return true;

  const {
    locals: [local],
    members,
  } = semantics.referentOf(node);
  const isInferred = local?.typeNode?.text === 'var' && local.initializer !== undefined;
  if (semantics.traitsOf(type)?.isValueType) return isInferred && any([local.initializer]);
  if (attributesOf(node, local, members, semantics).some((name) => LETS_NULL_IN.test(name))) return true;
  if (node.type === 'cast_expression' || node.type === 'await_expression') return any([node.last]);
  // A generic method's result is as nullable as the arguments that it was inferred from.
  if (asInvocation(node)) return semantics.resolveCall(node)?.some((each) => each.typeParameterCount > 0) ?? true;
  if (node.type === 'element_access_expression') return false;
  if (node.type !== 'identifier' && node.type !== 'member_access_expression') return true;
  if (isTestedOrWritten(node, local, semantics.file)) return true;
  return local !== undefined && (local.initializer ? any([local.initializer]) : isFilledElsewhere(local));
}

/** Those on the parameter, field, property, indexer or method that a value comes from. */
function attributesOf(
  node: Syntax,
  local: Local | undefined,
  members: readonly Member[],
  semantics: Semantics,
): string[] {
  if (local) return local.nameNode.parent ? attributesOn(local.nameNode.parent) : [];
  const indexers =
    node.type === 'element_access_expression' && node.first
      ? semantics.members.find(semantics.typeOf(node.first), 'this')
      : [];
  const called = asInvocation(node) ? (semantics.resolveCall(node) ?? []) : [];
  return [...members, ...indexers, ...called].flatMap(({ declaration }) => declaration?.attributes ?? []);
}

/** An `out` variable, a lambda's parameter, or a part of a tuple. */
function isFilledElsewhere({ nameNode, typeNode }: Local): boolean {
  return !typeNode || nameNode.parent?.type === 'declaration_expression';
}

/** A null test or an assignment can make the compiler take a value for null, whatever its declared type. */
function isTestedOrWritten(node: Syntax, local: Local | undefined, file: CSharpFile): boolean {
  const variable = local ? variableOf(local, file) : fieldNamed(asMember(node)?.name ?? '', node, file);
  return variable.isReassigned || variable.nullTests.length > 0 || variable.hasUnparsedUse;
}
