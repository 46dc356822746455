import { UserError } from '../../core/errors.js';
import { changedFiles, type FileFindings, type Finding } from '../../core/finding.js';
import { countOf, listOf } from '../../core/wording.js';
import { codeSpan, escapeMarkdown } from '../../report/escaping.js';
import { tally } from '../../report/tally.js';
import { orElse } from '../api.js';
import { commitLink, fileLink, listFindings, paragraphs } from '../finding-text.js';
import { readDeclinedFixes } from '../review/declined-fixes.js';
import { isWorkflowToken } from '../review/posted-comments.js';
import type { Run } from '../run-context.js';
import type { TargetScan } from '../scan-target.js';
import { refusalToPush } from './authority.js';
import { commitMessage } from './commit-message.js';
import { buildFixedTree } from './fixed-tree.js';
import { refusalOfLateCommit } from './late-commit.js';
import { OwnPullRequest } from './own-pull-request.js';
import { branchName, pushTree, USE_THE_PATCH } from './push.js';

export interface Applied {
  /** The commit that holds the fixes. Undefined when none were made. */
  readonly sha?: string;
  /** The findings whose fixes that commit holds. */
  readonly fixed?: ReadonlySet<Finding>;
  readonly pullRequestUrl?: string;
  /** Markdown. */
  readonly summary: string;
}

const NOTHING_TO_APPLY = 'There is nothing to apply.';

/**
 * The only way from findings to a branch.
 * @throws UserError with the remedy, when the fixes cannot be pushed.
 */
export async function applyOnGitHub(scanned: TargetScan, run: Run): Promise<Applied> {
  const hasFixes = changedFiles(scanned.result.files).length > 0;
  const unfitTarget = whyNoPush(scanned, run);
  if (unfitTarget !== undefined && hasFixes)
    throw new UserError(`Nothing was pushed, as ${unfitTarget}, ${USE_THE_PATCH}.`);
  if (!hasFixes && (unfitTarget !== undefined || !run.inputs.openPullRequest)) return { summary: NOTHING_TO_APPLY };

  const refusal = (await refusalToPush(run)) ?? (await refusalOfLateCommit(scanned, run));
  if (refusal !== undefined) return refused(refusal, run);
  if (!hasFixes) return { summary: paragraphs(NOTHING_TO_APPLY, await new OwnPullRequest(scanned, run).closeIfDone()) };

  const declined = await readDeclinedFixes(scanned, run);
  const files = scanned.result.files.map(({ source, findings }) => ({
    source,
    findings: findings.filter((finding) => finding.isOffered && !declined.has(finding)),
  }));
  const leftOut = describeDeclined(declined, scanned, run);
  if (changedFiles(files).length === 0) return { summary: `${NOTHING_TO_APPLY} ${leftOut}` };
  const applied = await commit(changedFiles(files), scanned, run);
  const nextSteps = applied.sha !== undefined && (await describeNextSteps(scanned, run));
  return { ...applied, summary: paragraphs(applied.summary, leftOut, nextSteps) };
}

/** For a run that must not apply its fixes, which is no failure. */
export function refused(refusal: string, { notes, isCommand, inputs }: Run): Applied {
  const text = `Nothing was applied, as ${refusal}.`;
  if (!isCommand) {
    notes.inform(text);
    return { summary: 'No commit was made.' };
  }
  const again = `Look at the updated summary, then comment ${codeSpan(inputs.applyCommand ?? '')} again.`;
  return { summary: `${escapeMarkdown(text)} ${again}` };
}

/** @param files With only the findings whose fixes are to be made. */
async function commit(files: readonly FileFindings[], scanned: TargetScan, run: Run): Promise<Applied> {
  const { ref, sha: parent } = scanned.target;
  const tree = buildFixedTree(files, scanned, run.store);
  const fixed = new Set(files.flatMap(({ findings }) => findings));
  const left = tally(scanned.result.files).findings - fixed.size;
  const describe = (place: string): string =>
    `Made ${countOf(fixed.size, 'fix', 'fixes')} to ${countOf(files.length, 'file')} in ${place}. ${
      left === 0 ? 'Nothing remains' : countOf(left, 'finding remains', 'findings remain')
    }.`;
  if (run.inputs.openPullRequest) {
    const { sha, url } = await new OwnPullRequest(scanned, run).propose(tree, files);
    if (sha === undefined)
      return { summary: `Nothing was pushed, as someone closed [a pull request](${url}) with the same fixes.` };
    return { sha, fixed, pullRequestUrl: url, summary: describe(`[a pull request](${url})`) };
  }
  const update = { ref, expected: parent, isOwn: false, baseRef: ref };
  const sha = await pushTree(tree, commitMessage(files, run), update, run);
  return { sha, fixed, summary: describe(`${commitLink(sha, run.runner)} on ${escapeMarkdown(branchName(ref))}`) };
}

function describeDeclined(declined: ReadonlySet<Finding>, { result, target }: TargetScan, { runner }: Run): string {
  const links = result.files
    .flatMap((file) => listFindings(file))
    .filter(({ finding }) => declined.has(finding))
    .map(({ source, finding }) => fileLink(`${runner.repositoryUrl}/blob/${target.sha}`, source.path, finding.line));
  if (links.length === 0) return '';
  return `Left out ${countOf(links.length, 'fix', 'fixes')} whose thread was resolved: ${listOf(links)}.`;
}

/** What the new commit means for the author's clone and for the checks. */
async function describeNextSteps({ target }: TargetScan, run: Run): Promise<string> {
  const { openPullRequest } = run.inputs;
  const steps = target.pullRequest && !openPullRequest ? ['Run `git pull` before you push to this branch again.'] : [];
  if (await orElse(isWorkflowToken(run), () => false)) {
    const awaitsApproval = (target.pullRequest !== undefined || openPullRequest) && !run.runner.isEnterpriseServer;
    steps.push(
      awaitsApproval
        ? 'Checks on the new commit wait until someone with write access selects **Approve workflows to run**.'
        : "A commit that is made with the workflow's token may start no checks.",
    );
  }
  return steps.join(' ');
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
