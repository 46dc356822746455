import { escapeMarkdown } from '../../report/escaping.js';
import { UserError } from '../../source/errors.js';
import { changedFiles } from '../../source/finding.js';
import { countOf } from '../../source/wording.js';
import type { Run } from '../run-context.js';
import type { TargetScan } from '../scan-target.js';
import { proposeCommit } from './own-pull-request.js';
import { branchName, commitFixes, pushOnto, USE_THE_PATCH } from './push.js';

export interface Applied {
  readonly sha?: string;
  readonly pullRequestUrl?: string;
  /** Markdown for the job summary. */
  readonly summary: string;
}

/** @throws UserError with the remedy, when the fixes cannot be pushed. */
export async function applyOnGitHub(scanned: TargetScan, run: Run): Promise<Applied> {
  const { target, tree, result } = scanned;
  const { inputs, store, runner } = run;
  const files = changedFiles(result.files);
  if (files.length === 0) return { summary: 'There was nothing to apply, so no commit was made.' };
  const obstacle = obstacleTo(scanned);
  if (obstacle !== undefined) throw new UserError(`Nothing was pushed, as ${obstacle}, ${USE_THE_PATCH}.`);

  const commit = commitFixes(files, tree, target.sha, run);
  const changed = `Changed ${countOf(files.length, 'file')}`;
  if (inputs.openPullRequest) {
    const { sha, url } = await proposeCommit(commit, target.ref, files, run);
    return { sha, pullRequestUrl: url, summary: `${changed} in [a pull request](${url}).` };
  }
  pushOnto(target.ref, target.sha, commit, store);
  const link = `[${commit.slice(0, 7)}](${runner.repositoryUrl}/commit/${commit})`;
  return { sha: commit, summary: `${changed} in ${link} on ${escapeMarkdown(branchName(target.ref))}.` };
}

function obstacleTo({ target: { pullRequest, ref }, changes }: TargetScan): string | undefined {
  if (pullRequest?.isFork)
    return 'the pull request comes from a fork, which this token cannot push to. Ask its author to commit the suggestions';
  if (pullRequest?.isOpen === false) return 'the pull request is closed. Run the workflow on a branch';
  if (!ref.startsWith('refs/heads/'))
    return `${ref} is ${ref.startsWith('refs/tags/') ? 'a tag, ' : ''}not a branch. Run the workflow on a branch`;
  return changes?.isApproximate
    ? 'GitHub did not say which lines the pull request changes. Run the job again'
    : undefined;
}
