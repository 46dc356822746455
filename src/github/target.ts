import { UsageError, UserError } from '../source/errors.js';
import { orElse } from './api.js';
import type { Scope } from './inputs.js';
import type { Run } from './run-context.js';
import type { PullRequestPayload } from './runner.js';

export interface PullRequest {
  readonly number: number;
  readonly baseSha: string;
  readonly isOpen: boolean;
  readonly isFork: boolean;
  /** It has had a push since the event that started this run. */
  readonly isSuperseded: boolean;
}

/** The commit that is scanned. */
export interface Target {
  readonly sha: string;
  /** The full name of the branch or tag. */
  readonly ref: string;
  readonly pullRequest: PullRequest | undefined;
  readonly scope: Scope;
}

/** Undefined for a `workflow_run` whose pull request has moved on or closed. */
export async function findTarget(run: Run): Promise<Target | undefined> {
  const { inputs, runner, notes } = run;
  const { pull_request: announced, issue, workflow_run: finished } = runner.event;
  const number = inputs.pullRequest ?? announced?.number ?? (issue?.pull_request ? issue.number : undefined);
  if (number !== undefined) {
    const known = announced?.number === number ? announced : undefined;
    return targetOf(await readPullRequest(number, known, run), known?.head.sha, run);
  }
  if (finished?.event.startsWith('pull_request')) {
    const search = findByHead(finished.head_sha, finished.head_repository?.full_name, finished.head_branch, run);
    const found = await orElse<PullRequestPayload | 'unknown' | undefined>(search, (error) => {
      if (inputs.mode === 'apply') throw error;
      notes.warn(
        `The pull request could not be found, so its whole commit was scanned and no comment posted. ${error.message}`,
      );
      return 'unknown';
    });
    if (!found)
      notes.inform('No open pull request has this commit as its head any more, so there is nothing to review.');
    if (found !== 'unknown') return found && targetOf(found, finished.head_sha, run);
  }
  if (inputs.scope !== undefined && inputs.scope !== 'repository') {
    notes.inform(`This event has no pull request, so the whole repository was scanned in place of ${inputs.scope}.`);
  }
  const [sha, ref] = finished
    ? [finished.head_sha, `refs/heads/${finished.head_branch ?? ''}`]
    : [runner.sha, runner.ref];
  return { sha: checkedSha(sha), ref, pullRequest: undefined, scope: 'repository' };
}

/** The event's own copy serves when GitHub does not answer. */
function readPullRequest(
  number: number,
  known: PullRequestPayload | undefined,
  { octokit, runner }: Run,
): Promise<PullRequestPayload> {
  const request = octokit.rest.pulls
    .get({ ...runner.repository, pull_number: number })
    .then(({ data }): PullRequestPayload => data);
  return orElse(request, (error) => {
    if (known) return known;
    if (error.kind !== 'not found' && error.kind !== 'forbidden') throw error;
    throw new UsageError(
      `Pull request ${number} cannot be read. Check the pull-request input, and give the job pull-requests: read.`,
    );
  });
}

/** The event's list of pull requests is empty for a fork. */
async function findByHead(
  sha: string,
  repository: string | undefined,
  branch: string | null,
  { octokit, runner }: Run,
): Promise<PullRequestPayload | undefined> {
  const head =
    repository !== undefined && branch !== null ? { head: `${repository.replace(/\/.*/, '')}:${branch}` } : {};
  const open = await octokit.paginate(octokit.rest.pulls.list, {
    ...runner.repository,
    ...head,
    state: 'open',
    per_page: 100,
  });
  return open.find((pull) => pull.head.sha === sha);
}

function targetOf(
  { number, state, head, base }: PullRequestPayload,
  eventSha: string | undefined,
  { inputs, runner }: Run,
): Target {
  const { owner, repo } = runner.repository;
  const pullRequest = {
    number,
    baseSha: checkedSha(base.sha),
    isOpen: state !== 'closed',
    isFork: head.repo?.full_name.toLowerCase() !== `${owner}/${repo}`.toLowerCase(),
    isSuperseded: eventSha !== undefined && eventSha !== head.sha,
  };
  return {
    sha: checkedSha(head.sha),
    ref: `refs/heads/${head.ref}`,
    pullRequest,
    scope: inputs.scope ?? 'changed-lines',
  };
}

/** It goes on git's command line. */
export function checkedSha(sha: string): string {
  if (/^[\da-f]{40}$/.test(sha)) return sha;
  throw new UserError(`${JSON.stringify(sha)} is not a commit id. Run the job again.`);
}
