import type { FileFindings } from '../../core/finding.js';
import { countOf } from '../../core/wording.js';
import { tally } from '../../report/tally.js';
import { paragraphs } from '../finding-text.js';
import type { Run, Runner } from '../run-context.js';

/**
 * The team's message, then the fixes by rule, and who asked for them.
 * @param files With only the findings that the commit fixes.
 * @param more Further trailers.
 */
export function commitMessage(files: readonly FileFindings[], { inputs, runner }: Run, ...more: string[]): string {
  const texts = inputs.commitMessage.split(/\r?\n\s*\n/);
  // Git reads trailers from the last paragraph alone, so one such as `Signed-off-by` must stay in it.
  const ownTrailers = texts.length > 1 && /(?:^|\n)[\w-]+: [^\n]*$/.test(texts.at(-1) ?? '') ? texts.splice(-1) : [];
  const { byRule } = tally(files);
  // The actor of a schedule is whoever last edited it.
  const requester = runner.eventName === 'schedule' ? [] : [`Requested-by: ${runner.actor}`];
  return paragraphs(
    ...texts,
    byRule.map(({ rule, total }) => `- ${rule}: ${countOf(total, 'fix', 'fixes')}`).join('\n'),
    [...ownTrailers, ...requester, sourceTrailer(runner), ...more].join('\n'),
  );
}

/** @param commit Its headers and message. */
export function isForThisComment(commit: string, runner: Runner): boolean {
  return commit.split('\n').includes(sourceTrailer(runner));
}

function sourceTrailer({ event: { issue, comment }, repositoryUrl, runUrl }: Runner): string {
  const isOnPullRequest = issue?.pull_request !== undefined && comment !== undefined;
  return `Requested-in: ${isOnPullRequest ? `${repositoryUrl}/pull/${issue.number}#issuecomment-${comment.id}` : runUrl}`;
}
