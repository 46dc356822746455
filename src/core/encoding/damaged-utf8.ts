import { remember } from '../memo.js';
import type { Codec } from './codec.js';

/** UTF-8 with stray bytes, as an editor with another code page leaves them. */

export const DAMAGED_UTF8 = 'damaged-utf-8';

const TWO_BYTES = /[\xc2-\xdf][\x80-\xbf]/;
/** The look-ahead leaves out an overlong form and a surrogate. */
const THREE_BYTES = /(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}/;
/** Here it leaves out an overlong form, and what lies beyond Unicode. */
const FOUR_BYTES = /(?!\xf0[\x80-\x8f]|\xf4[\x90-\xbf])[\xf0-\xf4][\x80-\xbf]{3}/;
/** In bytes that are held as Latin-1: a character beyond ASCII, or else a stray byte, which is captured. */
const CHARACTER_OR_STRAY = new RegExp(
  String.raw`${TWO_BYTES.source}|${THREE_BYTES.source}|${FOUR_BYTES.source}|([\x80-\xff])`,
  'g',
);
const REPLACEMENT_CHARACTER = '\ufffd';
const FIRST_PRIVATE_USE = 0xe000;

/** Text in a legacy code page forms a UTF-8 character only now and then, by chance. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  let [sound, stray] = [0, 0];
  for (const [match, strayByte] of bytes.toString('latin1').matchAll(CHARACTER_OR_STRAY)) {
    if (strayByte === undefined) sound += match.length;
    else stray++;
  }
  return sound > 0 && stray <= Math.max(1, sound / 4);
}

/** Each stray byte is read as a character that the file does not hold, so that it can be written back as it was. */
export function damagedUtf8Codec(file: Buffer): Codec {
  const unused = charactersNotIn(file);
  const standIns = new Map<string, string>();
  const decode = (bytes: Buffer): string =>
    bytes
      .toString('latin1')
      .replace(CHARACTER_OR_STRAY, (match: string, strayByte: string | undefined) =>
        strayByte === undefined
          ? Buffer.from(match, 'latin1').toString()
          : remember(standIns, strayByte, () => unused.next().value),
      );
  decode(file);
  const strayBytes = new Map([...standIns].map(([strayByte, standIn]) => [standIn, strayByte]));
  const spell = (character: string): string => strayBytes.get(character) ?? Buffer.from(character).toString('latin1');
  return { name: DAMAGED_UTF8, decode, encode: (text) => Buffer.from(text.replace(/[^\0-\x7f]/gu, spell), 'latin1') };
}

function* charactersNotIn(file: Buffer): Generator<string, never> {
  if (!file.includes(REPLACEMENT_CHARACTER)) yield REPLACEMENT_CHARACTER;
  const held = new Set(file.toString());
  for (let codePoint = FIRST_PRIVATE_USE; ; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (!held.has(character)) yield character;
  }
}
