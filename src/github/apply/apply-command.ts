import { type Octokit, orElse, unlessGone } from '../api.js';
import type { Inputs } from '../inputs.js';
import { fixesKey } from '../review/comment-marker.js';
import { readSummaries } from '../review/summary-comment.js';
import type { Run, Runner } from '../run-context.js';
import type { PullRequest, TargetScan } from '../scan-target.js';

/** What started the run: the apply command, a comment that asks for nothing, or any other event. */
export type Trigger = 'command' | 'other comment' | 'event';

/**
 * `issue_comment` fires with a write token for every comment by anyone, also on plain issues.
 * @throws ApiError when GitHub does not say what the commenter may do.
 */
export async function readTrigger({ applyCommand }: Inputs, runner: Runner, octokit: Octokit): Promise<Trigger> {
  const { action = 'created', issue, comment } = runner.event;
  if (applyCommand === undefined || !issue || !comment) return 'event';
  const isOnOpenPullRequest = Boolean(issue.pull_request) && issue.state !== 'closed';
  if (action !== 'created' || !isOnOpenPullRequest || comment.body?.trim() !== applyCommand || !comment.user)
    return 'other comment';
  // The event's author_association will not do: a member of the organisation may only be able to read.
  const request = octokit.rest.repos.getCollaboratorPermissionLevel({
    ...runner.repository,
    username: comment.user.login,
  });
  const permission = (await unlessGone(request))?.data.permission;
  return permission === 'admin' || permission === 'write' ? 'command' : 'other comment';
}

/** True when the pull request's summary shows other fixes than these, as after a push that no preview has seen yet. */
export async function differsFromPreview({ result }: TargetScan, { number }: PullRequest, run: Run): Promise<boolean> {
  const [summary] = await readSummaries(number, run);
  return summary !== undefined && summary.fixes !== fixesKey(result.files);
}

/** @param line Markdown. */
export async function answerCommand(
  { number }: PullRequest,
  line: string,
  { octokit, runner, notes }: Run,
): Promise<void> {
  const request = octokit.rest.issues.createComment({ ...runner.repository, issue_number: number, body: line });
  await orElse<unknown>(request, ({ message }) => {
    notes.warn(`The command could not be answered. ${message}`);
  });
}
