import type { Diagnosis } from '../source/finding.js';
import { remember } from '../source/memo.js';
import { countUpTo, type SourceFile, type Span } from '../source/source-file.js';

const MARKER = /^\/[/*]+\s*structured-logs:\s*ignore(-file)?(?![\w-])/;
/** `#pragma warning disable CA2254, CA1848`: the action, and the ids. */
const PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+warning[ \t]+(disable|restore)\b([^\r\n/]*)/gm;

/** Leaves out what a comment or a pragma asks to ignore. */
export function withoutSuppressed(
  diagnoses: readonly Diagnosis[],
  source: SourceFile,
  findComments: () => readonly Span[],
): Diagnosis[] {
  if (diagnoses.length === 0) return [];
  const { text } = source;
  /** Whether each marked line also covers the one below. */
  const markedLines = new Map<number, boolean>();
  for (const { start, end } of text.includes('structured-logs:') ? findComments() : []) {
    const marker = MARKER.exec(text.slice(start, end));
    if (!marker) continue;
    if (marker[1] !== undefined) return [];
    const line = source.lineAt(start);
    // A comment after a finished statement is about that statement.
    remember(markedLines, line, () => !/[;,]\s*$/.test(text.slice(source.linesSpan(line, line).start, start)));
  }
  const isMarked = ({ start, end }: Span): boolean => {
    const [first, last] = [source.lineAt(start), source.lineAt(end)];
    for (let line = first; line <= last; line++) if (markedLines.has(line)) return true;
    return markedLines.get(first - 1) === true;
  };
  const isSilenced = pragmaTest(text);
  return diagnoses.filter((each) => !isMarked(each) && !(each.rule === 'message-template' && isSilenced(each.start)));
}

/** Tells whether CA2254, the analyzer's rule against built messages, is switched off at an offset. */
function pragmaTest(text: string): (offset: number) => boolean {
  const switches = [...(text.includes('pragma') ? text.matchAll(PRAGMA) : [])]
    .filter(([, action, ids = '']) => /\bCA2254\b/i.test(ids) || (action === 'restore' && ids.trim() === ''))
    .map(({ 1: action, index }) => ({ index, isOff: action === 'disable' }));
  return (offset) => switches[countUpTo(switches, ({ index }) => index < offset) - 1]?.isOff ?? false;
}
