import type { MessagePort } from 'node:worker_threads';
import { unlessSkipped } from '../../source/errors.js';
import type { FileTree } from '../../source/file-tree.js';
import { remember } from '../../source/memo.js';
import { readSmallFile } from '../../source/read-file.js';
import { type Prescan, prescanner } from '../text/prescan.js';
import type { PrescanBatch, PrescanJob } from './prescan-worker.js';

/** Below this many files, starting a thread costs more than it saves. */
const FILES_FOR_A_THREAD = 5000;

interface Background extends Pick<PrescanJob, 'paths' | 'claims'> {
  readonly positions: ReadonlyMap<string, number>;
  readonly results: MessagePort;
}

/** Prescans each file once. A second thread may do some in advance; nothing waits for it, and no result depends on it. */
export class PrescanCache {
  private readonly prescan: (bytes: Buffer) => Prescan;
  private readonly known = new Map<string, Prescan | undefined>();
  private background: Background | undefined;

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
    if (this.background && !this.known.has(path)) this.claimOrCollect(path, this.background);
    return remember(this.known, path, () => {
      const { directory } = this.tree;
      const small = directory === undefined ? undefined : readSmallFile(`${directory}/${path}`);
      const bytes = small ?? unlessSkipped(() => this.tree.read(path));
      return bytes && this.prescan(bytes);
    });
  }

  /** Gives a function that stops the thread. */
  prescanInBackground(paths: readonly string[]): () => void {
    const { directory } = this.tree;
    if (directory === undefined || !wantsThread(paths.length)) return () => undefined;
    const { MessageChannel, Worker } = threads();
    const { port1: results, port2: port } = new MessageChannel();
    const claims = new Uint8Array(new SharedArrayBuffer(paths.length));
    const job: PrescanJob = { directory, paths, watchedMethods: this.watchedMethods, claims, port };
    const worker = new Worker(new URL('prescan-worker.js', import.meta.url), { workerData: job, transferList: [port] });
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
    const { receiveMessageOnPort } = threads();
    for (let received = receiveMessageOnPort(results); received; received = receiveMessageOnPort(results)) {
      for (const [index, prescan] of received.message as PrescanBatch) this.known.set(paths[index] ?? '', prescan);
    }
  }
}

function wantsThread(files: number): boolean {
  const wanted = process.env.STRUCTURED_LOGS_THREADS;
  if (wanted) return Number(wanted) > 1;
  return files >= FILES_FOR_A_THREAD && process.getBuiltinModule('node:os').availableParallelism() > 1;
}

/** Loaded only when a thread is wanted, as a run on a few files would feel it. */
function threads(): typeof import('node:worker_threads') {
  return process.getBuiltinModule('node:worker_threads');
}
