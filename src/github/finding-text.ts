import type { Edit } from '../core/edit.js';
import { type FileFindings, type Finding, linesWithEdits } from '../core/finding.js';
import { joinOverlapping } from '../core/line-range.js';
import type { SourceFile } from '../core/source-file.js';
import { countOf } from '../core/wording.js';
import type { ScanResult } from '../engine/scan.js';
import { encodePath, escapeMarkdown, fenced, printable } from '../report/escaping.js';
import { withoutIndentation } from '../report/preview-report.js';
import { tally, type Tally } from '../report/tally.js';
import type { Runner } from './run-context.js';

/** A finding in a list. */
export interface ListedFinding {
  readonly source: SourceFile;
  readonly finding: Finding;
  /** Why it has no comment. Empty where there is no review. */
  readonly why: string;
}

/** "High risk" would read like a severity, where it only means that no fix can be trusted. */
export const RISK_LABELS = {
  low: 'low risk',
  medium: 'medium risk, needs a look',
  high: 'no automatic fix',
} as const;

export function listFindings({ source, findings }: FileFindings, why = ''): ListedFinding[] {
  return findings.map((finding) => ({ source, finding, why }));
}

export function byPath(a: { source: SourceFile }, b: { source: SourceFile }): number {
  return Number(a.source.path > b.source.path) - Number(a.source.path < b.source.path);
}

/** `**5 findings** in 2 files: 3 with a low-risk fix, 1 with a fix that needs a look, 1 with no automatic fix.` */
export function headline({ findings, files, byRisk: { low, medium, high } }: Tally): string {
  const parts = [
    low > 0 && `${low} with a low-risk fix`,
    medium > 0 && `${medium} with a fix that needs a look`,
    high > 0 && `${high} with no automatic fix`,
  ];
  return `**${countOf(findings, 'finding')}** in ${countOf(files, 'file')}: ${parts.filter(Boolean).join(', ')}.`;
}

/** Empty when the baseline hides nothing in the scope. */
export function baselineNote({ recorded = [] }: ScanResult): string {
  const { findings } = tally(recorded);
  if (findings === 0) return '';
  return `The baseline hides ${countOf(findings, 'known finding')}. Set \`baseline: false\` to see ${findings === 1 ? 'it' : 'them'}.`;
}

/** @param commitUrl Such as `https://github.com/acme/shop/blob/SHA`. */
export function fileLink(commitUrl: string, path: string, line?: number): string {
  const [label, anchor] = line === undefined ? ['', ''] : [`:${line}`, `#L${line}`];
  return `[${escapeMarkdown(path)}${label}](${commitUrl}/${encodePath(path)}${anchor})`;
}

export function commitLink(sha: string, { repositoryUrl }: Runner): string {
  return `[${sha.slice(0, 7)}](${repositoryUrl}/commit/${sha})`;
}

/** Edits as the lines of a diff for people. Where they lie apart, each place has a heading. */
export function diffLines(source: SourceFile, edits: readonly Edit[]): string[] {
  const places = joinOverlapping(edits, ({ start, end }) => ({
    line: source.lineAt(start),
    endLine: source.lineAt(end),
  }));
  const texts = withoutIndentation(
    places.flatMap(({ line, endLine, items }) =>
      [[], items].map((made) => linesWithEdits(source, line, endLine, made)),
    ),
  ).map((text) => text.split('\n'));
  return places.flatMap(({ line }, index) => [
    ...(places.length > 1 && places[index - 1]?.endLine !== line - 1 ? [`@@ line ${line} @@`] : []),
    ...markChanges(texts[2 * index] ?? [], texts[2 * index + 1] ?? []).map(printable),
  ]);
}

function markChanges(before: readonly string[], after: readonly string[]): string[] {
  const shorter = Math.min(before.length, after.length);
  let [above, below] = [0, 0];
  while (above < shorter && before[above] === after[above]) above++;
  while (above + below < shorter && before.at(-1 - below) === after.at(-1 - below)) below++;
  const marked = (mark: string, lines: readonly string[]): string[] => lines.map((line) => `${mark} ${line}`);
  return [
    ...marked(' ', before.slice(0, above)),
    ...marked('-', before.slice(above, before.length - below)),
    ...marked('+', after.slice(above, after.length - below)),
    ...marked(' ', before.slice(before.length - below)),
  ];
}

/** A fenced diff of at most about this many characters. */
export function diffBlock(lines: readonly string[], budget: number): string {
  const shown = firstThatFit(lines, budget);
  const rest = lines.length - shown.length;
  const cut = rest > 0 ? [`@@ ${countOf(rest, 'more line')}, too long to show @@`] : [];
  return fenced('diff', [...shown, ...cut].join('\n'));
}

/** @param budget In bytes, which are never fewer than the characters that GitHub counts. */
export function firstThatFit(texts: readonly string[], budget: number): readonly string[] {
  let used = 0;
  const count = texts.findIndex((text) => (used += Buffer.byteLength(text) + 2) > budget);
  return count < 0 ? texts : texts.slice(0, count);
}

/** As many lines as fit, and where the others are. */
export function linesWithin(budget: number, lines: readonly string[], whereElse: string): string {
  const shown = firstThatFit(lines, budget);
  return paragraphs(
    shown.join('\n'),
    shown.length < lines.length && `${lines.length - shown.length} more are ${whereElse}.`,
  );
}

/** Markdown paragraphs, without those that do not apply. */
export function paragraphs(...texts: (string | false | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}
