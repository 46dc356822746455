import { remember } from '../core/memo.js';
import type { SourceFile, Span } from '../core/source-file.js';
import { disablingPragma } from '../csharp/text/pragmas.js';

/** `// structured-logs: ignore`, also in a block comment of C# or Razor. */
const MARKER = /^(?:\/[/*]+|@\*)\s*structured-logs:\s*ignore(-file)?(?![\w-])/;
/** The analyzer warning that says the same as a rule. Whoever switches it off has no use for the rule either. */
const WARNINGS: ReadonlyMap<string, string> = new Map([
  ['message-template', 'CA2254'],
  ['constant-template', 'CA2254'],
  ['logger-message', 'CA1848'],
]);

/** What silences a finding, and the line on which it stands. */
export interface Suppression {
  readonly kind: 'ignore' | 'ignore-file' | 'pragma';
  readonly line: number;
}

/** Finds the comment or pragma that silences a rule at a place. */
export function suppressionOf(
  source: SourceFile,
  findComments: () => readonly Span[],
): (rule: string, place: Span) => Suppression | undefined {
  const { text } = source;
  /** Whether each marked line also covers the one below. */
  const markedLines = new Map<number, boolean>();
  for (const { start, end } of text.includes('structured-logs:') ? findComments() : []) {
    const marker = MARKER.exec(text.slice(start, end));
    if (!marker) continue;
    const line = source.lineAt(start);
    if (marker[1] !== undefined) return () => ({ kind: 'ignore-file', line });
    // A comment after a finished statement is about that statement.
    remember(markedLines, line, () => !/[;,]\s*$/.test(text.slice(source.linesSpan(line, line).start, start)));
  }
  const pragmas = new Map<string, ReturnType<typeof disablingPragma>>();
  return (rule, { start, end }) => {
    const [first, last] = [source.lineAt(start), source.lineAt(end)];
    for (let line = first; line <= last; line++) if (markedLines.has(line)) return { kind: 'ignore', line };
    if (markedLines.get(first - 1) === true) return { kind: 'ignore', line: first - 1 };
    const warning = WARNINGS.get(rule);
    const pragma = warning ? remember(pragmas, warning, () => disablingPragma(text, warning))(start) : undefined;
    return pragma === undefined ? undefined : { kind: 'pragma', line: source.lineAt(pragma) };
  };
}
