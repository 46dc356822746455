import { diffLines } from 'diff';
import { unlessSkipped } from '../../core/errors.js';
import { SourceFile } from '../../core/source-file.js';

/**
 * The lines that a change adds or alters, for UTF-16 and CR line ends, which git cannot read as lines. Undefined for a
 * file that was rewritten, as the comparison takes the square of the number of differences.
 */
export function addedLinesOfDecoded(before: Buffer | undefined, after: Buffer | undefined): Set<number> | undefined {
  const textOf = (bytes: Buffer = Buffer.alloc(0)): string => {
    const source = unlessSkipped(() => new SourceFile('', bytes));
    return source?.withLineFeeds(source.text) ?? '';
  };
  const parts = diffLines(textOf(before), textOf(after), { ignoreWhitespace: true, maxEditLength: 5000 });
  const lines = new Set<number>();
  let line = 1;
  for (const { added, count } of parts?.filter(({ removed }) => !removed) ?? []) {
    for (const end = line + count; line < end; line++) if (added) lines.add(line);
  }
  return parts && lines;
}
