import type { Span } from '../../core/source-file.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { sumOperands, withoutParentheses } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { readString } from '../../csharp/text/lexer.js';
import { readCharacters } from '../../csharp/text/string-text.js';
import { parseTemplate, type Template } from './template.js';

/** A template whose text is known. */
export interface LiteralTemplate extends Template {
  readonly text: string;
  /** Where each character of the text stands in the file. Undefined for one that comes from a named constant. */
  readonly characterSpans: readonly (Span | undefined)[];
}

type Piece = Pick<LiteralTemplate, 'text' | 'characterSpans'>;

/** A template that the source spells out, in one literal or in several joined by `+`. */
export function readLiteralTemplate(message: Syntax): LiteralTemplate | undefined {
  return readPieces(message, () => undefined);
}

/** Also a template that is made of constants and `nameof`, wherever those are declared. */
export function readConstantTemplate(message: Syntax, semantics: Semantics): LiteralTemplate | undefined {
  return readPieces(message, (operand) => {
    const text = constantText(operand, semantics);
    return text === undefined ? undefined : { text, characterSpans: new Array<undefined>(text.length).fill(undefined) };
  });
}

function readPieces(message: Syntax, readOther: (operand: Syntax) => Piece | undefined): LiteralTemplate | undefined {
  const pieces: Piece[] = [];
  for (const operand of sumOperands(withoutParentheses(message))) {
    const piece = operand.type === 'string_literal' ? readLiteral(operand) : readOther(operand);
    if (!piece) return undefined;
    pieces.push(piece);
  }
  const text = pieces.map((piece) => piece.text).join('');
  return { ...parseTemplate(text), text, characterSpans: pieces.flatMap(({ characterSpans }) => characterSpans) };
}

function readLiteral({ fileText, start }: Syntax): Piece {
  const { body, style, dollars } = readString(fileText, start);
  const isInterpolated = dollars > 0 && style !== 'raw';
  const characterSpans: Span[] = [];
  let text = '';
  let offset = body.start;
  for (const { value, spelling } of readCharacters(fileText.slice(body.start, body.end), style, isInterpolated)) {
    const length = isInterpolated && '{}'.includes(spelling) ? 2 : spelling.length;
    text += value.length === 1 ? value : '\ufffd';
    characterSpans.push({ start: offset, end: (offset += length) });
  }
  return { text, characterSpans };
}
