import path from 'node:path';
import { UserError } from '../core/errors.js';
import { MAX_FILE_BYTES } from '../core/limits.js';
import { countOf } from '../core/wording.js';
import { updatedBaselines } from '../engine/baseline/update.js';
import type { Terminal } from '../report/terminal.js';
import { describeWriteFailure, writeAtomically } from '../workspace/files/atomic-write.js';
import type { Arguments } from './arguments.js';
import { fromHere, printGaps } from './print-step.js';
import { type Outcome, requestFor } from './scan-step.js';
import type { Selection } from './selection.js';

/** @throws UserError */
export function updateBaseline(outcome: Outcome, given: Arguments, selection: Selection, terminal: Terminal): void {
  const baselines = updatedBaselines(requestFor(selection, given.options), outcome);
  const oversized = baselines.find(({ text }) => Buffer.byteLength(text) > MAX_FILE_BYTES);
  if (oversized) {
    throw new UserError(
      `${oversized.path} was not written, as ${oversized.count} findings are too many for one file. Give each large folder its own, with --path.`,
    );
  }
  printGaps(outcome, selection, terminal);
  terminal.notices(outcome.notices.filter(({ level }) => level === 'warning'));
  for (const { path: file, text, count, earlierCount } of baselines) {
    const location = path.join(selection.workTree.directory, file);
    try {
      writeAtomically(location, text);
    } catch (error) {
      throw new UserError(`${fromHere(location)} cannot be written: ${describeWriteFailure(error)}`);
    }
    const before = earlierCount > 0 ? ` It had ${earlierCount}.` : '';
    terminal.say(`Recorded ${countOf(count, 'finding')} in ${fromHere(location)}.${before}`);
  }
  terminal.say('Commit the baseline. Later runs then report only new findings.');
}
