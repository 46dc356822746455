import type { MemberDeclaration } from '../../declarations/member-declarations.js';
import {
  argumentsIn,
  holeExpressions,
  isNameof,
  isStringLiteral,
  lastNameOf,
  sumOperands,
  unwrapped,
} from '../../syntax/expressions.js';
import type { CSharpFile } from '../../syntax/file.js';
import type { Local } from '../../syntax/locals.js';
import type { Syntax } from '../../syntax/syntax.js';
import { readString } from '../../text/lexer.js';
import { readCharacters, textOf } from '../../text/string-text.js';
import type { Semantics } from '../semantics.js';

/** Constants that double each other could otherwise grow without end. */
const MAX_LENGTH = 100_000;
const MAX_DEPTH = 32;

/** By a field's declaration, or by the offset of a local's. */
const textsOfConstants = (): Map<MemberDeclaration | number, string | undefined> => new Map();

/** The text of a constant string expression. Undefined for any other, and where a part of it is out of sight. */
export function constantText(expression: Syntax | undefined, semantics: Semantics, depth = 0): string | undefined {
  if (!expression || depth > MAX_DEPTH) return undefined;
  const node = unwrapped(expression);
  const operands = sumOperands(node);
  if (operands.length > 1) return joined(operands.map((operand) => constantText(operand, semantics, depth + 1)));
  if (isStringLiteral(node)) return literalText(node, semantics, depth);
  if (isNameof(node)) return lastNameOf(argumentsIn(node.last)[0]?.value ?? node);

  const { locals, members } = semantics.referentOf(node);
  // There are several where `#if` branches each declare one.
  if (locals.length + members.length !== 1) return undefined;
  if (members[0]) return fieldText(members[0].declaration, semantics, depth);
  return locals[0]?.kind === 'constant' ? localText(locals[0], semantics, depth) : undefined;
}

/** Undefined unless every hole shows a constant, with no alignment or format. */
function literalText(node: Syntax, semantics: Semantics, depth: number): string | undefined {
  const { holes, body, style, dollars } = readString(node.fileText, node.start);
  const text = (start: number, end: number): string =>
    textOf(readCharacters(node.fileText.slice(start, end), style, dollars > 0));
  const expressions = holeExpressions(node);
  const pieces: string[] = [];
  for (const [index, hole] of holes.entries()) {
    const shown = hole.alignment || hole.format ? undefined : constantText(expressions[index], semantics, depth + 1);
    if (shown === undefined) return undefined;
    pieces.push(text(holes[index - 1]?.end ?? body.start, hole.start), shown);
  }
  return joined([...pieces, text(holes.at(-1)?.end ?? body.start, body.end)]);
}

function localText({ nameNode, initializer }: Local, semantics: Semantics, depth: number): string | undefined {
  return once(nameNode.start, semantics.file, () => constantText(initializer, semantics, depth + 1));
}

function fieldText(declaration: MemberDeclaration, semantics: Semantics, depth: number): string | undefined {
  if (!declaration.modifiers.includes('const')) return undefined;
  return once(declaration, declaration.place.file, () => {
    const source = semantics.sourceOf(declaration);
    const declarators = source?.node.child('variable_declaration')?.childrenOf('variable_declarator');
    const initializer = declarators?.find(({ first }) => first?.text === declaration.name)?.children[1];
    return source && constantText(initializer, source.semantics, depth + 1);
  });
}

/** Reads each constant once. One that leads back to itself has no text. */
function once(
  constant: MemberDeclaration | number,
  file: CSharpFile,
  read: () => string | undefined,
): string | undefined {
  const knownTexts = file.facts.get(textsOfConstants);
  if (!knownTexts.has(constant)) knownTexts.set(constant, undefined).set(constant, read());
  return knownTexts.get(constant);
}

function joined(pieces: readonly (string | undefined)[]): string | undefined {
  const length = pieces.reduce((sum, piece) => sum + (piece?.length ?? Infinity), 0);
  return length > MAX_LENGTH ? undefined : pieces.join('');
}
