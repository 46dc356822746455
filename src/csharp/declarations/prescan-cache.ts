import { unlessSkipped } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import type { FileTree } from '../../workspace/files/file-tree.js';
import { readSmallFile } from '../../workspace/files/read-file.js';
import { type Prescan, prescanner } from '../text/prescan.js';

/** Prescans each file once. */
export class PrescanCache {
  private readonly prescan: (bytes: Buffer) => Prescan;
  private readonly known = new Map<string, Prescan | undefined>();

  constructor(
    private readonly tree: FileTree,
    watchedMethods: readonly string[],
  ) {
    this.prescan = prescanner(watchedMethods);
  }

  has(path: string): boolean {
    return this.known.has(path);
  }

  /** Undefined for a file that cannot be read. */
  of(path: string): Prescan | undefined {
    return remember(this.known, path, () => {
      const { directory } = this.tree;
      const small = directory === undefined ? undefined : readSmallFile(`${directory}/${path}`);
      const bytes = small ?? unlessSkipped(() => this.tree.read(path));
      return bytes && this.prescan(bytes);
    });
  }
}
