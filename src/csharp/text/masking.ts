import type { Span } from '../../core/source-file.js';
import { opaqueSpans, type StringLiteral } from './lexer.js';
import { NAME_PART, NAME_START } from './names.js';

const KEYWORD_TYPES =
  'bool|byte|char|decimal|double|float|int|long|nint|nuint|object|sbyte|short|string|uint|ulong|ushort';
/** The `(` of an operand, as in `x + (`, and not that of a call. */
const OPENS_OPERAND = /\((?<=[-+*/(,=?:{]\s*\()/;
/** `order.Id`. */
const DOTTED_NAME = new RegExp(String.raw`\s*(?:@|${NAME_START.source})(?:[.@\s]|${NAME_PART.source})*`);
const BEFORE_OPERATOR = /(?=\s*[-+*&[])/;
/** `(order.Id)` in `"a" + (order.Id) + b`, but not the cast in `"a" + (int)-b`. */
const NAME_IN_PARENTHESES = new RegExp(
  String.raw`${OPENS_OPERAND.source}(?!\s*(?:${KEYWORD_TYPES})\s*\))${DOTTED_NAME.source}\)${BEFORE_OPERATOR.source}`,
  'g',
);

/**
 * The same code, offset for offset, without what the grammar is known to misread:
 *
 * - Comments and directives are blank, and every string is a plain one with blank text. The grammar loses holes
 *   next to braces in raw strings, and fails on `$""` and on quotes in a format.
 * - `a?.b` is `a .b`. The grammar reads `"x" + a?.b` as `("x" + a)?.b`.
 * - `this` and `base` as values are identifiers, so that they are named nodes like every other operand.
 * - `(a)` before an operator is one identifier, which `Syntax` opens again. The grammar reads `(a) + b` as a cast.
 */
export function maskForGrammar(code: string): string {
  return withoutText(code)
    .replace(/\?(?=\s*\.[^\d.]|(?<=\S\?)\[)/g, ' ')
    .replace(/\b(?:this|base)\b(?=\s*[-.,;:)}+=!?]|\s+(?:is|as)\b)/g, 'self')
    .replace(NAME_IN_PARENTHESES, (match) => 'x'.repeat(match.length));
}

/** The code with its comments, its directives and the text of its strings blanked. */
export function withoutText(code: string, span: Span = { start: 0, end: code.length }): string {
  let result = '';
  let position = span.start;
  for (const opaque of opaqueSpans(code, span)) {
    const { kind, start, end } = opaque;
    if (kind === 'character') continue;
    result += code.slice(position, start) + (kind === 'string' ? plainString(code, opaque) : ' '.repeat(end - start));
    position = end;
  }
  return result + code.slice(position, span.end);
}

function plainString(code: string, { start, end, holes, isWellFormed }: StringLiteral): string {
  // No token starts with a backtick, so the parser reports the error, and keeps it local.
  if (!isWellFormed) return '`'.padEnd(end - start);
  let result = holes.length === 0 ? '"' : '$"';
  for (const { expression } of holes) {
    result = `${result.padEnd(expression.start - 1 - start, '_')}{${withoutText(code, expression)}}`;
  }
  return `${result.padEnd(end - 1 - start, '_')}"`;
}
