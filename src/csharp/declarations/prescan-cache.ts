import { unlessSkipped } from '../../source/errors.js';
import type { FileTree } from '../../source/file-tree.js';
import { remember } from '../../source/memo.js';
import { readSmallFile } from '../../source/read-file.js';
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
