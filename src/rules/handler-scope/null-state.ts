import type { Syntax } from '../../csharp/syntax/syntax.js';
import { withoutText } from '../../csharp/text/masking.js';

/** ` == null`, ` is null` or ` is not {`, after a name. */
const IS_NULL = /\s*(?:==\s*null\b|is\s+null\b|is\s+not\s*\{)/;
/** `null != ` or `ThrowIfNull(`, before a name. */
const DOUBT_BEFORE = /\bnull\s*[=!]=\s*|ThrowIfNull\(\s*/;
/** `?.`, ` != null` or ` is not null`, after a name. */
const DOUBT_AFTER = /\s*(?:\?[.?]|[=!]=\s*null\b|is\s+(?:not\s+)?null\b)/;

/**
 * How to reach a member of a name after the guards, so that it neither throws nor warns. A needless `?.` is not
 * harmless: it makes the compiler warn about every plain use that follows.
 */
export function accessOperator(
  name: string,
  isNullable: boolean,
  guards: readonly Syntax[],
  body: Syntax,
): '.' | '!.' | '?.' {
  const word = String.raw`(?<![\w.])(?:this\.)?${name.replace(/^this\./, '')}\b`;
  const isNull = String.raw`(?:${word}${IS_NULL.source}|\bnull\s*==\s*${word}(?!\.))`;
  const passed = String.raw`${word}\s*[,)]`;
  const codes = guards.map(({ text }) => withoutText(text));
  const guarded = (pattern: string): boolean => codes.some((code) => new RegExp(pattern).test(code));

  if (guarded(String.raw`^if\b(?![^;]*&&)[^;]*${isNull}|ThrowIfNull\(\s*${passed}|${word}\s*\?\?\s*throw\b`))
    return '.';
  // The compiler may not know that a guard method of the team's own throws.
  if (guarded(String.raw`^(?!if\b)[^;]*(?:${passed}|${word}\s*!=\s*null\b|${word}\.ThrowIf)`))
    return isNullable ? '!.' : '.';
  if (isNullable || guarded(isNull)) return '?.';
  const rest = withoutText(body.fileText.slice(guards.at(-1)?.end ?? body.start, body.end));
  const firstUse = new RegExp(`(?:${DOUBT_BEFORE.source})?${word}(?:${DOUBT_AFTER.source})?`).exec(rest);
  return /\?|\bnull\b|^ThrowIfNull/.test(firstUse?.[0] ?? '') ? '?.' : '.';
}
