import type { RuleContext } from './context.js';

/** New code must then keep to its rules, such as those for a local's name (SA1312), a last comma (SA1413) and `this.` (SA1101). */
export function hasStyleCop({ semantics }: RuleContext): boolean {
  return semantics.compilation.references(/^StyleCop\.Analyzers/i);
}
