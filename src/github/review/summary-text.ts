import { countOf } from '../../core/wording.js';
import { escapeMarkdown, reasonInMarkdown } from '../../report/escaping.js';
import { tally } from '../../report/tally.js';
import { ruleNamed } from '../../rules/index.js';
import type { Artifact } from '../artifact.js';
import {
  byImportance,
  diffBlock,
  diffLines,
  fileLink,
  firstThatFit,
  headline,
  type ListedFinding,
  paragraphs,
  RISK_LABELS,
} from '../finding-text.js';
import { howToApply } from '../how-to-apply.js';
import type { Run } from '../run-context.js';
import type { TargetScan } from '../scan-target.js';
import { fixesKey, jobKey, writeSummaryMarker } from './comment-marker.js';

export interface SummaryContent {
  readonly scanned: TargetScan;
  /** The findings that have no open comment. */
  readonly left: readonly ListedFinding[];
  readonly suggestions: number;
  /** Open comments on findings that this run did not look for. */
  readonly unexplained: number;
  readonly artifact: Artifact | undefined;
}

/** A comment holds 65,536 characters. The list is kept well below that, to stay readable. */
const LIST_BUDGET_BYTES = 50_000;
const MAX_LISTED = 30;
const MAX_UNFOLDED = 3;
const MAX_DIFF_LENGTH = 4000;

/** The one comment that says how a pull request stands. */
export function summaryText({ scanned, left, suggestions, unexplained, artifact }: SummaryContent, run: Run): string {
  const { result, target } = scanned;
  const { inputs, runner } = run;
  const counts = tally(result.files);
  const jobSummary = `[job summary](${runner.runUrl})`;
  return paragraphs(
    writeSummaryMarker({ job: jobKey(inputs), fixes: fixesKey(result.files) }),
    `### structured-logs${inputs.root === '' ? '' : ` in ${escapeMarkdown(inputs.root)}`}`,
    counts.findings > 0 ? headline(counts) : unexplained === 0 && 'No findings are open.',
    unexplained > 0 &&
      `${countOf(unexplained, 'comment')} of an earlier run ${unexplained === 1 ? 'is' : 'are'} still open.`,
    counts.fixes > 0 &&
      howToApply({ fixes: counts.fixes, suggestions, pullRequest: target.pullRequest, artifact }, run),
    left.length > 0 && listWithoutComment(left, `${runner.repositoryUrl}/blob/${target.sha}`, jobSummary),
    result.skipped.length > 0 &&
      `${countOf(result.skipped.length, 'file')} could not be checked. The ${jobSummary} says why.`,
    counts.findings > 0 &&
      `<sub>Each run edits this comment. The ${jobSummary} has the counts by rule and the run's notes.</sub>`,
  );
}

function listWithoutComment(left: readonly ListedFinding[], commitUrl: string, jobSummary: string): string {
  const entries = byImportance(left)
    .slice(0, MAX_LISTED)
    .map((item) => entryFor(item, commitUrl));
  const shown = firstThatFit(entries, LIST_BUDGET_BYTES);
  return paragraphs(
    `<details${left.length <= MAX_UNFOLDED ? ' open' : ''}><summary>${countOf(left.length, 'finding')} without a comment</summary>`,
    ...shown,
    shown.length < left.length && `The ${jobSummary} has the other ${left.length - shown.length}.`,
    '</details>',
  );
}

function entryFor({ source, finding, why }: ListedFinding, commitUrl: string): string {
  const { rule, risk, reason, line, edits, group } = finding;
  const heading = [
    fileLink(commitUrl, source.path, line),
    `**${ruleNamed(rule).title}**`,
    RISK_LABELS[risk],
    `_${escapeMarkdown(why)}_`,
  ];
  return paragraphs(
    heading.join(' · '),
    reasonInMarkdown(group === undefined ? reason : `${reason} This is part of a larger fix.`),
    edits.length > 0 && diffBlock(diffLines(source, edits), MAX_DIFF_LENGTH),
  );
}
