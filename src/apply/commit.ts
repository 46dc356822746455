import { UserError } from '../core/errors.js';
import { listOf } from '../core/wording.js';
import { runGit } from '../workspace/git/git.js';

const LEFT_IN_PLACE = 'The fixes are applied and left in place';

/**
 * Call before the fixes are written: it notes which files already hold uncommitted work. The function that it
 * returns commits exactly the given files, leaves the rest of the index as it is, and gives the commit's id.
 * @param directory The folder that paths are relative to.
 */
export function prepareCommit(directory: string, message: string): (paths: readonly string[]) => string {
  const status = runGit(directory, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']);
  const prefix = runGit(directory, ['rev-parse', '--show-prefix']).output.toString().trim();
  const changed = status.output
    .toString()
    .split('\0')
    .map((entry) => entry.slice(3));
  // Status says nothing of a file that is marked assume-unchanged or skip-worktree, often to hide a local secret.
  const listed = runGit(directory, ['ls-files', '-v', '-z', '--full-name']).output.toString().split('\0');
  const uncommitted = new Set([
    ...changed,
    ...listed.filter((entry) => !entry.startsWith('H')).map((entry) => entry.slice(2)),
  ]);
  const tracked = new Set(listed.map((entry) => entry.slice(2 + prefix.length)));
  const byLowerCase = new Map([...tracked].map((path) => [path.toLowerCase(), path]));
  return (written) => {
    if (status.failure !== undefined) throw failed(status.failure);
    // Where the disk ignores letter case, git may know a file by another spelling, and commits it only by that.
    const isKnown = (path: string): boolean => tracked.has(path) || uncommitted.has(prefix + path);
    const paths = written.map((path) => (isKnown(path) ? path : (byLowerCase.get(path.toLowerCase()) ?? path)));
    const mixed = paths.filter((path) => uncommitted.has(prefix + path));
    if (mixed.length > 0) {
      throw new UserError(
        `${LEFT_IN_PLACE}, but not committed, as ${listOf(mixed)} may also hold uncommitted work. Review the changes and commit them yourself.`,
      );
    }
    const words = [
      'commit',
      '--quiet',
      '--only',
      `--message=${message}`,
      '--pathspec-from-file=-',
      '--pathspec-file-nul',
    ];
    const { failure } = runGit(directory, ['--literal-pathspecs', ...words], paths.join('\0'));
    if (failure !== undefined) throw failed(failure);
    return runGit(directory, ['rev-parse', '--short', 'HEAD']).output.toString().trim();
  };
}

function failed(cause: string): UserError {
  return new UserError(
    `${LEFT_IN_PLACE}, but git could not commit them (${cause}). Fix that, and commit them yourself.`,
  );
}
