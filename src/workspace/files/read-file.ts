import fs from 'node:fs';
import { checkFileSize } from '../../core/limits.js';

// Without O_NONBLOCK, opening a named pipe would wait for a writer.
const READ_FLAGS = fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK;
const scratch = Buffer.allocUnsafe(256 * 1024);

/**
 * Undefined for anything but a regular file.
 * @throws SkippedFileError, or the system's own error.
 */
export function readRegularFile(file: string): Buffer | undefined {
  const descriptor = fs.openSync(file, READ_FLAGS);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) return undefined;
    checkFileSize(stats.size);
    const bytes = Buffer.allocUnsafe(stats.size);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < bytes.length; filled += count) {
      count = fs.readSync(descriptor, bytes, filled, bytes.length - filled, filled);
    }
    return bytes.subarray(0, filled);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Reads a small file in three system calls, as those are most of what prescanning a repository costs. The bytes last
 * only until the next call. Undefined for a large file and on any failure, which a real read then explains.
 */
export function readSmallFile(file: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, READ_FLAGS);
    const count = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
    return count < scratch.length ? scratch.subarray(0, count) : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
