import { UserError } from '../../core/errors.js';
import { ApiError, quoting } from '../api-error.js';
import { orElse } from '../api.js';
import { type GitStore, isBlockedByPolicy } from '../git/git-store.js';
import type { Run } from '../run-context.js';
import { branchMoved, branchName, type BranchUpdate, ruleRefusal, USE_THE_PATCH } from './branch-update.js';
import { commitInStore, type FixedTree } from './fixed-tree.js';
import { commitThroughApi, moveThroughApi } from './signed-commit.js';

/**
 * Commits a tree to a branch: through the API, which signs, and with git where the API cannot serve.
 * @returns The commit.
 * @throws UserError with the remedy.
 */
export async function pushTree(tree: FixedTree, message: string, update: BranchUpdate, run: Run): Promise<string> {
  const { store, notes } = run;
  const signed = await orElse<string | ApiError>(commitThroughApi(tree, message, run), (error) => error);
  // A fast-forward would also bring back a branch that was deleted or rewound.
  if (store.remoteTip(update.ref) !== update.expected) throw branchMoved(update);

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
  if (/error: 403|denied|not granted/i.test(complaint)) {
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
  if (tip !== commit && tip !== update.expected) throw branchMoved(update);
  return tip === commit;
}
