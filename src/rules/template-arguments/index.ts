import type { Proposal } from '../../fixes/proposal.js';
import { TEMPLATE_DECLARERS } from '../../logging/events/declared-events.js';
import { closedEventsIn, type LogEvent, mayHoldEvents } from '../../logging/events/log-event.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { alignmentProblem, braceProblem } from './malformed-holes.js';
import { type Problem, type Subject, subjectOf } from './subject.js';
import { typeNameProblem } from './type-names.js';
import { nameProblem } from './unfit-names.js';
import { countProblem } from './value-count.js';
import { orderProblem } from './value-order.js';

export const templateArguments: CSharpRule = {
  name: 'template-arguments',
  title: 'Make the template and its arguments agree',
  why: 'A template that does not match its arguments loses values, mislabels them, or throws when it is logged.',
  isOnByDefault: false,
  isRecommended: true,
  aspect: 'holes',
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayHoldEvents,
  propose: (context, events) =>
    [...events(), ...namedArgumentEvents(context)].flatMap((event) => {
      const subject = subjectOf(event, context);
      return subject ? proposalsFor(subject) : [];
    }),
};

/** A call such as `LogError(message: "...", args: values)`. One inside a wrapper is never changed. */
function namedArgumentEvents(context: RuleContext): LogEvent[] {
  return closedEventsIn(context).filter(({ call }) => !context.isPassThrough(call));
}

function proposalsFor(subject: Subject): Proposal[] {
  const { event } = subject;
  const mismatch = countProblem(subject);
  // With a placeholder too many or too few, nothing tells which value a placeholder is for.
  const others = mismatch ? [mismatch] : [nameProblem(subject), orderProblem(subject)];
  const ofTemplate = combine(event, [braceProblem(subject), alignmentProblem(subject), ...others]);
  // It never has a fix, and is a finding of its own so as not to take away that of the others.
  const ofValues = mismatch ? undefined : combine(event, [typeNameProblem(subject)]);
  return [ofTemplate, ofValues].filter((proposal) => proposal !== undefined);
}

function combine(event: LogEvent, found: readonly (Problem | undefined)[]): Proposal | undefined {
  const problems = found
    .filter((problem) => problem !== undefined)
    .sort((a, b) => Number(b.throws === true) - Number(a.throws === true));
  const [worst] = problems;
  if (!worst) return undefined;

  const isUrgent = worst.throws === true;
  const unfixable = problems.find(({ changes }) => !changes);
  if (unfixable) {
    // What throws is always said, and first.
    const said = worst.throws && !unfixable.throws ? [worst, unfixable] : [unfixable];
    return { event, isUrgent, problem: said.map(({ what, byHand }) => `${what} ${byHand}`).join(' ') };
  }
  const problem = problems.map(({ what }) => what).join(' ');
  const checks = new Set(problems.flatMap(({ check }) => check ?? []));
  return {
    event,
    isUrgent,
    problem,
    changes: problems.flatMap(({ changes = [] }) => changes),
    byHand: worst.byHand,
    rate: () => ({ risk: 'medium', reason: [problem, ...checks].join(' ') }),
  };
}
