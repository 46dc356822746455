import { remember } from '../../../core/memo.js';
import { alternativesOf, asBinary, asInvocation, isNameof, isThis, unwrapped } from '../../syntax/expressions.js';
import type { CSharpFile } from '../../syntax/file.js';
import type { Local } from '../../syntax/locals.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { withoutText } from '../../text/masking.js';
import type { MemberOutline } from '../../text/outline.js';
import type { Semantics } from '../semantics.js';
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
const CHAIN_LINKS = kindSet(
  'member_access_expression',
  'invocation_expression',
  'element_access_expression',
  'postfix_unary_expression',
);
const MAX_DEPTH = 20;

/** The name that ends `order.Customer`. */
const NAME = /(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*/u;
/** `== null`, the `, null)` of `Equals(a, null)`, and the `: null` of a property pattern. */
const COMPARED = /(?:[=!]=|[:,])\s*(?:not\s+)?(?:null|default)\b/u;
/** Those, `is`, `switch`, `?.`, `??`, and the `=` of an assignment. */
const TEST_OR_WRITE = new RegExp(String.raw`${COMPARED.source}|is\b|switch\b|\?[.?[]|=(?![=>])`, 'u');
/** `null ==`, `null,`, `out` and `switch (`. */
const OPENS_TEST = /\bnull\s*(?:[=!]=|,)|\b(?:out|ref)\b|\bswitch\s*\(/u;
/** One of those, and the `order.` before the name. */
const BEFORE_TESTED = new RegExp(String.raw`(?:${OPENS_TEST.source})\s*(?:[\p{L}\p{N}_]+\.)*`, 'u');
const UNSETTLED = new RegExp(
  `${BEFORE_TESTED.source}(${NAME.source})|(${NAME.source})(?=\\s*(?:${TEST_OR_WRITE.source}))`,
  'gu',
);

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

  const [local] = semantics.referentOf(node).locals;
  const isInferred = local?.typeNode?.text === 'var' && local.initializer !== undefined;
  if (semantics.traitsOf(type)?.isValueType) return isInferred && any([local.initializer]);
  if (node.type === 'cast_expression' || node.type === 'await_expression') return any([node.last]);
  // A generic method's result is as nullable as the arguments that it was inferred from.
  if (asInvocation(node)) return semantics.resolveCall(node)?.some((each) => each.typeParameterCount > 0) ?? true;
  if (node.type === 'element_access_expression') return false;
  if (node.type !== 'identifier' && node.type !== 'member_access_expression') return true;
  if (isTestedOrWritten(node, local, semantics.file)) return true;
  return local !== undefined && (local.initializer ? any([local.initializer]) : isFilledElsewhere(local));
}

/** `a?.b.c`, which the parser is shown without its `?`. */
export function hasConditionalAccess(expression: Syntax): boolean {
  for (let node = expression; CHAIN_LINKS.has(node.type) && node.first; node = node.first) {
    const next = node.children[1];
    if (next && withoutText(node.fileText, { start: node.first.end, end: next.start }).includes('?')) return true;
  }
  return false;
}

/** An `out` variable, a lambda's parameter, or a part of a tuple. */
function isFilledElsewhere({ nameNode, typeNode }: Local): boolean {
  return !typeNode || nameNode.parent?.type === 'declaration_expression';
}

/** After either, the compiler may know better than the declaration. */
function isTestedOrWritten(node: Syntax, local: Local | undefined, file: CSharpFile): boolean {
  const member = file.memberAt(node.start);
  const name = (node.type === 'identifier' ? node : node.last)?.text ?? '';
  const ends = member && file.analysis(member, unsettledNames).get(name);
  return ends?.some((end) => end !== local?.nameNode.end) ?? false;
}

/** For each name that a member tests for null or assigns to, where those mentions end. */
function unsettledNames(member: MemberOutline, { text }: CSharpFile): Map<string, number[]> {
  const ends = new Map<string, number[]>();
  for (const match of withoutText(text, member).matchAll(UNSETTLED))
    remember(ends, match[1] ?? match[2] ?? '', () => []).push(member.start + match.index + match[0].length);
  return ends;
}
