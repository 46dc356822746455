import { skipTrivia } from '../text/lexer.js';
import type { Syntax } from './syntax.js';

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

/** The name in an identifier or a generic name, without `@`. */
export function nameIn(node: Syntax): string {
  return (node.type === 'generic_name' ? (node.first ?? node) : node).text.replace(/^@/, '');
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
  while (inner.type === 'postfix_unary_expression' && inner.text.endsWith('!') && inner.first) {
    inner = withoutParentheses(inner.first);
  }
  return inner;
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
  while (inner && /^(?:invocation|element_access|await)_expression$/.test(inner.type)) {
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
