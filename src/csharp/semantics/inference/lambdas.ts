import { wordSet } from '../../../core/wording.js';
import { asMember, hasModifier, withoutParentheses } from '../../syntax/expressions.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { type Fit, FIT, fitOf, isInSight } from '../overloads/convertibility.js';
import { commonType } from '../types/common-type.js';
import { substitute } from '../types/generics.js';
import { agreedType, isExternal, isKnown, type Type, typeIn, UNKNOWN, VOID } from '../types/type.js';
import type { Inference } from './inference.js';

/** Functions as arguments: lambdas, anonymous methods and the names of methods. */

const LAMBDAS = kindSet('lambda_expression', 'anonymous_method_expression');
const BLOCK_PARTS = kindSet('block', 'switch_body', 'switch_section', 'catch_clause', 'finally_clause');
const WITHOUT_OWN_RETURNS = kindSet(
  'local_function_statement',
  'local_declaration_statement',
  'expression_statement',
  'return_statement',
);
const TASKS = wordSet('Task ValueTask');

export function isLambda(node: Syntax): boolean {
  return LAMBDAS.has(node.type);
}

/** Undefined for `delegate { }`, which takes any. */
export function parametersOfLambda(lambda: Syntax): Syntax[] | undefined {
  const sole = lambda.child('implicit_parameter');
  return sole ? [sole] : lambda.child('parameter_list')?.childrenOf('parameter');
}

export function isFunction(value: Syntax, inference: Inference): boolean {
  return isLambda(withoutParentheses(value)) || methodResults(value, inference).length > 0;
}

/** What a function returns, where the delegate that it becomes returns `wanted`. */
export function resultOfFunction(value: Syntax, wanted: Type, inference: Inference): Type {
  const lambda = withoutParentheses(value);
  if (!isLambda(lambda)) return agreedType(methodResults(value, inference), UNKNOWN);
  const values = returnedBy(lambda);
  const result = values.length === 0 ? VOID : commonType(values, inference);
  if (!hasModifier(lambda, 'async')) return result;
  const task = isExternal(wanted, TASKS) ? wanted.name : 'Task';
  return typeIn('System.Threading.Tasks', task, ...(isExternal(result, 'void') ? [] : [result]));
}

/** The `Func` that `var trim = (string text) => text.Trim()` declares. */
export function naturalTypeOf(lambda: Syntax, inference: Inference): Type {
  const parameters = (parametersOfLambda(lambda) ?? []).map((each) => inference.writtenType(each.field('type')));
  const written = lambda.field('type');
  const result = written ? inference.writtenType(written) : resultOfFunction(lambda, UNKNOWN, inference);
  return isExternal(result, 'void')
    ? typeIn('System', 'Action', ...parameters)
    : typeIn('System', 'Func', ...parameters, result);
}

/** By the number of parameters alone, which is all that can be asked before those have types. */
export function mayBecome(value: Syntax, target: Type, { signatures }: Inference): boolean {
  const lambda = withoutParentheses(value);
  const parameters = isLambda(lambda) ? parametersOfLambda(lambda) : undefined;
  const invoke = signatures.invokeOf(target);
  if (invoke) return !parameters || parameters.length === invoke.parameters.length;
  // Only a lambda that states its parameters' types has a type of its own.
  const isTyped = (parameters ?? []).every((parameter) => parameter.field('type'));
  if (target.slot || /^(?:object|Delegate|(?:Lambda)?Expression)$/.test(target.name)) return isTyped;
  return !isInSight(target);
}

export function fitOfFunction(value: Syntax, target: Type, inference: Inference): Fit {
  const wanted = inference.signatures.invokeOf(target)?.type;
  if (!wanted) return FIT.perhaps;
  const lambda = withoutParentheses(value);
  const isBlock = isLambda(lambda) && lambda.last?.type === 'block';
  const result = resultOfFunction(value, wanted, inference);
  // An expression's value may be dropped, but not what a block returns.
  if (isExternal(wanted, 'void')) return isBlock && returnedBy(lambda).length > 0 ? FIT.none : FIT.converted;
  if (isExternal(result, 'void')) return /\bthrow\b/.test(lambda.text) ? FIT.perhaps : FIT.none;
  return isKnown(result) ? fitOf(result, wanted, inference) : FIT.perhaps;
}

function returnedBy(lambda: Syntax): Syntax[] {
  const body = lambda.last;
  if (body?.type !== 'block') return body ? [body] : [];
  if (!body.text.includes('return')) return [];
  const holdsStatements = ({ type }: Syntax): boolean =>
    BLOCK_PARTS.has(type) || (type.endsWith('_statement') && !WITHOUT_OWN_RETURNS.has(type));
  return [...body.descendants(holdsStatements)].flatMap(
    (node) => (node.type === 'return_statement' && node.first) || [],
  );
}

/** What the methods with this name return. Empty for any other expression. */
function methodResults(value: Syntax, inference: Inference): Type[] {
  if (!asMember(value)) return [];
  const [local] = inference.localsOf(value);
  if (local) return local.kind === 'function' ? [inference.writtenType(local.typeNode)] : [];
  const [members = []] = inference.membersNamedBy(value);
  return members.filter(({ kind }) => kind === 'method').map(({ type }) => substitute(type, 'method', []));
}
