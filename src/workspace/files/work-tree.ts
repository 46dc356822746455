import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { codeOf, UsageError } from '../../core/errors.js';
import { quoted } from '../../core/wording.js';
import { askGit, gitFile } from '../git/git.js';
import { DiskTree } from './disk-tree.js';
import { type FileTree, isInside } from './file-tree.js';
import { walkFolder } from './folder-walk.js';
import { spellingsOf } from './letter-case.js';
import { BASELINE_NAME, SETTINGS_NAMES } from './team-files.js';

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

/** @throws UsageError */
export async function openWorkTree(folder: string, warn: (message: string) => void): Promise<WorkTree> {
  const { scanned, top, gitPrefix } = locateFolder(folder);
  const directory = top ?? folderWithTeamFile(scanned) ?? scanned;
  const listed = top === undefined ? walkFolder(directory) : await listRepository(top, warn);
  const files = listed.filter((entry) => !entry.endsWith('/'));
  const [root, ...otherSpellings] = spellingsOf(slashedPath(directory, scanned), directory, files);
  // A folder that the repository ignores as a whole was still asked for by name.
  if (root === undefined)
    return {
      tree: new DiskTree(scanned, walkFolder(scanned)),
      directory: scanned,
      root: '',
      gitPrefix,
      nestedRepositories: [],
    };
  const respell = (file: string): string =>
    otherSpellings.some((other) => isInside(file, other)) ? root + file.slice(root.length) : file;
  return {
    tree: new DiskTree(directory, otherSpellings.length > 0 ? [...new Set(files.map(respell))] : files),
    directory,
    root,
    gitPrefix: top === undefined ? '' : root,
    nestedRepositories: listed.filter((entry) => entry.endsWith('/') && isInside(entry, root)),
  };
}

/**
 * A folder's real path, the top of the git repository around it, and the way from there to the folder.
 * @throws UsageError
 */
export function locateFolder(folder: string): { scanned: string; top: string | undefined; gitPrefix: string } {
  const scanned = existingFolder(folder);
  const top = withFoldersAbove(scanned).find((each) => fs.existsSync(path.join(each, '.git')));
  return { scanned, top, gitPrefix: top === undefined ? '' : slashedPath(top, scanned) };
}

/** A guess that costs nothing, from the size of git's index. */
export function isInLargeRepository(folder: string): boolean {
  const { top } = locateFolder(folder);
  const index = top === undefined ? undefined : gitFile(top, 'index');
  return index !== undefined && fs.statSync(index).size > LARGE_INDEX_BYTES;
}

/** An existing file or folder as a path of the tree, in the tree's letter case. Undefined when it lies outside. */
export function treePathOf(absolute: string, workTree: WorkTree): string | undefined {
  return treeSpellingsOf(absolute, workTree)[0];
}

/** A folder may have several. Empty when it lies outside. */
export function treeSpellingsOf(absolute: string, { directory, tree }: WorkTree): string[] {
  const real = fs.realpathSync.native(absolute);
  if (isOutside(path.relative(directory, real))) return [];
  const onDisk = slashedPath(directory, real);
  const spellings = tree.paths.includes(onDisk) ? [] : spellingsOf(onDisk, directory, tree.paths);
  return spellings.length > 0 ? spellings : [onDisk];
}

function slashedPath(from: string, to: string): string {
  return path.relative(from, to).replaceAll(path.sep, '/');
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
    throw new UsageError(`The path ${quoted(folder)} ${cause}. Give the folder that holds the C# code.`);
  }
  if (fs.statSync(real).isDirectory()) return real;
  throw new UsageError(`The path ${quoted(folder)} is a file. Give a folder with --path, and files as arguments.`);
}

/** With no repository, the team's settings and baseline mark the top of the code base. */
function folderWithTeamFile(scanned: string): string | undefined {
  // The home folder and those above it hold far more than one code base.
  const folders = withFoldersAbove(scanned).filter((folder) => isOutside(path.relative(folder, os.homedir())));
  const nearestWith = (names: readonly string[]): number =>
    folders.findIndex((folder) => names.some((name) => fs.existsSync(path.join(folder, name))));
  return folders[Math.max(nearestWith(SETTINGS_NAMES), nearestWith([BASELINE_NAME]))];
}

function withFoldersAbove(folder: string): string[] {
  return path.dirname(folder) === folder ? [folder] : [folder, ...withFoldersAbove(path.dirname(folder))];
}

async function listRepository(top: string, warn: (message: string) => void): Promise<string[]> {
  const { output, failure } = await askGit(top, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  if (failure === undefined) return [...new Set(output.toString().split('\0'))].filter((file) => file !== '');
  warn(
    `The files were listed without git (${failure}). So your global ignore list does not apply, and a committed file that a .gitignore matches is not scanned.`,
  );
  return walkFolder(top, true);
}
