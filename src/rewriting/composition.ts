/**
 * How the fixes of several rules compose on one call. No rule knows of another, so two things hold them together:
 *
 * 1. Edits that lie apart, or are identical, can be taken in any combination. Where edits overlap, the engine keeps
 *    the fix that starts first, or whose rule is listed first, and reports the other as a change to make by hand.
 * 2. A rule that is on may enforce a convention. Every fix then writes its code that way at once, and leaves to that
 *    rule what it would change anyway. So a second run finds nothing.
 */
export type Convention =
  /** An exception goes before the message. After the message, it is not counted as a value. */
  | 'exception-first'
  /** A property name has the one spelling that the repository prefers. */
  | 'one-spelling'
  /** A hole that repeats an earlier one's name gets a name of its own, so no other rule renames it. */
  | 'distinct-hole-names';
