import fs from 'node:fs';
import { UserError } from '../core/errors.js';
import { describeWriteFailure, writeAtomically } from '../workspace/files/atomic-write.js';
import { isBusy, retryWhileHeld } from '../workspace/files/held-files.js';

/** A file that is left as it is, with the cause and the remedy. */
export interface RefusedFile {
  readonly path: string;
  readonly reason: string;
}

/** New bytes for a file, which must still hold the old ones. */
export interface Exchange {
  /** What to call the file in a refusal. */
  readonly path: string;
  readonly location: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

/** Why a file cannot be replaced. Undefined when it holds these bytes and may be written. */
export function whyNotReplaceable(location: string, expected: Buffer): string | undefined {
  try {
    return isWritable(location, fileHolding(location, expected))
      ? undefined
      : 'It is read-only. Make it writable, then run again.';
  } catch (error) {
    return describe(error);
  }
}

export function holds(location: string, bytes: Buffer): boolean {
  try {
    fileHolding(location, bytes);
    return true;
  } catch {
    return false;
  }
}

/** Writes all of the files or none: when one cannot be written, puts back those before it and says why. */
export function exchangeTogether(exchanges: readonly Exchange[]): RefusedFile | undefined {
  for (const [index, { path, location, before, after }] of exchanges.entries()) {
    const failure = exchange(location, before, after);
    if (failure === undefined) continue;
    const stuck = exchanges
      .slice(0, index)
      .filter((written) => exchange(written.location, written.after, written.before) !== undefined)
      .map(
        (each) => ` ${each.location} holds its part of the same fix, and could not be put back. Restore its backup.`,
      );
    return { path, reason: failure + stuck.join('') };
  }
  return undefined;
}

/** Gives the reason when it could not. */
function exchange(location: string, expected: Buffer, bytes: Buffer): string | undefined {
  try {
    writeAtomically(location, bytes, fileHolding(location, expected), () => fileHolding(location, expected));
    return undefined;
  } catch (error) {
    return describe(error);
  }
}

/** @throws UserError unless it is a regular file with exactly these bytes, or the system's own error. */
function fileHolding(location: string, bytes: Buffer): fs.Stats {
  const stats = fs.lstatSync(location, { throwIfNoEntry: false });
  if (stats?.isFile() && retryWhileHeld(() => fs.readFileSync(location), isBusy).equals(bytes)) return stats;
  throw new UserError('It changed after it was read. Run again.');
}

function describe(error: unknown): string {
  return error instanceof UserError ? error.message : `It cannot be written: ${describeWriteFailure(error)}`;
}

/** A rename would replace a read-only file, and root may write to any, so the mode is asked as well. */
function isWritable(location: string, { mode }: fs.Stats): boolean {
  try {
    fs.accessSync(location, fs.constants.W_OK);
    return (mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
