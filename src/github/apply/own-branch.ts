import { UserError } from '../../core/errors.js';
import { shortHash } from '../review/comment-marker.js';
import type { Run } from '../run-context.js';
import type { FixedTree } from './fixed-tree.js';
import { pushTree } from './push.js';

/**
 * A signed commit cannot name its own committer, so a trailer tells the Action's commits from others. It holds the
 * tree's id, which no longer fits once a person amends the commit.
 */
const TRAILER = 'Structured-logs-tree';
/** Version 1.0 marked them with this committer. */
const OLD_MARK = '\ncommitter structured-logs <';

/** One for each base and scanned folder. Later runs find their pull request by this name. */
export function ownBranchName(base: string, root: string): string {
  const readable = base.replace(/[^\w-]+/g, '-');
  const suffix = readable === base && root === '' ? '' : `-${shortHash(base, root).slice(0, 8)}`;
  return `structured-logs-into-${readable}${suffix}`;
}

export function isOwnCommit(sha: string, { store }: Run): boolean {
  const text = store.readCommit(sha);
  const [headers = ''] = text.split('\n\n');
  return headers.includes(OLD_MARK) || text.includes(`\n${TRAILER}: ${/^tree (\w+)/.exec(headers)?.[1] ?? 'none'}`);
}

/**
 * Gives the branch's commit, which stays the old one when that has the same content.
 * @throws UserError
 */
export async function publishOwnBranch(branch: string, tree: FixedTree, baseRef: string, run: Run): Promise<string> {
  const ref = `refs/heads/${branch}`;
  const tip = run.store.remoteTip(ref);
  if (tip !== undefined) {
    if (!isOwnCommit(tip, run)) {
      throw new UserError(
        `The branch ${branch} has a commit by someone else, so it was not replaced. Merge or delete that branch, then run again.`,
      );
    }
    if (run.store.readCommit(tip).startsWith(`tree ${tree.id}\nparent ${tree.parent}\nauthor `)) return tip;
  }
  const message = withTrailer(run.inputs.commitMessage, `${TRAILER}: ${tree.id}`);
  return pushTree(tree, message, { ref, expected: tip, isOwn: true, baseRef }, run);
}

/** Git reads trailers from the last paragraph alone, so one such as `Signed-off-by` must stay in it. */
function withTrailer(message: string, trailer: string): string {
  const endsInTrailer = /\n[\w-]+: [^\n]*$/.test(message);
  return `${message}${endsInTrailer ? '\n' : '\n\n'}${trailer}`;
}
