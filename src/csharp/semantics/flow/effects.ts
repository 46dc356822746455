import {
  asBinary,
  asInvocation,
  asMember,
  isNameof,
  isStringLiteral,
  isThis,
  sumOperands,
  unwrapped,
} from '../../syntax/expressions.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { mayChangeMidStatement, variableOf } from '../../syntax/variable.js';
import { readString } from '../../text/lexer.js';
import type { Semantics } from '../semantics.js';
import { SCALAR_TYPES } from '../types/framework-types.js';
import { isEnum } from '../types/generics.js';
import { NAMES } from '../types/guesses.js';
import { isExternal } from '../types/type.js';
import { effectsIn, isHarmlessEffect, onlyComputes, runsGetter } from './purity.js';

export { runsGetter };

/** What evaluating an expression may do, and what may change its value. */

/** A longer expression is generated, and not worth following. */
const MAX_CHAIN_LENGTH = 200;
const CONSTANT_OPERATORS = kindSet('typeof_expression', 'sizeof_expression', 'default_expression');

/** A call, `new`, `await`, `++`, `--` or an assignment. */
export function hasSideEffects(expression: Syntax): boolean {
  return effectsIn(expression).length > 0;
}

/**
 * Tells whether evaluating `later` first could give `earlier` another value, or be seen by it.
 * @param mayChange Whether an expression may change anything. By default, unless it is known only to compute.
 */
export function mayDisturb(
  later: Syntax,
  earlier: Syntax,
  semantics: Semantics,
  mayChange: (expression: Syntax) => boolean = (expression) => !onlyComputes(expression, semantics),
): boolean {
  if (isConstant(earlier, semantics)) return false;
  if (mayChange(earlier) || runsGetter(earlier, semantics)) return true;
  return (mayChange(later) || runsGetter(later, semantics)) && !isStable(earlier, semantics);
}

/** Calls a method on a variable that may change the object in it. */
export function mayMutate(expression: Syntax, variable: string, semantics: Semantics): boolean {
  return effectsIn(expression).some((node) => {
    const { receiver, name = '' } = asInvocation(node) ?? {};
    return receiver?.text === variable && !NAMES.query.test(name) && !isHarmlessEffect(node, semantics);
  });
}

/** A value that no other code can change in the middle of a statement. */
export function isStable(expression: Syntax, semantics: Semantics): boolean {
  const node = unwrapped(expression);
  if (isThis(node) || isConstant(node, semantics)) return true;
  const { owner, name } = asMember(node) ?? {};
  if (name === undefined) return isComputedFromStableValues(node, semantics);
  const { locals, members } = semantics.referentOf(node);
  if (locals.length > 0) return !locals.some((local) => mayChangeMidStatement(variableOf(local, semantics.file), node));
  if (owner && node.text.length > MAX_CHAIN_LENGTH) return false;
  if (members.length === 0) return owner !== undefined && isFixedPackageMember(owner, name, semantics);
  const isStatic = members.every(({ declaration }) => declaration.modifiers.includes('static'));
  return (
    members.every(({ declaration }) => declaration.isReadOnly) && (!owner || isStatic || isStable(owner, semantics))
  );
}

/** `count + 1` or `Path.GetFileName(path)`. An object in a stable variable may still change, so only scalars count. */
function isComputedFromStableValues(node: Syntax, semantics: Semantics): boolean {
  const [call, binary] = [asInvocation(node), asBinary(node)];
  if ((!call && !binary) || node.text.length > MAX_CHAIN_LENGTH) return false;
  const [method] = (call && semantics.resolveCall(call)) ?? [];
  if (call && (!method || method.declaration || !isHarmlessEffect(node, semantics))) return false;
  const receiver = method?.isStatic && !method.isExtension ? undefined : call?.receiver;
  const operands = [binary?.left, binary?.right, receiver, ...(call?.arguments.map(({ value }) => value) ?? [])];
  const inputs = operands.filter((operand) => operand !== undefined);
  return (
    inputs.length > 0 &&
    inputs.every((each) => isExternal(semantics.typeOf(each), SCALAR_TYPES) && isStable(each, semantics))
  );
}

function isFixedPackageMember(owner: Syntax, name: string, semantics: Semantics): boolean {
  const type = semantics.typeOf(owner);
  if (isExternal(type, 'Environment')) return name === 'NewLine';
  if (isExternal(type, SCALAR_TYPES)) return isStable(owner, semantics);
  return type.name.endsWith('Exception') && name === 'Message' && isStable(owner, semantics);
}

/** Known at compile time. */
export function isConstant(expression: Syntax, semantics: Semantics): boolean {
  const node = unwrapped(expression);
  if (asBinary(node)?.operator === '+') return sumOperands(node).every((operand) => isConstant(operand, semantics));
  const cast = node.type === 'cast_expression' && node.first?.type === 'predefined_type' ? node.last : undefined;
  if (cast) return isConstant(cast, semantics);
  if (isStringLiteral(node)) return readString(node.fileText, node.start).holes.length === 0;
  if (node.type.endsWith('_literal') || isNameof(node) || CONSTANT_OPERATORS.has(node.type)) return true;
  const { locals, members } = semantics.referentOf(node);
  if (locals.length > 0) return locals.every(({ kind }) => kind === 'constant');
  if (members.length > 0) return members.every(({ declaration }) => declaration.modifiers.includes('const'));
  const owner = asMember(node)?.owner;
  return owner !== undefined && isEnum(semantics.typeOf(owner));
}

/** It may change something, or it runs a getter's own code. */
export function runsCode(expression: Syntax, semantics: Semantics): boolean {
  return !onlyComputes(expression, semantics) || runsGetter(expression, semantics);
}
