import { code, wordSet } from '../../core/wording.js';
import { NAME_PART, namesInCode } from '../../csharp/text/names.js';
import { scopeCallOffsets } from '../../logging/calls/call-offsets.js';
import { type LogEvent, loggedPropertiesOf } from '../../logging/events/log-event.js';
import { scopeKeysAt } from '../../logging/events/scope-keys.js';
import { FACADE } from '../../logging/libraries/index.js';
import type { HoleName } from '../../logging/naming/hole-names.js';
import { preferredSpelling } from '../../logging/naming/spellings.js';
import { type FieldKind, fieldKindOf, KIND_WORDS } from '../../logging/properties/field-kinds.js';
import { commonestKind, type PropertyUse, writtenUsesIn } from '../../logging/properties/property-uses.js';
import { byName, shippedCodeOf, type UseReader, usesThroughout } from '../../logging/properties/shipped-code.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Hole } from '../../logging/templates/template.js';
import {
  firstChoices,
  keepsName,
  keptUsesIn,
  otherChoices,
  plannedKind,
  type PlannedTemplate,
  plannedUsesIn,
  possibleUsesIn,
} from './planned-uses.js';

/** The fields that JSON formatters and the usual sinks write for every event. */
const SINK_NAMES = wordSet('Message MessageTemplate RenderedMessage Level Timestamp Exception Properties');
const NAME_IN_BRACES = new RegExp(String.raw`\{[@$]?(${NAME_PART.source}+)[},:]`, 'g');
/** The last resort says the kind, so that two kinds never arrive at one name. */
const SUFFIXES: Readonly<Record<FieldKind, string>> = {
  number: 'Number',
  boolean: 'Flag',
  text: 'Text',
  object: 'Object',
};

/**
 * One property name for each value, such that a log store can keep all values of that name in one field: within the
 * file or, under the one-type convention, within each application that the file is a part of.
 *
 * Each name belongs to one kind of value, which follows from the code alone. So fixes agree with each other in
 * whatever order, and however many of them, are taken.
 */
export function nameProperties(template: PlannedTemplate, context: RuleContext): HoleName[] {
  const { values, library } = template;
  const chosen = firstChoices(template, context);
  const taken = new Set(chosen.map(({ name }) => name.toLowerCase()));
  const teamNames = [...context.settings.propertyNames.values()];

  return chosen.map((first, index) => {
    const value = values[index];
    if (!value || keepsName(value) || teamNames.includes(first.name)) return first;
    const kind = plannedKind(template, index, context);
    const cause = whyUnfit(first.name, kind, context);
    if (cause === undefined) return first;

    const isFree = (name: string): boolean =>
      !taken.has(name.toLowerCase()) &&
      !library.reservedNames.has(name) &&
      !scopeKeysAt(value.expression, context).has(name.toLowerCase()) &&
      whyUnfit(name, kind, context) === undefined;
    const stem = preferredSpelling(withSuffix(first.name, kind), library, context);
    let name = [...otherChoices(value, first.name, library, context), stem].find(isFree);
    for (let number = 2; name === undefined; number++) if (isFree(`${stem}${number}`)) name = `${stem}${number}`;
    taken.add(name.toLowerCase());
    return { name, note: `The name ${code(first.name)} is avoided, as ${cause}.` };
  });
}

/** Why a placeholder of a constant template must not get another spelling, to follow "as". */
export function whyNotRenamed(event: LogEvent, hole: Hole, name: string, context: RuleContext): string | undefined {
  const { semantics } = context;
  const property = loggedPropertiesOf(event, semantics).find((each) => each.hole === hole);
  return whyUnfit(name, property && fieldKindOf(property.type, hole.operator, semantics), context);
}

/** Why a fix must not give this name to a kind of value, likewise. */
function whyUnfit(name: string, kind: FieldKind | undefined, context: RuleContext): string | undefined {
  if (context.settings.conventions.has('one-type') && SINK_NAMES.has(name))
    return 'log sinks use it for a field of their own';
  const rival = kind && context.facts.about(name, ownersOf).find((owner) => owner !== kind);
  return rival && `it is ${KIND_WORDS[rival]} in other events, and a log store keeps one type for each name`;
}

/** `StatusText`, and `Text1` for `Value1`. */
function withSuffix(name: string, kind: FieldKind | undefined): string {
  const suffix = kind ? SUFFIXES[kind] : 'Value';
  const [, number] = /^Value(\d+)$/.exec(name) ?? [];
  return number === undefined ? name + suffix : suffix + number;
}

/** The kind that a name belongs to, in each body of code that counts. */
function ownersOf(name: string, context: RuleContext): FieldKind[] {
  const shipped = context.settings.conventions.has('one-type') ? shippedCodeOf(context) : [];
  // To find the written uses, every log call of the file must be parsed. A look at the text mostly spares that.
  const inFile = (read: UseReader<PropertyUse>): readonly PropertyUse[] =>
    read === writtenUsesIn && !context.facts.get(possibleNames).has(name)
      ? []
      : (context.facts.about(read, usesInFile).get(name) ?? []);
  const owners =
    shipped.length > 0
      ? shipped.map((each) => ownerAmong((read) => usesThroughout(each, read, context).get(name) ?? []))
      : [ownerAmong(inFile)];
  return owners.filter((owner) => owner !== undefined);
}

/** What the code has today comes first, then what fixes would choose first, and then all else that they may choose. */
function ownerAmong(usesBy: (read: UseReader<PropertyUse>) => readonly PropertyUse[]): FieldKind | undefined {
  return (
    commonestKind([...usesBy(writtenUsesIn), ...usesBy(keptUsesIn)]) ??
    commonestKind(usesBy(respeltUsesIn)) ??
    commonestKind(usesBy(plannedUsesIn)) ??
    commonestKind(usesBy(possibleUsesIn))
  );
}

/** The written uses, under the names that property-names gives them while it is on. */
function respeltUsesIn(context: RuleContext): PropertyUse[] {
  if (!context.settings.conventions.has('one-spelling')) return [];
  return writtenUsesIn(context).map(({ name, kind }) => ({ name: preferredSpelling(name, FACADE, context), kind }));
}

function usesInFile(read: UseReader<PropertyUse>, context: RuleContext): Map<string, PropertyUse[]> {
  return byName(read(context));
}

/** Those in braces. In a file that opens a scope, any word may be a key. */
function possibleNames({ file: { text } }: RuleContext): Set<string> {
  if (scopeCallOffsets(text).length > 0) return new Set(namesInCode(text));
  return new Set(Array.from(text.matchAll(NAME_IN_BRACES), ([, name = '']) => name));
}
