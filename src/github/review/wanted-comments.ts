import { escapeMarkdown, fenced } from '../../report/escaping.js';
import { ruleNamed } from '../../rules/index.js';
import { type FileFindings, type Finding, linesWithEdits, offeredEdits } from '../../source/finding.js';
import type { SourceFile } from '../../source/source-file.js';
import { type DiffLines, type LineRange, linesIn } from '../diff-lines.js';
import { shortHash, writeMarker } from './comment-marker.js';

/** A review comment that this run wants to see on the pull request. */
export interface WantedComment extends LineRange {
  readonly path: string;
  readonly key: string;
  readonly body: string;
  readonly findings: readonly Finding[];
}

/** A finding that has no comment, and why. */
export interface Unposted {
  readonly path: string;
  readonly finding: Finding;
  readonly why: string;
}

const MAX_BODY_LENGTH = 65_536;
const RISK_LABELS = {
  low: 'low risk',
  medium: 'medium risk, needs a look',
  high: 'high risk, no automatic fix',
} as const;

export function unposted({ path, findings }: Pick<WantedComment, 'path' | 'findings'>, why: string): Unposted[] {
  return findings.map((finding) => ({ path, finding, why }));
}

/** @param diff Undefined when GitHub gives none; empty for a file that the pull request does not change. */
export function commentsFor(
  { source, findings }: FileFindings,
  diff: DiffLines | undefined,
  job: string,
): { wanted: WantedComment[]; left: Unposted[] } {
  const { path } = source;
  const wanted: WantedComment[] = [];
  const left: Unposted[] = [];
  const add = (range: LineRange, own: readonly Finding[], suggestion: string | undefined): void => {
    const key = shortHash(...own.map(({ start, end }) => source.text.slice(start, end).replace(/\s+/g, '')));
    const body = [
      writeMarker({ job, finding: key }),
      ...own.map(describe),
      ...(suggestion === undefined ? [] : [fenced('suggestion', suggestion)]),
    ].join('\n\n');
    if (body.length > MAX_BODY_LENGTH) left.push(...unposted({ path, findings: own }, 'Too long for a comment'));
    else wanted.push({ path, line: range.line, endLine: range.endLine, key, body, findings: own });
  };
  const leave = (finding: Finding, why: string): void => void left.push({ path, finding, why });

  const damage = encodingDamage(source);
  const suggestible: (LineRange & { finding: Finding })[] = [];
  for (const finding of findings) {
    const range = finding.isOffered ? editedLines(finding, source) : finding;
    const touched = diff?.hunks.filter((hunk) => hunk.line <= range.endLine && range.line <= hunk.endLine) ?? [];
    const [hunk] = touched;
    if (!finding.isOffered && finding.edits.length > 0) leave(finding, 'Above max-risk');
    else if (!diff) leave(finding, 'GitHub shows no diff for this file');
    else if (!hunk) leave(finding, 'Outside the diff');
    else if (!finding.isOffered) {
      const line = linesIn(range).find((each) => diff.added.has(each)) ?? Math.max(range.line, hunk.line);
      add({ line, endLine: line }, [finding], undefined);
    } else if (range.line < hunk.line || range.endLine > hunk.endLine) leave(finding, 'Partly outside the diff');
    else {
      const why = damage ?? lineDamage(source, range);
      if (why === undefined) suggestible.push({ ...range, finding });
      else leave(finding, why);
    }
  }
  for (const group of sharingLines(suggestible)) {
    add(group, group.findings, linesWithEdits(source, group.line, group.endLine, offeredEdits(group.findings)));
  }
  return { wanted: wanted.sort((a, b) => a.line - b.line), left };
}

function describe({ rule, risk, reason }: Finding): string {
  const { title, why } = ruleNamed(rule);
  // The reason of a template fix says itself what is gained.
  const gain = rule === 'message-template' && risk !== 'high' ? '' : ` ${why}`;
  return `**${title}** · \`${rule}\` · ${RISK_LABELS[risk]}\n\n${escapeMarkdown(reason)}${gain}`;
}

/** A suggestion needs only the lines that change, which more often fit in a hunk than the whole call. */
function editedLines({ edits }: Finding, source: SourceFile): LineRange {
  return {
    line: source.lineAt(Math.min(...edits.map(({ start }) => start))),
    endLine: source.lineAt(Math.max(...edits.map(({ end }) => end))),
  };
}

/** GitHub commits one suggestion for a line, so fixes that share a line share a comment. */
function sharingLines(items: readonly (LineRange & { finding: Finding })[]): (LineRange & { findings: Finding[] })[] {
  const groups: { line: number; endLine: number; findings: Finding[] }[] = [];
  for (const { line, endLine, finding } of items.toSorted((a, b) => a.line - b.line)) {
    const last = groups.at(-1);
    if (last && line <= last.endLine)
      Object.assign(last, { endLine: Math.max(endLine, last.endLine) }).findings.push(finding);
    else groups.push({ line, endLine, findings: [finding] });
  }
  return groups;
}

function encodingDamage({ encoding, text }: SourceFile): string | undefined {
  if (encoding.name !== 'utf-8') return 'A suggestion would damage this file, which is not UTF-8';
  return text.includes('\r\n') && /(?<!\r)\n/.test(text)
    ? "A suggestion would change this file's mixed line ends"
    : undefined;
}

function lineDamage(source: SourceFile, { line, endLine }: LineRange): string | undefined {
  if (line === 1 && source.encoding.hasBom) return 'A suggestion on the first line would lose the byte order mark';
  return /[^\P{Cc}\t\n]/u.test(linesWithEdits(source, line, endLine, []))
    ? 'A suggestion would lose a control character'
    : undefined;
}
