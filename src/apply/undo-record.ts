import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod/mini';
import { codeOf, UserError } from '../core/errors.js';
import { writeAtomically } from '../workspace/files/atomic-write.js';

/** It has no extension, as a web project publishes every `.json` file below it. */
const RECORD_NAME = '.last-apply';
const VERSION = 1;

const innerPath = z
  .string()
  .check(z.refine((name) => !name.split(/[/\\]/).some((step) => /^(?:\.\.|\.git|)$/i.test(step))));

const RECORDED_FILE = z.object({
  /** From the scanned folder. */
  path: innerPath,
  /** From the backup folder. */
  backup: innerPath,
  /** The digest of the file before the run. */
  original: z.string(),
  /** The digests of all that the run wrote to it. Under `--verify` there are several. */
  written: z.array(z.string()),
});
const RECORD = z.object({ version: z.literal(VERSION), changes: z.array(z.array(RECORDED_FILE)) });

export type RecordedFile = z.infer<typeof RECORDED_FILE>;
/** What the last `--apply` wrote. The files of one inner list share a fix, and are only restored together. */
export type UndoRecord = readonly (readonly RecordedFile[])[];

export function digestOf(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** The record as it is stored. Undefined when there is none. */
export function storedRecord(backupFolder: string): Buffer | undefined {
  try {
    return fs.readFileSync(path.join(backupFolder, RECORD_NAME));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new UserError(
      `${path.join(backupFolder, RECORD_NAME)} cannot be read (${codeOf(error) ?? 'unknown'}). Check its permissions.`,
    );
  }
}

/** Replaces the record, or with no content removes it. */
export function storeRecord(backupFolder: string, content: Buffer | string | undefined): void {
  const location = path.join(backupFolder, RECORD_NAME);
  if (content === undefined) fs.rmSync(location, { force: true });
  else writeAtomically(location, content);
}

export function formatRecord(changes: UndoRecord): string {
  return `${JSON.stringify({ version: VERSION, changes }, null, 2)}\n`;
}

/** @throws UserError */
export function readRecord(backupFolder: string): UndoRecord | undefined {
  const stored = storedRecord(backupFolder);
  if (!stored) return undefined;
  try {
    return z.parse(RECORD, JSON.parse(stored.toString())).changes;
  } catch {
    throw new UserError(
      `${path.join(backupFolder, RECORD_NAME)} is damaged, or was written by a later release. Upgrade structured-logs, or copy the backups back by hand.`,
    );
  }
}
