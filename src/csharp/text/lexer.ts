import { checkNesting } from '../../core/limits.js';
import type { Span } from '../../core/source-file.js';

export interface StringLiteral extends Span {
  readonly kind: 'string';
  readonly style: 'regular' | 'verbatim' | 'raw';
  /** 0 when it is not interpolated. In a raw string, the number of braces that open a hole. */
  readonly dollars: number;
  /** Between the quotes. */
  readonly body: Span;
  readonly holes: readonly Interpolation[];
  readonly isWellFormed: boolean;
}

/** A hole of an interpolated string, braces included. */
export interface Interpolation extends Span {
  readonly expression: Span;
  readonly alignment: Span | undefined;
  readonly format: Span | undefined;
}

/** Source text in which brackets and punctuation mean nothing. */
export type Opaque = StringLiteral | (Span & { readonly kind: 'comment' | 'directive' | 'character' });

const LINE_REST = /[^\r\n]*/y;
const CHARACTER = /'(?:[^'\\\r\n]|\\.\w*)'/y;
const STRING_OPENING = /(@?)(\$*)(@?)("*)/y;
/** What has no special meaning in any style of string. */
const PLAIN_TEXT = /[^"\\{}\r\n]*/y;
const TRIVIA = /(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/|#[^\r\n]*)*/y;

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Passes white space, comments and directives. */
export function skipTrivia(text: string, at: number): number {
  return endOfMatch(TRIVIA, text, at);
}

/** The comment, directive or literal that the `/`, `#`, `'` or `"` at this offset opens. */
function opaqueAt(text: string, at: number, depth = 0): Opaque | undefined {
  switch (text[at]) {
    case '"': {
      let start = at;
      while (text[start - 1] === '$' || text[start - 1] === '@') start--;
      return readString(text, start, depth);
    }
    case "'":
      return { kind: 'character', start: at, end: Math.max(at + 1, endOfMatch(CHARACTER, text, at)) };
    case '#':
      return { kind: 'directive', start: at, end: endOfMatch(LINE_REST, text, at) };
    case '/': {
      if (text[at + 1] === '/') return { kind: 'comment', start: at, end: endOfMatch(LINE_REST, text, at) };
      if (text[at + 1] !== '*') return undefined;
      const close = text.indexOf('*/', at + 2);
      return { kind: 'comment', start: at, end: close < 0 ? text.length : close + 2 };
    }
    default:
      return undefined;
  }
}

/** The comments, directives and literals of a span of code, in order. */
export function* opaqueSpans(text: string, { start, end }: Span): Generator<Opaque> {
  const opener = /["'#/]/g;
  // Searching a slice keeps a span with no opener from costing the rest of the file.
  const code = text.slice(start, end);
  while (opener.test(code)) {
    const opaque = opaqueAt(text, start + opener.lastIndex - 1);
    if (!opaque) continue;
    yield opaque;
    opener.lastIndex = opaque.end - start;
  }
}

/** Makes a function that finds the next of some punctuation marks in code, or the end of the text. */
export function punctuationFinder(marks: string): (text: string, from: number, depth?: number) => number {
  const pattern = new RegExp(`["'#/${marks.replaceAll(']', '\\]')}]`, 'g');
  return (text, from, depth = 0) => {
    for (let at = from; ;) {
      pattern.lastIndex = at;
      if (!pattern.test(text)) return text.length;
      const found = pattern.lastIndex - 1;
      if (marks.includes(text.charAt(found))) return found;
      at = opaqueAt(text, found, depth)?.end ?? found + 1;
    }
  };
}

/** Reads the literal that starts at this offset, with its `$` or `@`. */
export function readString(text: string, start: number, depth = 0): StringLiteral {
  checkNesting(depth);
  STRING_OPENING.lastIndex = start;
  const [, atBefore = '', dollarSigns = '', atAfter = '', quoteRun = ''] = STRING_OPENING.exec(text) ?? [];
  const style = atBefore || atAfter ? 'verbatim' : quoteRun.length >= 3 ? 'raw' : 'regular';
  const quote = style === 'raw' ? quoteRun : '"';
  const dollars = dollarSigns.length;
  const bodyStart = start + atBefore.length + dollars + atAfter.length + quote.length;
  const holes: Interpolation[] = [];
  let isWellFormed = true;
  let at = endOfMatch(PLAIN_TEXT, text, bodyStart);
  for (; at < text.length; at = endOfMatch(PLAIN_TEXT, text, at + 1)) {
    const character = text[at];
    if (character === '"') {
      if (style === 'verbatim' && text[at + 1] === '"') at++;
      else if (text.startsWith(quote, at)) break;
    } else if (style === 'regular' && character === '\\') {
      at++;
    } else if (style === 'regular' && (character === '\n' || character === '\r')) {
      break;
    } else if (dollars > 0 && (character === '{' || character === '}')) {
      const run = runLength(text, at);
      const asText = style === 'raw' ? (run < dollars ? run : run - dollars) : run - (run % 2);
      const hole = asText < run && character === '{' ? readHole(text, at + asText, style, dollars, depth) : undefined;
      if (hole) holes.push(hole);
      else if (asText < run) isWellFormed = false;
      at = (hole?.end ?? at + run) - 1;
    }
  }
  const isClosed = text.startsWith(quote, at);
  const end = Math.min(text.length, isClosed ? at + quote.length : at);
  const body = { start: bodyStart, end: Math.min(at, end) };
  return { kind: 'string', start, end, style, dollars, body, holes, isWellFormed: isWellFormed && isClosed };
}

function runLength(text: string, start: number): number {
  let end = start;
  while (text[end] === text[start]) end++;
  return end - start;
}

const findInHole = punctuationFinder('(){}[],:;');
const FORMAT_TEXT = { regular: /(?:[^}"\\\r\n]|\\.)*/y, verbatim: /(?:[^}"]|"")*/y, raw: /[^}]*/y };

function readHole(
  text: string,
  start: number,
  style: StringLiteral['style'],
  braces: number,
  depth: number,
): Interpolation | undefined {
  let comma: number | undefined;
  let at = findInHole(text, start + braces, depth + 1);
  for (let nesting = 0; ; at = findInHole(text, at + 1, depth + 1)) {
    const mark = text[at];
    if (mark === undefined) return undefined;
    if ('({['.includes(mark)) nesting++;
    else if (nesting > 0) nesting -= ')}]'.includes(mark) ? 1 : 0;
    else if (mark === ',') comma = at;
    else break;
  }
  // The comma of `Pair<A, B>` starts no alignment.
  if (comma !== undefined && text.slice(comma, at).includes('>')) comma = undefined;
  const close = text[at] === ':' ? endOfMatch(FORMAT_TEXT[style], text, at + 1) : at;
  if (!text.startsWith('}'.repeat(braces), close)) return undefined;
  return {
    start,
    end: close + braces,
    expression: { start: start + braces, end: comma ?? at },
    alignment: comma === undefined ? undefined : { start: comma + 1, end: at },
    format: close === at ? undefined : { start: at + 1, end: close },
  };
}

/** The comments of a span of code, those in the holes of its strings too. */
export function commentsIn(text: string, span: Span): Span[] {
  if (!text.slice(span.start, span.end).includes('/')) return [];
  return [...opaqueSpans(text, span)].flatMap((opaque) => {
    if (opaque.kind !== 'string') return opaque.kind === 'comment' ? [opaque] : [];
    return opaque.holes.flatMap((hole) => commentsIn(text, hole.expression));
  });
}

export function hasDirective(text: string, span: Span): boolean {
  if (!text.slice(span.start, span.end).includes('#')) return false;
  return [...opaqueSpans(text, span)].some(({ kind }) => kind === 'directive');
}
