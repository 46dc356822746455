import { touches } from '../../core/line-range.js';
import { type IndexChanges, repositoryOf } from './git-index.js';
import { askGit, outputOf, runGit } from './git.js';
import { changedLinesOnDisk, uncommittedFiles } from './staged-diff.js';

/**
 * How the tracked files on disk differ from `HEAD`, which is what `git commit --all` would commit.
 * @throws UserError
 */
export async function uncommittedChanges(folder: string): Promise<IndexChanges> {
  const { top: directory } = repositoryOf(folder, '--uncommitted');
  const head = await askGit(directory, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  // Before the first commit there is only the empty tree to compare with.
  const base = head.failure === undefined ? head : runGit(directory, ['hash-object', '-t', 'tree', '--stdin']);
  const pairs = await uncommittedFiles(directory, outputOf(base).toString().trim());
  return {
    paths: new Set(pairs.keys()),
    hasUnstagedChanges: () => false,
    async changedLinesOf(file) {
      const changed = await changedLinesOnDisk(directory, pairs.get(file)?.before, file);
      return (range) => touches(range, changed);
    },
  };
}
