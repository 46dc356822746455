import { mayBeNull } from '../../csharp/semantics/flow/null-state.js';
import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';

const PRIMARY_EXPRESSIONS = kindSet(
  'identifier',
  'member_access_expression',
  'invocation_expression',
  'element_access_expression',
  'parenthesized_expression',
  'object_creation_expression',
  'array_creation_expression',
  'implicit_array_creation_expression',
  'postfix_unary_expression',
);

/**
 * In parentheses where a cast or a dot would otherwise bind to a part of it.
 * @param code The expression's text, or the name of a local that holds its value.
 */
export function asOperand(expression: Syntax, code: string): string {
  const isPrimary = /^\w+$/.test(code) || (PRIMARY_EXPRESSIONS.has(expression.type) && !/\?\s*[.[]/.test(code));
  return isPrimary ? code : `(${code})`;
}

/** `!` may follow `a?.b`, where StyleCop would take parentheses for needless. */
export function withNullForgiven(expression: Syntax, code: string): string {
  return /^\w+$/.test(code) || PRIMARY_EXPRESSIONS.has(expression.type) ? `${code}!` : `(${code})!`;
}

/** The form of the cast that raises no nullable warning where it stands. */
export function castToObject(expression: Syntax, code: string, semantics: Semantics): string {
  const isAnnotated = hasNullableAnnotations(semantics, expression.start);
  const operand = asOperand(expression, code);
  if (isAnnotated === false || isNeverNull(expression, semantics)) return `(object)${operand}`;
  return isAnnotated ? `(object?)${operand}` : `${operand} as object`;
}

/** Only a name that is declared with its type is trusted. */
function isNeverNull(expression: Syntax, semantics: Semantics): boolean {
  const { locals, members } = semantics.referentOf(expression);
  const isDeclared = locals[0] ? locals[0].typeNode?.text !== 'var' : members.length > 0;
  return expression.type === 'identifier' && isDeclared && !mayBeNull(expression, semantics);
}
