import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../core/errors.js';
import { narrowFindings } from '../../core/finding.js';
import { RETRY_DELAYS_MS } from '../api.js';
import { jobKey } from '../review/comment-marker.js';
import { readHead } from '../review/comment-writer.js';
import { readPostedComments } from '../review/posted-comments.js';
import { reviewPullRequest } from '../review/review.js';
import { readSummaries } from '../review/summary-comment.js';
import { wantedComments } from '../review/wanted-comments.js';
import type { Run } from '../run-context.js';
import { type PullRequest, scanTarget, type TargetScan } from '../scan-target.js';

/**
 * A push with the workflow's token starts no run, so this one brings the comments up to date. The fixes are on the
 * branch by now, so a failure is only a warning.
 */
export async function reviewAfterPush(before: TargetScan, sha: string, run: Run): Promise<void> {
  const { pullRequest } = before.target;
  if (!pullRequest) return;
  try {
    // Apply mode often runs in a workflow of its own, whose inputs say nothing of what the preview reports.
    const clearOnly = run.isCommand ? undefined : await keysOfFixedComments(before, pullRequest, run);
    if (clearOnly?.size === 0 && (await readSummaries(pullRequest.number, run)).length === 0) return;
    if (!(await hasBecomeHead(sha, before.target.sha, pullRequest, run))) {
      run.notes.inform('The new commit is not the head of the pull request, so the comments are left to the next run.');
      return;
    }
    // The store has the new commit's trees already.
    run.store.readCommit(sha);
    const after = await scanTarget(
      { ...before.target, sha, pullRequest: { ...pullRequest, isSuperseded: false } },
      run,
    );
    await reviewPullRequest(after, { clearOnly }, run);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    run.notes.warn(`The fixes were pushed, but the comments could not be brought up to date. ${error.message}`);
  }
}

async function keysOfFixedComments(
  { result, changes }: TargetScan,
  { number }: PullRequest,
  run: Run,
): Promise<Set<string>> {
  const setting = { job: jobKey(run.inputs), docsUrl: undefined, applyCommand: undefined };
  const fixed = narrowFindings(result.files, ({ isOffered }) => isOffered);
  const keys = new Set(changes && wantedComments(fixed, changes, setting).wanted.map(({ key }) => key));
  const posted = await readPostedComments(number, run);
  return new Set(posted.map(({ marker }) => marker.finding).filter((key) => keys.has(key)));
}

/** A pull request learns of a push a moment later, and lists the old commit's files until then. */
async function hasBecomeHead(sha: string, parent: string, { number }: PullRequest, run: Run): Promise<boolean> {
  let head = await readHead(number, run);
  for (const delay of [...RETRY_DELAYS_MS, ...RETRY_DELAYS_MS]) {
    if (head !== parent) break;
    await sleep(delay);
    head = await readHead(number, run);
  }
  return head === sha;
}
