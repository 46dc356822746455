import type { Span } from '../../core/source-file.js';
import type { Type } from '../../csharp/semantics/types/type.js';
import { closedEventsIn, eventsIn, loggedPropertiesOf } from '../events/log-event.js';
import { keysGivenBy } from '../events/scope-keys.js';
import { contextCallsIn } from '../events/scopes.js';
import type { RuleContext } from '../rule-context.js';
import { isPositional } from '../templates/template.js';
import { FIELD_KINDS, type FieldKind, fieldKindOf } from './field-kinds.js';
import { typeText } from './type-text.js';

/** A property name with a value of a known kind. It holds no syntax, and so outlives its file's trees. */
export interface PropertyUse {
  readonly name: string;
  readonly kind: FieldKind;
}

/** One that a constant template or a scope has today. */
export interface WrittenUse extends PropertyUse {
  readonly type: string | undefined;
  readonly path: string;
  readonly line: number;
  readonly place: Span;
}

export function writtenUsesIn(context: RuleContext): readonly WrittenUse[] {
  return context.facts.get(findUses);
}

/** The kind that most uses have. */
export function commonestKind(uses: readonly PropertyUse[]): FieldKind | undefined {
  const counts = FIELD_KINDS.map((kind) => uses.filter((use) => use.kind === kind).length);
  return uses.length === 0 ? undefined : FIELD_KINDS[counts.indexOf(Math.max(...counts))];
}

function findUses(context: RuleContext): WrittenUse[] {
  const { semantics, file } = context;
  const { source } = file;
  const useOf = (name: string, type: Type, operator: string, { start, end }: Span): WrittenUse[] => {
    const kind = fieldKindOf(type, operator, semantics);
    const where = { path: source.path, line: source.lineAt(start), place: { start, end } };
    return kind && !isPositional({ name }) ? [{ name, kind, type: typeText(type), ...where }] : [];
  };
  const ofEvents = [...eventsIn(context), ...closedEventsIn(context)].flatMap((event) =>
    loggedPropertiesOf(event, semantics).flatMap(({ hole, type }) =>
      useOf(hole.name, type, hole.operator, event.place),
    ),
  );
  // A scope with a template is among the events.
  const taken = new Set(eventsIn(context).flatMap(({ kind, place }) => (kind === 'scope' ? place.end : [])));
  const ofScopes = contextCallsIn(context)
    .filter(({ invocation }) => !taken.has(invocation.node.end))
    .flatMap((call) =>
      keysGivenBy(call, semantics).flatMap(({ name, value, isDestructured }) =>
        name === undefined ? [] : useOf(name, semantics.typeOf(value), isDestructured ? '@' : '', value),
      ),
    );
  return [...ofEvents, ...ofScopes];
}
