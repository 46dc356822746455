import { decodeText } from '../../core/encoding/encoding.js';
import { unlessSkipped } from '../../core/errors.js';

/** A repository's files, so that a work tree and a git commit look alike to the engine. */
export interface FileTree {
  /** Every file that git does not ignore: relative to the tree's root, with forward slashes. */
  readonly paths: readonly string[];
  /**
   * Undefined for a file that has gone or lies behind a symbolic link.
   * @throws SkippedFileError when the file cannot be read or is over `MAX_FILE_BYTES`.
   */
  read(path: string): Buffer | undefined;
  /** The absolute folder of a tree that is on disk, whose files can then be prescanned with no copy. */
  readonly directory?: string;
  /** Announces reads, so that a tree whose files are remote can get them in one go. */
  prefetch?(paths: readonly string[]): void;
}

/** The text of a file that is only consulted. One that cannot be read says nothing. */
export function consultText(tree: FileTree, path: string): string {
  return unlessSkipped(() => decodeText(tree.read(path) ?? Buffer.alloc(0)).text) ?? '';
}

/** The folder that holds a tree path; the root is the empty string. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function isInside(path: string, folder: string): boolean {
  return folder === '' || (path.startsWith(folder) && path[folder.length] === '/');
}

export function relativeTo(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

export function joinPath(folder: string, path: string): string {
  return folder === '' ? path : `${folder}/${path}`;
}
