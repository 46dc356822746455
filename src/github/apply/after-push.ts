import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../core/errors.js';
import type { Finding } from '../../core/finding.js';
import { countOf } from '../../core/wording.js';
import { RETRY_DELAYS_MS } from '../api.js';
import { commitLink } from '../finding-text.js';
import { readHead } from '../review/comment-writer.js';
import { readPostedComments } from '../review/posted-comments.js';
import { type ReviewOptions, reviewPullRequest } from '../review/review.js';
import { addNoteToSummary, type PostedSummary, readSummaries } from '../review/summary-comment.js';
import { matchThreads } from '../review/threads.js';
import { unwrittenComments } from '../review/wanted-comments.js';
import type { Run } from '../run-context.js';
import { isBotCommit, type PullRequest, scanTarget, type TargetScan } from '../scan-target.js';

/** The other jobs of a matrix may each push a commit in the meantime. */
const MAX_REVIEWS = 5;

/**
 * A push with the workflow's token starts no run, so this one brings the comments up to date. The fixes are on the
 * branch by now, so a failure is only a warning.
 */
export async function reviewAfterPush(
  before: TargetScan,
  sha: string,
  fixed: ReadonlySet<Finding>,
  run: Run,
): Promise<void> {
  const { pullRequest } = before.target;
  if (!pullRequest) return;
  try {
    const [summary] = await readSummaries(pullRequest.number, run);
    const preview = run.isCommand ? run : asPreview(summary, before, run);
    if (preview) {
      await reviewNewHead(before, pullRequest, sha, {}, preview);
      return;
    }
    // Other inputs say nothing of what the preview would report now, so the rest of its work stays as it is.
    const clearOnly = await idsOfFixedComments(before, pullRequest, fixed, run);
    if (clearOnly.size > 0) await reviewNewHead(before, pullRequest, sha, { clearOnly }, run);
    const made = `Commit ${commitLink(sha, run.runner)} has since made ${countOf(fixed.size, 'fix', 'fixes')}.`;
    if (summary)
      await addNoteToSummary(summary, `${made} This summary is from before it, until the next preview.`, run);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    run.notes.warn(`The fixes were pushed, but the comments could not be brought up to date. ${error.message}`);
  }
}

/** Apply mode often runs in a workflow of its own. It can stand in for a preview that looked for the same findings. */
function asPreview(summary: PostedSummary | undefined, { inputsKey, settings }: TargetScan, run: Run): Run | undefined {
  const inputs = summary?.inputs;
  if (inputs?.inputsKey !== inputsKey || inputs.maxRisk !== settings.maxRisk) return undefined;
  return { ...run, inputs: { ...run.inputs, maxComments: inputs.maxComments, applyCommand: inputs.applyCommand } };
}

async function idsOfFixedComments(
  { result, changes }: TargetScan,
  { number }: PullRequest,
  fixed: ReadonlySet<Finding>,
  run: Run,
): Promise<Set<number>> {
  if (!changes) return new Set();
  const threads = matchThreads(
    unwrittenComments(result.files, changes),
    await readPostedComments(number, run),
    changes,
  );
  return new Set(
    [...threads].flatMap(([{ findings }, { id }]) => (findings.every((each) => fixed.has(each)) ? id : [])),
  );
}

async function reviewNewHead(
  { target }: TargetScan,
  pullRequest: PullRequest,
  pushed: string,
  options: ReviewOptions,
  run: Run,
): Promise<void> {
  for (let count = 0; count < MAX_REVIEWS; count++) {
    const sha = await headAfter(target.sha, pullRequest, run);
    if (sha === target.sha || (sha !== pushed && !isBotCommit(sha, pullRequest.number, run))) break;
    // The store has the trees of its own commit already.
    if (sha === pushed) run.store.readCommit(sha);
    const after = await scanTarget({ ...target, sha, pullRequest: { ...pullRequest, isSuperseded: false } }, run);
    if (!(await reviewPullRequest(after, options, run))?.needsNewScan) return;
  }
  run.notes.inform('The new commit is not the head of the pull request, so the comments are left to the next run.');
}

/** A pull request learns of a push a moment later, and lists the old commit's files until then. */
async function headAfter(parent: string, { number }: PullRequest, run: Run): Promise<string> {
  let head = await readHead(number, run);
  for (const delay of [...RETRY_DELAYS_MS, ...RETRY_DELAYS_MS]) {
    if (head !== parent) break;
    await sleep(delay);
    head = await readHead(number, run);
  }
  return head;
}
