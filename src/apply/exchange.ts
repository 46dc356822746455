import fs from 'node:fs';
import { UserError } from '../core/errors.js';
import { describeWriteFailure, writeAtomically } from '../workspace/files/atomic-write.js';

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

const CHANGED = 'It changed after it was read. Run again.';

/** Why a file cannot be replaced. Undefined when it holds these bytes and may be written. */
export function whyNotReplaceable(location: string, expected: Buffer): string | undefined {
  const stats = fileHolding(location, expected);
  if (!stats) return CHANGED;
  return isWritable(location, stats) ? undefined : 'It is read-only. Make it writable, then run again.';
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
  const stats = fileHolding(location, expected);
  if (!stats) return CHANGED;
  try {
    writeAtomically(location, bytes, stats, () => {
      if (!fileHolding(location, expected)) throw new UserError(CHANGED);
    });
    return undefined;
  } catch (error) {
    return error instanceof UserError ? error.message : `It cannot be written: ${describeWriteFailure(error)}`;
  }
}

/** Undefined unless it is a regular file with exactly these bytes. */
export function fileHolding(location: string, bytes: Buffer): fs.Stats | undefined {
  try {
    const stats = fs.lstatSync(location);
    return stats.isFile() && fs.readFileSync(location).equals(bytes) ? stats : undefined;
  } catch {
    return undefined;
  }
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
