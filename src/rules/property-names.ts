import { logCallOffsets } from '../logging/candidates.js';
import { readLiteralTemplate, renameHole } from '../logging/literal-template.js';
import type { LogCall } from '../logging/log-call.js';
import { type Hole, isPositional, isValidName } from '../logging/template.js';
import type { RuleContext } from '../rewriting/context.js';
import { droppedExceptionHole } from '../rewriting/exceptions/exception-hole.js';
import { chosenSpelling, isPascalCase, preferredSpelling, spellingOf } from '../rewriting/spellings.js';
import type { Violation } from '../source/finding.js';
import { listOf } from '../source/wording.js';
import type { CSharpRule } from './rule.js';

export const propertyNames: CSharpRule = {
  name: 'property-names',
  title: 'Spell the property name one way',
  why: 'A query for one spelling misses the events that use another.',
  isOnByDefault: false,
  enforces: 'one-spelling',
  mayApply: (text) => logCallOffsets(text).length > 0,
  check: (context) => context.sureLogCalls.flatMap((call) => diagnose(call, context) ?? []),
};

function diagnose(call: LogCall, context: RuleContext): Violation | undefined {
  // With no argument, text in braces is printed as it stands.
  const template = call.values.length > 0 ? readLiteralTemplate(call.message.value) : undefined;
  if (!template) return undefined;
  const leavesRepeats = context.settings.conventions.has('distinct-hole-names');
  const dropped = droppedExceptionHole(call, context);
  const named = template.holes
    .filter((hole) => isValidName(hole.name) && !isPositional(hole))
    .filter((hole, index, all) => !leavesRepeats || all.findIndex(({ name }) => name === hole.name) === index)
    .slice(0, call.values.length)
    .filter((hole) => hole.start !== dropped?.hole.start)
    .map((hole) => ({ hole, name: preferredSpelling(hole.name, call.library, context) }));
  const renames = named.filter(({ hole, name }) => hole.name !== name);
  if (renames.length === 0) return undefined;

  const place = context.spanOf(call.invocation);
  const changes = listOf([...new Set(renames.map(({ hole, name }) => `{${hole.name}} to {${name}}`))]);
  const edits = renames.flatMap(({ hole, name }) => renameHole(template, hole, name) ?? []);
  const merges = new Set(named.map(({ name }) => name)).size < new Set(named.map(({ hole }) => hole.name)).size;
  if (merges || edits.length < renames.length) {
    const reason = `Renaming ${changes} would ${merges ? 'give two holes one name' : 'cross a literal'}. No fix is offered; choose the names by hand.`;
    return { ...place, risk: 'high', reason, edits: [] };
  }
  const reason = `Renames ${changes}, ${groundsFor(renames, context)}. Check saved queries, alerts and dashboards for the old name.`;
  return { ...place, risk: 'medium', reason, edits };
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
