import * as core from '@actions/core';
import { describeFailure } from '../core/errors.js';
import { changedFiles } from '../core/finding.js';
import { annotate } from './annotations.js';
import { reviewAfterPush } from './apply/after-push.js';
import { type Applied, applyOnGitHub, refused } from './apply/apply-mode.js';
import { BranchMoved } from './apply/push.js';
import type { Artifact } from './artifact.js';
import { paragraphs } from './finding-text.js';
import { patchCommand, usePatch } from './how-to-apply.js';
import { fixesKey } from './review/comment-marker.js';
import { type ReviewOutcome, reviewPullRequest } from './review/review.js';
import { readSummaries } from './review/summary-comment.js';
import type { Run } from './run-context.js';
import type { PullRequest, TargetScan } from './scan-target.js';

/** What was done with the findings, apart from reporting them. */
export interface Delivery {
  readonly review?: ReviewOutcome | undefined;
  readonly applied?: Applied;
  /** Why the step must fail. */
  readonly failure?: string;
  readonly hasBranchMoved?: boolean;
}

/** Comments on the findings or applies them, as the run was asked to. A failure waits until the job summary is written. */
export async function deliver(scanned: TargetScan, artifact: Artifact | undefined, run: Run): Promise<Delivery> {
  const { pullRequest, mergeGroupBase } = scanned.target;
  try {
    if (run.isCommand && pullRequest) {
      const applied = await applyForCommand(scanned, pullRequest, artifact, run);
      return applied.sha === undefined ? { ...(await preview(scanned, artifact, run)), applied } : { applied };
    }
    if (run.inputs.mode === 'preview') return await preview(scanned, artifact, run);
    if (mergeGroupBase === undefined) return { applied: await apply(scanned, run) };
    run.notes.inform('A merge queue takes no commit, so the findings were only reported.');
    return {};
  } catch (error) {
    return { failure: describeFailure(error), hasBranchMoved: error instanceof BranchMoved };
  }
}

async function preview(scanned: TargetScan, artifact: Artifact | undefined, run: Run): Promise<Delivery> {
  const review = await reviewPullRequest(scanned, { artifact }, run);
  if (review?.needsAnnotations) annotate(review.left);
  return { review };
}

async function apply(scanned: TargetScan, run: Run): Promise<Applied> {
  const applied = await applyOnGitHub(scanned, run);
  core.info(applied.sha === undefined ? 'No commit was made.' : `The fixes are in commit ${applied.sha}.`);
  core.setOutput('commit-sha', applied.sha ?? '');
  core.setOutput('pull-request-url', applied.pullRequestUrl ?? '');
  if (applied.sha !== undefined && applied.fixed && !run.inputs.openPullRequest)
    await reviewAfterPush(scanned, applied.sha, applied.fixed, run);
  return applied;
}

async function applyForCommand(
  scanned: TargetScan,
  pullRequest: PullRequest,
  artifact: Artifact | undefined,
  run: Run,
): Promise<Applied> {
  const { files } = scanned.result;
  if (changedFiles(files).length === 0) return apply(scanned, run);
  if (pullRequest.isFork) {
    const byHand = patchCommand(artifact, run) ?? `To apply the fixes, ${usePatch(artifact, run)}.`;
    return { summary: paragraphs('Nothing was applied, as this workflow cannot push to a fork.', byHand) };
  }
  const [summary] = await readSummaries(pullRequest.number, run);
  if (summary && summary.fixes !== fixesKey(files))
    return refused('the fixes have changed since the last preview', run);
  return apply(scanned, run);
}
