import type { Edit } from '../core/edit.js';
import type { Violation } from '../core/finding.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import type { LogEvent } from '../logging/events/log-event.js';
import type { MessageLocal } from '../logging/messages/message-local.js';
import type { Message } from '../logging/messages/read-message.js';
import type { RuleContext } from '../logging/rule-context.js';
import type { Hole } from '../logging/templates/template.js';
import { withoutExceptionHole } from './exceptions/pass-exception.js';

/**
 * The sides of an event that rules can change, in the order in which they are settled. A rule is shown each event as
 * the proposals for the earlier aspects leave it, whichever rules made those.
 */
export const ASPECTS = ['message', 'exception', 'holes', 'spelling'] as const;

export type Aspect = (typeof ASPECTS)[number];

/** What a rule finds wrong with an event, and how the event should be instead. */
export interface Proposal {
  readonly event: LogEvent;
  /** What is wrong. It starts the reason where there is no fix. */
  readonly problem?: string;
  /** They are made together or not at all. With none, the finding has no fix. */
  readonly changes?: readonly Change[] | undefined;
  /** What to do where there is no fix. It ends the reason. */
  readonly byHand?: string;
  /** The risk and the reason of the fix. By default, what the writer says of it. */
  readonly rate?: (fix: Fix) => Rating;
  /** Of the proposals for one aspect of an event, one with changes is taken first, and a fallback last. */
  readonly isFallback?: boolean;
  readonly isUrgent?: boolean;
}

export type Change = MessageChange | PassedException | TemplateChange;

/** A change that writes the message anew. */
export type MessageChange = NewMessage | MessageChoice | ExceptionText;

export function isMessageChange(change: Change): change is MessageChange {
  return change.kind === 'message' || change.kind === 'choice' || change.kind === 'exception text';
}

/** The message becomes a template, and its values become arguments. */
export interface NewMessage {
  readonly kind: 'message';
  readonly message: Message;
  /** The local that held the message, and is removed. */
  readonly local?: MessageLocal | undefined;
}

/** The call becomes an `if`, with one call for each of two messages. */
export interface MessageChoice {
  readonly kind: 'choice';
  readonly condition: Syntax;
  readonly messages: readonly Message[];
}

/** A message that is only an exception's text gives way to a literal. */
export interface ExceptionText {
  readonly kind: 'exception text';
  readonly text: string;
  readonly exception: Syntax;
}

/** An exception becomes the event's own. */
export interface PassedException {
  readonly kind: 'exception';
  /** Undefined for one that is not safe to evaluate again. */
  readonly code: string | undefined;
  /** It is the last argument, and no hole shows it. */
  readonly isSpare: boolean;
}

/** A change to a template that is constant already, or to the order of its values. */
export type TemplateChange =
  | { readonly kind: 'name'; readonly hole: Hole; readonly name: string }
  /** What stands between the hole's name and its format, as in `,5`. */
  | { readonly kind: 'alignment'; readonly hole: Hole; readonly text: string }
  /** A lone brace is doubled. The offset is in the template's text. */
  | { readonly kind: 'brace'; readonly offset: number }
  | { readonly kind: 'value'; readonly place: Syntax; readonly value: Syntax };

export type Rating = Pick<Violation, 'risk' | 'reason'>;

/** What the writer made of a proposal. */
export interface Fix extends Rating {
  readonly edits: readonly Edit[];
  readonly showsSecret?: boolean;
  /** Where it passes an exception first: whether the hole that showed the exception stays. */
  readonly exceptionHole?: 'kept' | 'dropped' | undefined;
}

/** The event as it would be after a change, as far as the later aspects can tell. */
export function withChange(event: LogEvent, change: Change, context: RuleContext): LogEvent {
  if (change.kind === 'name') return { ...event, renamedHoles: [...(event.renamedHoles ?? []), change.hole] };
  if (change.kind === 'exception text' && event.kind === 'call') return { ...event, exception: change.exception };
  const { template, values } = event;
  if (change.kind !== 'exception' || event.kind !== 'call' || !template) return event;
  if (change.isSpare) return { ...event, values: values.slice(0, -1) };
  if (!withoutExceptionHole(event, context)) return event;
  return { ...event, values: values.slice(0, -1), template: { ...template, holes: template.holes.slice(0, -1) } };
}
