import { allEdits, type FileFindings, type Finding, offeredEdits } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import { codeSpan, fenced, printable, reasonInMarkdown } from '../../report/escaping.js';
import { ruleNamed } from '../../rules/index.js';
import { diffBlock, diffLines, paragraphs, RISK_LABELS } from '../finding-text.js';
import { reasonsOf } from '../list-entries.js';
import { writeMarker, writeRules } from './comment-marker.js';

/** What all comments of a run have in common. It is the same in every run, so a later run need not edit them. */
export interface CommentSetting {
  readonly job: string;
  readonly docsUrl: string | undefined;
  /** As Markdown. */
  readonly applyCommand: string | undefined;
}

/** Their reasons say what changes, and not why that is worth having. For other rules, the two would say the same. */
const RULES_TO_MOTIVATE = new Set(['handler-scope', 'json-output', 'logger-message', 'serilog-file-sink']);
const MAX_REASONS = 5;
const MAX_DIFF_LENGTH = 40_000;

/** @param change Markdown that shows the fix, if there is one. */
export function commentBody(
  key: string,
  file: FileFindings,
  change: string | undefined,
  setting: CommentSetting,
): string {
  const { findings } = file;
  const byHeading = new Map<string, Finding[]>();
  for (const finding of findings) remember(byHeading, headingOf(finding), () => []).push(finding);
  return paragraphs(
    `${writeMarker({ job: setting.job, finding: key })}\n${writeRules(findings.map(({ rule }) => rule))}`,
    ...[...byHeading].flatMap(([heading, own]) => [heading, gainOf(own), explain(own)]),
    change,
    smallPrint(file, setting),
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

/** For a comment that stands on a line which causes a finding outside the diff. It gives no line, as that may move. */
export function asChangeElsewhere(source: SourceFile, finding: Finding, { applyCommand }: CommentSetting): string {
  const place = `This line is affected, but the change belongs in ${codeSpan(source.path)}, outside this diff.`;
  if (!finding.isOffered) return place;
  return paragraphs(place, diffBlock(diffLines(source, allEdits(finding)), MAX_DIFF_LENGTH), howToTake(applyCommand));
}

function howToTake(applyCommand: string | undefined): string {
  const byCommand = applyCommand === undefined ? '' : `comment ${applyCommand} in the conversation or `;
  return `To apply this with all other fixes, ${byCommand}run \`git apply patch.diff\`; the summary comment links to the patch.`;
}

function headingOf({ rule, risk }: Finding): string {
  return `**${ruleNamed(rule).title}** · ${RISK_LABELS[risk]}`;
}

/** @param findings Of one rule and risk. */
function gainOf([first]: readonly Finding[]): string | undefined {
  return first?.isOffered && RULES_TO_MOTIVATE.has(first.rule) ? ruleNamed(first.rule).why : undefined;
}

function explain(findings: readonly Finding[]): string {
  const reasons = reasonsOf(findings).map(reasonInMarkdown);
  if (reasons.length === 1) return reasons.join('');
  // The longest reasons are kept, as they hold what a reader must check.
  const kept = new Set(reasons.toSorted((a, b) => b.length - a.length).slice(0, MAX_REASONS));
  const items = reasons.filter((reason) => kept.has(reason));
  if (reasons.length > kept.size) items.push(`${reasons.length - kept.size} more in \`preview-report.json\``);
  return items.map((item) => `- ${item}`).join('\n');
}

function smallPrint({ source, findings }: FileFindings, { docsUrl }: CommentSetting): string {
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const links = rules.map((rule) => (docsUrl === undefined ? `\`${rule}\`` : `[${rule}](${docsUrl}/rules/${rule}.md)`));
  const directive = `structured-logs: ignore ${rules.join(', ')}`;
  const comment = /^\s*<(?:\?xml|!--|nlog|configuration)/i.test(source.text)
    ? `<!-- ${directive} -->`
    : `// ${directive}`;
  const which = findings.length === 1 || rules.length > 1 ? 'this' : 'one of these';
  const above = findings.some(({ related }) => related) ? 'above the logging set-up' : 'on the line above it';
  return `<sub>Rule ${links.join(', ')} · To ignore ${which}, put \`${comment}\` ${above}.</sub>`;
}
