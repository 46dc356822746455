import type { Span } from '../../../core/source-file.js';

/** Where the C# of a Razor file lies. All else is markup. */
export interface RazorParts {
  /** The statements and members, in order. */
  readonly code: Span[];
  /** The braces of each `@code` and `@functions` block, with what they hold. */
  readonly memberBlocks: Span[];
  /** Expressions that are part of the markup, as `@total` and a component's attributes are. */
  readonly expressions: Span[];
  /** Markup that stands in code as a value: `@<p>Hi</p>`. */
  readonly templates: Span[];
  readonly directives: Directive[];
  readonly comments: Span[];
}

/** `@inject ILogger Logger`, from its `@` to the end of its value. */
export interface Directive extends Span {
  readonly keyword: string;
  readonly value: string;
}
