import { UsageError } from '../core/errors.js';
import { scan, type ScanResult } from '../engine/scan.js';
import { loadSettings } from '../engine/settings.js';
import { isInside } from '../workspace/files/file-tree.js';
import { Changes } from './changes.js';
import { CommitTree } from './git/commit-tree.js';
import type { Run } from './run-context.js';
import type { Target } from './target.js';

export interface TargetScan {
  readonly target: Target;
  readonly tree: CommitTree;
  /** Undefined without a pull request or a merge group. */
  readonly changes: Changes | undefined;
  /** Only what lies in the scope. */
  readonly result: ScanResult;
}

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
  const changes = await changesOf(target, run);
  const only = changes && scope !== 'repository' ? new Set(changes.files.keys()) : undefined;
  const result = await scan({ tree, settings, root, only });
  const files = changes && scope === 'changed-lines' ? await changes.onChangedLines(result.files) : result.files;
  return { target, tree, changes, result: { ...result, files } };
}

async function changesOf({ sha, pullRequest, mergeGroupBase }: Target, run: Run): Promise<Changes | undefined> {
  if (pullRequest) return Changes.ofPullRequest(pullRequest, sha, run);
  return mergeGroupBase === undefined ? undefined : Changes.ofMergeGroup(mergeGroupBase, sha, run);
}

function baseHasFolder(baseSha: string, { store, inputs }: Run): boolean {
  store.fetchCommit(baseSha);
  return new CommitTree(store, baseSha).paths.some((path) => isInside(path, inputs.root));
}
