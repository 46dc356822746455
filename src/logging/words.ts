const WORD = /\p{Lu}+s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{Lt}]+\p{N}*|\p{N}+/gu;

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
