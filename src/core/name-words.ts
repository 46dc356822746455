/** `IDs` in `userIDs`. */
const PLURAL_ACRONYM = /\p{Lu}+s(?!\p{Ll})/u;
/** `HTTP2` in `HTTP2Client`. */
const ACRONYM = /\p{Lu}+(?!\p{Ll})\p{N}*/u;
/** `user` and `Name2` in `userName2`. Some scripts have no case. */
const PLAIN_WORD = /\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{Lt}]+\p{N}*/u;
const NUMBER = /\p{N}+/u;
const WORD = new RegExp(`${PLURAL_ACRONYM.source}|${ACRONYM.source}|${PLAIN_WORD.source}|${NUMBER.source}`, 'gu');

/** The words of a name in any casing, in lower case: `m_userID` has `user` and `id`. */
export function wordsOf(name: string): string[] {
  return (name.replace(/^@?[mst]_(?=\p{L})/u, '').match(WORD) ?? []).map((word) => word.toLowerCase());
}

export function pascalCase(name: string): string {
  return wordsOf(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

export function camelCase(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}
