import fs from 'node:fs';
import { UsageError } from '../../core/errors.js';
import { type LineRange, touches } from '../../core/line-range.js';
import { quoted } from '../../core/wording.js';
import { isInside } from '../files/file-tree.js';
import { spellingsOf } from '../files/letter-case.js';
import { locateFolder, type WorkTree } from '../files/work-tree.js';
import { askGit, gitFile, outputOf, runGit } from './git.js';
import { IndexTree, LIST_INDEX } from './index-tree.js';
import { type BlobPair, changedLines, stagedFiles } from './staged-diff.js';

/** How the index differs from the commit that it is compared with. Paths are those of the tree. */
export interface IndexChanges {
  readonly paths: ReadonlySet<string>;
  /** Its content on disk may not be the one that was scanned. */
  hasUnstagedChanges(path: string): boolean;
  /** Gives a test of whether some lines of the file hold a changed one. */
  changedLinesOf(path: string): Promise<(lines: LineRange) => boolean>;
}

/**
 * The repository as it would be committed now.
 * @param since Compare with where the branch left this revision, and not with `HEAD`.
 * @throws UserError
 */
export async function openIndex(folder: string, since?: string): Promise<WorkTree & { changes: IndexChanges }> {
  const { top, gitPrefix } = repositoryOf(folder, since === undefined ? '--staged' : '--since');
  const merged = commitsBeingMerged(top);
  // What a merge brings in is not new, so a line counts only if it differs from every parent.
  const bases = since === undefined ? [undefined, ...merged] : [await mergeBase(top, since, merged)];
  const diffing = Promise.all(bases.map((base) => stagedFiles(top, base)));
  // Git cannot go on while nothing reads so long a list, so it is waited for.
  const listed = runGit(top, LIST_INDEX);
  const diffs = await diffing;
  const pairsOf = (file: string): BlobPair[] => diffs.flatMap((diff) => diff.get(file) ?? []);
  const paths = new Set([...(diffs[0]?.keys() ?? [])].filter((file) => pairsOf(file).length === diffs.length));
  const tree = new IndexTree(top, outputOf(listed).toString(), paths);
  const changes: IndexChanges = {
    paths,
    hasUnstagedChanges: (file) => tree.hasUnstagedChanges(file),
    async changedLinesOf(file) {
      const byParent = await Promise.all(pairsOf(file).map((pair) => changedLines(top, pair)));
      return (range) => byParent.every((changed) => touches(range, changed));
    },
  };
  const spellings = spellingsOf(gitPrefix, top, tree.paths);
  const root = spellings.find((each) => [...paths].some((file) => isInside(file, each))) ?? spellings[0] ?? gitPrefix;
  return { tree, directory: top, root, gitPrefix: root, nestedRepositories: [], changes };
}

/** @throws UsageError */
export function repositoryOf(folder: string, flag: string): { top: string; gitPrefix: string } {
  const { top, gitPrefix } = locateFolder(folder);
  if (top !== undefined) return { top, gitPrefix };
  throw new UsageError(`${flag} needs git, and ${quoted(folder)} is not in a git repository. Leave it out.`);
}

function commitsBeingMerged(top: string): string[] {
  const file = gitFile(top, 'MERGE_HEAD');
  return file === undefined ? [] : (fs.readFileSync(file, 'utf8').match(/^[\da-f]+/gm) ?? []);
}

async function mergeBase(top: string, revision: string, merged: readonly string[]): Promise<string> {
  const named = `--since ${quoted(revision)}`;
  const commit = await askGit(top, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
  const isKnown = commit.failure === undefined;
  const base = isKnown && (await askGit(top, ['merge-base', commit.output.toString().trim(), 'HEAD', ...merged]));
  if (base && base.failure === undefined) return base.output.toString().trim();

  const isShallow = outputOf(await askGit(top, ['rev-parse', '--is-shallow-repository'])).includes('true');
  const deepen = 'This clone is shallow: get its history with git fetch --unshallow.';
  if (!isKnown) {
    const remedy = "Fetch it first, and give a remote's branch as origin/main.";
    throw new UsageError(`${named} is not a branch or commit of this clone. ${remedy}${isShallow ? ` ${deepen}` : ''}`);
  }
  const remedy = isShallow ? deepen : 'Give the branch that this one was made from.';
  throw new UsageError(`${named} has no commit in common with HEAD. ${remedy}`);
}
