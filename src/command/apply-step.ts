import { applyFixes, type ApplyResult } from '../apply/apply.js';
import { prepareCommit } from '../apply/commit.js';
import { changedFiles, confineFindings, type FileFindings } from '../core/finding.js';
import { countOf } from '../core/wording.js';
import type { Terminal } from '../report/terminal.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import type { IndexChanges } from '../workspace/git/git-index.js';
import type { Arguments } from './arguments.js';
import type { Selection } from './selection.js';

const UNSTAGED = 'It also has unstaged changes. Stage or stash them, then run again.';
const PARTNER_UNSTAGED = 'Its fix also changes a file with unstaged changes. Stage or stash those, then run again.';

/** Writes the fixes, and commits them if asked to. False when a file was left as it is. */
export function apply(
  found: readonly FileFindings[],
  given: Arguments,
  selection: Selection,
  terminal: Terminal,
): boolean {
  const { workTree, changes, backupFolder } = selection;
  const files = changedFiles(found);
  if (files.length === 0) {
    terminal.say('Nothing to apply.');
    return true;
  }
  const commit = given.commitMsg === undefined ? undefined : prepareCommit(workTree.directory, given.commitMsg);
  const { ready, held } = withoutUnstaged(files, changes);
  const { written, refused } = applyFixes(ready, workTree, backupFolder);
  const left = [...held, ...refused];
  for (const { path, reason } of left) terminal.warn(`Did not change ${relativeTo(workTree.root, path)}. ${reason}`);
  if (written.length > 0) {
    terminal.say(`Changed ${countOf(written.length, 'file')}. Backups are in ${backupFolder}`);
    if (commit) terminal.say(`Committed as ${commit(written)}. To review: git show`);
    else
      terminal.say(
        changes ? 'The fixes are not staged. Review them with git diff, then git add them.' : 'To review: git diff',
      );
  }
  return left.length === 0;
}

/** Holds back the files that differ on disk from what was scanned, and any fix that needs one of them. */
function withoutUnstaged(
  files: readonly FileFindings[],
  changes: IndexChanges | undefined,
): { ready: readonly FileFindings[]; held: ApplyResult['refused'] } {
  if (!changes) return { ready: files, held: [] };
  const paths = files.map(({ source }) => source.path);
  const clean = new Set(paths.filter((path) => !changes.hasUnstagedChanges(path)));
  const ready = changedFiles(confineFindings(files, clean));
  const readyPaths = new Set(ready.map(({ source }) => source.path));
  const held = paths.filter((path) => !readyPaths.has(path));
  return { ready, held: held.map((path) => ({ path, reason: clean.has(path) ? PARTNER_UNSTAGED : UNSTAGED })) };
}
