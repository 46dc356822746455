/** In hexadecimal. */
export function digestOf(data: Buffer | string, algorithm: 'sha1' | 'sha256'): string {
  // Loaded here, as most runs have no use for it.
  return process.getBuiltinModule('node:crypto').hash(algorithm, data);
}
