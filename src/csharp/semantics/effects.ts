import { wordSet } from '../../source/word-set.js';
import {
  asBinary,
  asInvocation,
  asMember,
  isNameof,
  isStringLiteral,
  isThis,
  sumOperands,
  unwrapped,
} from '../syntax/expressions.js';
import { mayChangeMidStatement } from '../syntax/local-writes.js';
import type { Syntax } from '../syntax/syntax.js';
import { readString } from '../text/lexer.js';
import type { Semantics } from './semantics.js';
import { isEnum, isExternal } from './types.js';

/** What evaluating an expression may do, and what may change its value. */

const EFFECT_TYPES = wordSet(`
  invocation_expression object_creation_expression implicit_object_creation_expression array_creation_expression
  implicit_array_creation_expression anonymous_object_creation_expression with_expression await_expression
  assignment_expression`);
const MAY_HAVE_EFFECT = /[(=]|\+\+|--|\b(?:new|await)\b/;

/** Methods of .NET, and their usual namesakes, that only compute a result. */
const PURE_METHODS = wordSet(`
  ToString GetType GetHashCode Equals Join Concat Format Substring Trim TrimStart TrimEnd Replace Split PadLeft PadRight
  ToUpper ToLower ToUpperInvariant ToLowerInvariant IsNullOrEmpty IsNullOrWhiteSpace Contains StartsWith EndsWith
  IndexOf Count Any All Sum Min Max Select Where OrderBy First FirstOrDefault Last LastOrDefault ToList ToArray Round
  Abs GetFileName GetDirectoryName GetExtension GetFullPath Combine GetValueOrDefault Serialize SerializeObject AsSpan`);

function isIncrement(node: Syntax): boolean {
  if (node.type === 'prefix_unary_expression') return /^(?:\+\+|--)/.test(node.text);
  return node.type === 'postfix_unary_expression' && !node.text.endsWith('!');
}

function effectsIn(expression: Syntax): Syntax[] {
  if (!MAY_HAVE_EFFECT.test(expression.text)) return [];
  const nodes = [...expression.descendants((node) => !isNameof(node))];
  return nodes.filter((node) => (EFFECT_TYPES.has(node.type) && !isNameof(node)) || isIncrement(node));
}

/** A call, `new`, `await`, `++`, `--` or an assignment. */
export function hasSideEffects(expression: Syntax): boolean {
  return effectsIn(expression).length > 0;
}

/** Tells whether evaluating `later` first could give `earlier` another value, or be seen by it. */
export function mayDisturb(later: Syntax, earlier: Syntax, semantics: Semantics): boolean {
  if (isConstant(earlier, semantics)) return false;
  if (hasSideEffects(earlier) || runsGetter(earlier, semantics)) return true;
  const changes = effectsIn(later).filter((node) => !PURE_METHODS.has(asInvocation(node)?.name ?? ''));
  if (changes.length === 0 && !runsGetter(later, semantics)) return false;
  return !isStable(earlier, semantics);
}

/** Calls a method on a variable that may change the object in it. */
export function mayMutate(expression: Syntax, variable: string): boolean {
  const calls = effectsIn(expression).flatMap((node) => asInvocation(node) ?? []);
  return calls.some(
    ({ receiver, name }) =>
      receiver?.text === variable && !PURE_METHODS.has(name) && !/^(?:Get|To|Is|Has)[A-Z]/.test(name),
  );
}

/** Reads a property of the repository whose getter has code of its own. */
export function runsGetter(expression: Syntax, semantics: Semantics): boolean {
  for (const node of expression.descendants((each) => !isNameof(each))) {
    const isRead = asMember(node) && !(node.parent?.type === 'member_access_expression' && node.parent.last === node);
    if (isRead && semantics.referentOf(node).members.some(({ declaration }) => declaration.isComputed)) return true;
  }
  return false;
}

/** A plain read that no other code can change in the middle of a statement. */
export function isStable(expression: Syntax, semantics: Semantics): boolean {
  const node = unwrapped(expression);
  if (isThis(node) || isConstant(node, semantics)) return true;
  const { owner, name } = asMember(node) ?? {};
  if (name === undefined) return false;
  const { locals, members } = semantics.referentOf(node);
  if (locals.length > 0) return !mayChangeMidStatement(name, node, semantics.file);
  // A chain this long is generated, and not worth following.
  if (owner && node.text.length > 200) return false;
  if (members.length === 0) return owner !== undefined && isFixedPackageMember(owner, name, semantics);
  const isStatic = members.every(({ declaration }) => declaration.modifiers.includes('static'));
  return (
    members.every(({ declaration }) => declaration.isReadOnly) && (!owner || isStatic || isStable(owner, semantics))
  );
}

function isFixedPackageMember(owner: Syntax, name: string, semantics: Semantics): boolean {
  const type = semantics.typeOf(owner);
  if (isExternal(type, 'Environment')) return name === 'NewLine';
  return type.name.endsWith('Exception') && name === 'Message' && isStable(owner, semantics);
}

/** Known at compile time. */
export function isConstant(expression: Syntax, semantics: Semantics): boolean {
  const node = unwrapped(expression);
  if (asBinary(node)?.operator === '+') return sumOperands(node).every((operand) => isConstant(operand, semantics));
  const cast = node.type === 'cast_expression' && node.first?.type === 'predefined_type' ? node.last : undefined;
  if (cast) return isConstant(cast, semantics);
  if (isStringLiteral(node)) return readString(node.fileText, node.start).holes.length === 0;
  if (node.type.endsWith('_literal') || isNameof(node) || /^(?:typeof|sizeof|default)_/.test(node.type)) return true;
  const { locals, members } = semantics.referentOf(node);
  if (locals.length > 0) return locals.every(({ kind }) => kind === 'constant');
  if (members.length > 0) return members.every(({ declaration }) => declaration.modifiers.includes('const'));
  const owner = asMember(node)?.owner;
  return owner !== undefined && isEnum(semantics.typeOf(owner));
}
