import fs from 'node:fs';
import { undoLastApply } from '../apply/undo.js';
import { UserError } from '../core/errors.js';
import { countOf } from '../core/wording.js';
import type { Terminal } from '../report/terminal.js';

/**
 * False when a file was left as it is.
 * @throws UserError
 */
export function undo(folder: string, backupFolder: string, terminal: Terminal): boolean {
  const result = undoLastApply(folder, backupFolder);
  if (!result) {
    const advice = fs.existsSync(backupFolder)
      ? 'It was undone already, or made by release 1.1.0 or earlier. The backups there are plain copies that you can copy back.'
      : 'Give the same --path and --backup-dir as you gave to --apply.';
    throw new UserError(`Nothing to undo: no --apply is on record in ${backupFolder}. ${advice}`);
  }
  for (const { path, reason } of result.refused) terminal.warn(`Did not restore ${path}. ${reason}`);
  terminal.say(`Restored ${countOf(result.restored.length, 'file')}.`);
  return result.refused.length === 0;
}
