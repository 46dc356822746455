/**
 * Patterns for the names in code. There, a character beyond ASCII is white space or else part of a name, so these need
 * no Unicode category, which is slow to compile.
 */

export interface NameInText {
  readonly name: string;
  readonly offset: number;
}

export const NAME_START = /[^\s\0-@[-^`{-\x9f]/;
export const NAME_PART = /[^\s\0-/:-@[-^`{-\x9f]/;
export const NAME = new RegExp(`${NAME_START.source}${NAME_PART.source}*`);
const EVERY_NAME = new RegExp(NAME, 'g');

/** Keywords too. */
export function namesInCode(code: string): string[] {
  return code.match(EVERY_NAME) ?? [];
}

/** Finds some methods' names where a call or a declaration may go on: before `(`, `<`, a comment or a directive. */
export function methodNameFinder(names: readonly string[]): (text: string) => NameInText[] {
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  // Looking back from the mark is three times as quick as trying every name at every word.
  const pattern = new RegExp(String.raw`[(</#](?<=(?<!\w)(${names.join('|')})\s*.)`, 'g');
  return (text) => {
    const found: NameInText[] = [];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [, matched = ''] = match;
      const end = text.lastIndexOf(matched, match.index - 1) + matched.length;
      // `\w` knows only ASCII, so `Log` may be the end of `ÄLog`.
      const name = longestFirst.find((each) => text.endsWith(each, end)) ?? matched;
      found.push({ name, offset: end - name.length });
    }
    return found;
  };
}
