import { SkippedFileError } from './errors.js';

const MAX_FILE_MIB = 5;
export const MAX_FILE_BYTES = MAX_FILE_MIB * 1024 * 1024;
/** How deep brackets and strings may nest. */
export const MAX_NESTING = 200;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new SkippedFileError(`It is larger than ${MAX_FILE_MIB} MiB. Split it, or exclude it.`);
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING)
    throw new SkippedFileError(`It nests more than ${MAX_NESTING} levels deep. Simplify it, or exclude it.`);
}
