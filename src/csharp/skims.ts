import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { unlessSkipped } from '../source/errors.js';
import type { FileTree } from '../source/file-tree.js';
import { remember } from '../source/memo.js';
import { glanceAt } from '../source/read-file.js';
import { type Skim, skimmer } from './skim.js';
import type { SkimBatch, SkimJob } from './skim-worker.js';

/** Below this many files, starting a thread costs more than it saves. */
const FILES_FOR_A_THREAD = 5000;

interface Background extends Pick<SkimJob, 'paths' | 'claims'> {
  readonly positions: ReadonlyMap<string, number>;
  readonly results: MessagePort;
}

/** Skims each file once. A second thread may do some in advance; nothing waits for it, and no result depends on it. */
export class Skims {
  private readonly skim: (bytes: Buffer) => Skim;
  private readonly known = new Map<string, Skim | undefined>();
  private background: Background | undefined;

  constructor(
    private readonly tree: FileTree,
    private readonly watchedMethods: readonly string[],
  ) {
    this.skim = skimmer(watchedMethods);
  }

  has(path: string): boolean {
    return this.known.has(path);
  }

  /** Undefined for a file that cannot be read. */
  of(path: string): Skim | undefined {
    if (this.background && !this.known.has(path)) this.claimOrCollect(path, this.background);
    return remember(this.known, path, () => {
      const { directory } = this.tree;
      const glance = directory === undefined ? undefined : glanceAt(`${directory}/${path}`);
      const bytes = glance ?? unlessSkipped(() => this.tree.read(path));
      return bytes && this.skim(bytes);
    });
  }

  /** Gives a function that stops the thread. */
  skimInBackground(paths: readonly string[]): () => void {
    const { directory } = this.tree;
    if (directory === undefined || !wantsThread(paths.length)) return () => undefined;
    const { port1: results, port2: port } = new MessageChannel();
    const claims = new Uint8Array(new SharedArrayBuffer(paths.length));
    const job: SkimJob = { directory, paths, watchedMethods: this.watchedMethods, claims, port };
    const worker = new Worker(new URL('skim-worker.js', import.meta.url), { workerData: job, transferList: [port] });
    // Whatever it fails to do, this thread does.
    worker.on('error', () => undefined).unref();
    this.background = { paths, claims, results, positions: new Map(paths.map((path, index) => [path, index])) };
    return () => {
      claims.fill(1);
      results.close();
      this.background = undefined;
    };
  }

  private claimOrCollect(path: string, { paths, claims, positions, results }: Background): void {
    const position = positions.get(path);
    if (position === undefined || Atomics.exchange(claims, position, 1) === 0) return;
    for (let received = receiveMessageOnPort(results); received; received = receiveMessageOnPort(results)) {
      for (const [index, skim] of received.message as SkimBatch) this.known.set(paths[index] ?? '', skim);
    }
  }
}

function wantsThread(files: number): boolean {
  const threads = process.env.STRUCTURED_LOGS_THREADS;
  return threads ? Number(threads) > 1 : files >= FILES_FOR_A_THREAD && availableParallelism() > 1;
}
