import { orElse } from '../api.js';
import { fixesKey } from '../review/comment-marker.js';
import { readSummaries } from '../review/summary-comment.js';
import type { Run } from '../run-context.js';
import type { Target, TargetScan } from '../scan-target.js';
import { isForThisComment } from './commit-message.js';

/**
 * A comment's event names no commit, and its run may start or be repeated much later. Whoever wrote it agreed only to
 * fixes for the code that was there.
 * @returns Why the head's fixes must not be applied, or undefined when they may be.
 */
export async function refusalOfLateCommit({ target, result }: TargetScan, run: Run): Promise<string | undefined> {
  const { comment, review } = run.runner.event;
  const written = comment?.created_at ?? review?.submitted_at;
  if (written === undefined || !target.pullRequest) return undefined;
  const writtenAt = Date.parse(written);

  const pushedAt = await timeOfLastPush(target, run);
  // Both times are whole seconds, so equal ones settle nothing.
  if (pushedAt !== undefined && pushedAt !== writtenAt)
    return pushedAt > writtenAt ? 'a commit was pushed after the comment was written' : undefined;

  const [summary] = await readSummaries(target.pullRequest.number, run);
  if (summary?.fixes !== fixesKey(result.files) || summary.updatedAt > writtenAt)
    return 'GitHub did not confirm that the last commit was pushed before the comment was written';
  return undefined;
}

/** By GitHub's record, as a commit's own date is whatever its author gave it. Undefined when that lacks the push. */
async function timeOfLastPush({ sha, ref }: Target, run: Run): Promise<number | undefined> {
  const pushed = belowOwnCommits(sha, run);
  const request = run.octokit.rest.repos.listActivities({ ...run.runner.repository, ref, per_page: 100 });
  const newestFirst = await orElse(
    request.then(({ data }) => data),
    () => [],
  );
  const push = newestFirst.find(({ after }) => after === pushed);
  if (!push) run.notes.mention('GitHub did not say when the last commit was pushed.');
  return push && Date.parse(push.timestamp);
}

/** The other jobs of a matrix answer the same comment with commits of their own. */
function belowOwnCommits(sha: string, run: Run): string {
  const commit = run.store.readCommit(sha);
  const parent = /^tree \w+\nparent (\w+)/.exec(commit)?.[1];
  return parent !== undefined && isForThisComment(commit, run.runner) ? belowOwnCommits(parent, run) : sha;
}
