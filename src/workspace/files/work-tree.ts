import fs from 'node:fs';
import path from 'node:path';
import { codeOf, UsageError } from '../../core/errors.js';
import { askGit, gitFile } from '../git/git.js';
import { DiskTree } from './disk-tree.js';
import { type FileTree, isInside } from './file-tree.js';
import { walkFolder } from './folder-walk.js';

/** A folder on disk, with the repository around it: a logger's type may be declared outside the scanned folder. */
export interface WorkTree {
  tree: FileTree;
  /** The absolute folder that the tree's paths are relative to. */
  directory: string;
  /** The scanned folder as a path of the tree. */
  root: string;
  /** The scanned folder as a path of the enclosing git repository; empty at its top, or without one. */
  gitPrefix: string;
  /** Tree paths of the untracked repositories in the scanned folder, whose files git does not list. */
  nestedRepositories: string[];
}

/** About a thousand files. */
const LARGE_INDEX_BYTES = 100_000;

export async function openWorkTree(folder: string): Promise<WorkTree> {
  const { scanned, top, gitPrefix } = locateFolder(folder);
  const listed = top === undefined ? undefined : await listWithGit(top);
  const files = listed?.filter((entry) => !entry.endsWith('/'));
  // A folder that the repository ignores as a whole was still asked for by name.
  if (top === undefined || !listed || !files?.some((file) => isInside(file, gitPrefix))) {
    return {
      tree: new DiskTree(scanned, walkFolder(scanned)),
      directory: scanned,
      root: '',
      gitPrefix,
      nestedRepositories: [],
    };
  }
  const nestedRepositories = listed.filter((entry) => entry.endsWith('/') && isInside(entry, gitPrefix));
  return { tree: new DiskTree(top, files), directory: top, root: gitPrefix, gitPrefix, nestedRepositories };
}

/**
 * A folder's real path, the top of the git repository around it, and the way from there to the folder.
 * @throws UsageError
 */
export function locateFolder(folder: string): { scanned: string; top: string | undefined; gitPrefix: string } {
  const scanned = existingFolder(folder);
  const top = enclosingRepository(scanned);
  return { scanned, top, gitPrefix: top === undefined ? '' : path.relative(top, scanned).split(path.sep).join('/') };
}

/** A guess that costs nothing, from the size of git's index. */
export function isInLargeRepository(folder: string): boolean {
  const { top } = locateFolder(folder);
  const index = top === undefined ? undefined : gitFile(top, 'index');
  return index !== undefined && fs.statSync(index).size > LARGE_INDEX_BYTES;
}

/** An existing file or folder as a path of the tree. Undefined when it lies outside. */
export function treePathOf(absolute: string, { directory }: WorkTree): string | undefined {
  const relative = path.relative(directory, fs.realpathSync.native(absolute));
  return isOutside(relative) ? undefined : relative.split(path.sep).join('/');
}

/** For the result of `path.relative`, which is absolute for another drive. */
export function isOutside(relative: string): boolean {
  return relative === '..' || relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative);
}

function existingFolder(folder: string): string {
  let real: string;
  try {
    real = fs.realpathSync.native(folder);
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be opened (${codeOf(error) ?? 'unknown'})`;
    throw new UsageError(`The path ${JSON.stringify(folder)} ${cause}. Give the folder that holds the C# code.`);
  }
  if (fs.statSync(real).isDirectory()) return real;
  throw new UsageError(
    `The path ${JSON.stringify(folder)} is a file. Give a folder with --path, and files as arguments.`,
  );
}

function enclosingRepository(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  return path.dirname(folder) === folder ? undefined : enclosingRepository(path.dirname(folder));
}

/** Undefined when git is missing or refuses the repository. */
async function listWithGit(top: string): Promise<string[] | undefined> {
  const { output, failure } = await askGit(top, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  return failure === undefined ? [...new Set(output.toString().split('\0'))].filter((file) => file !== '') : undefined;
}
