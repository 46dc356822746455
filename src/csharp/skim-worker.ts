// A thread that skims files from the end of a list, while the main thread works from its start.
import { type MessagePort, workerData } from 'node:worker_threads';
import { glanceAt } from '../source/read-file.js';
import { type Skim, skimmer } from './skim.js';

export interface SkimJob {
  readonly directory: string;
  readonly paths: readonly string[];
  readonly watchedMethods: readonly string[];
  /** 1 for each path that a thread has taken. */
  readonly claims: Uint8Array;
  readonly port: MessagePort;
}

/** Each skim with the index of its path. */
export type SkimBatch = [number, Skim][];

const BATCH_SIZE = 64;

const { directory, paths, watchedMethods, claims, port } = workerData as SkimJob;
const skim = skimmer(watchedMethods);
const batch: SkimBatch = [];
for (let index = paths.length - 1; index >= 0; index--) {
  const bytes = Atomics.exchange(claims, index, 1) === 0 ? glanceAt(`${directory}/${paths[index] ?? ''}`) : undefined;
  if (bytes) batch.push([index, skim(bytes)]);
  if (batch.length === BATCH_SIZE || index === 0) port.postMessage(batch.splice(0));
}
