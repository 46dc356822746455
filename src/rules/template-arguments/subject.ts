import type { Syntax } from '../../csharp/syntax/syntax.js';
import { isTakenForAllValues } from '../../fixes/exceptions/move-exception.js';
import type { TemplateChange } from '../../fixes/proposal.js';
import type { LogEvent } from '../../logging/events/log-event.js';
import { itemsOfArguments } from '../../logging/events/spread-arguments.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { LiteralTemplate } from '../../logging/templates/literal-template.js';
import type { Hole } from '../../logging/templates/template.js';

/** A template with what fills its holes. */
export interface Subject {
  readonly event: LogEvent;
  readonly template: LiteralTemplate;
  /** One for each hole, if all is well. Empty for a template that is only declared here. */
  readonly values: readonly Syntax[];
  /** The sole value may be an array that holds them all. */
  readonly mayBeSpread: boolean;
  /** False for a message with no values, whose braces are printed as they stand. */
  readonly isFormatted: boolean;
  readonly context: RuleContext;
}

export interface Problem {
  /** What is wrong, and what comes of it. */
  readonly what: string;
  readonly throws?: boolean;
  /** Undefined when there is more than one reading. */
  readonly changes?: readonly TemplateChange[] | undefined;
  /** What to check of them. */
  readonly check?: string;
  /** What to do where there is no fix. */
  readonly byHand: string;
}

export function subjectOf(event: LogEvent, context: RuleContext): Subject | undefined {
  if (!event.template) return undefined;
  const items = itemsOfArguments(event.values);
  const values = items ?? event.values;
  const template =
    values.length > 0 || event.kind === 'definition' ? withNamelessHoles(event.template) : event.template;
  const sole = values.length === 1 && !items ? values[0] : undefined;
  const mayBeSpread = sole !== undefined && isTakenForAllValues(sole, context.semantics);
  const isFormatted = values.length > 0 || event.kind === 'definition' || event.kind === 'attribute';
  return { event, template, values, mayBeSpread, isFormatted, context };
}

/** `{}` is how other languages write a hole, and Microsoft's logger takes it for one. */
function withNamelessHoles(template: LiteralTemplate): LiteralTemplate {
  const { text, loneBraces } = template;
  const lone = new Set(loneBraces);
  const nameless = loneBraces
    .filter((start) => text.startsWith('{}', start))
    .map((start): Hole => ({ start, end: start + 2, operator: '', name: '', alignment: undefined, format: undefined }))
    .filter(({ start }) => lone.has(start + 1) && lone.delete(start) && lone.delete(start + 1));
  const holes = [...template.holes, ...nameless].sort((a, b) => a.start - b.start);
  return { ...template, holes, loneBraces: [...lone] };
}

/** What comes of a malformed template, to follow "so". */
export function outcomeOfFault({ event }: Subject, otherwise: string): { throws: boolean; outcome: string } {
  const throws = event.library.throwsOnBadTemplate && event.kind !== 'attribute';
  const thrower = { call: 'the call throws', scope: 'the scope throws when it is printed', definition: 'it throws' };
  return { throws, outcome: throws ? thrower[event.kind] : otherwise };
}
