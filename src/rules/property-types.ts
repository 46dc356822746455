import type { Violation } from '../core/finding.js';
import { remember } from '../core/memo.js';
import { code, countOf } from '../core/wording.js';
import { TEMPLATE_DECLARERS } from '../logging/events/declared-events.js';
import { mayHoldEvents } from '../logging/events/log-event.js';
import { KIND_WORDS } from '../logging/properties/field-kinds.js';
import { commonestKind, type WrittenUse, writtenUsesIn } from '../logging/properties/property-uses.js';
import { shippedCodeOf, usesThroughout } from '../logging/properties/shipped-code.js';
import type { RuleContext } from '../logging/rule-context.js';
import type { CSharpRule } from './rule.js';

const OUTCOME =
  'A log store such as Elasticsearch keeps one type for each name, and may drop events that have another.';

export const propertyTypes: CSharpRule = {
  name: 'property-types',
  title: 'Give each property name one type',
  why: 'A log store such as Elasticsearch fixes the type of a field at its first value, and drops events that do not fit.',
  isOnByDefault: false,
  enforces: 'one-type',
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayHoldEvents,

  check(context) {
    const conflicts = new Map<number, { use: WrittenUse; sentences: Set<string> }>();
    for (const use of writtenUsesIn(context)) {
      const sentence = conflictOf(use, context);
      if (sentence !== undefined)
        remember(conflicts, use.place.end, () => ({ use, sentences: new Set<string>() })).sentences.add(sentence);
    }
    return [...conflicts.values()].map(({ use, sentences }): Violation => {
      const remedy = `Give ${sentences.size === 1 ? 'this property another name' : 'these properties other names'}, or pass the same type in both places.`;
      return { ...use.place, risk: 'high', reason: [...sentences, OUTCOME, remedy].join(' '), edits: [] };
    });
  },
};

/** Says how a use differs from most others of its name, in the first application in which it does. */
function conflictOf(use: WrittenUse, context: RuleContext): string | undefined {
  for (const shipped of shippedCodeOf(context)) {
    const namesakes = usesThroughout(shipped, writtenUsesIn, context).get(use.name) ?? [];
    const usual = context.resolvers.facts.about(namesakes, usualUses);
    const [first] = usual;
    if (!first || first.kind === use.kind) continue;
    const nearest = usual.find(({ path }) => path === use.path) ?? first;
    const others = usual.length > 1 ? ` and in ${countOf(usual.length - 1, 'other place')}` : '';
    return `${code(use.name)} is ${describe(use)} here, but ${describe(nearest)} at ${code(`${nearest.path}:${nearest.line}`)}${others}.`;
  }
  return undefined;
}

function usualUses(uses: readonly WrittenUse[]): WrittenUse[] {
  const kind = commonestKind(uses);
  return uses.filter((use) => use.kind === kind);
}

function describe({ kind, type }: WrittenUse): string {
  return type === undefined ? KIND_WORDS[kind] : `${KIND_WORDS[kind]} (${code(type)})`;
}
