import fs from 'node:fs';
import os from 'node:os';
import { unlessSkipped } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import type { FileTree } from '../../workspace/files/file-tree.js';
import { readSmallFile } from '../../workspace/files/read-file.js';
import { type Prescan, prescanner } from '../text/prescan.js';
import type { PrescanBatch, PrescanJob } from './prescan-thread.js';

/** For fewer, a thread takes longer to start than it saves. */
const MANY_FILES = 1000;

/** Prescans each file once. */
export class PrescanCache {
  private readonly prescan: (bytes: Buffer) => Prescan;
  private readonly known = new Map<string, Prescan | undefined>();
  private nextBatch: (() => PrescanBatch | undefined) | undefined;

  constructor(
    private readonly tree: FileTree,
    private readonly watchedMethods: readonly string[],
  ) {
    this.prescan = prescanner(watchedMethods);
  }

  has(path: string): boolean {
    return this.known.has(path);
  }

  /** Undefined for a file that cannot be read. */
  of(path: string): Prescan | undefined {
    if (!this.known.has(path)) this.takeBatches();
    return remember(this.known, path, () => {
      const { directory } = this.tree;
      const small = directory === undefined ? undefined : readSmallFile(`${directory}/${path}`);
      const bytes = small ?? unlessSkipped(() => this.tree.read(path));
      return bytes && this.prescan(bytes);
    });
  }

  /** Has another thread work ahead through many files on disk. Nothing waits for it, so it may be slow or fail. */
  workAhead(paths: readonly string[]): void {
    const { directory } = this.tree;
    if (directory === undefined || paths.length < MANY_FILES || os.availableParallelism() < 2) return;
    // A thread cannot run the TypeScript source.
    const entry = new URL('cli-prescan.js', import.meta.url);
    if (!fs.existsSync(entry)) return;
    const { MessageChannel, receiveMessageOnPort, Worker } = process.getBuiltinModule('node:worker_threads');
    const { port1: inbox, port2: results } = new MessageChannel();
    const workerData: PrescanJob = { directory, paths, watchedMethods: this.watchedMethods, results };
    new Worker(entry, { workerData, transferList: [results] }).on('error', () => undefined).unref();
    this.nextBatch = () => receiveMessageOnPort(inbox)?.message as PrescanBatch | undefined;
  }

  private takeBatches(): void {
    for (let batch = this.nextBatch?.(); batch; batch = this.nextBatch?.()) {
      for (const [path, prescan] of batch) this.known.set(path, prescan);
    }
  }
}
