import fs from 'node:fs';
import path from 'node:path';
import { makeFolder } from '../folders.js';

/** Real time, plus the pauses that the Action has skipped. */
export class Clock {
  /** skip-waits.cjs adds a line to it for each pause. */
  file = path.join(makeFolder({ waits: '' }), 'waits');
  #advancedMs = 0;

  get waits() {
    return fs.readFileSync(this.file, 'utf8').split('\n').filter(Boolean).map(Number);
  }

  now() {
    return this.waits.reduce((sum, wait) => sum + wait, performance.now() + this.#advancedMs);
  }

  /** As GitHub writes a time: to the second. */
  get timestamp() {
    return new Date(performance.timeOrigin + this.now()).toISOString().replace(/\.\d+/, '');
  }

  advance(milliseconds) {
    this.#advancedMs += milliseconds;
  }
}
