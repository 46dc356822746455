import { asBinary, asMember } from '../../syntax/expressions.js';
import { isMisreadProduct } from '../../syntax/locals.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { type Type, UNKNOWN } from '../types/type.js';
import type { Inference } from './inference.js';
import { arithmeticType } from './operators.js';
import { deconstructedType } from './protocols.js';

const OPEN_ENDED = kindSet('binary_expression', 'is_pattern_expression');

/** The real type of an expression that the grammar reads wrongly. Undefined for any other. */
export function typeOfMisread(node: Syntax, inference: Inference): Type | undefined {
  if (isMisreadProduct(node)) {
    const [left, right] = [node.first?.first, node.last];
    return left && right && asMember(left) ? arithmeticType(left, '*', right, inference) : UNKNOWN;
  }
  // `await db.Query<(int Id, int Age)>(sql)` is read as two comparisons.
  const binary = asBinary(node);
  if (binary?.operator === '>' && asBinary(binary.left)?.operator === '<') return UNKNOWN;
  const conditional = binary || node.type === 'is_pattern_expression' ? conditionalInPattern(node) : undefined;
  return conditional && inference.typeOf(conditional);
}

/** `o is Pair(var a, var b)` is read as a call with declarations for arguments. Undefined for a real `out var`. */
export function partOfMisreadPattern(declaration: Syntax, inference: Inference): Type | undefined {
  const argument = declaration.parent;
  const list = argument?.parent;
  const callee = list?.parent?.type === 'invocation_expression' ? list.parent.first : undefined;
  if (!argument || !list || !callee || argument.start !== declaration.start) return undefined;
  const whole = inference.writtenType(callee.type === 'is_pattern_expression' ? callee.last?.first : callee);
  return deconstructedType(whole, list.children.indexOf(argument), list.children.length, inference);
}

/** `a is > 0 ? b : c` is read as `a is > (0 ? b : c)`. */
function conditionalInPattern(node: Syntax): Syntax | undefined {
  let last: Syntax | undefined = node;
  while (last && (OPEN_ENDED.has(last.type) || last.type.endsWith('_pattern'))) last = last.last;
  return last?.type === 'conditional_expression' && last.end === node.end ? last : undefined;
}
