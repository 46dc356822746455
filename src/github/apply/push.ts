import { UserError } from '../../core/errors.js';
import { ApiError, quoting } from '../api-error.js';
import { orElse } from '../api.js';
import { type GitStore, isBlockedByPolicy, isDenied } from '../git/git-store.js';
import type { Run } from '../run-context.js';
import { commitInStore, type FixedTree } from './fixed-tree.js';
import { commitThroughApi, moveThroughApi } from './signed-commit.js';

export interface BranchUpdate {
  readonly ref: string;
  /** Where the branch must still be. Undefined for one that must not exist yet. */
  readonly expected: string | undefined;
  /** Only the Action's own branch is ever forced. */
  readonly isOwn: boolean;
  /** The branch that was scanned. */
  readonly baseRef: string;
}

/** Someone else pushed between the scan and the Action's own push. */
export class BranchMoved extends UserError {
  constructor({ ref }: BranchUpdate) {
    super(
      `The branch ${branchName(ref)} has moved since this run began, so nothing was pushed. Start a new run, ${USE_THE_PATCH}.`,
    );
  }
}

export const USE_THE_PATCH = 'or apply patch.diff from the artifact';

/** `refusing to allow a GitHub App to create or update workflow ci.yml without workflows permission` */
const WORKFLOW_FILES = /create or update workflow/i;
/** `GH006: Protected branch update failed`, `GH013: Repository rule violations found` */
const BRANCH_RULE = /GH006:|GH013:|protected branch|rule violations/i;
/** The API may name only the rule: `Changes must be made through a pull request.` */
const NAMED_RULE = /must be made through|required status check/i;

/**
 * Commits a tree to a branch: through the API, which signs, and with git where the API cannot serve.
 * @returns The commit.
 * @throws UserError with the remedy.
 */
export async function pushTree(tree: FixedTree, message: string, update: BranchUpdate, run: Run): Promise<string> {
  const { store, notes } = run;
  const signed = await orElse<string | ApiError>(commitThroughApi(tree, message, run), (error) => error);
  // A fast-forward would also bring back a branch that was deleted or rewound.
  if (store.remoteTip(update.ref) !== update.expected) throw new BranchMoved(update);

  if (signed instanceof ApiError) {
    const isAboutToken = signed.kind === 'no permission';
    if (!isAboutToken)
      notes.warn(`GitHub's API could not make the commit, so git made it, without a signature. ${signed.message}`);
    return pushWithGit(commitInStore(tree, message, store), update, store);
  }
  const refusal = await orElse<ApiError | undefined>(
    moveThroughApi(update, signed, run).then(() => undefined),
    (error) => error,
  );
  if (!refusal || hasArrived(signed, update, refusal.said, store)) return signed;
  store.readCommit(signed);
  return pushWithGit(signed, update, store);
}

function pushWithGit(commit: string, update: BranchUpdate, store: GitStore): string {
  const { ref, expected, isOwn, baseRef } = update;
  // Git leaves out only what it finds under a branch's present commit. Without the base's, it would send every file.
  const baseTip = isOwn ? store.remoteTip(baseRef) : undefined;
  if (baseTip !== undefined) store.fetchCommit(baseTip);
  const lease = isOwn ? [`--force-with-lease=${ref}:${expected ?? ''}`] : [];
  const { isOk, complaint } = store.run(['push', '--quiet', '--no-verify', ...lease, 'origin', `${commit}:${ref}`], {
    isOnline: true,
  });
  if (isOk) return commit;
  if (isBlockedByPolicy(complaint)) throw new UserError(quoting('GitHub refused the push.', complaint));
  if (isDenied(complaint)) {
    const remedy = `Give the job contents: write, ${USE_THE_PATCH}.`;
    throw new UserError(quoting(`The token is read-only, so nothing was pushed. ${remedy}`, complaint));
  }
  if (hasArrived(commit, update, complaint, store)) return commit;
  throw new UserError(`The push to ${branchName(ref)} failed (${complaint}). Run the job again, ${USE_THE_PATCH}.`);
}

/**
 * The answer to an update may have been lost after it went through.
 * @throws UserError when another try could not succeed either.
 */
function hasArrived(commit: string, update: BranchUpdate, said: string, store: GitStore): boolean {
  const refusal = ruleRefusal(update, said);
  if (refusal) throw refusal;
  const tip = store.remoteTip(update.ref);
  if (tip !== commit && tip !== update.expected) throw new BranchMoved(update);
  return tip === commit;
}

export function branchName(ref: string): string {
  return ref.replace(/^refs\/heads\//, '');
}

/** The remedy for a refusal by one of the repository's rules, which holds for git and the API alike. */
function ruleRefusal({ ref, isOwn }: BranchUpdate, said: string): UserError | undefined {
  const branch = branchName(ref);
  if (WORKFLOW_FILES.test(said)) {
    const cause = `Nothing was pushed, as GitHub sees a change to workflow files on ${branch}, which the workflow's own token can never make.`;
    const remedy = `${isOwn ? `Delete the branch ${branch} and start a new run, or give` : 'Give'} github-token an App's token with the workflows permission`;
    return new UserError(quoting(`${cause} ${remedy}, ${USE_THE_PATCH}.`, said));
  }
  if (!BRANCH_RULE.test(said) && !NAMED_RULE.test(said)) return undefined;
  const remedy = isOwn ? 'Exempt it from the rule' : 'Set open-pull-request: true in the workflow';
  return new UserError(
    quoting(`The branch ${branch} is protected, so nothing was pushed. ${remedy}, ${USE_THE_PATCH}.`, said),
  );
}
