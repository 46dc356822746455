import { countOf } from '../../core/wording.js';
import { escapeMarkdown, reasonInMarkdown } from '../../report/escaping.js';
import { tally } from '../../report/tally.js';
import type { Artifact } from '../artifact.js';
import {
  baselineNote,
  diffBlock,
  diffLines,
  fileLink,
  firstThatFit,
  headline,
  type ListedFinding,
  listFindings,
  paragraphs,
  RISK_LABELS,
} from '../finding-text.js';
import { howToApply } from '../how-to-apply.js';
import { entriesOf, isPartOfGroup, type ListEntry } from '../list-entries.js';
import type { Run } from '../run-context.js';
import type { TargetScan } from '../scan-target.js';
import { fixesKey, jobKey, writePreviewInputs, writeSummaryMarker } from './comment-marker.js';
import { RESOLVED } from './review-plan.js';

export interface SummaryContent {
  readonly scanned: TargetScan;
  /** The findings that have no open comment. */
  readonly left: readonly ListedFinding[];
  readonly suggestions: number;
  readonly declined: number;
  /** Open comments on findings that this run did not look for. */
  readonly unexplained: number;
  readonly artifact: Artifact | undefined;
}

interface Limit {
  readonly entries: number;
  readonly bytes: number;
}

/** A comment holds 65,536 characters. Each of its lists is kept well below that, to stay readable. */
const LIMITS = {
  urgent: { entries: 20, bytes: 14_000 },
  withoutComment: { entries: 30, bytes: 28_000 },
  headings: { entries: 50, bytes: 9000 },
} as const;
const MAX_UNFOLDED = 3;
const MAX_DIFF_LENGTH = 4000;

/** The one comment that says how a pull request stands. */
export function summaryText(content: SummaryContent, run: Run): string {
  const { scanned, unexplained } = content;
  const { result, target } = scanned;
  const { inputs, runner } = run;
  const counts = tally(result.files);
  const jobSummary = `[job summary](${runner.runUrl})`;
  const hiddenLines = [
    writeSummaryMarker({ job: jobKey(inputs), fixes: fixesKey(result.files) }),
    writePreviewInputs({ ...inputs, inputsKey: scanned.inputsKey, maxRisk: scanned.settings.maxRisk }),
  ];
  return paragraphs(
    hiddenLines.join('\n'),
    `### structured-logs${inputs.root === '' ? '' : ` in ${escapeMarkdown(inputs.root)}`}`,
    counts.findings > 0 ? headline(counts) : unexplained === 0 && 'No findings are open.',
    unexplained > 0 &&
      `${countOf(unexplained, 'comment')} of an earlier run ${unexplained === 1 ? 'is' : 'are'} still open.`,
    findingLists(content, `${runner.repositoryUrl}/blob/${target.sha}`, jobSummary),
    howToApply({ ...content, fixes: counts.fixes, pullRequest: target.pullRequest }, run),
    baselineNote(result),
    result.skipped.length > 0 &&
      `${countOf(result.skipped.length, 'file')} could not be checked. The ${jobSummary} says why.`,
    counts.findings > 0 &&
      `<sub>Each run edits this comment. The ${jobSummary} has the counts by rule and the run's notes.</sub>`,
  );
}

function findingLists({ scanned, left }: SummaryContent, commitUrl: string, jobSummary: string): string {
  const uncommented = new Set(left.map(({ finding }) => finding));
  const all = scanned.result.files.flatMap((file) => listFindings(file));
  const withComment = entriesOf(all.filter(({ finding }) => !uncommented.has(finding)));
  const withoutComment = entriesOf(left.filter(({ why }) => why !== RESOLVED));
  const resolved = entriesOf(left.filter(({ why }) => why === RESOLVED));
  const full = (entry: ListEntry): string => `${inFull(entry, commitUrl)}\n`;
  const brief = (entry: ListEntry): string => `- ${headingOf(entry, commitUrl)}`;

  const urgent = [...withComment, ...withoutComment].filter(({ isUrgent }) => isUrgent);
  const urgentItems = itemsWithin(LIMITS.urgent, urgent, full);
  const shown = new Set(urgent.slice(0, urgentItems.length));
  const fold = (entries: ListEntry[], label: string, show: typeof full, whereElse: string): string => {
    const rest = entries.filter((entry) => !shown.has(entry));
    if (rest.length === 0) return '';
    const items = itemsWithin(show === full ? LIMITS.withoutComment : LIMITS.headings, rest, show);
    const isOpen = entries !== resolved && rest.length <= MAX_UNFOLDED;
    const title = `${countOf(findingsIn(rest), shown.size > 0 ? 'more finding' : 'finding')} ${label}`;
    return paragraphs(
      `<details${isOpen ? ' open' : ''}><summary>${title}</summary>`,
      items.join('\n').trimEnd(),
      items.length < rest.length && `The ${whereElse} has the other ${findingsIn(rest.slice(items.length))}.`,
      '</details>',
    );
  };
  return paragraphs(
    shown.size > 0 && '#### Look at these first: they fail at run time or may leak data',
    urgentItems.join('\n').trimEnd(),
    fold(withoutComment, 'without a comment', full, jobSummary),
    fold(withComment, 'with a comment', brief, '**Files changed** tab'),
    fold(resolved, 'whose thread was resolved', brief, jobSummary),
  );
}

function itemsWithin(
  limit: Limit,
  entries: readonly ListEntry[],
  show: (entry: ListEntry) => string,
): readonly string[] {
  return firstThatFit(entries.slice(0, limit.entries).map(show), limit.bytes);
}

function findingsIn(entries: readonly ListEntry[]): number {
  return entries.flatMap(({ findings }) => findings).length;
}

function headingOf({ source, line, title, risk }: ListEntry, commitUrl: string): string {
  return [fileLink(commitUrl, source.path, line), title, RISK_LABELS[risk]].join(' · ');
}

/** With its reason, and with its fix where no comment shows that. */
function inFull(entry: ListEntry, commitUrl: string): string {
  const { source, findings, reasons, why } = entry;
  const edits = why === '' ? [] : findings.flatMap((finding) => finding.edits);
  const heading = `${headingOf(entry, commitUrl)}${why && ` · _${escapeMarkdown(why)}_`}`;
  const sentences = [
    ...reasons.map(reasonInMarkdown),
    ...(isPartOfGroup(entry) ? ['This is part of a larger fix.'] : []),
  ];
  return paragraphs(
    `${heading}<br>${sentences.join(' ')}`,
    edits.length > 0 && diffBlock(diffLines(source, edits), MAX_DIFF_LENGTH),
  );
}
