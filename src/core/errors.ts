/** A failure that the user can fix. Its message names the cause and the remedy, and is shown with no stack trace. */
export class UserError extends Error {}

/** A wrong option, input or setting. */
export class UsageError extends UserError {}

/** One file cannot be read. The run names it and goes on. */
export class SkippedFileError extends UserError {}

/** For files that are only consulted: one that cannot be read counts as absent. */
export function unlessSkipped<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SkippedFileError) return undefined;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return `An unexpected error occurred (${messageOf(error)}). Please report it as a bug in structured-logs.`;
}

/** The `ENOENT`-like code of a system error. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
