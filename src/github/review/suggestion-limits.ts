import { linesWithEdits } from '../../core/finding.js';
import type { SourceFile } from '../../core/source-file.js';
import { contains, type DiffLines, type LineRange, linesIn, overlaps } from '../diff-lines.js';

/** Where GitHub refuses a suggestion, cannot commit it, or would change more than the fix. Each text says why. */

export function outsideDiff(range: LineRange, { hunks }: DiffLines): string | undefined {
  const hunk = hunks.find((each) => overlaps(each, range));
  if (!hunk) return 'Outside the diff';
  return contains(hunk, range) ? undefined : 'Partly outside the diff';
}

export function spansDeletion(range: LineRange, { belowDeletion }: DiffLines): boolean {
  return linesIn(range).some((line) => line > range.line && belowDeletion.has(line));
}

export function encodingDamage({ encoding, text }: SourceFile): string | undefined {
  if (encoding.name !== 'utf-8') return 'GitHub would damage this file, which is not UTF-8';
  return text.includes('\r\n') && /(?<!\r)\n/.test(text)
    ? "GitHub would change this file's mixed line ends"
    : undefined;
}

export function lineDamage(source: SourceFile, { line, endLine }: LineRange): string | undefined {
  if (line === 1 && source.encoding.hasBom) return 'GitHub would lose the byte order mark';
  return /[^\P{Cc}\t\n]/u.test(linesWithEdits(source, line, endLine, []))
    ? 'GitHub would lose a control character'
    : undefined;
}
