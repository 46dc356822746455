import type { RuleContext } from '../../rewriting/context.js';

/**
 * StyleCop wants a local to start with a lower-case letter (SA1312), an initializer to end in a comma (SA1413), and
 * `this.` before a member (SA1101).
 */
export function hasStyleCop({ semantics }: RuleContext): boolean {
  return semantics.compilation.references(/^StyleCop\.Analyzers/i);
}
