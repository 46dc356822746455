import { SkippedFileError } from './errors.js';
import type { SourceFile } from './source-file.js';

const MAX_FILE_MIB = 5;
export const MAX_FILE_BYTES = MAX_FILE_MIB * 1024 * 1024;
/** How deep brackets and strings may nest. */
export const MAX_NESTING = 200;
/** Memory grows with the calls of one file, and three times this many exhaust Node's. */
const MAX_LOG_CALLS = 10_000;
/** How much a file's findings may quote: this many characters, or this many times the file if that is more. */
const MAX_QUOTED = { characters: 1_000_000, timesTheFile: 10 };

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new SkippedFileError(`It is larger than ${MAX_FILE_MIB} MiB. Split it, or exclude it.`);
}

/** @param countCalls Only asked of a text that is long enough to matter. */
export function checkCallCount(text: string, countCalls: () => number): void {
  if (text.length > MAX_LOG_CALLS * 'Log();'.length && countCalls() > MAX_LOG_CALLS)
    throw new SkippedFileError(
      `It has more than ${MAX_LOG_CALLS.toLocaleString('en-US')} log calls. Split it, or exclude it.`,
    );
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING)
    throw new SkippedFileError(`It nests more than ${MAX_NESTING} levels deep. Simplify it, or exclude it.`);
}

/** Both sides of a conflict would be read as one text, which no compiler will ever see. */
export function checkConflictMarkers(source: SourceFile): void {
  const start = source.text.includes('<<<<<<< ') ? source.text.search(/^<{7} /m) : -1;
  if (start >= 0 && /^>{7} /m.test(source.text.slice(start)))
    throw new SkippedFileError(
      `It has an unresolved merge conflict at line ${source.lineAt(start)}. Resolve it, then run again.`,
    );
}

/** Each finding quotes its whole lines, so a report grows with the square of the number of calls on one line. */
export function checkQuotedLength(source: SourceFile, findings: readonly { line: number; endLine: number }[]): void {
  const spans = findings.map(({ line, endLine }) => source.linesSpan(line, endLine));
  const quoted = spans.reduce((sum, { start, end }) => sum + end - start, 0);
  if (quoted <= Math.max(MAX_QUOTED.characters, MAX_QUOTED.timesTheFile * source.text.length)) return;
  throw new SkippedFileError(
    `Its ${findings.length} findings share lines so long that a report would quote over a million characters. Put each call on a line of its own, or exclude it.`,
  );
}
