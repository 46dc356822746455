/** `A`, `A and B`, `A, B, C and 3 more`. */
export function listOf(items: readonly string[]): string {
  const shown = items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}`;
}

/** Sets a name or an expression as code in a reason. A backtick in it would end that, and so becomes an apostrophe. */
export function code(text: string): string {
  return `\`${text.replaceAll('`', "'")}\``;
}

/** What the user typed, in quotes. Unlike in JSON, a path keeps its single backslashes. */
export function quoted(text: string): string {
  return `"${text}"`;
}

export function listHoles(names: readonly string[]): string {
  return listOf(names.map((name) => code(`{${name}}`)));
}

/** `1 file`, `2 files`. */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** A set from words that white space separates. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
