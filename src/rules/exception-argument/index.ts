import type { Proposal } from '../../fixes/proposal.js';
import { logCallOffsets } from '../../logging/calls/call-offsets.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { type MissingException, missingException } from './missing-exception.js';

const PROBLEMS: Readonly<Record<MissingException['kind'], string>> = {
  spare: 'The exception after the message has no placeholder and is not logged as an exception.',
  value: 'The exception is logged only as a value of the message, and not as an exception.',
  'only its message': "Only the exception's message is logged, so its type and stack trace are lost.",
  'not logged': 'This error is logged without the exception that was caught, so its cause is lost.',
};

const CHECKS = {
  kept: 'It is now passed first; check that its stack trace is wanted at this level.',
  dropped: 'It is now passed first and its placeholder is gone; check that your log layout prints exceptions.',
};

export const exceptionArgument: CSharpRule = {
  name: 'exception-argument',
  title: 'Pass the exception first',
  why: "Only an exception before the message reaches the event's exception field, with its type and stack trace.",
  isOnByDefault: false,
  isRecommended: true,
  aspect: 'exception',

  mayApply: (text) => logCallOffsets(text).length > 0,

  propose: (context, events) => events().flatMap((event) => (event.kind === 'call' && propose(event, context)) || []),
};

function propose(event: CallEvent, context: RuleContext): Proposal | undefined {
  const { call } = event;
  // A wrapper has its own overloads, and may pass an exception on from among its values.
  const missing = call.receiver.isWrapper ? undefined : missingException(event, context);
  if (!missing || context.isPassThrough(call)) return undefined;
  const { kind, code } = missing;
  const problem = PROBLEMS[kind];
  if (kind === 'not logged' && code === undefined)
    return { event, problem, byHand: 'The catch gives it no name: name it, and pass it before the message by hand.' };
  return {
    event,
    problem,
    changes: [{ kind: 'exception', code, isSpare: kind === 'spare' }],
    rate: ({ exceptionHole = 'kept' }) => ({ risk: 'medium', reason: `${problem} ${CHECKS[exceptionHole]}` }),
  };
}
