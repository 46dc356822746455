import type { Violation } from '../core/finding.js';
import { listOf } from '../core/wording.js';
import { droppedExceptionHole } from '../fixes/exceptions/exception-hole.js';
import { TEMPLATE_DECLARERS } from '../logging/events/declared-events.js';
import { eventsIn, type LogEvent, mayHoldEvents } from '../logging/events/log-event.js';
import { chosenSpelling, isPascalCase, preferredSpelling, spellingOf } from '../logging/naming/spellings.js';
import type { RuleContext } from '../logging/rule-context.js';
import { renameHole } from '../logging/templates/literal-template.js';
import { type Hole, isPositional, isValidName, type Template } from '../logging/templates/template.js';
import type { CSharpRule } from './rule.js';

export const propertyNames: CSharpRule = {
  name: 'property-names',
  title: 'Spell the property name one way',
  why: 'A query for one spelling misses the events that use another.',
  isOnByDefault: false,
  enforces: 'one-spelling',
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayHoldEvents,
  check: (context) => eventsIn(context).flatMap((event) => diagnose(event, context) ?? []),
};

function diagnose(event: LogEvent, context: RuleContext): Violation | undefined {
  const { template, library, place } = event;
  if (!template) return undefined;
  const named = namedHoles(event, template, context).map((hole) => ({
    hole,
    name: preferredSpelling(hole.name, library, context),
  }));
  const renames = named.filter(({ hole, name }) => hole.name !== name);
  if (renames.length === 0) return undefined;

  const changes = listOf([...new Set(renames.map(({ hole, name }) => `{${hole.name}} to {${name}}`))]);
  const byHand = (refusal: string): Violation => ({
    ...place,
    risk: 'high',
    reason: `Renaming ${changes} ${refusal}. Do it by hand.`,
    edits: [],
  });
  if (new Set(named.map(({ name }) => name)).size < new Set(named.map(({ hole }) => hole.name)).size)
    return byHand('would give two holes one name');
  // The holes of a [LoggerMessage] method find their parameters by name, in any case.
  if (event.kind === 'attribute' && renames.some(({ hole, name }) => hole.name.toLowerCase() !== name.toLowerCase())) {
    return byHand("means renaming the method's parameter too");
  }
  const edits = renames.flatMap(({ hole, name }) => renameHole(template, hole, name) ?? []);
  if (edits.length < renames.length)
    return byHand('means changing a constant, or a name that is split over two literals');
  const reason = `Renames ${changes}, ${groundsFor(renames, context)}. Check saved queries, alerts and dashboards for the old name.`;
  return { ...place, risk: 'medium', reason, edits };
}

/** Those that have a value and a name, and that no other rule renames or removes. */
function namedHoles(event: LogEvent, { holes }: Template, context: RuleContext): Hole[] {
  const leavesRepeats = context.settings.conventions.has('distinct-hole-names');
  const dropped = event.kind === 'call' ? droppedExceptionHole(event.call, context)?.hole : undefined;
  // With no argument, text in braces is printed as it stands.
  const filled = event.kind === 'call' || event.kind === 'scope' ? event.values.length : holes.length;
  return holes
    .filter((hole) => isValidName(hole.name) && !isPositional(hole))
    .filter((hole, index, all) => !leavesRepeats || all.findIndex(({ name }) => name === hole.name) === index)
    .slice(0, filled)
    .filter((hole) => hole.start !== dropped?.start);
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
