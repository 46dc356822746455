import { covers, type SourceFile, type Span } from '../../core/source-file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { commentsIn, skipTrivia } from '../../csharp/text/lexer.js';
import type { Part } from '../../logging/messages/parts.js';

/**
 * What goes before each new argument, comma included, and after the last. Arguments follow the layout that the call had, and every
 * comment of the replaced span that no part carries along is put among them.
 */
export function argumentSeparators(
  replaced: Span,
  parts: readonly Part[],
  source: SourceFile,
): { separators: string[]; tail: string } {
  const { text } = source;
  const values = parts.flatMap((part) => (part.kind === 'value' ? [part.expression] : []));
  const lineBreak = source.lineEndAt(replaced.start) + source.indentationAt(replaced.start);
  const usual = source.startsLine(replaced.start) ? `,${lineBreak}` : ', ';
  const gaps = new Map(values.map((value) => [value, gapBefore(value, text)]));
  // Each gap is used once, in its old position, even where the values change places.
  const inSourceOrder = [...gaps.keys()].sort((a, b) => a.start - b.start).map((value) => gaps.get(value));
  const firstUses = new Map(values.map((value, index) => [value, index] as const).reverse());
  let nextGap = 0;
  const separators = values.map((value, index) => {
    const gap = firstUses.get(value) === index ? inSourceOrder[nextGap++] : undefined;
    return gap ? text.slice(gap.start, gap.end) : usual;
  });

  const comments = commentsIn(text, replaced);
  if (comments.length === 0) return { separators, tail: '' };
  const kept = [...values, ...inSourceOrder, ...parts.map((part) => (part.kind === 'layout' ? part.span : undefined))];
  const continuation = source.startsLine(replaced.start) ? lineBreak : `${lineBreak}    `;
  const orphans = comments.filter(({ start }) => !kept.some((span) => span && covers(span, start)));
  const lastValueEnd = Math.max(0, ...values.map(({ end }) => end));
  const written = (some: readonly Span[]): string =>
    some.map(({ start, end }) => text.slice(start, end) + (text[start + 1] === '/' ? continuation : ' ')).join('');
  const trailing = written(orphans.filter(({ start }) => start >= lastValueEnd));
  const leading = written(orphans.filter(({ start }) => start < lastValueEnd));
  return {
    separators: separators.map((separator, index) => (index === 0 ? separator + leading : separator)),
    tail: trailing === '' ? '' : ` ${trailing.replace(/\*\/ $/, '*/')}`,
  };
}

/** For a value that already was an argument after another: from the comma before it up to the value. */
function gapBefore(value: Syntax, text: string): Span | undefined {
  const argument = value.parent;
  const siblings = argument?.type === 'argument' ? argument.parent?.children : undefined;
  const previous = argument && siblings?.[siblings.indexOf(argument) - 1];
  if (!previous || /\bConcat$/.test(argument.parent?.parent?.first?.text ?? '')) return undefined;
  const span = { start: skipTrivia(text, previous.end), end: value.start };
  return /[\n/]/.test(text.slice(span.start, span.end)) || !/\n/.test(text.slice(previous.start, value.start))
    ? span
    : undefined;
}
