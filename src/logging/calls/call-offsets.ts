import { punctuationFinder, skipTrivia } from '../../csharp/text/lexer.js';
import { withoutText } from '../../csharp/text/masking.js';
import { methodNameFinder, type NameInText } from '../../csharp/text/names.js';
import { LOG_METHODS, SCOPE_METHODS } from '../libraries/index.js';

/** The cheap scan: where in a file's text a parse could find a call. It may name too many places, never too few. */

const findLogMethods = methodNameFinder(LOG_METHODS);
const findScopeMethods = methodNameFinder(SCOPE_METHODS);
const BUILDS_STRING = /[$+]|\b(?:Format|Concat|Invariant|Create)\b/;
const findArgumentMark = punctuationFinder('(){};');

/** @param wrapperNames Those of the team's own methods, which count as well. */
export function logCallOffsets(text: string, wrapperNames: readonly string[] = []): number[] {
  return logMethodsIn(text, wrapperNames).map(({ offset }) => offset);
}

export function scopeCallOffsets(text: string): number[] {
  return findScopeMethods(text).map(({ offset }) => offset);
}

/** The calls with an interpolation, a `+` or a method such as `Format` among their arguments. */
export function builtMessageOffsets(text: string, wrapperNames: readonly string[] = []): number[] {
  return logMethodsIn(text, wrapperNames)
    .filter((method) => buildsString(text, method))
    .map(({ offset }) => offset);
}

/** Whether `builtMessageOffsets` would find any. */
export function hasBuiltMessage(text: string): boolean {
  return findLogMethods(text).some((method) => buildsString(text, method));
}

function logMethodsIn(text: string, wrapperNames: readonly string[]): NameInText[] {
  return (wrapperNames.length === 0 ? findLogMethods : methodNameFinder([...LOG_METHODS, ...wrapperNames]))(text);
}

function buildsString(text: string, { name, offset }: NameInText): boolean {
  const next = skipTrivia(text, offset + name.length);
  if (text[next] !== '(' && text[next] !== '<') return false;
  const code = text.slice(next, endOfArguments(text, next));
  return code.includes('$"') || (BUILDS_STRING.test(code) && BUILDS_STRING.test(withoutText(code)));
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
