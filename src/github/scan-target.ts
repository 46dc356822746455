import { UsageError, UserError } from '../core/errors.js';
import { idleExclusions } from '../engine/idle-exclusions.js';
import { scan, type ScanResult } from '../engine/scan.js';
import { loadSettings, type Settings } from '../engine/settings.js';
import { isInside } from '../workspace/files/file-tree.js';
import { quoting } from './api-error.js';
import { orElse } from './api.js';
import { Changes } from './changes.js';
import { CommitTree } from './git/commit-tree.js';
import { checkedSha } from './git/git-store.js';
import type { Scope } from './inputs.js';
import { shortHash } from './review/comment-marker.js';
import type { PullRequestPayload, Run } from './run-context.js';

export interface TargetScan {
  readonly target: Target;
  readonly tree: CommitTree;
  /** Undefined without a pull request or a merge group. */
  readonly changes: Changes | undefined;
  /** Only what lies in the scope. */
  readonly result: ScanResult;
  /** Equal for two runs whose inputs ask for the same findings. It leaves out `maxRisk`, which only holds fixes back. */
  readonly inputsKey: string;
  readonly settings: Settings;
}

export interface PullRequest {
  readonly number: number;
  readonly baseSha: string;
  readonly isOpen: boolean;
  readonly isFork: boolean;
  /** It has had a push since the event that started this run, and that push gets a run of its own. */
  readonly isSuperseded: boolean;
}

/** The commit that is scanned. */
export interface Target {
  readonly sha: string;
  /** The full name of the branch or tag. */
  readonly ref: string;
  readonly pullRequest: PullRequest | undefined;
  /** In a merge queue: the commit that the group stands on. */
  readonly mergeGroupBase?: string;
  readonly scope: Scope;
}

/** `github-actions[bot]`, `GitHub Action <action@github.com>`, `format-bot`. */
const BOT_NAME = /\bbot\b|github[- ]action|actions?@github\.com/i;

/** Scans the target's own commit. The workspace may hold a merge commit, whose line numbers are not the head's. */
export async function scanTarget(target: Target, run: Run): Promise<TargetScan> {
  const { inputs, store } = run;
  const { sha, pullRequest, mergeGroupBase, scope } = target;
  store.fetchCommit(sha, pullRequest ? `refs/pull/${pullRequest.number}/head` : undefined);
  const tree = new CommitTree(store, sha);
  const { root } = inputs;
  if (root !== '' && !tree.paths.some((path) => isInside(path, root))) {
    const problem = `path ${JSON.stringify(root)} is not a folder of commit ${sha.slice(0, 7)}.`;
    // A pull request may delete the folder, or be older than it.
    const baseSha = pullRequest?.baseSha ?? mergeGroupBase;
    if (baseSha === undefined || !baseHasFolder(baseSha, run))
      throw new UsageError(`${problem} Give a folder relative to the repository's root.`);
    run.notes.inform(`${problem} There is nothing to scan.`);
  }
  const settings = loadSettings(tree, root, inputs.options);
  // Not a warning, as a pattern may be there for files that another branch has.
  for (const glob of idleExclusions({ tree, settings, root })) {
    run.notes.inform(
      `exclude ${JSON.stringify(glob)} matches no file that would be scanned. Write each pattern on its own line, relative to the scanned folder.`,
    );
  }
  const changes = await changesOf(target, run);
  const only = changes && scope !== 'repository' ? new Set(changes.files.keys()) : undefined;
  const changedLines = scope === 'changed-lines' ? changes : undefined;
  const lineScope = changedLines?.lineTestFor.bind(changedLines);
  const found = await scan({ tree, settings, root, only, lineScope, ignoresBaseline: !inputs.baseline });
  const result = changedLines
    ? {
        ...found,
        files: await changedLines.onChangedLines(found.files),
        recorded: await changedLines.onChangedLines(found.recorded ?? []),
      }
    : found;
  const inputsKey = shortHash(
    scope,
    JSON.stringify({ ...inputs.options, maxRisk: undefined }),
    String(inputs.baseline),
  );
  return { target, tree, changes, result, inputsKey, settings };
}

async function changesOf({ sha, pullRequest, mergeGroupBase }: Target, run: Run): Promise<Changes | undefined> {
  if (pullRequest) return Changes.ofPullRequest(pullRequest, sha, run);
  return mergeGroupBase === undefined ? undefined : Changes.ofMergeGroup(mergeGroupBase, sha, run);
}

function baseHasFolder(baseSha: string, { store, inputs }: Run): boolean {
  store.fetchCommit(baseSha);
  return new CommitTree(store, baseSha).paths.some((path) => isInside(path, inputs.root));
}

/** Undefined when the event leaves nothing to do, which a note then explains. */
export async function findTarget(run: Run): Promise<Target | undefined> {
  const { inputs, runner, notes } = run;
  const { pull_request: announced, issue, comment, merge_group: group, workflow_run: finished } = runner.event;
  const number = inputs.pullRequest ?? announced?.number ?? (issue?.pull_request ? issue.number : undefined);
  if (number !== undefined) {
    const known = announced?.number === number ? announced : undefined;
    return targetOf(await readPullRequest(number, known, run), known?.head.sha, run);
  }
  if (group) {
    const [sha, mergeGroupBase] = [checkedSha(group.head_sha), checkedSha(group.base_sha)];
    return { sha, ref: runner.ref, pullRequest: undefined, mergeGroupBase, scope: inputs.scope ?? 'changed-lines' };
  }
  if (issue && comment && inputs.mode === 'apply' && inputs.scope !== 'repository') {
    notes.inform('The comment is on an issue and not on a pull request, so nothing was applied.');
    return undefined;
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
    if (found !== 'unknown') {
      const target = found && targetOf(found, finished.head_sha, run);
      if (target?.pullRequest?.isSuperseded === false) return target;
      notes.inform('No open pull request has this commit as its head any more, so there is nothing to review.');
      return undefined;
    }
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
    if (error.kind !== 'not found' && error.kind !== 'no permission') throw error;
    const remedy = 'Check the pull-request input, and give the job pull-requests: read.';
    throw new UsageError(quoting(`Pull request ${number} cannot be read. ${remedy}`, error.said));
  });
}

/** The event's list of pull requests is empty for a fork. When the branch has moved on, its pull request is given all the same. */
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
  const isSameBranch = (pull: PullRequestPayload): boolean =>
    pull.head.repo?.full_name === repository && pull.head.ref === branch;
  return open.find((pull) => pull.head.sha === sha) ?? open.find(isSameBranch);
}

function targetOf({ number, state, head, base }: PullRequestPayload, eventSha: string | undefined, run: Run): Target {
  const { inputs, runner } = run;
  const sha = checkedSha(head.sha);
  const { owner, repo } = runner.repository;
  const pullRequest = {
    number,
    baseSha: checkedSha(base.sha),
    isOpen: state !== 'closed',
    isFork: head.repo?.full_name.toLowerCase() !== `${owner}/${repo}`.toLowerCase(),
    isSuperseded: eventSha !== undefined && eventSha !== sha && !isBotCommit(sha, number, run),
  };
  return {
    sha,
    ref: `refs/heads/${head.ref}`,
    pullRequest,
    scope: inputs.scope ?? 'changed-lines',
  };
}

/** A push with the workflow's token starts no run. GitHub does not say who pushed, so the commit's names must tell. */
export function isBotCommit(sha: string, pullNumber: number, { store }: Run): boolean {
  try {
    store.fetchCommit(sha, `refs/pull/${pullNumber}/head`);
  } catch (error) {
    // A force push may have replaced it already.
    if (error instanceof UserError) return false;
    throw error;
  }
  const [headers = ''] = store.readCommit(sha).split('\n\n');
  return headers.split('\n').some((line) => /^(?:author|committer) /.test(line) && BOT_NAME.test(line));
}
