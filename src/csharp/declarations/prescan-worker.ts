// A thread that prescans files from the end of a list, while the main thread works from its start.
import { type MessagePort, workerData } from 'node:worker_threads';
import { readSmallFile } from '../../source/read-file.js';
import { type Prescan, prescanner } from '../text/prescan.js';

export interface PrescanJob {
  readonly directory: string;
  readonly paths: readonly string[];
  readonly watchedMethods: readonly string[];
  /** 1 for each path that a thread has taken. */
  readonly claims: Uint8Array;
  readonly port: MessagePort;
}

/** Each prescan with the index of its path. */
export type PrescanBatch = [number, Prescan][];

const BATCH_SIZE = 64;

const { directory, paths, watchedMethods, claims, port } = workerData as PrescanJob;
const prescan = prescanner(watchedMethods);
const batch: PrescanBatch = [];
for (let index = paths.length - 1; index >= 0; index--) {
  const bytes = Atomics.exchange(claims, index, 1) === 0 ? readSmallFile(`${directory}/${paths[index] ?? ''}`) : undefined;
  if (bytes) batch.push([index, prescan(bytes)]);
  if (batch.length === BATCH_SIZE || index === 0) port.postMessage(batch.splice(0));
}
