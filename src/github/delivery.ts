import * as core from '@actions/core';
import { describeFailure } from '../core/errors.js';
import { changedFiles } from '../core/finding.js';
import { codeSpan, escapeMarkdown } from '../report/escaping.js';
import { annotate } from './annotations.js';
import { reviewAfterPush } from './apply/after-push.js';
import { answerCommand, differsFromPreview } from './apply/apply-command.js';
import { type Applied, applyOnGitHub } from './apply/apply-mode.js';
import type { Artifact } from './artifact.js';
import { usePatch } from './how-to-apply.js';
import { type ReviewOutcome, reviewPullRequest } from './review/review.js';
import type { Run } from './run-context.js';
import type { PullRequest, TargetScan } from './scan-target.js';

/** What was done with the findings, apart from reporting them. */
export interface Delivery {
  readonly review?: ReviewOutcome | undefined;
  readonly applied?: Applied;
  /** Why the step must fail. */
  readonly failure?: string;
}

/** Comments on the findings or applies them, as the run was asked to. */
export async function deliver(scanned: TargetScan, artifact: Artifact | undefined, run: Run): Promise<Delivery> {
  const { pullRequest, mergeGroupBase } = scanned.target;
  if (run.isCommand && pullRequest) {
    const delivery = await caught(obeyCommand(scanned, pullRequest, artifact, run));
    await answerCommand(pullRequest, delivery.applied?.summary ?? escapeMarkdown(delivery.failure ?? ''), run);
    return delivery;
  }
  if (run.inputs.mode === 'preview') return caught(preview(scanned, artifact, run));
  if (mergeGroupBase === undefined) return caught(apply(scanned, run));
  run.notes.inform('A merge queue takes no commit, so the findings were only reported.');
  return {};
}

/** A failure waits until the job summary is written. */
function caught(delivery: Promise<Delivery>): Promise<Delivery> {
  return delivery.catch((error: unknown) => ({ failure: describeFailure(error) }));
}

async function preview(scanned: TargetScan, artifact: Artifact | undefined, run: Run): Promise<Delivery> {
  const review = await reviewPullRequest(scanned, { artifact }, run);
  if (review?.needsAnnotations) annotate(review.left);
  return { review };
}

async function apply(scanned: TargetScan, run: Run): Promise<Delivery> {
  const applied = await applyOnGitHub(scanned, run);
  core.info(applied.sha === undefined ? 'No commit was made.' : `The fixes are in commit ${applied.sha}.`);
  core.setOutput('commit-sha', applied.sha ?? '');
  core.setOutput('pull-request-url', applied.pullRequestUrl ?? '');
  if (applied.sha !== undefined && !run.inputs.openPullRequest) await reviewAfterPush(scanned, applied.sha, run);
  return { applied };
}

async function obeyCommand(
  scanned: TargetScan,
  pullRequest: PullRequest,
  artifact: Artifact | undefined,
  run: Run,
): Promise<Delivery> {
  const previewOnly = async (summary: string): Promise<Delivery> => ({
    ...(await preview(scanned, artifact, run)),
    applied: { summary },
  });
  if (changedFiles(scanned.result.files).length === 0) return previewOnly('There is nothing to apply.');
  if (pullRequest.isFork)
    return previewOnly(
      `This workflow cannot push to a fork. To apply the fixes, check out the branch, ${usePatch(artifact, run)}.`,
    );
  if (await differsFromPreview(scanned, pullRequest, run)) {
    const again = `Look at the updated summary, then comment ${codeSpan(run.inputs.applyCommand ?? '')} again.`;
    return previewOnly(`Nothing was applied, as the fixes have changed since the last preview. ${again}`);
  }
  return apply(scanned, run);
}
