import { type Edit, replace } from '../../core/edit.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { readLiteralTemplate } from '../../logging/templates/literal-template.js';
import { type Hole, isPositional } from '../../logging/templates/template.js';
import { moveExceptionFirst, wholeExceptionIn } from './move-exception.js';

const SEPARATOR = /[\s:=,;：，；>|\u2013\u2014-]*$/;
/** `. Exception`, ` - error details` or ` with the exception`: words that only announce the hole. */
const LEADS_TO_LABEL = /(?:(?<=[.!?])\s|[,;:|\n-]\s?|\s(?:with|due to)\s(?:an?\s|the\s)?)/;
const FAILURE = /(?:exception|error|ex|e)(?: (?:details?|info|message|is|was))?/;
const ANNOUNCEMENT = new RegExp(`${LEADS_TO_LABEL.source}(?:${FAILURE.source}|details|reason)$`, 'i');
const DANGLING_WORDS = /\s(?:with|due to|because of|because|by|for)$/i;
const CLOSERS: Readonly<Record<string, string>> = { "'": "'", '"': '"', '[': ']', '(': ')' };

/**
 * How much of the text before a message's last hole stays when that hole goes, with all after it. Undefined when the
 * hole is not at the end, or when no words would be left.
 */
export function lengthWithoutLastHole(before: string, after: string): number | undefined {
  const closer = CLOSERS[before.slice(-1)] ?? '';
  if (!after.startsWith(closer) || !/^[.!]?\s*$/.test(after.slice(closer.length))) return undefined;
  // Only the end is searched, which keeps a long message from costing more.
  const untouched = Math.max(0, before.length - 80);
  const end = before.slice(untouched, before.length - closer.length).replace(SEPARATOR, '');
  return untouched + end.replace(ANNOUNCEMENT, '').replace(DANGLING_WORDS, '').replace(SEPARATOR, '').length;
}

/** With no value left, some libraries print doubled braces as they stand. */
export function canStandAlone(text: string): boolean {
  return text.trim() !== '' && !/[{}]/.test(text);
}

/** A literal template's last hole, which shows a whole exception. */
export interface ExceptionHole {
  readonly hole: Hole;
  /** Those that pass the exception first, and remove its value and its hole with the separator. */
  readonly edits: readonly Edit[];
}

/** The hole that goes under the exception-first convention, and that no other fix need touch. */
export function droppedExceptionHole(call: LogCall, context: RuleContext): ExceptionHole | undefined {
  const last = context.settings.conventions.has('exception-first') ? call.values.at(-1) : undefined;
  const exception = last && wholeExceptionIn(last.value, context.semantics);
  const template = exception && readLiteralTemplate(call.message.value);
  const hole = template?.holes.at(-1);
  if (!exception || !template || !hole || template.holes.length !== call.values.length) return undefined;
  const { text, holes, characterSpans } = template;
  const isInOrder = holes.every((each, index) => !isPositional(each) || Number(each.name) === index);
  const textStart = holes.at(-2)?.end ?? 0;
  const kept = lengthWithoutLastHole(text.slice(textStart, hole.start), text.slice(hole.end));
  if (!isInOrder || hole.operator === '@' || kept === undefined) return undefined;
  if (holes.length === 1 && !canStandAlone(text.slice(0, kept))) return undefined;

  const removed = characterSpans.slice(textStart + kept);
  const span = { start: removed[0]?.start ?? 0, end: removed.at(-1)?.end ?? 0 };
  const isInOneLiteral = removed.every((each, index) => each && each.start === (removed[index - 1]?.end ?? each.start));
  // The last line break of a raw string belongs to its closing quotes.
  const isRaw = call.message.value.text.includes('"""');
  const moves = isInOneLiteral && !isRaw ? moveExceptionFirst(exception, call, context) : undefined;
  return moves && { hole, edits: [...moves, replace(span, '')] };
}
