import { listHoles, listOf } from '../core/wording.js';
import { whyNotRenamed } from '../fixes/naming/name-properties.js';
import type { Proposal } from '../fixes/proposal.js';
import { TEMPLATE_DECLARERS } from '../logging/events/declared-events.js';
import { type LogEvent, mayHoldEvents } from '../logging/events/log-event.js';
import { chosenSpelling, isPascalCase, preferredSpelling, spellingOf } from '../logging/naming/spellings.js';
import type { RuleContext } from '../logging/rule-context.js';
import { type Hole, isPositional, isValidName } from '../logging/templates/template.js';
import type { CSharpRule } from './rule.js';

export const propertyNames: CSharpRule = {
  name: 'property-names',
  title: 'Spell the property name one way',
  why: 'A query for one spelling misses the events that use another.',
  isOnByDefault: false,
  enforces: 'one-spelling',
  watchedNames: TEMPLATE_DECLARERS,
  aspect: 'spelling',

  mayApply: mayHoldEvents,

  propose: (context, events) => events().flatMap((event) => propose(event, context) ?? []),
};

function propose(event: LogEvent, context: RuleContext): Proposal | undefined {
  const named = namedHoles(event).map((hole) => ({ hole, name: preferredSpelling(hole.name, event.library, context) }));
  const renames = named.filter(({ hole, name }) => hole.name !== name);
  if (renames.length === 0) return undefined;

  const list = listOf([
    ...new Set(renames.map(({ hole, name }) => `${listHoles([hole.name])} to ${listHoles([name])}`)),
  ]);
  const refused = (cause: string): Proposal => ({ event, problem: `Renaming ${list} ${cause}. Do it by hand.` });
  if (new Set(named.map(({ name }) => name)).size < new Set(named.map(({ hole }) => hole.name)).size)
    return refused('would give two placeholders one name');
  // The placeholders of a [LoggerMessage] method find their parameters by name, in any case.
  if (event.kind === 'attribute' && renames.some(({ hole, name }) => hole.name.toLowerCase() !== name.toLowerCase()))
    return refused("means renaming the method's parameter too");
  for (const { hole, name } of renames) {
    const cause = whyNotRenamed(event, hole, name, context);
    if (cause === undefined) continue;
    const problem = `${listHoles([hole.name])} cannot become ${listHoles([name])}, as ${cause}. Choose another name by hand.`;
    return { event, problem };
  }

  const reason = `Renames ${list}, ${groundsFor(renames, context)}. Check saved queries, alerts and dashboards for the old name.`;
  return {
    event,
    changes: renames.map((rename) => ({ kind: 'name', ...rename })),
    byHand: `Rename ${list} by hand.`,
    rate: () => ({ risk: 'medium', reason }),
  };
}

/** Those that have a value and a name, and are not about to get another name. */
function namedHoles({ kind, template, values, renamedHoles = [] }: LogEvent): Hole[] {
  const holes = template?.holes ?? [];
  const named = holes.filter((hole) => isValidName(hole.name) && !isPositional(hole) && !renamedHoles.includes(hole));
  // With no argument, text in braces is printed as it stands.
  return kind === 'call' || kind === 'scope' ? named.slice(0, values.length) : named;
}

/** Why the new names are the better ones, to end a sentence with. */
function groundsFor(renames: readonly { hole: Hole; name: string }[], context: RuleContext): string {
  const grounds = renames.map(({ hole, name }) => {
    if (chosenSpelling(name, context) === name) return 'as propertyNames in the settings has it';
    const spelling = spellingOf(name, context);
    if (isPascalCase(hole.name) && spelling?.name === name && spelling.uses > 0)
      return 'as other templates in this repository spell it';
    return 'so that property names are PascalCase';
  });
  return listOf([...new Set(grounds)]);
}
