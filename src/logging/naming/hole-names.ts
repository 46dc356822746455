import { pascalCase } from '../../core/name-words.js';
import { NUMBER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isExternal, type Type } from '../../csharp/semantics/types/type.js';
import { asBinary, asInvocation, asMember, isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { scopeKeysAt } from '../events/scope-keys.js';
import { type Library, unreserved } from '../libraries/library.js';
import type { ValuePart } from '../messages/parts.js';
import type { RuleContext } from '../rule-context.js';
import { isPositional } from '../templates/template.js';
import { establishedName } from './established-names.js';
import { expressionKey, namesFor } from './expression-names.js';
import { nameFromText, phraseFromText, roleFromText, unitAfter, wordAfter } from './neighbouring-words.js';
import { preferredSpelling } from './spellings.js';
import {
  GENERIC_MEMBERS,
  isInitials,
  isVague,
  isVagueOwner,
  isVerb,
  joinNames,
  PLAIN_NAMES,
  singularOf,
  UNIT_SUFFIX,
} from './vocabulary.js';

export interface HoleName {
  readonly name: string;
  /** What a reviewer might not expect about the name. */
  readonly note?: string | undefined;
}

/** A value with the text on either side of its hole. */
interface Slot {
  readonly expression: Syntax;
  readonly before: string;
  readonly after: string;
}

const NOTES = {
  established: (name: string): string =>
    `Another template in this file has the name {${name}} for the same expression.`,
  keyTaken: (name: string): string =>
    `The name ${name} is avoided, as a scope or context in sight gives it to another value.`,
};
/** As in `{done} of {all}` and `{done}/{all}`, but not `/orders/{id}`. */
const BEFORE_TOTAL = /(?:\bof|(?:^|\s)\/)\s*$/;
const LABELLED = /[:=]\s*$/;

/**
 * One property name for each value, unique in the template. A hole that had a name keeps it.
 * @param texts Those around the values, as `textsAround` gives them.
 */
export function nameHoles(
  values: readonly ValuePart[],
  texts: readonly string[],
  library: Library,
  context: RuleContext,
): HoleName[] {
  const spelt = (name: string): string => preferredSpelling(name, library, context);
  const usable = (name: string): string => spelt(unreserved(name, library));
  const holes = values.map(({ expression, existing }, index) => {
    const slot = { expression, before: texts[index] ?? '', after: texts[index + 1] ?? '' };
    const kept = existing && !isPositional(existing) ? spelt(existing.name) : undefined;
    const established = kept === undefined ? establishedName(expression, context.semantics) : undefined;
    return {
      ...slot,
      kept,
      established,
      wishes: kept === undefined ? wishesFor(slot, established, context).map(usable) : [],
    };
  });
  const contested = contestedNames(holes);
  const twins = contestedNames(holes.map((hole) => ({ ...hole, wishes: [hole.wishes.join()] })));
  // Some log stores do not tell names apart by case.
  const taken = new Set(holes.flatMap(({ kept }) => kept?.toLowerCase() ?? []));
  const nextNumbers = new Map<string, number>();
  const shown = new Set(holes.flatMap(({ kept, expression }) => (kept === undefined ? [] : expression.text)));

  return holes.map((hole) => {
    const { kept, established, expression, wishes } = hole;
    if (kept !== undefined) return { name: kept };
    const isKey = (name: string): boolean => isTakenByContext(name, expression, context);
    const isFree = (name: string): boolean => !taken.has(name.toLowerCase()) && !isKey(name);
    const [best] = wishes;
    // Where namesakes have no second name, as two counts of one list, the text tells them all apart.
    const hasTwin = twins.has(wishes.join());
    // A value that is shown twice is still one thing, whatever words stand before it.
    const isRepeat = shown.has(expression.text);
    shown.add(expression.text);
    const byText = best === undefined || isRepeat ? [] : toldApartByText(best, hole, context).map(usable);
    const candidates = [
      ...wishes.filter((name) => !contested.has(name)),
      ...(hasTwin ? byText : []),
      ...wishes.slice(0, 1),
      ...(best !== undefined && isKey(best) ? [`${best}Value`] : byText),
    ];
    const name = candidates.find(isFree) ?? numbered(best, nextNumbers, isFree);
    taken.add(name.toLowerCase());
    if (best !== undefined && isKey(best)) return { name, note: NOTES.keyTaken(best) };
    const isBorrowed =
      name === established &&
      context.file.text.includes(`{${name}`) &&
      name !== namesFor(expression, context.semantics)[0];
    return { name, note: isBorrowed ? NOTES.established(name) : undefined };
  });
}

/** Whether a scope or a logger gives this name to another value. A hole of that name would overwrite it. */
function isTakenByContext(name: string, expression: Syntax, context: RuleContext): boolean {
  const valueOf = ({ text }: Syntax): string => expressionKey(text).replace(/\.ToString\(\)$/, '');
  const keys = scopeKeysAt(expression, context).get(name.toLowerCase()) ?? [];
  return keys.some(({ value }) => valueOf(value) !== expressionKey(expression.text));
}

/** Best first: the team's choice, the file's habit, the expression's own names, and the words around the hole. */
function wishesFor(slot: Slot, established: string | undefined, { settings, semantics }: RuleContext): string[] {
  const { expression, after } = slot;
  const chosen = settings.propertyNames.get(expressionKey(expression.text));
  if (chosen !== undefined) return [chosen];
  const own = namesFor(expression, semantics);
  if (established !== undefined) return [established, ...own];

  const [best] = own;
  const unit = unitAfter(after);
  const isScaled = /^[*/]$/.test(asBinary(unwrapped(expression))?.operator ?? '');
  if (best === undefined || isVague(best))
    return [nameFromWords(best, slot) ?? nameOfPlainValue(best, semantics.typeOf(expression))].filter(
      (name) => name !== undefined,
    );
  if (isScaled && unit !== undefined) return [joinNames(best.replace(UNIT_SUFFIX, ''), unit)];
  const ownerless = nameOfVagueMember(best, slot);
  return ownerless === undefined ? own : [ownerless, ...own];
}

/** `FileCount` for `list.Count` before ` files`, and `ModuleName` for `args.Name` after `module `. */
function nameOfVagueMember(own: string, { expression, before, after }: Slot): string | undefined {
  const node = unwrapped(expression);
  const { owner, name = '' } = asMember(asInvocation(node) ? (node.first ?? node) : node) ?? {};
  const member = pascalCase(name);
  if (!owner || isThis(owner) || !GENERIC_MEMBERS.has(member) || !own.endsWith(member)) return undefined;
  if (own !== member && !isVagueOwner(own.slice(0, -member.length))) return undefined;
  if (member === 'Count' || member === 'Length') return countedAfter(after);
  // Before a colon there may be a whole sentence, whose last word is not about the value.
  const label = /\w\s['"]?$/.test(before.slice(-3)) ? nameFromText(before) : undefined;
  return label === undefined || isVerb(label) || GENERIC_MEMBERS.has(label) ? undefined : joinNames(label, member);
}

/** For an expression with no name of its own, or only a vague one. */
function nameFromWords(vague: string | undefined, { before, after }: Slot): string | undefined {
  const label = nameFromText(before);
  const noun = label !== undefined && !isVerb(label) ? label : undefined;
  const unit = unitAfter(after);
  if (vague !== undefined && !isInitials(vague)) return noun ?? unit ?? vague;
  // In `Left {a - b} files` the word after says more than the one before.
  const counted = unit ?? countedAfter(after);
  const telling = vague === undefined && !LABELLED.test(before) ? (counted ?? noun) : (noun ?? counted);
  return telling ?? (/^[IJ]$/.test(vague ?? '') ? 'Index' : vague === undefined ? label : undefined);
}

/** Where only a letter such as `s` is left, its type says a little more. */
function nameOfPlainValue(initials: string | undefined, type: Type): string | undefined {
  return initials === undefined ? undefined : (PLAIN_NAMES.get(type.name) ?? initials);
}

/** `FileCount` for a hole before ` files`. */
function countedAfter(after: string): string | undefined {
  const item = singularOf(wordAfter(after) ?? '');
  return item === undefined ? undefined : `${item}Count`;
}

/** `PassedCount` and `FailedCount`, `FromPath` and `ToPath`. */
function toldApartByText(name: string, { expression, before, after }: Slot, { semantics }: RuleContext): string[] {
  const isCount = /(?:Count|Length)$/.test(name);
  const stem = isCount ? 'Count' : name;
  const qualified = (word: string | undefined): string | undefined => word && joinNames(word, stem);
  const [label, next] = [nameFromText(before), wordAfter(after)];
  // A label that only repeats the name tells nothing apart, but the word before it may.
  const phrase = label === undefined || name.endsWith(label) ? phraseFromText(before) : undefined;
  const isNumber = isCount || isExternal(semantics.typeOf(expression), NUMBER_TYPES);
  const total = isNumber && BEFORE_TOTAL.test(before.slice(-80)) ? 'Total' : undefined;
  let names = [
    qualified(roleFromText(before)),
    label === undefined ? undefined : phrase,
    label && !isVerb(label) ? qualified(label) : undefined,
  ];
  if (LABELLED.test(before)) names = [isCount ? qualified(phrase ?? label) : (phrase ?? label)];
  else if (isCount) names = [total, next && (singularOf(next) ?? next), label].map(qualified);
  return [...names, qualified(total)].filter((each) => each !== undefined);
}

function numbered(
  stem: string | undefined,
  nextNumbers: Map<string, number>,
  isFree: (name: string) => boolean,
): string {
  let number = nextNumbers.get(stem ?? '') ?? (stem === undefined ? 1 : 2);
  while (!isFree(`${stem ?? 'Value'}${number}`)) number++;
  nextNumbers.set(stem ?? '', number);
  return `${stem ?? 'Value'}${number}`;
}

/** Names that different expressions wish for, as `from.City` and `to.City` both do for `City`. */
function contestedNames(holes: readonly { expression: Syntax; wishes: readonly string[] }[]): Set<string> {
  const wishers = new Map<string, string>();
  const contested = new Set<string>();
  for (const { expression, wishes } of holes) {
    for (const name of wishes) {
      if ((wishers.get(name) ?? expression.text) !== expression.text) contested.add(name);
      wishers.set(name, expression.text);
    }
  }
  return contested;
}
