import type { Notice } from '../core/finding.js';
import { remember } from '../core/memo.js';
import type { SourceFile, Span } from '../core/source-file.js';
import { countOf, listOf } from '../core/wording.js';
import { suppressMessageAt } from '../csharp/declarations/suppress-message.js';
import { disablingPragma } from '../csharp/text/pragmas.js';
import { messageLocalOf } from '../logging/messages/message-local.js';
import type { RuleContext } from '../logging/rule-context.js';
import { RULES } from '../rules/index.js';
import type { Repository } from '../workspace/repository.js';

/** `// structured-logs: ignore`, also in a block comment of C#, Razor or XML. */
const MARKER = /^(?:\/[/*]+|@\*|<!--)\s*structured-logs:\s*ignore(-file)?(?!-?\w)/;
/** The analyzer warning that says the same as a rule. Whoever switches it off in one place has no use for the rule there. */
const WARNINGS: ReadonlyMap<string, string> = new Map([
  ['message-template', 'CA2254'],
  ['constant-template', 'CA2254'],
  ['logger-message', 'CA1848'],
]);

const MEANS = {
  comment: 'a "structured-logs: ignore" comment',
  pragma: '#pragma warning disable',
  attribute: '[SuppressMessage]',
} as const;

/** What silences a finding. */
export interface Suppression {
  readonly means: keyof typeof MEANS;
  /** It names the thing and its place, as in `the #pragma warning disable on line 3`. */
  readonly description: string;
}

export type SuppressionFinder = (rule: string, place: Span) => Suppression | undefined;

interface Marker {
  readonly line: number;
  /** Empty where it names none, and so silences all. */
  readonly rules: readonly string[];
  readonly reach: 'line' | 'next-line' | 'file';
}

/** Finds the comment that silences a rule at a place. */
export function suppressionOf(source: SourceFile, findComments: () => readonly Span[]): SuppressionFinder {
  const comments = source.text.includes('structured-logs:') ? findComments() : [];
  const forFile: Marker[] = [];
  const byLine = new Map<number, Marker[]>();
  for (const marker of comments.flatMap((comment) => markerIn(comment, source) ?? []))
    (marker.reach === 'file' ? forFile : remember(byLine, marker.line, () => [])).push(marker);
  return (rule, { start, end }) => {
    const [first, last] = [source.lineAt(start), source.lineAt(end)];
    const markers = [...forFile];
    for (let line = first; line <= last; line++) markers.push(...(byLine.get(line) ?? []));
    markers.push(...(byLine.get(first - 1) ?? []).filter(({ reach }) => reach === 'next-line'));
    const marker = markers.find(({ rules }) => rules.length === 0 || rules.includes(rule));
    if (!marker) return undefined;
    const kind = marker.reach === 'file' ? 'ignore-file' : 'ignore';
    return { means: 'comment', description: `the comment "structured-logs: ${kind}" on line ${marker.line}` };
  };
}

function markerIn({ start, end }: Span, source: SourceFile): Marker | undefined {
  const comment = source.text.slice(start, end);
  const match = MARKER.exec(comment);
  if (!match) return undefined;
  const line = source.lineAt(start);
  // A comment after a finished statement is about that statement.
  const followsStatement = /[;,]\s*$/.test(source.text.slice(source.linesSpan(line, line).start, start));
  const reach = match[1] === undefined ? (followsStatement ? 'line' : 'next-line') : 'file';
  return { line, reach, rules: rulesAtStartOf(comment.slice(match[0].length)) };
}

/** From the first word that is no rule's name, the comment is free text. */
function rulesAtStartOf(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*/gu) ?? [];
  const firstFree = words.findIndex((word) => !RULES.some(({ name }) => name === word));
  return firstFree < 0 ? words : words.slice(0, firstFree);
}

/** Finds the comment, pragma or attribute that silences a rule at a place in C#. */
export function suppressionIn(context: RuleContext): SuppressionFinder {
  const { file } = context;
  const { source } = file;
  const byComment = suppressionOf(source, () => file.comments);
  const hasMarkers = source.text.includes('structured-logs:');
  const pragmas = new Map<string, ReturnType<typeof disablingPragma>>();
  const byPragma = (warning: string, offset: number): Suppression | undefined => {
    const pragma = remember(pragmas, warning, () => disablingPragma(source.text, warning))(offset);
    if (pragma === undefined) return undefined;
    const line = source.lineAt(pragma);
    return { means: 'pragma', description: `the ${MEANS.pragma} on line ${line}` };
  };
  return (rule, place) => {
    // A fix that moves a local into the call starts at the local, and the comment goes above that.
    const local = hasMarkers ? context.facts.get(messageLocals).get(place.end) : undefined;
    const comment = byComment(rule, place) ?? (local && byComment(rule, local));
    const warning = WARNINGS.get(rule);
    if (comment || warning === undefined) return comment;
    return byPragma(warning, place.start) ?? byAttribute(warning, place.start, context);
  };
}

/** The statement that builds a call's message, by the end of the call. */
function messageLocals({ sureLogCalls, semantics }: RuleContext): Map<number, Span | undefined> {
  return new Map(sureLogCalls.map((call) => [call.invocation.node.end, messageLocalOf(call, semantics)?.statement]));
}

function byAttribute(warning: string, offset: number, context: RuleContext): Suppression | undefined {
  const { file, semantics, repository } = context;
  const attribute = suppressMessageAt(warning, offset, file, { compilation: semantics.compilation, repository });
  if (!attribute) return undefined;
  const line = file.source.lineAt(attribute.offset);
  const where = attribute.path === file.source.path ? `on line ${line}` : `in ${attribute.path}`;
  return { means: 'attribute', description: `the ${MEANS.attribute} ${where}` };
}

const suppressedCounts = (): Map<Suppression['means'], number> => new Map();

/** Counts a suppression for `suppressedNotices`, and tells whether there is one. */
export function countSuppressed(suppression: Suppression | undefined, repository: Repository): boolean {
  const counts = repository.facts.get(suppressedCounts);
  if (suppression) counts.set(suppression.means, (counts.get(suppression.means) ?? 0) + 1);
  return suppression !== undefined;
}

export function suppressedNotices(repository: Repository): Notice[] {
  const counts = [...repository.facts.get(suppressedCounts)];
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const byMeans = counts.map(([means, count]) => `${counts.length > 1 ? `${count} ` : ''}by ${MEANS[means]}`);
  const text = `${countOf(total, 'finding is', 'findings are')} suppressed${counts.length > 1 ? ':' : ''} ${listOf(byMeans)}.`;
  return total === 0 ? [] : [{ level: 'info', text }];
}
