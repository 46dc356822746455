import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/source/errors.ts
var UserError = class extends Error {
};
var UsageError = class extends UserError {
};
var SkippedFileError = class extends UserError {
};
function unlessSkipped(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof SkippedFileError) return void 0;
    throw error;
  }
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function describeFailure(error) {
  if (error instanceof UserError) return error.message;
  return `An unexpected error occurred (${messageOf(error)}). Please report it as a bug in structured-logs.`;
}
function codeOf(error) {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : void 0;
}

// src/source/memo.ts
function remember(cache, key, compute) {
  const known = cache.get(key);
  if (known !== void 0 || cache.has(key)) return known;
  const value = compute();
  cache.set(key, value);
  return value;
}

// src/source/encoding.ts
import { isUtf8 } from "node:buffer";

// src/source/code-page.ts
var WESTERN_LETTERS = /[\xa0-\xff\u20ac\u2013-\u2026\u2122\u0153\u0161\u017e]{1,2}/;
var CYRILLIC_WORD = /[\u0401\u0410-\u042f]?[\u0430-\u044f\u0451]+/;
function betweenAscii({ source }) {
  return new RegExp(String.raw`(?<![^\0-\x7f])${source}(?![^\0-\x7f])`, "g");
}
var CODE_PAGES = [
  // Accented letters and typographic marks stand in short runs between ASCII characters. This reading
  // takes each byte alone, so it also suits UTF-8 with a stray byte in it.
  {
    name: "windows-1252",
    plausibility: (text, bytes) => Math.max(share(text, betweenAscii(WESTERN_LETTERS)), utf8Share(bytes))
  },
  // Kana, punctuation, full-width forms and the everyday kanji.
  { name: "shift_jis", plausibility: (_, bytes) => pairShare(bytes, isShiftJisLead, (lead) => lead <= 152) },
  // The part that GBK shares with GB 2312, which also fits Korean.
  {
    name: "gbk",
    plausibility: (_, bytes) => pairShare(
      bytes,
      () => true,
      (lead, trail) => lead > 160 && trail > 160
    )
  },
  {
    name: "big5",
    plausibility: (_, bytes) => 0.9 * pairShare(
      bytes,
      () => true,
      (lead) => lead > 160 && lead <= 198
    )
  },
  {
    name: "windows-1251",
    plausibility: (text) => 0.9 * share(text, betweenAscii(CYRILLIC_WORD))
  }
];
var LATIN_1 = {
  name: "iso-8859-1",
  decode: (bytes) => bytes.toString("latin1"),
  encode: (text) => Buffer.from(text, "latin1")
};
var CLEAR_LEAD = 0.25;
function guessCodePage(bytes) {
  const readings = CODE_PAGES.flatMap((page) => {
    const text = decode(bytes, page.name);
    return text === void 0 ? [] : [{ name: page.name, text, score: page.plausibility(text, bytes) }];
  }).sort((a, b) => b.score - a.score);
  for (const { name, text, score } of readings) {
    const encode = encoderFrom(bytes, name);
    if (!encode(text).equals(bytes)) continue;
    const marks = countSyntaxMarks(text);
    const isAmbiguous = readings.some(
      (rival) => countSyntaxMarks(rival.text) !== marks && rival.score > score - CLEAR_LEAD
    );
    return { codec: { name, encode, decode: (given) => decode(given, name) ?? "" }, isAmbiguous };
  }
  return { codec: LATIN_1, isAmbiguous: true };
}
var decoders = /* @__PURE__ */ new Map();
function decode(bytes, name) {
  try {
    const decoder = remember(decoders, name, () => new TextDecoder(name, { fatal: true }));
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    decoders.delete(name);
    return void 0;
  }
}
function encoderFrom(bytes, name) {
  const spellings = /* @__PURE__ */ new Map();
  const seen = /* @__PURE__ */ new Map();
  const read = (start, length) => remember(
    seen,
    bytes.toString("latin1", start, start + length),
    () => decode(bytes.subarray(start, start + length), name)
  );
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] ?? 0) < 128) continue;
    const length = read(at, 1) === void 0 ? 2 : 1;
    spellings.set(read(at, length) ?? "", bytes.toString("latin1", at, at + length));
    at += length - 1;
  }
  return (text) => Buffer.from(
    text.replace(/[^\0-\x7f]/gu, (character) => spellings.get(character) ?? "?"),
    "latin1"
  );
}
function countSyntaxMarks(text) {
  return text.match(/[\\{}]/g)?.length ?? 0;
}
function share(text, plausible) {
  return (text.match(plausible)?.join("").length ?? 0) / text.replace(/[\0-\x7f]+/g, "").length;
}
function utf8Share(bytes) {
  return share(bytes.toString("latin1"), /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g) > 0.8 ? 1 : 0;
}
function isShiftJisLead(byte) {
  return byte < 160 || byte >= 224;
}
function pairShare(bytes, isLead, isCommon) {
  let [common, all] = [0, 0];
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (byte < 128) continue;
    all++;
    if (isLead(byte) && isCommon(byte, bytes[++index] ?? 0)) common++;
  }
  return common / all;
}

// src/source/utf16.ts
function utf16Order(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254 || bytes[1] === 0) return "le";
  return bytes[0] === 254 && bytes[1] === 255 || bytes[0] === 0 ? "be" : "none";
}
function asciiCompatible(bytes) {
  const order = utf16Order(bytes);
  if (order === "none") return bytes;
  const pairs = Buffer.from(bytes.subarray(0, bytes.length - bytes.length % 2));
  return Buffer.from((order === "be" ? pairs.swap16() : pairs).toString("utf16le"));
}

// src/source/encoding.ts
var UTF8 = { name: "utf-8", decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };
var UTF16_LE = {
  name: "utf-16le",
  decode: (bytes) => bytes.toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le")
};
var UTF16_BE = {
  name: "utf-16be",
  decode: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le").swap16()
};
function decodeText(bytes) {
  const wide = { le: UTF16_LE, be: UTF16_BE, none: void 0 }[utf16Order(bytes)];
  const bomLength = bomLengthOf(bytes);
  const [bom, body] = [bytes.subarray(0, bomLength), bytes.subarray(bomLength)];
  if (wide && (body.length % 2 === 1 || body.subarray(0, 2).equals(Buffer.alloc(2)))) {
    throw new SkippedFileError("It is neither UTF-8, whole UTF-16 nor a legacy code page. Save it as UTF-8.");
  }
  const unicode = wide ?? (isUtf8(body) ? UTF8 : void 0);
  const { codec, isAmbiguous } = unicode ? { codec: unicode, isAmbiguous: false } : guessCodePage(body);
  return {
    text: codec.decode(body),
    encoding: {
      name: codec.name,
      hasBom: bomLength > 0,
      isAmbiguous,
      encode: (text) => Buffer.concat([bom, codec.encode(text)]),
      canEncode: (text) => codec.decode(codec.encode(text)) === text
    }
  };
}
function bomLengthOf(bytes) {
  if (bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191) return 3;
  return bytes[0] === 255 && bytes[1] === 254 || bytes[0] === 254 && bytes[1] === 255 ? 2 : 0;
}

export {
  UserError,
  UsageError,
  SkippedFileError,
  unlessSkipped,
  messageOf,
  describeFailure,
  codeOf,
  remember,
  asciiCompatible,
  decodeText
};
