import { RISKS } from '../core/finding.js';
import { countOf } from '../core/wording.js';
import type { ScanResult } from '../engine/scan.js';
import { codeSpan, escapeMarkdown, reasonInMarkdown } from '../report/escaping.js';
import { tally, type Tally } from '../report/tally.js';
import type { Artifact } from './artifact.js';
import type { Delivery } from './delivery.js';
import {
  baselineNote,
  fileLink,
  headline,
  linesWithin,
  type ListedFinding,
  listFindings,
  paragraphs,
} from './finding-text.js';
import { howToApply, patchCommand } from './how-to-apply.js';
import { entriesOf, isPartOfGroup, type ListEntry, replacementLines } from './list-entries.js';
import type { Run } from './run-context.js';
import type { Target } from './scan-target.js';

export interface SummaryFacts {
  readonly result: ScanResult;
  readonly target: Target | undefined;
  readonly artifact: Artifact | undefined;
  readonly delivery: Delivery;
}

/** GitHub drops a summary of over 1 MiB as a whole. */
const FINDINGS_BUDGET_BYTES = 600_000;
const FIXED_BUDGET_BYTES = 250_000;
const SKIPPED_BUDGET_BYTES = 100_000;
const MAX_REPLACEMENT_LENGTH = 2000;
const RISK_CELLS = { low: 'low', medium: 'medium', high: 'no automatic fix' } as const;

export function jobSummary(facts: SummaryFacts, run: Run): string {
  const { result, target, artifact, delivery } = facts;
  const { review, applied, failure } = delivery;
  const counts = tally(result.files);
  const commitUrl = `${run.runner.repositoryUrl}/blob/${target?.sha ?? run.runner.sha}`;
  const ways = {
    fixes: counts.fixes,
    declined: review?.declined ?? 0,
    suggestions: review?.suggestions ?? 0,
    pullRequest: target?.pullRequest,
    artifact,
  };
  const summary = paragraphs(
    '## structured-logs',
    counts.findings === 0 ? `No findings in ${countOf(result.scannedFiles, 'file')}.` : headline(counts),
    counts.findings > 0 && countsTable(counts),
    baselineNote(result),
    applied?.summary,
    failure !== undefined && `**${escapeMarkdown(failure)}**`,
    reportsLine(artifact, run),
    !applied && failure === undefined && howToApply(ways, run),
    failure !== undefined && counts.fixes > 0 && patchCommand(artifact, run),
    ...run.notes.all.map((note) => `> ${escapeMarkdown(note)}`),
    findingsSections(facts, commitUrl),
    result.skipped.length > 0 && skippedList(result, commitUrl),
  );
  return `${summary}\n`;
}

function row(cells: readonly (string | number)[]): string {
  return `| ${cells.join(' | ')} |`;
}

function countsTable({ byRule }: Tally): string {
  return [
    row(['Rule', 'Low risk: same behaviour', 'Medium risk: needs a look', 'No automatic fix']),
    row(['---', '--:', '--:', '--:']),
    ...byRule.map(({ rule, counts }) => row([`\`${rule}\``, ...RISKS.map((risk) => counts[risk])])),
  ].join('\n');
}

function reportsLine(artifact: Artifact | undefined, { runner }: Run): string {
  if (!artifact)
    return "There is no artifact. The step's `report-path` and `patch-path` outputs say where the reports are.";
  return `The artifact [${escapeMarkdown(artifact.name)}](${runner.runUrl}/artifacts/${artifact.id}) holds \`preview-report.json\` and \`patch.diff\`.`;
}

function findingsSections({ result, delivery: { review, applied } }: SummaryFacts, commitUrl: string): string {
  const section = (title: string, listed: readonly ListedFinding[], budget = FINDINGS_BUDGET_BYTES): string =>
    listed.length === 0 ? '' : `### ${title}\n\n${findingsTable(listed, commitUrl, budget)}`;
  if (review) return section(`${countOf(review.left.length, 'finding')} without a comment`, review.left);
  const all = result.files.flatMap((file) => listFindings(file));
  const fixes = applied?.fixed;
  if (!fixes) return section('Findings', all);
  const [fixed, remaining] = [
    all.filter(({ finding }) => fixes.has(finding)),
    all.filter(({ finding }) => !fixes.has(finding)),
  ];
  return paragraphs(
    section(`Remaining: ${remaining.length}`, remaining),
    section(`Fixed: ${fixed.length}`, fixed, FIXED_BUDGET_BYTES),
  );
}

function findingsTable(listed: readonly ListedFinding[], commitUrl: string, budget: number): string {
  const hasWhy = listed.some(({ why }) => why !== '');
  const hasFix = listed.some(({ finding }) => finding.edits.length > 0);
  const headings = [
    'Place',
    'Risk',
    ...(hasWhy ? ['Why there is no comment'] : []),
    'What to check',
    ...(hasFix ? ['Replacement'] : []),
  ];
  const rows = entriesOf(listed).map((item) =>
    row([
      fileLink(commitUrl, item.source.path, item.line),
      RISK_CELLS[item.risk],
      ...(hasWhy ? [escapeMarkdown(item.why)] : []),
      item.reasons.map(reasonInMarkdown).join('<br>'),
      ...(hasFix ? [replacementCell(item)] : []),
    ]),
  );
  return [row(headings), row(headings.map(() => '---')), linesWithin(budget, rows, 'in `preview-report.json`')].join(
    '\n',
  );
}

/** In a table, a bar ends the cell even inside code. */
function replacementCell(item: ListEntry): string {
  const lines = replacementLines(item).map((line) => line.trim());
  const cell = lines.map((line) => line && codeSpan(line).replaceAll('|', '\\|')).join('<br>');
  if (cell.length > MAX_REPLACEMENT_LENGTH) return 'In `preview-report.json`';
  return isPartOfGroup(item) ? `${cell}<br>(part of a larger fix)` : cell;
}

function skippedList({ skipped }: ScanResult, commitUrl: string): string {
  const items = skipped.map(({ path, reason }) => `- ${fileLink(commitUrl, path)}: ${escapeMarkdown(reason)}`);
  return `### Skipped files\n\n${linesWithin(SKIPPED_BUDGET_BYTES, items, "in the job's log")}`;
}
