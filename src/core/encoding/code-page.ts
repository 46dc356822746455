import { remember } from '../memo.js';
import type { Codec } from './codec.js';
import { damagedUtf8Codec, isMostlyUtf8 } from './damaged-utf8.js';

/**
 * A legacy file does not say which code page it is in. The guess matters in one way only: in the East Asian ones a
 * character's second byte can be that of `\`, `{` or `}`. Any reading that is right about those gives the same fix.
 */
interface CodePage {
  name: string;
  /** How much of the non-ASCII text, from 0 to 1, is what people write in this code page. */
  plausibility(text: string, bytes: Buffer): number;
}

/** `é`, `ße` or a typographic mark such as `€` or `…`. */
const WESTERN_LETTERS = /[\xa0-\xff\u20ac\u2013-\u2026\u2122\u0153\u0161\u017e]{1,2}/;
/** `Ошибка`: lower case, perhaps after one capital. */
const CYRILLIC_WORD = /[\u0401\u0410-\u042f]?[\u0430-\u044f\u0451]+/;

function betweenAscii({ source }: RegExp): RegExp {
  return new RegExp(String.raw`(?<![^\0-\x7f])${source}(?![^\0-\x7f])`, 'g');
}

const CODE_PAGES: readonly CodePage[] = [
  // Accented letters and typographic marks stand in short runs between ASCII characters.
  { name: 'windows-1252', plausibility: (text) => share(text, betweenAscii(WESTERN_LETTERS)) },
  // Kana, punctuation, full-width forms and the everyday kanji.
  { name: 'shift_jis', plausibility: (_, bytes) => pairShare(bytes, isShiftJisLead, (lead) => lead <= 0x98) },
  // The part that GBK shares with GB 2312, which also fits Korean.
  {
    name: 'gbk',
    plausibility: (_, bytes) =>
      pairShare(
        bytes,
        () => true,
        (lead, trail) => lead > 0xa0 && trail > 0xa0,
      ),
  },
  {
    name: 'big5',
    plausibility: (_, bytes) =>
      0.9 *
      pairShare(
        bytes,
        () => true,
        (lead) => lead > 0xa0 && lead <= 0xc6,
      ),
  },
  {
    name: 'windows-1251',
    plausibility: (text) => 0.9 * share(text, betweenAscii(CYRILLIC_WORD)),
  },
];

/** Maps every byte to a character, so it fits any file. */
const LATIN_1: Codec = {
  name: 'iso-8859-1',
  decode: (bytes) => bytes.toString('latin1'),
  encode: (text) => Buffer.from(text, 'latin1'),
};

/** How far ahead of a rival reading the best one must be to be trusted. */
const CLEAR_LEAD = 0.25;

export function guessCodePage(bytes: Buffer): { codec: Codec; isAmbiguous: boolean } {
  const readings = CODE_PAGES.flatMap((page) => {
    const text = decode(bytes, page.name);
    return text === undefined ? [] : [{ name: page.name, text, score: page.plausibility(text, bytes) }];
  }).sort((a, b) => b.score - a.score);
  const hasRival = (text: string, score: number): boolean =>
    readings.some(
      (rival) => countSyntaxMarks(rival.text) !== countSyntaxMarks(text) && rival.score > score - CLEAR_LEAD,
    );
  if (isMostlyUtf8(bytes)) return { codec: damagedUtf8Codec(bytes), isAmbiguous: hasRival(bytes.toString(), 1) };
  for (const { name, text, score } of readings) {
    const encode = encoderFrom(bytes, name);
    if (!encode(text).equals(bytes)) continue;
    return {
      codec: { name, encode, decode: (given) => decode(given, name) ?? '' },
      isAmbiguous: hasRival(text, score),
    };
  }
  return { codec: LATIN_1, isAmbiguous: true };
}

const decoders = new Map<string, InstanceType<typeof TextDecoder>>();

function decode(bytes: Buffer, name: string): string | undefined {
  try {
    const decoder = remember(decoders, name, () => new TextDecoder(name, { fatal: true }));
    // Unless it streams, some versions of Node read Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    // One that failed in mid-stream may still hold half a character.
    decoders.delete(name);
    return undefined;
  }
}

/**
 * Node decodes these code pages but cannot encode them. A fix needs only ASCII and characters that the file already
 * holds, so the file itself is the table. Any other character is written as `?`.
 */
function encoderFrom(bytes: Buffer, name: string): Codec['encode'] {
  const spellings = new Map<string, string>();
  const seen = new Map<string, string | undefined>();
  const read = (start: number, length: number): string | undefined =>
    remember(seen, bytes.toString('latin1', start, start + length), () =>
      decode(bytes.subarray(start, start + length), name),
    );
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue;
    const length = read(at, 1) === undefined ? 2 : 1;
    spellings.set(read(at, length) ?? '', bytes.toString('latin1', at, at + length));
    at += length - 1;
  }
  return (text) =>
    Buffer.from(
      text.replace(/[^\0-\x7f]/gu, (character) => spellings.get(character) ?? '?'),
      'latin1',
    );
}

function countSyntaxMarks(text: string): number {
  return text.match(/[\\{}]/g)?.length ?? 0;
}

function share(text: string, plausible: RegExp): number {
  return (text.match(plausible)?.join('').length ?? 0) / text.replace(/[\0-\x7f]+/g, '').length;
}

function isShiftJisLead(byte: number): boolean {
  return byte < 0xa0 || byte >= 0xe0;
}

function pairShare(
  bytes: Buffer,
  isLead: (byte: number) => boolean,
  isCommon: (lead: number, trail: number) => boolean,
): number {
  let [common, all] = [0, 0];
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (byte < 0x80) continue;
    all++;
    if (isLead(byte) && isCommon(byte, bytes[++index] ?? 0)) common++;
  }
  return common / all;
}
