import { remember } from '../../core/memo.js';
import { orRefusal, Refusal } from '../../core/refusal.js';
import { isKnown } from '../../csharp/semantics/types/type.js';
import { asMember, unwrapped } from '../../csharp/syntax/expressions.js';

import type { LogCall } from '../../logging/calls/log-call.js';
import { eventsIn, propertiesOf } from '../../logging/events/log-event.js';
import type { Library } from '../../logging/libraries/library.js';
import { bindArguments } from '../../logging/messages/bind-arguments.js';
import { mayBeBuilt } from '../../logging/messages/builders.js';
import { messageFormOf } from '../../logging/messages/message-form.js';
import { messageLocalOf } from '../../logging/messages/message-local.js';
import { type Part, textsAround, type ValuePart, valuesIn } from '../../logging/messages/parts.js';
import { readMessage } from '../../logging/messages/read-message.js';
import { namesFor } from '../../logging/naming/expression-names.js';
import { type HoleName, nameHoles } from '../../logging/naming/hole-names.js';
import { preferredSpelling } from '../../logging/naming/spellings.js';
import { isInitials, isVague, isVagueOwner, joinNames } from '../../logging/naming/vocabulary.js';
import { type FieldKind, fieldKindOf } from '../../logging/properties/field-kinds.js';
import type { PropertyUse } from '../../logging/properties/property-uses.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { isPositional, isValidName } from '../../logging/templates/template.js';
import { kindOf } from '../../logging/values/value-kinds.js';
import { pascalCase } from '../../core/name-words.js';
import { whyAsText } from '../values/as-text.js';

/** The names that fixes would give a file's values if types did not matter. */

/** A template that a fix may write. */
export interface PlannedTemplate {
  readonly values: readonly ValuePart[];
  /** Those around the values, as `textsAround` gives them. */
  readonly texts: readonly string[];
  readonly library: Library;
  /** The values are arguments already, and are passed as they are. */
  readonly keepsArguments?: boolean;
}

const namesByContent = (): Map<string, HoleName[]> => new Map();

/** Worked out once, although both the plan and the fix ask. */
export function firstChoices(template: PlannedTemplate, context: RuleContext): HoleName[] {
  return context.facts.about(template, chooseNames);
}

function chooseNames({ values, texts, library }: PlannedTemplate, context: RuleContext): HoleName[] {
  const key = [
    ...values.map(({ expression, existing }) => `${expression.start} ${existing?.name ?? ''}`),
    ...texts,
  ].join('\0');
  return remember(context.facts.get(namesByContent), key, () => nameHoles(values, texts, library, context));
}

/** Where its first choice is taken: `OrderStatus` for `order.Status`, or the name of its type. */
export function otherChoices(
  { expression }: ValuePart,
  first: string,
  library: Library,
  context: RuleContext,
): string[] {
  const { semantics } = context;
  const { owner } = asMember(unwrapped(expression)) ?? {};
  const ofOwner = (owner ? namesFor(owner, semantics) : []).filter((name) => !isVague(name) && !isVagueOwner(name));
  const type = semantics.typeOf(expression);
  const isTelling = isKnown(type) && !type.isConstraint && type.name !== first && type.name.endsWith(first);
  const names = [
    ...(isTelling ? [pascalCase(type.name)] : []),
    ...namesFor(expression, semantics),
    ...ofOwner.slice(0, 1).map((name) => joinNames(name, first)),
  ];
  return names
    .filter((name) => name !== first && !isInitials(name) && isValidName(name))
    .map((name) => preferredSpelling(name, library, context));
}

/** As the fix passes the value, which for some is as text. */
export function plannedKind(
  template: PlannedTemplate,
  index: number,
  { semantics }: RuleContext,
): FieldKind | undefined {
  const { values, texts, library, keepsArguments } = template;
  const value = values[index];
  if (!value) return undefined;
  const { expression, existing } = value;
  const isText = (): boolean =>
    typeof orRefusal(() =>
      whyAsText(value, kindOf(expression, semantics), texts[index + 1] ?? '', library, semantics),
    ) === 'string';
  if (!existing && !keepsArguments && isText()) return 'text';
  return fieldKindOf(semantics.typeOf(expression), existing?.operator ?? '', semantics);
}

export function keepsName({ existing }: ValuePart): boolean {
  return existing !== undefined && !isPositional(existing);
}

/** The first choices for the messages that are built at their calls. */
export function plannedUsesIn(context: RuleContext): PropertyUse[] {
  return context.facts.get(builtTemplates).flatMap((template) => usesOf(template, context));
}

/** The placeholders that such messages have already, beside their interpolated values. */
export function keptUsesIn(context: RuleContext): PropertyUse[] {
  return context.facts.get(builtTemplates).flatMap((template) => usesOf(template, context, keepsName));
}

/** Every other name that a fix may come to: the other choices, and those of the rules that are off by default. */
export function possibleUsesIn(context: RuleContext): PropertyUse[] {
  const rare = [...templatesOfLocals(context), ...numberedTemplates(context)];
  const others = [...context.facts.get(builtTemplates), ...rare].flatMap((template) =>
    firstChoices(template, context).flatMap(({ name: first }, index) => {
      const [value, kind] = [template.values[index], plannedKind(template, index, context)];
      return value && kind ? otherChoices(value, first, template.library, context).map((name) => ({ name, kind })) : [];
    }),
  );
  return [...rare.flatMap((template) => usesOf(template, context)), ...others];
}

function usesOf(
  template: PlannedTemplate,
  context: RuleContext,
  isWanted: (value: ValuePart) => boolean = () => true,
): PropertyUse[] {
  return template.values.flatMap((value, index) => {
    const kind = isWanted(value) ? plannedKind(template, index, context) : undefined;
    return kind ? { name: firstChoices(template, context)[index]?.name ?? '', kind } : [];
  });
}

function builtTemplates(context: RuleContext): PlannedTemplate[] {
  return context.possibleBuiltCalls.flatMap((invocation) => {
    const call = context.logCall(invocation);
    const form = call && call.refusal === undefined ? messageFormOf(call, context) : undefined;
    if (!call || form?.kind !== 'built' || form.message instanceof Refusal) return [];
    return templateOf(form.message.parts, call, context) ?? [];
  });
}

function templatesOfLocals(context: RuleContext): PlannedTemplate[] {
  return context.sureLogCalls.flatMap((call) => {
    const text = messageLocalOf(call, context.semantics)?.initializer;
    const message = text && mayBeBuilt(text) ? orRefusal(() => readMessage(text, context.semantics)) : undefined;
    return message && !(message instanceof Refusal) ? (templateOf(message.parts, call, context) ?? []) : [];
  });
}

function numberedTemplates(context: RuleContext): PlannedTemplate[] {
  return eventsIn(context).flatMap((event) => {
    const { template, library } = event;
    const isUnfit = (name: string): boolean => isPositional({ name }) || !isValidName(name);
    if (!template?.holes.some(({ name }) => isUnfit(name))) return [];
    const { holes, text } = template;
    const values = propertiesOf(event, context.semantics).flatMap(({ hole, value }): ValuePart[] =>
      value ? [{ kind: 'value', expression: value, existing: isUnfit(hole.name) ? undefined : hole }] : [],
    );
    const texts = [...holes, undefined].map((hole, index) => text.slice(holes[index - 1]?.end ?? 0, hole?.start));
    return values.length === holes.length ? { values, texts, library, keepsArguments: true } : [];
  });
}

function templateOf(parts: readonly Part[], call: LogCall, { semantics }: RuleContext): PlannedTemplate | undefined {
  const bound = call.values.length > 0 ? orRefusal(() => bindArguments(parts, call, semantics)) : { parts };
  if (bound instanceof Refusal) return undefined;
  return { values: valuesIn(bound.parts), texts: textsAround(bound.parts), library: call.library };
}
