// The entry of the thread that `PrescanCache` starts.
import { type MessagePort, workerData } from 'node:worker_threads';
import { readSmallFile } from '../../workspace/files/read-file.js';
import { type Prescan, prescanner } from '../text/prescan.js';

export interface PrescanJob {
  readonly directory: string;
  readonly paths: readonly string[];
  readonly watchedMethods: readonly string[];
  /** Takes a `PrescanBatch` at a time. */
  readonly results: MessagePort;
}

/** It lacks a file that is large or cannot be read. */
export type PrescanBatch = ReadonlyMap<string, Prescan>;

const BATCH_SIZE = 100;

const { directory, paths, watchedMethods, results } = workerData as PrescanJob;
const prescan = prescanner(watchedMethods);
for (let start = 0; start < paths.length; start += BATCH_SIZE) {
  const batch = new Map<string, Prescan>();
  for (const path of paths.slice(start, start + BATCH_SIZE)) {
    const bytes = readSmallFile(`${directory}/${path}`);
    if (bytes) batch.set(path, prescan(bytes));
  }
  results.postMessage(batch);
}
