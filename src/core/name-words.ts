/** A pattern for each kind of character. */
type Alphabet = Record<'upper' | 'lower' | 'notUpper' | 'digit', string>;

const ASCII = /^[\0-\x7f]*$/;
const ASCII_WORD = wordPattern({ upper: '[A-Z]', lower: '[a-z]', notUpper: '[a-z]', digit: '\\d' });

/** The words of a name in any casing, in lower case: `m_userID` has `user` and `id`. */
export function wordsOf(name: string): string[] {
  const words = ASCII.test(name) ? name.replace(/^@?[mst]_(?=[A-Za-z])/, '').match(ASCII_WORD) : unicodeWordsOf(name);
  return words?.map((word) => word.toLowerCase()) ?? [];
}

/** Apart from the usual case, as Unicode's categories are slow to compile and to match. */
function unicodeWordsOf(name: string): string[] | null {
  // Some scripts have no case.
  const notUpper = '[\\p{Ll}\\p{Lo}\\p{Lm}\\p{Lt}]';
  const word = wordPattern({ upper: '\\p{Lu}', lower: '\\p{Ll}', notUpper, digit: '\\p{N}' });
  return name.replace(/^@?[mst]_(?=\p{L})/u, '').match(word);
}

function wordPattern({ upper, lower, notUpper, digit }: Alphabet): RegExp {
  // `IDs` in `userIDs`.
  const pluralAcronym = `${upper}+s(?!${lower})`;
  // `HTTP2` in `HTTP2Client`.
  const acronym = `${upper}+(?!${lower})${digit}*`;
  // `user` and `Name2` in `userName2`.
  const plainWord = `${upper}?${notUpper}+${digit}*`;
  return new RegExp(`${pluralAcronym}|${acronym}|${plainWord}|${digit}+`, 'gu');
}

export function pascalCase(name: string): string {
  return wordsOf(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

export function camelCase(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}
