import type { FileFindings } from '../../core/finding.js';
import { countOf } from '../../core/wording.js';
import { reasonInMarkdown } from '../../report/escaping.js';
import { tally } from '../../report/tally.js';
import { fileLink, linesWithin, listFindings, paragraphs } from '../finding-text.js';
import { entriesOf } from '../list-entries.js';
import { fixesKey } from '../review/comment-marker.js';
import type { Runner } from '../run-context.js';
import type { TargetScan } from '../scan-target.js';

/** A description holds 65,536 characters. */
const FILES_BUDGET_BYTES = 25_000;
const REASONS_BUDGET_BYTES = 30_000;

/** A later run reads this back. */
const ALL_LOW = ', all of low risk';

/** Its marker names no fixes, so a later run does not mistake this for a person declining them. */
export const NOTHING_LEFT = paragraphs(
  marker('none'),
  'structured-logs closed this, as the base branch no longer needs its fixes.',
);

function marker(fixes: string): string {
  return `<!-- structured-logs:v1 proposal fixes=${fixes} -->`;
}

/** The key of the fixes that a description was written for. */
export function proposedFixesIn(description: string | null): string | undefined {
  return new RegExp(`^${marker('(\\w+)')}`).exec(description ?? '')?.[1];
}

/** Whether a run looks for every fix of the proposal with this description. */
export function coversProposal({ inputsKey, settings }: TargetScan, description: string | null): boolean {
  // Versions 1.0 and 1.1 did not record their inputs.
  const madeWith = /^<!--.*\r?\n<!-- inputs=(\w+) -->/.exec(description ?? '')?.[1] ?? inputsKey;
  const isAllLow = new RegExp(`^structured-logs made .*${ALL_LOW}`, 'm').test(description ?? '');
  return madeWith === inputsKey && (settings.maxRisk !== 'low' || isAllLow);
}

/**
 * The description of the Action's own pull request.
 * @param files With only the findings that it fixes.
 */
export function proposalText(files: readonly FileFindings[], scanned: TargetScan, runner: Runner): string {
  const commitUrl = `${runner.repositoryUrl}/blob/${scanned.target.sha}`;
  const { fixes, filesChanged, byRisk } = tally(files);
  const rows = files.map((file) => {
    const counts = tally([file]).byRule.map(({ rule, total }) => `${total} \`${rule}\``);
    return `| ${fileLink(commitUrl, file.source.path)} | ${counts.join(', ')} |`;
  });
  const toCheck = entriesOf(files.flatMap((file) => listFindings(file)))
    .filter(({ risk, reasons }) => risk !== 'low' && reasons.length > 0)
    .map(
      ({ source, line, reasons }) =>
        `- ${fileLink(commitUrl, source.path, line)}: ${reasons.map(reasonInMarkdown).join(' ')}`,
    );
  return paragraphs(
    `${marker(fixesKey(files))}\n<!-- inputs=${scanned.inputsKey} -->`,
    `structured-logs made ${countOf(fixes, 'fix', 'fixes')} in ${countOf(filesChanged, 'file')}${byRisk.medium === 0 ? ALL_LOW : ''}.`,
    `| File | Fixes |\n| --- | --- |\n${linesWithin(FILES_BUDGET_BYTES, rows, 'in the diff')}`,
    toCheck.length > 0 && `### ${countOf(byRisk.medium, 'fix needs', 'fixes need')} a look`,
    linesWithin(REASONS_BUDGET_BYTES, toCheck, 'in the job summary'),
    `The [job summary](${runner.runUrl}) also has what was not fixed. A later run replaces this branch, unless someone has committed to it. If you close this pull request, it is not opened again until the fixes differ.`,
  );
}
