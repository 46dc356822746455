import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { codeOf, messageOf, SkippedFileError, UsageError } from './errors.js';
import { type FileTree, folderOf, isInside } from './file-tree.js';
import { walkFolder } from './folder-walk.js';
import { readRegularFile } from './read-file.js';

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

export async function openWorkTree(folder: string): Promise<WorkTree> {
  const scanned = existingFolder(folder);
  const top = enclosingRepository(scanned);
  const gitPrefix = top === undefined ? '' : path.relative(top, scanned).split(path.sep).join('/');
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
    `The path ${JSON.stringify(folder)} is a file. Give its folder, and --preview-file for the file.`,
  );
}

function enclosingRepository(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  return path.dirname(folder) === folder ? undefined : enclosingRepository(path.dirname(folder));
}

/** Undefined when git is missing or refuses the repository. */
async function listWithGit(top: string): Promise<string[] | undefined> {
  // A file-system monitor is a program that the repository's configuration names.
  const command = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  try {
    const { stdout } = await promisify(execFile)('git', command, { cwd: top, maxBuffer: Infinity });
    return [...new Set(stdout.split('\0'))].filter((file) => file !== '');
  } catch {
    return undefined;
  }
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'EMLINK']);
const HAS_NO_FOLLOW = 'O_NOFOLLOW' in fs.constants;

class DiskTree implements FileTree {
  private readonly linkedFolders = new Map<string, boolean>([['', false]]);

  constructor(
    readonly directory: string,
    readonly paths: readonly string[],
  ) {}

  read(file: string): Buffer | undefined {
    try {
      if (this.isBehindLink(folderOf(file)) || (!HAS_NO_FOLLOW && this.isLink(file))) return undefined;
      return readRegularFile(`${this.directory}/${file}`);
    } catch (error) {
      if (error instanceof SkippedFileError) throw error;
      if (ABSENT.has(codeOf(error) ?? '')) return undefined;
      throw new SkippedFileError(`It cannot be read (${codeOf(error) ?? messageOf(error)}). Check its permissions.`);
    }
  }

  private isBehindLink(folder: string): boolean {
    let linked = this.linkedFolders.get(folder);
    if (linked === undefined) {
      linked = this.isBehindLink(folderOf(folder)) || this.isLink(folder);
      this.linkedFolders.set(folder, linked);
    }
    return linked;
  }

  private isLink(file: string): boolean {
    return fs.lstatSync(`${this.directory}/${file}`).isSymbolicLink();
  }
}
