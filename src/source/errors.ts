/** A failure that the user can mend. Its message names the cause and the remedy, and is shown with no stack trace. */
export class UserError extends Error {}

/** A wrong option, input or setting. */
export class UsageError extends UserError {}

/** One file cannot be examined. The run names it and goes on. */
export class SkippedFileError extends UserError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `ENOENT`-like code of a system error. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
