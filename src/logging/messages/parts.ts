import type { Span } from '../../core/source-file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { StringLiteral } from '../../csharp/text/lexer.js';
import { type Character, textOf } from '../../csharp/text/string-text.js';
import { type Hole, parseTemplate } from '../templates/template.js';

/** A message, however it was built, is a row of these. */
export type Part = TextPart | ValuePart | LayoutPart;

export interface TextPart {
  readonly kind: 'text';
  /** As they appear in the log: a brace stands once. */
  readonly characters: readonly Character[];
  /** Undefined for text from anything else, such as a character literal. */
  readonly literal: StringLiteral | undefined;
  /** The `nameof` or constant that gives the text, and stays in the code. */
  readonly constant?: Syntax | undefined;
}

export interface ValuePart {
  readonly kind: 'value';
  readonly expression: Syntax;
  readonly alignment?: string | undefined;
  readonly format?: string | undefined;
  /** The literal whose hole it filled. Undefined for an operand of `+`. */
  readonly literal?: StringLiteral | undefined;
  /** The hole that it already had in the call's own template. */
  readonly existing?: Hole | undefined;
  /** Set where the message formats it in the invariant culture. Gives code that does so for a value and its `,5:F1`. */
  readonly formatInvariantly?: ((code: string, suffix: string) => string) | undefined;
}

/** A `+` with a line break or a comment around it. */
export interface LayoutPart {
  readonly kind: 'layout';
  readonly span: Span;
}

export function valuesIn(parts: readonly Part[]): ValuePart[] {
  return parts.filter((part) => part.kind === 'value');
}

/** `Environment.NewLine`. */
export function isLineBreak({ expression }: ValuePart): boolean {
  return /^(?:(?:System\.)?Environment\.)?NewLine$/.test(expression.text);
}

/** The text before the first value, between each two, and after the last. */
export function textsAround(parts: readonly Part[]): string[] {
  const texts: string[] = [];
  let text = '';
  for (const part of parts) {
    if (part.kind === 'text') text += textOf(part.characters);
    if (part.kind !== 'value') continue;
    texts.push(text);
    text = '';
  }
  return [...texts, text];
}

/** Reads text as a template: its holes become values and its doubled braces single. Undefined when a brace is alone. */
export function fillHoles(text: TextPart, fill: (hole: Hole) => ValuePart): Part[] | undefined {
  // One unit a character keeps the template's offsets those of the list.
  const units = text.characters.map(({ value }) => (value.length === 1 ? value : '\ufffd')).join('');
  const { holes, escapes, loneBraces } = parseTemplate(units);
  if (loneBraces.length > 0) return undefined;
  const dropped = new Set(escapes);
  const between = (start: number, end: number): TextPart => ({
    ...text,
    characters: text.characters.slice(start, end).filter((_, index) => !dropped.has(start + index)),
  });
  const filled = holes.flatMap((hole, index) => [between(holes[index - 1]?.end ?? 0, hole.start), fill(hole)]);
  return [...filled, between(holes.at(-1)?.end ?? 0, units.length)];
}
