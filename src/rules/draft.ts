import type { Span } from '../core/source-file.js';
import type { RuleContext } from '../logging/rule-context.js';

/**
 * A file with the fixes of the other rules made. Offsets are those of that text.
 * Calls that share a fix cannot be dropped from it afterwards, so the rule first asks which of them count.
 */
export interface Draft {
  readonly context: RuleContext;
  /** The namespaces that those fixes import. */
  readonly addedImports: readonly string[];
  isSuppressed(span: Span): boolean;
  /** False where the scan is limited to changed lines, and this is on none of them. */
  isInScope(span: Span): boolean;
  /** The draft of another file. Undefined for one in which the rule has nothing to do. */
  of(path: string): Draft | undefined;
}
