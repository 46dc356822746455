import type { Violation } from '../../core/finding.js';
import { earlierExceptionFix, type ExceptionFix } from '../../fixes/composition.js';
import { droppedExceptionHole } from '../../fixes/exceptions/exception-hole.js';
import { exceptionAnchor, moveExceptionFirst, passException } from '../../fixes/exceptions/move-exception.js';
import { logCallOffsets } from '../../logging/calls/call-offsets.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { type MissingException, missingException } from './missing-exception.js';

const PROBLEMS: Readonly<Record<MissingException['kind'], string>> = {
  spare: 'The exception after the message has no hole and is not logged as an exception.',
  value: 'The exception is logged only as a value of the message, and not as an exception.',
  'only its message': "Only the exception's message is logged, so its type and stack trace are lost.",
  'not logged': 'This error is logged without the exception that was caught, so its cause is lost.',
};
const NOW_PASSED = 'It is now passed first; check that its stack trace is wanted at this level.';
const HOLE_DROPPED = 'It is now passed first and its hole is gone; check that your log layout prints exceptions.';

export const exceptionArgument: CSharpRule = {
  name: 'exception-argument',
  title: 'Pass the exception first',
  why: "Only an exception before the message reaches the event's exception field, with its type and stack trace.",
  isOnByDefault: false,
  isRecommended: true,
  enforces: 'exception-first',
  mayApply: (text) => logCallOffsets(text).length > 0,
  check: (context) => context.sureLogCalls.flatMap((call) => diagnose(call, context) ?? []),
};

function diagnose(call: LogCall, context: RuleContext): Violation | undefined {
  // A wrapper has its own overloads, and may pass an exception on from among its values.
  const missing = call.receiver.isWrapper ? undefined : missingException(call, context);
  if (!missing || context.isPassThrough(call)) return undefined;
  const place = context.spanOf(call.invocation);
  const problem = PROBLEMS[missing.kind];
  const fix = fixFor(missing, call, context);
  if (!fix) return { ...place, risk: 'high', reason: `${problem} ${whyNoFix(missing, call)}`, edits: [] };
  return {
    ...place,
    risk: 'medium',
    reason: `${problem} ${fix.dropsHole ? HOLE_DROPPED : NOW_PASSED}`,
    edits: fix.edits,
  };
}

function fixFor({ kind, code }: MissingException, call: LogCall, context: RuleContext): ExceptionFix | undefined {
  const earlier = earlierExceptionFix(call);
  if (earlier || code === undefined) return earlier;
  const dropped = droppedExceptionHole(call, context);
  if (dropped) return { edits: dropped.edits, dropsHole: true };
  const last = call.values.at(-1)?.value;
  const insertion = passException(code, call, context);
  const edits = kind === 'spare' && last ? moveExceptionFirst(last, call, context) : insertion && [insertion];
  return edits && { edits, dropsHole: false };
}

function whyNoFix({ kind, code }: MissingException, call: LogCall): string {
  if (code === undefined && kind === 'not logged')
    return 'The catch gives it no name: name it, and pass it before the message by hand.';
  if (code === undefined) return 'It may have side effects or be no exception, so pass it before the message by hand.';
  return exceptionAnchor(call)
    ? 'Moving it would lose a comment, so pass it before the message by hand.'
    : "With the call's other arguments no overload is sure to take it, so pass it before the message by hand.";
}
