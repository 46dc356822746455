import { applyEdits, type Edit, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { piecesOfLiteral } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import {
  argumentsIn,
  asMember,
  holeExpressions,
  isNameof,
  isStringLiteral,
  isThis,
  lastNameOf,
  nameIn,
  sumOperands,
  withoutParentheses,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { readString, type StringLiteral } from '../../csharp/text/lexer.js';

/** Constant expressions that move from a call to an attribute, where no local is in sight. */

/** Constants that are defined by each other this deeply are defined in a circle. */
const MAX_DEPTH = 20;
const FIRST_WITH_CONSTANT_INTERPOLATION = 10;

/** The text of a constant string. Undefined for anything else, and for a constant that is out of sight. */
export function constantText(expression: Syntax, semantics: Semantics, depth = 0): string | undefined {
  const node = withoutParentheses(expression);
  if (depth > MAX_DEPTH) return undefined;
  if (isNameof(node)) return lastNameOf(argumentsIn(node.last)[0]?.value ?? node);
  if (isStringLiteral(node)) return joined(piecesOfLiteral(node, (hole) => constantText(hole, semantics, depth + 1)));
  const operands = sumOperands(node);
  if (operands.length > 1) return joined(operands.map((each) => constantText(each, semantics, depth + 1)));
  const [member, rival] = semantics.referentOf(node).members;
  if (!member || rival || !member.declaration.modifiers.includes('const')) return undefined;
  const declared = semantics.sourceOf(member.declaration);
  if (!declared) return undefined;
  const declarator = [...declared.node.descendants()].find(
    ({ type, first }) => type === 'variable_declarator' && first && nameIn(first) === member.declaration.name,
  );
  const initializer = declarator?.children[1];
  return initializer && constantText(initializer, declared.semantics, depth + 1);
}

function joined(pieces: readonly (string | undefined)[]): string | undefined {
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

/**
 * The source of a constant string as an attribute can hold it. A `nameof` that cannot be seen from there becomes its text.
 * @throws Refusal
 */
export function sourceForAttribute(expression: Syntax, semantics: Semantics, language: number): string {
  const editsIn = (node: Syntax): Edit[] =>
    sumOperands(withoutParentheses(node)).flatMap((operand) => {
      if (operand.type === 'parenthesized_expression') return editsIn(operand);
      if (isStringLiteral(operand)) return [replace(operand, literalForAttribute(operand, semantics, language))];
      const isLost = isNameof(operand) && !isSeenFromAttribute(operand, semantics);
      return isLost ? [replace(operand, `"${constantText(operand, semantics) ?? ''}"`)] : [];
    });
  return applyEdits(expression.fileText, editsIn(expression), expression);
}

function literalForAttribute(node: Syntax, semantics: Semantics, language: number): string {
  const literal = readString(node.fileText, node.start);
  if (literal.dollars === 0) return node.text;
  const mayInterpolate = language >= FIRST_WITH_CONSTANT_INTERPOLATION;
  const inlined = holeExpressions(node).flatMap((hole, index) => {
    const span = literal.holes[index];
    if (!hole || !span || (mayInterpolate && isSeenFromAttribute(hole, semantics))) return [];
    if (!isNameof(hole))
      throw new Refusal('the message interpolates a constant, which an attribute can do only from C# 10 on');
    return replace(span, constantText(hole, semantics) ?? '');
  });
  const source = applyEdits(node.fileText, inlined, node);
  return inlined.length < literal.holes.length ? source : withoutDollars(source, literal);
}

function withoutDollars(source: string, { style }: StringLiteral): string {
  const plain = source.replace(/^(@?)\$+/, '$1');
  return style === 'raw' ? plain : plain.replace(/([{}])\1/g, '$1');
}

/** Tells whether every name in an expression means the same in an attribute of a static method of the class. */
export function isSeenFromAttribute(expression: Syntax, semantics: Semantics): boolean {
  const summary = semantics.file.memberAt(expression.start)?.summary ?? '';
  const typeParameters = /<([^<>]*)>\s*\(/.exec(summary)?.[1]?.split(/\W+/) ?? [];
  return [...expression.descendants()].every((node) => {
    const access = node.parent && asMember(node.parent);
    if (node.type !== 'identifier' || access?.nameNode === node) return true;
    if (isThis(node) || node.text === 'value' || typeParameters.includes(node.text)) return false;
    const { locals, members } = semantics.referentOf(node);
    // Before C# 12, nameof(field.Member) needs an instance.
    const needsInstance = members.some(
      ({ declaration: { kind, modifiers } }) =>
        kind === 'parameter' || (access?.owner === node && !modifiers.includes('static')),
    );
    return locals.length === 0 && !needsInstance;
  });
}
