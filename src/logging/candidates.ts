import { opaqueSpans, punctuationFinder, skipTrivia } from '../csharp/text/lexer.js';
import { withoutText } from '../csharp/text/masking.js';
import { methodNamePattern } from '../csharp/text/prescan.js';
import { LOG_METHODS, SCOPE_METHODS } from './libraries/index.js';

/** The cheap scan: where in a file's text a parse could find a call. It may name too many places, never too few. */

const LOG_METHOD = methodNamePattern(LOG_METHODS);
const SCOPE_METHOD = methodNamePattern(SCOPE_METHODS);
const BUILDS_STRING = /[$+]|\b(?:Format|Concat)\b/;
const findArgumentMark = punctuationFinder('(){};');

export function logCallOffsets(text: string): number[] {
  return [...text.matchAll(LOG_METHOD)].map(({ index }) => index);
}

export function scopeCallOffsets(text: string): number[] {
  return [...text.matchAll(SCOPE_METHOD)].map(({ index }) => index);
}

/** The calls with an interpolation, a `+` or a `Format` among their arguments. */
export function builtMessageOffsets(text: string): number[] {
  return argumentLists(text).flatMap(({ offset, code }) =>
    BUILDS_STRING.test(code) && BUILDS_STRING.test(withoutText(code)) ? [offset] : [],
  );
}

/** The source of every plain string among the arguments of what looks like a log call. */
export function literalsPassedToLoggers(text: string): string[] {
  return argumentLists(text).flatMap(({ code }) =>
    [...opaqueSpans(code, { start: 0, end: code.length })].flatMap(({ kind, start, end }) =>
      kind === 'string' && !/^@?\$/.test(code.slice(start, end)) ? [code.slice(start, end)] : [],
    ),
  );
}

function argumentLists(text: string): { offset: number; code: string }[] {
  return [...text.matchAll(LOG_METHOD)].flatMap(({ 0: name, index: offset }) => {
    const next = skipTrivia(text, offset + name.length);
    return text[next] === '(' || text[next] === '<'
      ? [{ offset, code: text.slice(next, endOfArguments(text, next)) }]
      : [];
  });
}

function endOfArguments(text: string, from: number): number {
  // Type arguments may hold parentheses of their own, so after those the whole statement counts.
  let [parentheses, braces] = [text[from] === '<' ? 1 : 0, 0];
  let at = findArgumentMark(text, from);
  for (; at < text.length; at = findArgumentMark(text, at + 1)) {
    const mark = text[at];
    if (mark === '(' || mark === ')') parentheses += mark === '(' ? 1 : -1;
    else if (mark !== ';') braces += mark === '{' ? 1 : -1;
    if (parentheses <= 0 || braces < 0 || (mark === ';' && braces === 0)) break;
  }
  return at;
}
