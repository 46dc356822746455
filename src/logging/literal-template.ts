import { sumOperands, withoutParentheses } from '../csharp/syntax/expressions.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { readString } from '../csharp/text/lexer.js';
import { readCharacters } from '../csharp/text/string-text.js';
import { type Edit, replace } from '../source/edit.js';
import type { Span } from '../source/source-file.js';
import { type Hole, parseTemplate, type Template } from './template.js';

/** A template that the source spells out, in one literal or in several joined by `+`. */
export interface LiteralTemplate extends Template {
  readonly text: string;
  /** Where each character of the text stands in the file. */
  readonly characterSpans: readonly Span[];
}

export function readLiteralTemplate(message: Syntax): LiteralTemplate | undefined {
  const operands = sumOperands(withoutParentheses(message));
  if (!operands.every(({ type }) => type === 'string_literal')) return undefined;
  let text = '';
  const characterSpans: Span[] = [];
  for (const { fileText, start } of operands) {
    const { body, style, dollars } = readString(fileText, start);
    const isInterpolated = dollars > 0 && style !== 'raw';
    let offset = body.start;
    for (const { value, spelling } of readCharacters(fileText.slice(body.start, body.end), style, isInterpolated)) {
      const length = isInterpolated && '{}'.includes(spelling) ? 2 : spelling.length;
      text += value.length === 1 ? value : '\ufffd';
      characterSpans.push({ start: offset, end: (offset += length) });
    }
  }
  return { ...parseTemplate(text), text, characterSpans };
}

/** Undefined for a name that is split over two literals, or spelt with escapes. */
export function renameHole({ characterSpans }: LiteralTemplate, hole: Hole, name: string): Edit | undefined {
  const first = hole.start + 1 + hole.operator.length;
  const [start, end] = [characterSpans[first]?.start, characterSpans[first + hole.name.length - 1]?.end];
  return start !== undefined && end === start + hole.name.length ? replace({ start, end }, name) : undefined;
}
