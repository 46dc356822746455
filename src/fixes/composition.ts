import type { Edit } from '../core/edit.js';
import type { LogCall } from '../logging/calls/log-call.js';

/**
 * How the fixes of several rules compose on one call. No rule knows of another, so four things hold them together:
 *
 * 1. Edits that lie apart, or are identical, can be taken in any combination. Where edits overlap, the engine keeps
 *    the fix that starts first, or whose rule is listed first, and reports the other as a change to make by hand.
 * 2. A rule that is on may enforce a convention. Every fix then writes its code that way at once, and leaves to that
 *    rule what it would change anyway. So a second run finds nothing.
 * 3. Where a fix has already done a later rule's work, that rule's finding carries the same edits.
 * 4. A rule with `finish` in place of `check` runs last, on the file as the other fixes leave it. Its edits are carried
 *    back, and its finding replaces each one whose edits it overlaps. Where its fix is dropped, those stay.
 */
export type Convention =
  /** An exception goes before the message. After the message, it is not counted as a value. */
  | 'exception-first'
  /** A property name has the one spelling that the repository prefers. */
  | 'one-spelling'
  /** A hole that repeats an earlier one's name gets a name of its own, so no other rule renames it. */
  | 'distinct-hole-names';

export interface ExceptionFix {
  readonly edits: readonly Edit[];
  /** The hole that showed the exception goes too. */
  readonly dropsHole: boolean;
}

const exceptionFixes = new WeakMap<LogCall, ExceptionFix>();

/** Notes that a fix passes this call's exception first, among whatever else it does. */
export function noteExceptionFix(call: LogCall, fix: ExceptionFix): void {
  exceptionFixes.set(call, fix);
}

export function earlierExceptionFix(call: LogCall): ExceptionFix | undefined {
  return exceptionFixes.get(call);
}
