import { UserError } from '../../core/errors.js';
import type { FileFindings } from '../../core/finding.js';
import { ApiError, quoting } from '../api-error.js';
import { createOnce, orElse } from '../api.js';
import { listPullRequestFiles } from '../changes.js';
import { checkedSha } from '../git/git-store.js';
import { fixesKey, shortHash } from '../review/comment-marker.js';
import type { Run } from '../run-context.js';
import type { TargetScan } from '../scan-target.js';
import { commitMessage } from './commit-message.js';
import type { FixedTree } from './fixed-tree.js';
import { coversProposal, NOTHING_LEFT, proposalText, proposedFixesIn } from './proposal-text.js';
import { branchName, pushTree } from './push.js';

interface ListedPullRequest {
  readonly number: number;
  readonly html_url: string;
  readonly body: string | null;
  readonly merged_at: string | null;
  readonly head: { readonly sha: string };
}

/** It has no commit when a person has closed a pull request with the same fixes. */
export interface Proposal {
  readonly sha?: string;
  readonly url: string;
}

/**
 * A signed commit cannot name its own committer, so a trailer tells the Action's commits from others. It holds the
 * tree's id, which no longer fits once a person amends the commit.
 */
const TRAILER = 'Structured-logs-tree';
/** Version 1.0 marked them with this committer. */
const OLD_MARK = '\ncommitter structured-logs <';

/** The pull request that the Action keeps for one base branch and scanned folder. */
export class OwnPullRequest {
  private readonly base: string;
  private readonly branch: string;

  constructor(
    private readonly scanned: TargetScan,
    private readonly run: Run,
  ) {
    this.base = branchName(scanned.target.ref);
    this.branch = ownBranchName(this.base, run.inputs.root);
  }

  /**
   * Puts the fixes on the Action's own branch, and opens a pull request for it or updates the one that is open.
   * @throws UserError
   */
  async propose(tree: FixedTree, files: readonly FileFindings[]): Promise<Proposal> {
    const [open] = await this.list('open');
    const closed = open ? [] : await this.list('closed');
    const declined = await this.findDeclined(closed, tree, files);
    if (declined) return { url: declined.html_url };
    const sha = await this.publishBranch(tree, files, closed);
    if (open && !coversProposal(this.scanned, open.body))
      this.run.notes.inform(
        'The open pull request was made with other inputs. It now has the fixes of this run alone.',
      );
    const body = proposalText(files, this.scanned, this.run.runner);
    try {
      return { sha, url: await (open ? this.update(open, body) : this.open(body)) };
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const isNotAllowed = error.kind === 'no permission' || /not permitted to create/i.test(error.said);
      const remedy =
        "Give the job pull-requests: write, and allow GitHub Actions to create pull requests in the repository's settings.";
      const cause = isNotAllowed ? quoting(remedy, error.said) : error.message;
      throw new UserError(
        `The branch ${this.branch} was pushed, but its pull request could not be ${open ? 'updated' : 'opened'}. ${cause}`,
      );
    }
  }

  /** For a run with no fixes. Closes the open one if that shows it to be done, and says in Markdown what became of it. */
  closeIfDone(): Promise<string | undefined> {
    const { octokit, runner, notes } = this.run;
    const close = async (): Promise<string | undefined> => {
      const [open] = await this.list('open');
      if (!open) return undefined;
      const link = `[The pull request](${open.html_url})`;
      if (!coversProposal(this.scanned, open.body))
        return `${link} stays open, as it was made with other inputs and may have fixes that this run did not look for.`;
      if (!isOwnCommit(checkedSha(open.head.sha), this.run))
        return `${link} stays open, as someone has committed to it.`;
      await octokit.rest.pulls.update({
        ...runner.repository,
        pull_number: open.number,
        state: 'closed',
        body: NOTHING_LEFT,
      });
      return `${link} was closed, as its fixes are no longer needed.`;
    };
    return orElse(close(), ({ message }) => {
      notes.warn(`There is nothing to apply, but a pull request from ${this.branch} may still be open. ${message}`);
      return undefined;
    });
  }

  /** Newest first. */
  private async list(state: 'open' | 'closed'): Promise<ListedPullRequest[]> {
    const { octokit, runner } = this.run;
    const head = `${runner.repository.owner}:${this.branch}`;
    const request = octokit.rest.pulls.list({ ...runner.repository, state, head, base: this.base, per_page: 100 });
    const { data } = await orElse(request, (error) => {
      if (error.kind !== 'no permission') throw error;
      throw new ApiError(error.kind, 'open-pull-request needs pull-requests: write. Give it to the job.', error.said);
    });
    return data;
  }

  private async findDeclined(
    all: readonly ListedPullRequest[],
    tree: FixedTree,
    files: readonly FileFindings[],
  ): Promise<ListedPullRequest | undefined> {
    const closed = all.filter(({ merged_at: mergedAt }) => !mergedAt);
    const key = fixesKey(files);
    const same = closed.find(({ body }) => proposedFixesIn(body) === key);
    const [newest] = closed;
    if (same || !newest || proposedFixesIn(newest.body) !== undefined) return same;
    // Its description is of version 1.0, or a person has replaced it, so only its files can tell.
    const theirs = await listPullRequestFiles(newest.number, this.run);
    const ours = new Map(tree.files.map(({ path, id }) => [path, id]));
    return theirs.length === ours.size && theirs.every(({ filename, sha }) => ours.get(filename) === sha)
      ? newest
      : undefined;
  }

  /**
   * Gives the branch's commit, which stays the old one when that has the same content.
   * @throws UserError
   */
  private async publishBranch(
    tree: FixedTree,
    files: readonly FileFindings[],
    closed: readonly ListedPullRequest[],
  ): Promise<string> {
    const { branch, run } = this;
    const ref = `refs/heads/${branch}`;
    const tip = run.store.remoteTip(ref);
    // A merged pull request's branch may stay, and nothing on it can be lost any more.
    const isMerged = closed.some(({ merged_at: mergedAt, head }) => mergedAt && head.sha === tip);
    if (tip !== undefined && !isMerged) {
      if (!isOwnCommit(tip, run)) {
        throw new UserError(
          `The branch ${branch} has a commit by someone else, so it was not replaced. Merge or delete that branch, then run again.`,
        );
      }
      if (run.store.readCommit(tip).startsWith(`tree ${tree.id}\nparent ${tree.parent}\nauthor `)) return tip;
    }
    const message = commitMessage(files, run, `${TRAILER}: ${tree.id}`);
    return pushTree(tree, message, { ref, expected: tip, isOwn: true, baseRef: this.scanned.target.ref }, run);
  }

  private async update({ number, html_url: url, body: oldBody }: ListedPullRequest, body: string): Promise<string> {
    const { octokit, runner } = this.run;
    if (oldBody !== body) await octokit.rest.pulls.update({ ...runner.repository, pull_number: number, body });
    return url;
  }

  private open(body: string): Promise<string> {
    const { octokit, runner, inputs } = this.run;
    const [subject = ''] = inputs.commitMessage.split('\n');
    const pull = { ...runner.repository, head: this.branch, base: this.base, title: subject.slice(0, 250), body };
    return createOnce(
      async () => (await octokit.rest.pulls.create(pull)).data.html_url,
      async () => (await this.list('open'))[0]?.html_url,
    );
  }
}

/** One for each base and scanned folder. Later runs find their pull request by this name. */
function ownBranchName(base: string, root: string): string {
  const readable = base.replace(/[^\w-]+/g, '-');
  const suffix = readable === base && root === '' ? '' : `-${shortHash(base, root).slice(0, 8)}`;
  return `structured-logs-into-${readable}${suffix}`;
}

function isOwnCommit(sha: string, { store }: Run): boolean {
  const text = store.readCommit(sha);
  const [headers = ''] = text.split('\n\n');
  return headers.includes(OLD_MARK) || text.includes(`\n${TRAILER}: ${/^tree (\w+)/.exec(headers)?.[1] ?? 'none'}`);
}
