import { blobId } from '../workspace/git/git.js';

const BASE_85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const BYTES_PER_LINE = 52;

/** Git's form for a file that it does not read as lines, such as one in UTF-16. It holds both directions. */
export function binaryDiff(before: Buffer, after: Buffer): string {
  return `index ${blobId(before)}..${blobId(after)}\nGIT binary patch\n${literal(after)}${literal(before)}`;
}

function literal(bytes: Buffer): string {
  // Loaded here, as few runs have a use for it.
  const packed = process.getBuiltinModule('node:zlib').deflateSync(bytes);
  let text = `literal ${bytes.length}\n`;
  for (let start = 0; start < packed.length; start += BYTES_PER_LINE) {
    const chunk = packed.subarray(start, start + BYTES_PER_LINE);
    // The letters A to z give a line's length, from 1 to 52.
    text += `${BASE_85.charAt(9 + chunk.length)}${base85(chunk)}\n`;
  }
  return `${text}\n`;
}

function base85(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = '';
  for (let start = 0; start < padded.length; start += 4) {
    const word = padded.readUInt32BE(start);
    for (let power = 4; power >= 0; power--) text += BASE_85.charAt(Math.floor(word / 85 ** power) % 85);
  }
  return text;
}
