import type { ScanResult } from '../engine/scan.js';
import { encodePath, escapeMarkdown } from '../report/escaping.js';
import { type RiskCounts, tally, type Tally } from '../report/tally.js';
import { RISKS } from '../source/finding.js';
import { countOf } from '../source/wording.js';
import type { Artifact } from './artifact.js';
import type { Unposted } from './review/wanted-comments.js';
import type { Runner } from './runner.js';

export interface SummaryFacts {
  readonly result: ScanResult;
  readonly sha: string;
  /** The findings that have no comment. Without a review, that is all of them, and `why` is empty. */
  readonly listed: readonly Unposted[];
  readonly isReview: boolean;
  readonly artifact: Artifact | undefined;
  /** Markdown on what apply mode did. */
  readonly applied: string | undefined;
  readonly notes: readonly string[];
  readonly runner: Runner;
}

/** GitHub drops a summary of over 1 MiB as a whole. */
const FINDINGS_BUDGET_BYTES = 850_000;
const SKIPPED_BUDGET_BYTES = 100_000;

export function jobSummary(facts: SummaryFacts): string {
  const { result, notes, applied } = facts;
  const counts = tally(result.files);
  const headline =
    counts.findings === 0
      ? `No findings in ${countOf(result.scannedFiles, 'file')}.`
      : `**${countOf(counts.findings, 'finding')}** in ${countOf(counts.files, 'file')}: ${RISKS.map((risk) => `${counts.byRisk[risk]} ${risk}`).join(', ')}.`;
  const sections = [
    '## structured-logs',
    headline,
    counts.findings > 0 && countsTable(counts),
    reportsLine(facts),
    applied ?? (counts.fixes > 0 && howToApply(counts, facts.isReview)),
    ...notes.map((note) => `> ${escapeMarkdown(note)}`),
    facts.listed.length > 0 && findingsTable(facts),
    result.skipped.length > 0 && skippedList(facts),
  ];
  return `${sections.filter((section) => typeof section === 'string').join('\n\n')}\n`;
}

function row(cells: readonly (string | number)[]): string {
  return `| ${cells.join(' | ')} |`;
}

function countsTable({ byRule }: Tally): string {
  const cells = (counts: RiskCounts): number[] => RISKS.map((risk) => counts[risk]);
  const rows = byRule.map(({ rule, counts }) => row([`\`${rule}\``, ...cells(counts)]));
  return [
    row(['Rule', 'Low: same behaviour', 'Medium: needs a look', 'High: change by hand']),
    row(['---', '--:', '--:', '--:']),
    ...rows,
  ].join('\n');
}

function reportsLine({ artifact, runner }: SummaryFacts): string {
  if (!artifact)
    return "There is no artifact. The step's `report-path` and `patch-path` outputs say where the reports are.";
  return `The artifact [${escapeMarkdown(artifact.name)}](${runner.runUrl}/artifacts/${artifact.id}) holds \`preview-report.json\` and \`patch.diff\`.`;
}

function howToApply({ fixes }: Tally, isReview: boolean): string {
  const suggestions = isReview ? 'Commit the suggestions one by one or in a batch. ' : '';
  return `${suggestions}To apply ${fixes === 1 ? 'the fix' : `all ${fixes} fixes`} at once, run \`git apply patch.diff\` in the repository's root, or run this action with \`mode: apply\`.`;
}

function link(path: string, line: number | undefined, { runner, sha }: SummaryFacts): string {
  const [label, anchor] = line === undefined ? ['', ''] : [`:${line}`, `#L${line}`];
  return `[${escapeMarkdown(path)}${label}](${runner.repositoryUrl}/blob/${sha}/${encodePath(path)}${anchor})`;
}

function findingsTable(facts: SummaryFacts): string {
  const { listed, isReview } = facts;
  const headings = ['Place', 'Risk', ...(isReview ? ['Why there is no suggestion'] : []), 'What to check'];
  // When the table must be cut, what needs a person comes first.
  const ordered = listed.toSorted(
    (a, b) =>
      RISKS.indexOf(b.finding.risk) - RISKS.indexOf(a.finding.risk) ||
      Number(a.path > b.path) - Number(a.path < b.path) ||
      a.finding.line - b.finding.line,
  );
  const rows = ordered.map(({ path, finding, why }) =>
    row([
      link(path, finding.line, facts),
      finding.risk,
      ...(isReview ? [escapeMarkdown(why)] : []),
      escapeMarkdown(finding.reason),
    ]),
  );
  const title = isReview ? `### ${countOf(listed.length, 'finding')} without a comment` : '### Findings';
  return [
    title,
    '',
    row(headings),
    row(headings.map(() => '---')),
    within(FINDINGS_BUDGET_BYTES, rows, 'in `preview-report.json`'),
  ].join('\n');
}

function skippedList(facts: SummaryFacts): string {
  const items = facts.result.skipped.map(
    ({ path, reason }) => `- ${link(path, undefined, facts)}: ${escapeMarkdown(reason)}`,
  );
  return `### Skipped files\n\n${within(SKIPPED_BUDGET_BYTES, items, "in the job's log")}`;
}

function within(budget: number, lines: readonly string[], whereElse: string): string {
  let used = 0;
  const fitting = lines.findIndex((line) => (used += Buffer.byteLength(line) + 1) > budget);
  return fitting < 0
    ? lines.join('\n')
    : `${lines.slice(0, fitting).join('\n')}\n\n${lines.length - fitting} more are ${whereElse}.`;
}
