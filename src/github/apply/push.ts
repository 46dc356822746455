import { UserError } from '../../source/errors.js';
import { type FileFindings, fixedBytes } from '../../source/finding.js';
import type { CommitTree } from '../git/commit-tree.js';
import type { GitStore } from '../git/git-store.js';
import type { Run } from '../run-context.js';

const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };
/** Commits to the Action's own branch alone carry this name, which tells them from any other bot's. */
export const PROPOSER = 'structured-logs';
export const USE_THE_PATCH = 'or apply patch.diff from the artifact';

export function branchName(ref: string): string {
  return ref.replace(/^refs\/heads\//, '');
}

/** Builds the commit from blobs alone, so it holds the fixed files and nothing else. */
export function commitFixes(
  files: readonly FileFindings[],
  tree: CommitTree,
  parent: string,
  { inputs, store }: Run,
): string {
  const idFrom = (output: Buffer): string => output.toString().trim();
  const entries = files.map((file) => {
    const id = idFrom(store.expect(['hash-object', '-w', '--no-filters', '--stdin'], { input: fixedBytes(file) }));
    return `${tree.blobOf(file.source.path)?.mode ?? '100644'} ${id}\t${file.source.path}\0`;
  });
  // No file is checked out, so a name that Windows or macOS could not hold is no danger.
  const anyName = ['-c', 'core.protectNTFS=false', '-c', 'core.protectHFS=false', '-c', 'core.ignoreCase=false'];
  store.expect([...anyName, 'read-tree', parent]);
  store.expect([...anyName, 'update-index', '-z', '--index-info'], { input: entries.join('') });
  const treeId = idFrom(store.expect(['write-tree', '--missing-ok']));
  const env = {
    GIT_AUTHOR_NAME: BOT.name,
    GIT_AUTHOR_EMAIL: BOT.email,
    GIT_COMMITTER_NAME: inputs.openPullRequest ? PROPOSER : BOT.name,
    GIT_COMMITTER_EMAIL: BOT.email,
  };
  return idFrom(
    store.expect(['commit-tree', '--no-gpg-sign', '-p', parent, treeId], { input: `${inputs.commitMessage}\n`, env }),
  );
}

/**
 * Adds a commit to a user's branch, never by force.
 * @throws UserError
 */
export function pushOnto(ref: string, parent: string, commit: string, store: GitStore): void {
  // A plain push would also bring back a branch that was deleted or rewound.
  if (store.remoteTip(ref) !== parent) throw moved(ref);
  push({ ref, commit, expected: parent, isOwn: false }, store);
}

/**
 * Replaces the Action's own branch, if it still is where it was seen.
 * @throws UserError
 */
export function replaceOwnBranch(ref: string, seen: string | undefined, commit: string, store: GitStore): void {
  push({ ref, commit, expected: seen, isOwn: true }, store);
}

function push(
  update: { ref: string; commit: string; expected: string | undefined; isOwn: boolean },
  store: GitStore,
): void {
  const { ref, commit, expected, isOwn } = update;
  const lease = isOwn && expected !== undefined ? [`--force-with-lease=${ref}:${expected}`] : [];
  const { isOk, complaint } = store.run(['push', '--quiet', '--no-verify', ...lease, 'origin', `${commit}:${ref}`], {
    isOnline: true,
  });
  if (isOk) return;
  const branch = branchName(ref);
  if (/GH006|GH013|protected branch/i.test(complaint)) {
    const remedy = isOwn ? `Exempt it from the rule (${complaint})` : 'Set open-pull-request: true';
    throw new UserError(`The branch ${branch} is protected, so nothing was pushed. ${remedy}, ${USE_THE_PATCH}.`);
  }
  if (/error: 403|denied|not granted/i.test(complaint)) {
    throw new UserError(
      `The token is read-only, so nothing was pushed. Give the job contents: write, ${USE_THE_PATCH}.`,
    );
  }
  // The answer may have been lost after the push went through.
  const tip = store.remoteTip(ref);
  if (tip === commit) return;
  throw tip === expected
    ? new UserError(`The push to ${branch} failed (${complaint}). Run the job again, ${USE_THE_PATCH}.`)
    : moved(ref);
}

function moved(ref: string): UserError {
  return new UserError(
    `The branch ${branchName(ref)} has moved since this run began, so nothing was pushed. Start a new run, ${USE_THE_PATCH}.`,
  );
}
