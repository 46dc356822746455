const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** What a shell reports for a program that Ctrl+C has ended. */
export const INTERRUPTED = 130;

/**
 * From now on, Ctrl+C and its like do not end the process at once, which could leave half a group or a temporary file.
 * They abort the signal, and the work ends at the next safe point.
 */
export function deferInterrupts(): AbortSignal {
  const controller = new AbortController();
  for (const name of SIGNALS) {
    process.on(name, () => {
      controller.abort();
    });
  }
  return controller.signal;
}
