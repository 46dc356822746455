import { UserError } from '../../core/errors.js';
import { changedFiles } from '../../core/finding.js';
import { countOf } from '../../core/wording.js';
import { escapeMarkdown } from '../../report/escaping.js';
import { tally } from '../../report/tally.js';
import type { Run } from '../run-context.js';
import type { TargetScan } from '../scan-target.js';
import { buildFixedTree } from './fixed-tree.js';
import { OwnPullRequest } from './own-pull-request.js';
import { branchName, pushTree, USE_THE_PATCH } from './push.js';

export interface Applied {
  /** The commit that holds the fixes. Undefined when none were made. */
  readonly sha?: string;
  readonly pullRequestUrl?: string;
  /** One line of Markdown. */
  readonly summary: string;
}

/** @throws UserError with the remedy, when the fixes cannot be pushed. */
export async function applyOnGitHub(scanned: TargetScan, run: Run): Promise<Applied> {
  const { target, result } = scanned;
  const { inputs, store, runner } = run;
  const files = changedFiles(result.files);
  const refusal = whyNoPush(scanned, run);
  const own = inputs.openPullRequest && refusal === undefined ? new OwnPullRequest(target.ref, run) : undefined;
  if (files.length === 0) {
    const closed = await own?.closeAsDone();
    const effect = closed === undefined ? 'no commit was made' : `[the pull request](${closed}) was closed`;
    return { summary: `There was nothing to apply, so ${effect}.` };
  }
  if (refusal !== undefined) throw new UserError(`Nothing was pushed, as ${refusal}, ${USE_THE_PATCH}.`);

  const tree = buildFixedTree(files, scanned, store);
  const { findings, fixes } = tally(result.files);
  const describe = (place: string): string =>
    `Made ${countOf(fixes, 'fix', 'fixes')} to ${countOf(files.length, 'file')} in ${place}. ${
      findings === fixes ? 'Nothing remains' : countOf(findings - fixes, 'finding remains', 'findings remain')
    }.`;
  if (own) {
    const { sha, url } = await own.propose(tree, files);
    if (sha === undefined)
      return { summary: `Nothing was pushed, as someone closed [a pull request](${url}) with the same fixes.` };
    return { sha, pullRequestUrl: url, summary: describe(`[a pull request](${url})`) };
  }
  const update = { ref: target.ref, expected: target.sha, isOwn: false, baseRef: target.ref };
  const sha = await pushTree(tree, inputs.commitMessage, update, run);
  const link = `[${sha.slice(0, 7)}](${runner.repositoryUrl}/commit/${sha})`;
  return { sha, summary: describe(`${link} on ${escapeMarkdown(branchName(target.ref))}`) };
}

function whyNoPush({ target: { pullRequest, ref, scope }, changes }: TargetScan, { inputs }: Run): string | undefined {
  if (inputs.scope !== undefined && inputs.scope !== scope)
    return `the scope ${inputs.scope} needs a pull request, and this event has none. Give the pull-request input, set scope: repository`;
  if (pullRequest?.isFork)
    return 'the pull request comes from a fork, which this token cannot push to. Ask its author to commit the suggestions of a preview';
  if (pullRequest?.isOpen === false) return 'the pull request is closed. Run the workflow on a branch';
  if (!ref.startsWith('refs/heads/'))
    return `${ref} is ${ref.startsWith('refs/tags/') ? 'a tag, ' : ''}not a branch. Run the workflow on a branch`;
  return changes?.isApproximate
    ? 'GitHub did not say which lines the pull request changes. Run the job again'
    : undefined;
}
