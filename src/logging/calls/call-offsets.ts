import { punctuationFinder, skipTrivia } from '../../csharp/text/lexer.js';
import { withoutText } from '../../csharp/text/masking.js';
import { methodNamePattern } from '../../csharp/text/prescan.js';
import { LOG_METHODS, SCOPE_METHODS } from '../libraries/index.js';

/** The cheap scan: where in a file's text a parse could find a call. It may name too many places, never too few. */

const LOG_METHOD = methodNamePattern(LOG_METHODS);
const SCOPE_METHOD = methodNamePattern(SCOPE_METHODS);
const BUILDS_STRING = /[$+]|\b(?:Format|Concat|Invariant|Create)\b/;
const findArgumentMark = punctuationFinder('(){};');

/** @param wrapperNames Those of the team's own methods, which count as well. */
export function logCallOffsets(text: string, wrapperNames: readonly string[] = []): number[] {
  return [...text.matchAll(logMethodPattern(wrapperNames))].map(({ index }) => index);
}

export function scopeCallOffsets(text: string): number[] {
  return [...text.matchAll(SCOPE_METHOD)].map(({ index }) => index);
}

/** The calls with an interpolation, a `+` or a method such as `Format` among their arguments. */
export function builtMessageOffsets(text: string, wrapperNames: readonly string[] = []): number[] {
  return argumentLists(text, logMethodPattern(wrapperNames)).flatMap(({ offset, code }) =>
    BUILDS_STRING.test(code) && BUILDS_STRING.test(withoutText(code)) ? [offset] : [],
  );
}

function logMethodPattern(wrapperNames: readonly string[]): RegExp {
  return wrapperNames.length === 0 ? LOG_METHOD : methodNamePattern([...LOG_METHODS, ...wrapperNames]);
}

function argumentLists(text: string, methods: RegExp): { offset: number; code: string }[] {
  return [...text.matchAll(methods)].flatMap(({ 0: name, index: offset }) => {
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
