import { codeOf } from '../../core/errors.js';

/** About a second and a half in all, which outlasts a virus scanner or an indexer. */
const WAITS_MS = [10, 20, 50, 100, 200, 400, 800];

/**
 * On Windows, a file that another program has open can be neither replaced nor, at times, read. That is often over soon.
 * @param isHeld Whether an error with this code means so.
 */
export function retryWhileHeld<Result>(attempt: () => Result, isHeld: (code: string | undefined) => boolean): Result {
  for (let tries = 0; ; tries++) {
    try {
      return attempt();
    } catch (error) {
      if (process.platform !== 'win32' || !isHeld(codeOf(error))) throw error;
      const wait = WAITS_MS[tries];
      if (wait === undefined)
        throw Object.assign(new Error('The file is in use.', { cause: error }), { code: 'EBUSY' });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}

export function isBusy(code: string | undefined): boolean {
  return code === 'EBUSY';
}
