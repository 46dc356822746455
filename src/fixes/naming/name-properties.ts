import { code, wordSet } from '../../core/wording.js';
import { scopeCallOffsets } from '../../logging/calls/call-offsets.js';
import { scopeKeysAt } from '../../logging/events/scope-keys.js';
import type { HoleName } from '../../logging/naming/hole-names.js';
import { type FieldKind, KIND_WORDS } from '../../logging/properties/field-kinds.js';
import { commonestKind, type PropertyUse, writtenUsesIn } from '../../logging/properties/property-uses.js';
import { byName, shippedCodeOf, type UseReader, usesThroughout } from '../../logging/properties/shipped-code.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { preferredSpelling } from '../../logging/naming/spellings.js';
import { FACADE } from '../../logging/libraries/index.js';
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
const WORD = /[\p{L}\p{Nd}_]+/gu;
const WORD_IN_BRACES = /(?<=\{[@$]?)[\p{L}\p{Nd}_]+(?=[},:])/gu;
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
  const isStrict = context.settings.conventions.has('one-type');
  const taken = new Set(chosen.map(({ name }) => name.toLowerCase()));
  const teamNames = [...context.settings.propertyNames.values()];

  return chosen.map((first, index) => {
    const value = values[index];
    if (!value || keepsName(value) || teamNames.includes(first.name)) return first;
    const kind = plannedKind(template, index, context);
    const isReserved = (name: string): boolean => isStrict && SINK_NAMES.has(name);
    const rivalOf = (name: string): FieldKind | undefined =>
      kind && ownersOf(name, context).find((each) => each !== kind);
    const rival = rivalOf(first.name);
    if (!rival && !isReserved(first.name)) return first;

    const isFree = (name: string): boolean =>
      !taken.has(name.toLowerCase()) &&
      !isReserved(name) &&
      !library.reservedNames.has(name) &&
      !scopeKeysAt(value.expression, context).has(name.toLowerCase()) &&
      !rivalOf(name);
    const stem = preferredSpelling(withSuffix(first.name, kind), library, context);
    let name = [...otherChoices(value, first.name, library, context), stem].find(isFree);
    for (let number = 2; name === undefined; number++) if (isFree(`${stem}${number}`)) name = `${stem}${number}`;
    taken.add(name.toLowerCase());
    const cause = rival
      ? `it is ${KIND_WORDS[rival]} in other events, and a log store keeps one type for each name`
      : 'log sinks use it for a field of their own';
    return { name, note: `The name ${code(first.name)} is avoided, as ${cause}.` };
  });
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
  const inFile = (read: UseReader<PropertyUse>): readonly PropertyUse[] =>
    read === respeltUsesIn && !mayBeWritten(name, context)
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
    commonestKind([...usesBy(respeltUsesIn), ...usesBy(keptUsesIn)]) ??
    commonestKind(usesBy(plannedUsesIn)) ??
    commonestKind(usesBy(possibleUsesIn))
  );
}

/** The written uses, under the names that property-names gives them while it is on. */
function respeltUsesIn(context: RuleContext): PropertyUse[] {
  return writtenUsesIn(context).map(({ name, kind }) => ({ name: preferredSpelling(name, FACADE, context), kind }));
}

function usesInFile(read: UseReader<PropertyUse>, context: RuleContext): Map<string, PropertyUse[]> {
  return byName(read(context));
}

/** To find the written uses, every log call of the file must be parsed. A look at the text mostly spares that. */
function mayBeWritten(name: string, context: RuleContext): boolean {
  return context.settings.conventions.has('one-spelling') || context.facts.get(possibleNames).has(name);
}

/** Those in braces. In a file that opens a scope, any word may be a key. */
function possibleNames({ file: { text } }: RuleContext): Set<string> {
  return new Set(text.match(scopeCallOffsets(text).length > 0 ? WORD : WORD_IN_BRACES));
}
