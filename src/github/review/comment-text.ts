import { type FileFindings, type Finding, offeredEdits } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import { countOf } from '../../core/wording.js';
import { fenced, printable, reasonInMarkdown } from '../../report/escaping.js';
import { ruleNamed } from '../../rules/index.js';
import { diffBlock, diffLines, paragraphs, RISK_LABELS } from '../finding-text.js';
import { writeMarker } from './comment-marker.js';

/** What all comments of a run have in common. It is the same in every run, so a later run need not edit them. */
export interface CommentSetting {
  readonly job: string;
  readonly docsUrl: string | undefined;
  /** As Markdown. */
  readonly applyCommand: string | undefined;
}

const MAX_REASONS = 5;
const MAX_DIFF_LENGTH = 40_000;

/** @param change Markdown that shows the fix, if there is one. */
export function commentBody(
  key: string,
  { findings }: FileFindings,
  change: string | undefined,
  setting: CommentSetting,
): string {
  const byHeading = new Map<string, Finding[]>();
  for (const finding of findings) remember(byHeading, headingOf(finding), () => []).push(finding);
  return paragraphs(
    writeMarker({ job: setting.job, finding: key }),
    ...[...byHeading].flatMap(([heading, own]) => [heading, explain(own)]),
    change,
    smallPrint(findings, setting),
  );
}

export function asSuggestion(lines: string): string {
  return fenced('suggestion', lines);
}

/** For a range with a deleted line inside, which GitHub shows but cannot commit. */
export function asDiff({ source, findings }: FileFindings, { applyCommand }: CommentSetting): string {
  return paragraphs(
    diffBlock(diffLines(source, offeredEdits(findings)), MAX_DIFF_LENGTH),
    `GitHub cannot commit a change that spans a deleted line. ${howToTake(applyCommand)}`,
  );
}

/** @param parts The groups that a file has a part in, with their parts in other files. */
export function asGroupDiff(parts: readonly FileFindings[], { applyCommand }: CommentSetting): string {
  const lines = parts.flatMap(({ source, findings }) => [
    ...(parts.length > 1 ? [`@@ ${printable(source.path)} @@`] : []),
    ...diffLines(source, offeredEdits(findings)),
  ]);
  return paragraphs(
    diffBlock(lines, MAX_DIFF_LENGTH),
    `These changes only work together, so they have no button. ${howToTake(applyCommand)}`,
  );
}

function howToTake(applyCommand: string | undefined): string {
  const byCommand = applyCommand === undefined ? '' : `comment ${applyCommand} in the conversation or `;
  return `To apply this with all other fixes, ${byCommand}run \`git apply patch.diff\`; the summary comment links to the patch.`;
}

function headingOf({ rule, risk }: Finding): string {
  return `**${ruleNamed(rule).title}** · ${RISK_LABELS[risk]}`;
}

/** @param findings Of one rule and risk. */
function explain(findings: readonly Finding[]): string {
  const reasons = [...new Set(findings.map(({ reason }) => reasonInMarkdown(reason)))];
  const [first] = findings;
  // The reason of a template fix says itself what is gained.
  const gain = !first || (first.rule === 'message-template' && first.risk !== 'high') ? '' : ruleNamed(first.rule).why;
  if (reasons.length === 1) return [...reasons, gain].join(' ').trim();
  // The longest reasons are kept, as they hold what a reader must check.
  const kept = new Set(reasons.toSorted((a, b) => b.length - a.length).slice(0, MAX_REASONS));
  const items = reasons.filter((reason) => kept.has(reason));
  if (reasons.length > kept.size)
    items.push(`${countOf(reasons.length - kept.size, 'more', 'more')} in \`preview-report.json\``);
  return paragraphs(gain, items.map((item) => `- ${item}`).join('\n'));
}

function smallPrint(findings: readonly Finding[], { docsUrl }: CommentSetting): string {
  const rules = [...new Set(findings.map(({ rule }) => rule))].map((rule) =>
    docsUrl === undefined ? `\`${rule}\`` : `[${rule}](${docsUrl}/rules/${rule}.md)`,
  );
  const which = findings.length === 1 ? 'this' : 'one of these';
  return `<sub>Rule ${rules.join(', ')} · To ignore ${which}, put \`// structured-logs: ignore\` on the line above it.</sub>`;
}
