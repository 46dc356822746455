import { countOf } from '../../core/wording.js';
import { whyExceptionTextStays } from '../../fixes/exceptions/exception-text.js';
import type { Proposal } from '../../fixes/proposal.js';
import { logCallOffsets } from '../../logging/calls/call-offsets.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import { destinationOf } from '../../logging/outputs/destination.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { type MissingException, missingException } from './missing-exception.js';

const PROBLEMS: Readonly<Record<MissingException['kind'], string>> = {
  spare: 'The exception after the message has no placeholder and is lost.',
  value: 'The exception is logged only as text.',
  destructured: 'The exception is logged only as an object.',
  'only its message': "Only the exception's message is logged, without its type and stack trace.",
  'not logged': 'This error is logged without the exception that was caught.',
};

const CHANGES = {
  passed: 'It is now passed first.',
  dropped: 'It is now passed first, in place of its placeholder.',
  shortened: 'It is now passed first, and its placeholder shows `Message`.',
};

const CHECKS = {
  stackTrace: 'Check that its stack trace is wanted.',
  queries: 'Check any query that uses that property.',
  outputs: "Check that your application's log prints exceptions.",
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

  summarize: (countsByCause) =>
    [...countsByCause.values()].map((count) => ({
      level: 'info',
      text: `exception-argument left the exception in the message of ${countOf(count, 'call')}, as the repository does not show that every log output prints exceptions. --explain shows the outputs of a call.`,
    })),
};

function propose(event: CallEvent, context: RuleContext): Proposal | undefined {
  const { call } = event;
  // A wrapper has its own overloads, and may pass an exception on from among its values.
  const missing = call.receiver.isWrapper ? undefined : missingException(event, context);
  if (!missing || context.isPassThrough(call)) return undefined;
  const { kind } = missing;
  const problem = PROBLEMS[kind];
  if (kind === 'not logged' && missing.code === undefined)
    return { event, problem, byHand: 'The `catch` gives it no name. Name it, and pass it before the message.' };
  let check = kind === 'value' ? CHECKS.queries : CHECKS.stackTrace;
  if (kind === 'value' || kind === 'destructured') {
    const destination = destinationOf(call.library, context);
    if (destination.find(({ exception }) => exception === 'none' || exception === 'part'))
      return { event, problem, byHand: whyExceptionTextStays(call.library, context) ?? '' };
    // Every provider that comes with .NET prints exceptions, which cannot be said of the other libraries' layouts.
    if (call.library.isFacade && destination.isUpToUsers) check = CHECKS.outputs;
    else if (!destination.printsExceptions) {
      context.passOver('unknown outputs', event.place);
      return undefined;
    }
  }
  if (kind === 'destructured')
    return {
      event,
      problem,
      byHand: 'Pass it before the message, and keep placeholders only for the members that you query.',
    };
  return {
    event,
    problem,
    changes: [{ kind: 'exception', code: missing.code, isSpare: kind === 'spare' }],
    rate: ({ exceptionHole }) => {
      const change = exceptionHole === 'dropped' ? 'dropped' : kind === 'value' ? 'shortened' : 'passed';
      return { risk: 'medium', reason: `${problem} ${CHANGES[change]} ${check}` };
    },
  };
}
