import type { Edit } from '../../core/edit.js';
import { unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { droppedExceptionHole } from '../../fixes/exceptions/exception-hole.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import type { LogEvent } from '../../logging/events/log-event.js';
import { itemsOfArguments } from '../../logging/events/spread-arguments.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { LiteralTemplate } from '../../logging/templates/literal-template.js';
import type { Hole } from '../../logging/templates/template.js';
import { isException, mayBeArray } from '../../logging/values/value-kinds.js';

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
  /** Undefined when there is more than one reading, or the text cannot be changed here. */
  readonly edits?: readonly Edit[] | undefined;
  /** What to check of the edits. */
  readonly check?: string;
  /** Why there are none, and what to do. */
  readonly byHand: string;
}

export function subjectOf(event: LogEvent, context: RuleContext): Subject | undefined {
  if (!event.template) return undefined;
  const { semantics, settings } = context;
  const items = itemsOfArguments(event.values);
  const values = [...(items ?? event.values)];
  let template = values.length > 0 || event.kind === 'definition' ? withNamelessHoles(event.template) : event.template;

  // What another rule's fix removes is not looked at: an exception after the message, with its hole if it has one.
  if (event.kind === 'call' && isExceptionHoleDropped(event.call, context)) {
    template = { ...template, holes: template.holes.slice(0, -1) };
    values.pop();
  }
  const last = values.at(-1);
  const hasSpareException = last && !items && values.length > template.holes.length && isException(last, semantics);
  const isMovedFirst =
    event.kind === 'call' &&
    !event.call.exception &&
    !event.call.receiver.isWrapper &&
    settings.conventions.has('exception-first');
  if (hasSpareException && isMovedFirst) values.pop();

  const sole = values.length === 1 && !items ? values[0] : undefined;
  const mayBeSpread = sole !== undefined && (/^(?:\[|null$)/.test(unwrapped(sole).text) || mayBeArray(sole, semantics));
  const isFormatted = values.length > 0 || event.kind === 'definition' || event.kind === 'attribute';
  return { event, template, values, mayBeSpread, isFormatted, context };
}

function isExceptionHoleDropped(call: LogCall, context: RuleContext): boolean {
  return !call.receiver.isWrapper && droppedExceptionHole(call, context) !== undefined;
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

/** Why a part of the template cannot be changed from here, to follow "as". Undefined where it stands in a literal. */
export function whyOutOfReach({ template }: Subject, offsets: readonly number[]): string | undefined {
  return offsets.some((offset) => !template.characterSpans[offset])
    ? 'it lies in a constant that other code may share'
    : undefined;
}

/** What comes of a malformed template, to follow "so". */
export function outcomeOfFault({ event }: Subject, otherwise: string): { throws: boolean; outcome: string } {
  const throws = event.library.throwsOnBadTemplate && event.kind !== 'attribute';
  const thrower = { call: 'the call throws', scope: 'the scope throws when it is printed', definition: 'it throws' };
  return { throws, outcome: throws ? thrower[event.kind] : otherwise };
}
