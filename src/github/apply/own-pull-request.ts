import { setTimeout as sleep } from 'node:timers/promises';
import { tally } from '../../report/tally.js';
import { UserError } from '../../source/errors.js';
import type { FileFindings } from '../../source/finding.js';
import { countOf } from '../../source/wording.js';
import { ApiError, RETRY_DELAYS_MS } from '../api.js';
import type { GitStore } from '../git/git-store.js';
import { shortHash } from '../review/comment-marker.js';
import type { Run } from '../run-context.js';
import { branchName, PROPOSER, replaceOwnBranch } from './push.js';

/** Puts a commit on the Action's own branch, and opens a pull request for it or updates the one that is open. */
export async function proposeCommit(
  commit: string,
  baseRef: string,
  files: readonly FileFindings[],
  run: Run,
): Promise<{ sha: string; url: string }> {
  const base = branchName(baseRef);
  const branch = ownBranch(base, run.inputs.root);
  const sha = publishBranch(`refs/heads/${branch}`, commit, run.store);
  const [title = ''] = run.inputs.commitMessage.split('\n');
  try {
    return {
      sha,
      url: await openOrUpdate({ base, branch, title: title.slice(0, 250), body: describe(files, run) }, run),
    };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const remedy =
      "Give the job pull-requests: write, and allow GitHub Actions to create pull requests in the repository's settings.";
    throw new UserError(
      `The branch ${branch} was pushed, but its pull request could not be opened. ${error.kind === 'forbidden' ? remedy : error.message}`,
    );
  }
}

/** One for each base and scanned folder. Later runs find their pull request by this name. */
function ownBranch(base: string, root: string): string {
  const readable = base.replace(/[^\w-]+/g, '-');
  return `structured-logs-into-${readable}${readable === base && root === '' ? '' : `-${shortHash(base, root).slice(0, 8)}`}`;
}

/** Gives the branch's commit, which stays the old one when that has the same content. */
function publishBranch(ref: string, commit: string, store: GitStore): string {
  const tip = store.remoteTip(ref);
  if (tip !== undefined) {
    store.fetchCommit(tip);
    const [theirs = '', ours = ''] = [tip, commit].map(
      (id) => store.expect(['cat-file', 'commit', id]).toString().split('\n\n')[0],
    );
    if (!theirs.includes(`\ncommitter ${PROPOSER} <`)) {
      throw new UserError(
        `The branch ${branchName(ref)} has a commit by someone else, so it was not replaced. Merge or delete that branch, then run again.`,
      );
    }
    if (theirs.split('\nauthor ')[0] === ours.split('\nauthor ')[0]) return tip;
  }
  replaceOwnBranch(ref, tip, commit, store);
  return commit;
}

async function openOrUpdate(
  pull: { base: string; branch: string; title: string; body: string },
  { octokit, runner: { repository } }: Run,
): Promise<string> {
  const { base, branch, title, body } = pull;
  for (const delays = [...RETRY_DELAYS_MS]; ;) {
    const {
      data: [open],
    } = await octokit.rest.pulls.list({ ...repository, state: 'open', head: `${repository.owner}:${branch}`, base });
    if (open) return (await octokit.rest.pulls.update({ ...repository, pull_number: open.number, body })).data.html_url;
    try {
      return (await octokit.rest.pulls.create({ ...repository, head: branch, base, title, body })).data.html_url;
    } catch (error) {
      // It may exist in spite of the error, so the list is read again first.
      const delay = error instanceof ApiError && error.kind === 'unavailable' ? delays.shift() : undefined;
      if (delay === undefined) throw error;
      await sleep(delay);
    }
  }
}

function describe(files: readonly FileFindings[], { runner }: Run): string {
  const { fixes, filesChanged, byRisk } = tally(
    files.map((file) => ({ ...file, findings: file.findings.filter(({ isOffered }) => isOffered) })),
  );
  return [
    `structured-logs made ${countOf(fixes, 'fix', 'fixes')} in ${countOf(filesChanged, 'file')}: ${byRisk.low} of low risk, and ${byRisk.medium} of medium risk that need a look.`,
    `The [job summary](${runner.runUrl}) says what to check in each. A later run replaces this branch, unless someone has committed to it.`,
  ].join('\n\n');
}
