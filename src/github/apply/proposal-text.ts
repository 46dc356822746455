import { type FileFindings, narrowFindings } from '../../core/finding.js';
import { countOf } from '../../core/wording.js';
import { reasonInMarkdown } from '../../report/escaping.js';
import { tally } from '../../report/tally.js';
import { fileLink, linesWithin, listFindings, paragraphs } from '../finding-text.js';
import { fixesKey } from '../review/comment-marker.js';

/** A description holds 65,536 characters. */
const FILES_BUDGET_BYTES = 25_000;
const REASONS_BUDGET_BYTES = 30_000;

/** Its marker names no fixes, so a later run does not mistake this for a person declining them. */
export const NOTHING_LEFT = paragraphs(
  marker('none'),
  'structured-logs closed this, as nothing is left to fix on the base branch.',
);

function marker(fixes: string): string {
  return `<!-- structured-logs:v1 proposal fixes=${fixes} -->`;
}

/** The key of the fixes that a description was written for. */
export function proposedFixesIn(description: string | null): string | undefined {
  return new RegExp(`^${marker('(\\w+)')}`).exec(description ?? '')?.[1];
}

/** The description of the Action's own pull request. */
export function proposalText(files: readonly FileFindings[], commitUrl: string, runUrl: string): string {
  const fixed = narrowFindings(files, ({ isOffered }) => isOffered);
  const { fixes, filesChanged, byRisk } = tally(fixed);
  const rows = fixed.map((file) => {
    const counts = tally([file]).byRule.map(({ rule, total }) => `${total} \`${rule}\``);
    return `| ${fileLink(commitUrl, file.source.path)} | ${counts.join(', ')} |`;
  });
  const toCheck = fixed
    .flatMap((file) => listFindings(file))
    .filter(({ finding }) => finding.risk !== 'low')
    .map(
      ({ source, finding }) =>
        `- ${fileLink(commitUrl, source.path, finding.line)}: ${reasonInMarkdown(finding.reason)}`,
    );
  return paragraphs(
    marker(fixesKey(files)),
    `structured-logs made ${countOf(fixes, 'fix', 'fixes')} in ${countOf(filesChanged, 'file')}${byRisk.medium === 0 ? ', all of low risk' : ''}.`,
    `| File | Fixes |\n| --- | --- |\n${linesWithin(FILES_BUDGET_BYTES, rows, 'in the diff')}`,
    toCheck.length > 0 && `### ${countOf(toCheck.length, 'fix needs', 'fixes need')} a look`,
    linesWithin(REASONS_BUDGET_BYTES, toCheck, 'in the job summary'),
    `The [job summary](${runUrl}) also has what was not fixed. A later run replaces this branch, unless someone has committed to it. If you close this pull request, it is not opened again until the fixes differ.`,
  );
}
