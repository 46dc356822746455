import type { Violation } from '../../core/finding.js';
import { TEMPLATE_DECLARERS } from '../../logging/events/declared-events.js';
import { eventsIn, type LogEvent, mayHoldEvents } from '../../logging/events/log-event.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { countProblem } from './count.js';
import { nameProblem } from './names.js';
import { orderProblem } from './order.js';
import { type Problem, subjectOf } from './subject.js';
import { alignmentProblem, braceProblem } from './syntax.js';

export const templateArguments: CSharpRule = {
  name: 'template-arguments',
  title: 'Make the template and its arguments agree',
  why: 'A template that does not match its arguments loses values, mislabels them, or throws when it is logged.',
  isOnByDefault: false,
  isRecommended: true,
  enforces: 'distinct-hole-names',
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayHoldEvents,
  check: (context) => eventsIn(context).flatMap((event) => diagnose(event, context) ?? []),
};

function diagnose(event: LogEvent, context: RuleContext): Violation | undefined {
  const subject = subjectOf(event, context);
  if (!subject) return undefined;
  const mismatch = countProblem(subject);
  // With a hole too many or too few, nothing tells which value a hole is for.
  const others = mismatch ? [mismatch] : [nameProblem(subject), orderProblem(subject)];
  const problems = [braceProblem(subject), alignmentProblem(subject), ...others]
    .filter((problem) => problem !== undefined)
    .sort((a, b) => Number(b.throws === true) - Number(a.throws === true));
  if (problems.length === 0) return undefined;

  const common = { ...event.place, ...(problems.some(({ throws }) => throws) && { isUrgent: true }) };
  const unfixable = problems.find(({ edits }) => !edits);
  if (unfixable) return { ...common, risk: 'high', reason: reasonWithoutFix(problems, unfixable), edits: [] };
  const checks = new Set(problems.flatMap(({ check }) => check ?? []));
  const reason = [...problems.map(({ what }) => what), ...checks].join(' ');
  return { ...common, risk: 'medium', reason, edits: problems.flatMap(({ edits }) => edits ?? []) };
}

/** What throws is always said, and first. */
function reasonWithoutFix([worst]: readonly Problem[], unfixable: Problem): string {
  const said = worst?.throws && !unfixable.throws ? [worst, unfixable] : [unfixable];
  return said.map(({ what, byHand }) => `${what} ${byHand}`).join(' ');
}
