import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isKnown } from '../../csharp/semantics/types/type.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import type { MemberOutline } from '../../csharp/text/outline.js';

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
const ABOUT_NULL = /\bnull\b|\bdefault\b|\?[.?[]|\bis\b/;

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

/** The compiler follows assignments and null tests, so only a name declared without `?` and with neither is sure. */
function isNeverNull(expression: Syntax, semantics: Semantics): boolean {
  const type = semantics.typeOf(expression);
  const {
    locals: [local],
    members,
  } = semantics.referentOf(expression);
  const isDeclared = local ? local.typeNode?.text !== 'var' : members.length > 0;
  const member = semantics.file.memberAt(expression.start);
  if (expression.type !== 'identifier' || !isDeclared || !isKnown(type) || type.isNullable || !member) return false;
  return !semantics.file.analysis(member, mentionsNull);
}

function mentionsNull({ start, end }: MemberOutline, { text }: CSharpFile): boolean {
  return ABOUT_NULL.test(text.slice(start, end));
}
