import type { StringLiteral } from './lexer.js';

export type StringStyle = StringLiteral['style'];

/** One character of a string: what it is at run time, and how the source spells it. */
export interface Character {
  readonly value: string;
  readonly spelling: string;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '0': '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** `\n`, `\x7b` or `\u00e9`. */
const ESCAPE_SEQUENCE = /\\(?:x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/;
const CHARACTER_PATTERNS: Readonly<Record<StringStyle, RegExp>> = {
  regular: new RegExp(`${ESCAPE_SEQUENCE.source}|[^]`, 'g'),
  verbatim: /""|[^]/g,
  raw: /[^]/g,
};

/** Decodes source text from between a literal's quotes and holes. */
export function readCharacters(source: string, style: StringStyle, isInterpolated: boolean): Character[] {
  const text = isInterpolated && style !== 'raw' ? source.replace(/([{}])\1/g, '$1') : source;
  return (text.match(CHARACTER_PATTERNS[style]) ?? []).map((spelling) => ({ value: valueOf(spelling), spelling }));
}

function valueOf(spelling: string): string {
  if (spelling.length === 1) return spelling;
  if (spelling.length === 2) return ESCAPES[spelling.charAt(1)] ?? spelling.charAt(1);
  return String.fromCodePoint(Math.min(0x10ffff, parseInt(spelling.slice(2), 16)));
}

export function textOf(characters: readonly Character[]): string {
  return characters.map(({ value }) => value).join('');
}

/** Spells characters that were read from one style of literal in another. The author's own escapes are kept. */
export function respell(characters: readonly Character[], from: StringStyle, to: StringStyle): string {
  if (from !== to) return spell(textOf(characters), to);
  // `\x41` would swallow a hexadecimal digit that comes to stand after it, and `\x7b` hides a brace.
  const isFragile = ({ value, spelling }: Character): boolean => spelling.startsWith('\\x') || '{}'.includes(value);
  return characters.map((each) => (isFragile(each) ? spell(each.value, to) : each.spelling)).join('');
}

/** Source text for a value. A raw string has no escapes, so the caller must know that the value fits. */
export function spell(value: string, style: StringStyle): string {
  if (style === 'raw') return value;
  if (style === 'verbatim') return value.replaceAll('"', '""');
  return value.replace(/["\\\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    const letter = Object.keys(ESCAPES).find((key) => key !== 'e' && ESCAPES[key] === character);
    if (letter !== undefined || '"\\'.includes(character)) return `\\${letter ?? character}`;
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
