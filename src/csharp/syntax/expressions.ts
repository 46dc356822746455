import { skipTrivia } from '../text/lexer.js';
import { kindSet, type Syntax } from './syntax.js';

/** A method call, taken apart. */
export interface Invocation {
  readonly node: Syntax;
  readonly receiver: Syntax | undefined;
  readonly name: string;
  readonly nameNode: Syntax;
  readonly typeArguments: readonly Syntax[];
  readonly arguments: readonly Argument[];
}

export interface Argument {
  readonly node: Syntax;
  /** The parameter's name, where the call gives it. */
  readonly label: string | undefined;
  readonly value: Syntax;
}

export const CLOSURES = kindSet('lambda_expression', 'anonymous_method_expression', 'local_function_statement');
/** Each continues the expression that is its first child, as in `a.b()[0]!`. */
export const CHAIN_LINKS = kindSet(
  'member_access_expression',
  'invocation_expression',
  'element_access_expression',
  'postfix_unary_expression',
);
const NAMED_AFTER_FIRST = kindSet('invocation_expression', 'element_access_expression', 'await_expression');

/** The name in an identifier or a generic name, without `@`. */
export function nameIn(node: Syntax): string {
  const { text } = node.type === 'generic_name' ? (node.first ?? node) : node;
  return text.startsWith('@') ? text.slice(1) : text;
}

export function typeArgumentsIn(name: Syntax): readonly Syntax[] {
  return name.type === 'generic_name' ? (name.last?.children ?? []) : [];
}

function isSimpleName(node: Syntax): boolean {
  return node.type === 'identifier' || node.type === 'generic_name';
}

/** Takes `a.B` or a lone `B` apart. */
export function asMember(node: Syntax): { owner: Syntax | undefined; nameNode: Syntax; name: string } | undefined {
  if (isSimpleName(node)) return { owner: undefined, nameNode: node, name: nameIn(node) };
  if (node.type !== 'member_access_expression' && node.type !== 'qualified_name') return undefined;
  const nameNode = node.last;
  return nameNode && { owner: node.first, nameNode, name: nameIn(nameNode) };
}

export function asInvocation(node: Syntax): Invocation | undefined {
  const member = node.type === 'invocation_expression' && node.first ? asMember(node.first) : undefined;
  if (!member) return undefined;
  const { owner: receiver, name, nameNode } = member;
  return {
    node,
    receiver,
    name,
    nameNode,
    typeArguments: typeArgumentsIn(nameNode),
    arguments: argumentsIn(node.last),
  };
}

export function argumentsIn(list: Syntax | undefined): Argument[] {
  return (list?.childrenOf('argument') ?? []).map((node) => {
    const label = node.field('name');
    const value = node.last === label ? node : (node.last ?? node);
    return { node, label: label && nameIn(label), value };
  });
}

/** The call of the method that this name node names. */
export function invocationNamedBy(name: Syntax): Invocation | undefined {
  let callee = name.parent?.type === 'generic_name' ? name.parent : name;
  if (callee.parent?.type === 'member_access_expression' && callee.parent.last === callee) callee = callee.parent;
  return callee.parent?.first === callee ? asInvocation(callee.parent) : undefined;
}

export function withoutParentheses(node: Syntax): Syntax {
  let inner = node;
  while (inner.type === 'parenthesized_expression' && inner.first) inner = inner.first;
  return inner;
}

/** Without parentheses and the `!` that only silences a nullable warning. */
export function unwrapped(node: Syntax): Syntax {
  let inner = withoutParentheses(node);
  while (isNullForgiving(inner) && inner.first) {
    inner = withoutParentheses(inner.first);
  }
  return inner;
}

/** The reverse of `unwrapped`: with the parentheses and `!` around it. */
export function withWrappers(node: Syntax): Syntax {
  let outer = node;
  while (outer.parent && (outer.parent.type === 'parenthesized_expression' || isNullForgiving(outer.parent))) {
    outer = outer.parent;
  }
  return outer;
}

export function isNullForgiving({ type, fileText, end }: Syntax): boolean {
  return type === 'postfix_unary_expression' && fileText[end - 1] === '!';
}

/** `++` or `--`, on either side. */
export function isIncrement(node: Syntax): boolean {
  if (node.type === 'prefix_unary_expression') return node.hasToken('++') || node.hasToken('--');
  return node.type === 'postfix_unary_expression' && !isNullForgiving(node);
}

/** The `a` of `a?.b` or `a?[i]`. The tree does not show the `?`; see `maskForGrammar`. */
export function isConditionalReceiver({ fileText, end }: Syntax): boolean {
  const next = skipTrivia(fileText, end);
  return fileText[next] === '?' && /[.[]/.test(fileText.charAt(skipTrivia(fileText, next + 1)));
}

/** A chain with a `?.` or `?[` in any link, as in `a?.b.c`. */
export function hasConditionalAccess(expression: Syntax): boolean {
  for (let link = expression; CHAIN_LINKS.has(link.type) && link.first; link = link.first) {
    if (isConditionalReceiver(link.first)) return true;
  }
  return false;
}

export function asBinary(node: Syntax): { left: Syntax; operator: string; right: Syntax } | undefined {
  if (node.type !== 'binary_expression') return undefined;
  const [left, right] = node.children;
  if (!left || !right) return undefined;
  const at = skipTrivia(node.fileText, left.end);
  const operator = /^(?:\?\?|&&|\|\||<<|>>>?|[<>=!]=|.)/.exec(node.fileText.slice(at, at + 3))?.[0] ?? '';
  return { left, operator, right };
}

/** The operands of `a + b + c`, with no recursion. Any other expression is its own sole operand. */
export function sumOperands(node: Syntax): Syntax[] {
  const reversed: Syntax[] = [];
  let rest = node;
  for (let sum = asBinary(rest); sum?.operator === '+'; sum = asBinary(rest)) {
    reversed.push(sum.right);
    rest = sum.left;
  }
  return [rest, ...reversed.reverse()];
}

/** Every style of string is one of these two to the parser; see `maskForGrammar`. */
export function isStringLiteral(node: Syntax): boolean {
  return node.type === 'string_literal' || node.type === 'interpolated_string_expression';
}

export function isNameof(node: Syntax): boolean {
  return node.type === 'invocation_expression' && node.first?.text === 'nameof';
}

export function isThis(node: Syntax | undefined): boolean {
  return node?.text === 'this' || node?.text === 'base';
}

/** The last name in an expression: `c` for `a.b.c`, `a.c()`, `c[0]` and `c!`. */
export function lastNameOf(node: Syntax): string | undefined {
  let inner: Syntax | undefined = unwrapped(node);
  while (inner && NAMED_AFTER_FIRST.has(inner.type)) {
    inner = inner.first && unwrapped(inner.first);
  }
  return inner && asMember(inner)?.name;
}

/** The values that a conditional or a switch expression chooses between. */
export function alternativesOf(node: Syntax): Syntax[] | undefined {
  if (node.type === 'conditional_expression')
    return ['consequence', 'alternative'].flatMap((at) => node.field(at) ?? []);
  if (node.type !== 'switch_expression') return undefined;
  return node.childrenOf('switch_expression_arm').flatMap((arm) => arm.last ?? []);
}

/** What stands in each hole of an interpolated string. */
export function holeExpressions(literal: Syntax): (Syntax | undefined)[] {
  return literal
    .childrenOf('interpolation')
    .map(({ children }) => children.find(({ type }) => type !== 'interpolation_brace'));
}

/** The source of a declaration's attribute lists. */
export function attributeTextOf(node: Syntax | undefined): string {
  return (node?.childrenOf('attribute_list') ?? []).map(({ text }) => text).join();
}

export function hasModifier(declaration: Syntax | undefined, keyword: string): boolean {
  return declaration?.childrenOf('modifier').some(({ text }) => text === keyword) ?? false;
}

/** The members of `new { Id = 1, order.Name }`. */
export function anonymousMembersOf({ children }: Syntax): { name: string | undefined; value: Syntax }[] {
  return children.flatMap((value, index) => {
    const before = children[index - 1];
    const name = before && isAnonymousLabel(before) ? nameIn(before) : asMember(value)?.name;
    return isAnonymousLabel(value) ? [] : { name, value };
  });
}

/** The grammar lists the names and the values of an anonymous object alike. */
export function isAnonymousLabel({ fileText, end }: Syntax): boolean {
  return fileText[skipTrivia(fileText, end)] === '=';
}

/** Whether an `out var` or a pattern in an expression declares a variable, whose scope depends on where it stands. */
export function declaresVariable(expression: Syntax): boolean {
  const declares = (node: Syntax): boolean =>
    node.type === 'declaration_expression' || (node.type.endsWith('_pattern') && node.field('name') !== undefined);
  return [...expression.descendants()].some(declares);
}
