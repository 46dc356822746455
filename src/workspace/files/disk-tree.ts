import fs from 'node:fs';
import { codeOf, messageOf, SkippedFileError } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import { type FileTree, folderOf } from './file-tree.js';
import { isBusy, retryWhileHeld } from './held-files.js';
import { readRegularFile } from './read-file.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'EMLINK']);
const HAS_NO_FOLLOW = 'O_NOFOLLOW' in fs.constants;

/** Files on disk. No symbolic link is followed. */
export class DiskTree implements FileTree {
  private readonly linkedFolders = new Map<string, boolean>([['', false]]);

  constructor(
    readonly directory: string,
    readonly paths: readonly string[],
  ) {}

  read(file: string): Buffer | undefined {
    try {
      if (this.isBehindLink(folderOf(file)) || (!HAS_NO_FOLLOW && this.isLink(file))) return undefined;
      return retryWhileHeld(() => readRegularFile(`${this.directory}/${file}`), isBusy);
    } catch (error) {
      if (error instanceof SkippedFileError) throw error;
      if (ABSENT.has(codeOf(error) ?? '')) return undefined;
      if (isBusy(codeOf(error)))
        throw new SkippedFileError('Another program has it locked. Close it there, then run again.');
      throw new SkippedFileError(`It cannot be read (${codeOf(error) ?? messageOf(error)}). Check its permissions.`);
    }
  }

  private isBehindLink(folder: string): boolean {
    return remember(this.linkedFolders, folder, () => this.isBehindLink(folderOf(folder)) || this.isLink(folder));
  }

  private isLink(file: string): boolean {
    return fs.lstatSync(`${this.directory}/${file}`).isSymbolicLink();
  }
}
