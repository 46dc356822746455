import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { DEFAULT_BACKUP_DIR } from '../workspace/files/excluded-folders.js';
import { isInside } from '../workspace/files/file-tree.js';
import { openWorkTree, treePathOf, type WorkTree } from '../workspace/files/work-tree.js';
import { type IndexChanges, openIndex } from '../workspace/git/git-index.js';
import { uncommittedChanges } from '../workspace/git/uncommitted.js';
import type { Arguments } from './arguments.js';
import { pathsOf, type Targets, treePathsOf } from './targets.js';

/** What a command line asks to be scanned. */
export interface Selection {
  /** The scanned folder, as the user would write it. */
  readonly folder: string;
  readonly workTree: WorkTree;
  /** Set with `--staged`, `--since` and `--uncommitted`, when only changed lines count. */
  readonly changes: IndexChanges | undefined;
  /** The tree paths that the arguments stand for. No other file may change. Undefined without arguments. */
  readonly wanted: ReadonlySet<string> | undefined;
  /** The tree paths of the files that were named one by one. */
  readonly namedFiles: readonly string[];
  /** Tree paths of the repositories that were asked for as part of a folder, and cannot be scanned with it. */
  readonly nestedRepositories: readonly string[];
  readonly backupFolder: string;
  readonly hiddenFolders: readonly string[];
}

/** @throws UserError */
export async function select(
  { folder, named }: Targets,
  given: Arguments,
  warn: (message: string) => void,
): Promise<Selection> {
  const index = given.staged === true || given.since !== undefined ? await openIndex(folder, given.since) : undefined;
  const changes = given.uncommitted ? await uncommittedChanges(folder) : index?.changes;
  const workTree = index ?? (await openWorkTree(folder, warn));
  const wanted = named && (await pathsOf(named, workTree, warn));
  const folders = named ? treePathsOf(named, 'folder', workTree) : [workTree.root];
  const backupFolder = backupFolderOf(folder, given);
  return {
    folder,
    workTree,
    changes,
    wanted,
    namedFiles: treePathsOf(named ?? [], 'file', workTree),
    nestedRepositories: workTree.nestedRepositories.filter((nested) => folders.some((each) => isInside(nested, each))),
    backupFolder,
    hiddenFolders: hiddenFolders(backupFolder, workTree),
  };
}

export function backupFolderOf(scanned: string, { backupDir }: Arguments): string {
  return path.resolve(backupDir ?? path.join(scanned, DEFAULT_BACKUP_DIR));
}

function hiddenFolders(backupFolder: string, workTree: WorkTree): string[] {
  const folder = fs.existsSync(backupFolder) ? treePathOf(backupFolder, workTree) : undefined;
  if (folder === undefined) return [];
  if (folder === workTree.root || isInside(workTree.root, folder)) {
    throw new UsageError(
      '--backup-dir cannot be the scanned folder, or one that holds it. Give the backups a folder of their own.',
    );
  }
  return [folder];
}
