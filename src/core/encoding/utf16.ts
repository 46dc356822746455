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
