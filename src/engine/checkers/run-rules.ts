import type { Diagnosis } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import type { Span } from '../../core/source-file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { ASPECTS, type Proposal, withChange } from '../../fixes/proposal.js';
import { writeFixes } from '../../fixes/writer.js';
import { eventsIn, type LogEvent } from '../../logging/events/log-event.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../../rules/rule.js';
import { attributeTo } from './checker.js';

/** Asked before a fix is written, as one fix may take in another. */
type IsWanted = (rule: CSharpRule, place: Span) => boolean;

interface RuleProposal extends Proposal {
  readonly rule: CSharpRule;
}

/** An event as the code has it, and what the rules have proposed for it so far. */
interface Plan {
  readonly original: LogEvent;
  proposed: LogEvent;
  readonly proposals: RuleProposal[];
}

/** What some rules find in a file. Their order makes no difference. */
export function runRules(rules: readonly CSharpRule[], context: RuleContext, isWanted: IsWanted): Diagnosis[] {
  const byName = rules.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const written = planEvents(byName, context, isWanted).flatMap(({ original, proposals }) =>
    writeFixes(original, proposals, context).map((each, index) => ({
      ...each,
      rule: proposals[index]?.rule.name ?? '',
    })),
  );
  const checked = byName.flatMap((rule) => {
    const violations = context.runAs(rule.name, () => rule.check?.(context) ?? []);
    return attributeTo(
      rule,
      violations.filter((each) => isWanted(rule, each)),
    );
  });
  return [...written, ...checked];
}

function planEvents(rules: readonly CSharpRule[], context: RuleContext, isWanted: IsWanted): Plan[] {
  // An event changes from aspect to aspect, but the node of its message does not.
  const plans = new Map<Syntax, Plan>();
  const events = (): LogEvent[] => eventsIn(context).map((event) => plans.get(event.message)?.proposed ?? event);
  for (const aspect of ASPECTS) {
    const proposals = rules
      .filter((rule) => rule.aspect === aspect)
      .flatMap((rule) =>
        context.runAs(rule.name, () => rule.propose?.(context, events) ?? []).map((each) => ({ ...each, rule })),
      );
    for (const proposal of bestOfEachEvent(proposals)) {
      const { event, rule, changes = [] } = proposal;
      if (!isWanted(rule, event.place)) continue;
      const plan = remember(plans, event.message, () => ({ original: event, proposed: event, proposals: [] }));
      plan.proposals.push(proposal);
      for (const change of changes) plan.proposed = withChange(plan.proposed, change, context);
    }
  }
  return [...plans.values()].sort((a, b) => a.original.place.start - b.original.place.start);
}

/** Two rules cannot both replace a message, and one report of it is enough. */
function bestOfEachEvent(proposals: readonly RuleProposal[]): RuleProposal[] {
  const rank = ({ changes = [], isFallback }: Proposal): number => (isFallback ? 0 : changes.length > 0 ? 2 : 1);
  const best = new Map<Syntax, number>();
  for (const each of proposals) best.set(each.event.message, Math.max(best.get(each.event.message) ?? 0, rank(each)));
  return proposals.filter((each) => each.rule.aspect !== 'message' || rank(each) === best.get(each.event.message));
}
