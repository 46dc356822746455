import iconv from 'iconv-lite';
import type { Codec } from './encoding.js';

/**
 * A legacy file does not say which code page it is in. The guess matters in one way only: in the East Asian ones a
 * character's second byte can be that of `\`, `{` or `}`. Any reading that is right about those gives the same fix.
 */
interface CodePage {
  name: string;
  /** How much of the non-ASCII text, from 0 to 1, is what people write in this code page. */
  plausibility(text: string, bytes: Buffer): number;
}

const CODE_PAGES: readonly CodePage[] = [
  // Accented letters and typographic marks stand in short runs between ASCII characters.
  {
    name: 'windows-1252',
    plausibility: (text) => share(text, /(?<![^\0-\x7f])[¡-ÿ€‘’“”–—…•™œšž\xa0]{1,2}(?![^\0-\x7f])/g),
  },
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
  { name: 'windows-1251', plausibility: (text) => 0.9 * share(text, /(?<![^\0-\x7f])[А-ЯЁ]?[а-яё]+(?![^\0-\x7f])/g) },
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
    const codec: Codec = {
      name: page.name,
      decode: (input) => iconv.decode(input, page.name),
      encode: (text) => iconv.encode(text, page.name),
    };
    const text = codec.decode(bytes);
    if (text.includes('\ufffd')) return [];
    const isLossless = codec.encode(text).equals(bytes);
    return [{ codec, isLossless, marks: countSyntaxMarks(text), score: page.plausibility(text, bytes) }];
  }).sort((a, b) => b.score - a.score);
  const fallback = { codec: LATIN_1, marks: countSyntaxMarks(LATIN_1.decode(bytes)), score: 0 };
  const best = readings.find(({ isLossless }) => isLossless) ?? fallback;
  const isAmbiguous = [...readings, fallback].some(
    ({ marks, score }) => marks !== best.marks && score > best.score - CLEAR_LEAD,
  );
  return { codec: best.codec, isAmbiguous };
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
