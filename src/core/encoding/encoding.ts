import { isUtf8 } from 'node:buffer';
import { SkippedFileError } from '../errors.js';
import { guessCodePage } from './code-page.js';
import type { Codec } from './codec.js';

/** How a file's text is stored. Encoding the decoded text gives back the same bytes. */
export interface Encoding {
  /** `utf-8`, `utf-16le`, `utf-16be`, `damaged-utf-8` or a legacy code page. */
  readonly name: string;
  readonly hasBom: boolean;
  /** Another code page is about as likely, and reads a brace or backslash where this one does not, or the reverse. */
  readonly isAmbiguous: boolean;
  /** The whole file for this text, with its BOM. */
  encode(text: string): Buffer;
  canEncode(text: string): boolean;
}

export interface DecodedText {
  /** Without the BOM. */
  text: string;
  encoding: Encoding;
}

const UTF8: Codec = { name: 'utf-8', decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };
const UTF16_LE: Codec = {
  name: 'utf-16le',
  decode: (bytes) => bytes.toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le'),
};
const UTF16_BE: Codec = {
  name: 'utf-16be',
  decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le').swap16(),
};

export function decodeText(bytes: Buffer): DecodedText {
  const wide = { le: UTF16_LE, be: UTF16_BE, none: undefined }[utf16Order(bytes)];
  const bomLength = bomLengthOf(bytes);
  const [bom, body] = [bytes.subarray(0, bomLength), bytes.subarray(bomLength)];
  if (wide && (body.length % 2 === 1 || body.subarray(0, 2).equals(Buffer.alloc(2)))) {
    throw new SkippedFileError('It is neither UTF-8, whole UTF-16 nor a legacy code page. Save it as UTF-8.');
  }
  const unicode = wide ?? (isUtf8(body) ? UTF8 : undefined);
  const { codec, isAmbiguous } = unicode ? { codec: unicode, isAmbiguous: false } : guessCodePage(body);
  return {
    text: codec.decode(body),
    encoding: {
      name: codec.name,
      hasBom: bomLength > 0,
      isAmbiguous,
      encode: (text) => Buffer.concat([bom, codec.encode(text)]),
      canEncode: (text) => codec.decode(codec.encode(text)) === text,
    },
  };
}

function bomLengthOf(bytes: Buffer): number {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 3;
  return (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff) ? 2 : 0;
}

/** Source text starts with an ASCII character, so UTF-16 shows in the first two bytes even without a BOM. */
export function utf16Order(bytes: Buffer): 'le' | 'be' | 'none' {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return 'le';
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0 ? 'be' : 'none';
}

/** Bytes in which ASCII reads as ASCII, for searches that need no decoding. */
export function asciiCompatible(bytes: Buffer): Buffer {
  const order = utf16Order(bytes);
  if (order === 'none') return bytes;
  const pairs = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return Buffer.from((order === 'be' ? pairs.swap16() : pairs).toString('utf16le'));
}
