import { code, listHoles } from '../../core/wording.js';
import { NUMBER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { scopeKeysAt } from '../events/scope-keys.js';
import { type Library, unreserved } from '../libraries/library.js';
import type { ValuePart } from '../messages/parts.js';
import type { RuleContext } from '../rule-context.js';
import { isPositional } from '../templates/template.js';
import { isNounLike, singularOf } from './english.js';
import { establishedName, speltAsInFile } from './established-names.js';
import { expressionKey } from './expression-names.js';
import { type Slot, wordsAround } from './slot.js';
import { preferredSpelling } from './spellings.js';
import { namesInMessage } from './value-names.js';
import { joinNames } from './vocabulary.js';

export interface HoleName {
  readonly name: string;
  /** What a reviewer might not expect about the name. */
  readonly note?: string | undefined;
}

const NOTES = {
  established: (name: string): string =>
    `Another template in this file has the name ${listHoles([name])} for the same expression.`,
  keyTaken: (name: string): string =>
    `The name ${code(name)} is avoided, as a scope or a logger in this method gives it to another value.`,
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
  const usable = (name: string): string => spelt(unreserved(speltAsInFile(name, context.file), library));
  const holes = values.map(({ expression, existing, format }, index) => {
    const slot = { expression, before: texts[index] ?? '', after: texts[index + 1] ?? '' };
    const kept = existing && !isPositional(existing) ? spelt(existing.name) : undefined;
    const established = kept === undefined ? establishedName(expression, context.semantics) : undefined;
    return {
      ...slot,
      isHex: /^x\d*$/i.test(format ?? ''),
      kept,
      established,
      wishes: kept === undefined ? wishesFor(slot, established, library, context).map(usable) : [],
    };
  });
  const contested = contestedNames(holes);
  const twins = contestedNames(holes.map((hole) => ({ ...hole, wishes: [hole.wishes.join()] })));
  // Some log stores do not tell names apart by case.
  const taken = new Set(holes.flatMap(({ kept }) => kept?.toLowerCase() ?? []));
  const nextNumbers = new Map<string, number>();

  return holes.map((hole) => {
    const { kept, established, expression, wishes } = hole;
    if (kept !== undefined) return { name: kept };
    const isKey = (name: string): boolean => isTakenByContext(name, expression, context);
    const isFree = (name: string): boolean => !taken.has(name.toLowerCase()) && !isKey(name);
    const [best] = wishes;
    const fallback = (): string => {
      if (best === undefined) return numbered(best, nextNumbers, isFree);
      const byText = toldApartByText(best, hole, context).map(usable);
      const candidates = [
        // Where namesakes have no second name, as two counts of one list, the text tells them all apart.
        ...(twins.has(wishes.join()) ? byText : []),
        best,
        ...(hole.isHex ? [`${best}Hex`] : []),
        ...(isKey(best) ? [`${best}Value`] : byText),
      ];
      return candidates.find(isFree) ?? numbered(best, nextNumbers, isFree);
    };
    const name = wishes.find((each) => !contested.has(each) && isFree(each)) ?? fallback();
    taken.add(name.toLowerCase());
    if (best !== undefined && isKey(best)) return { name, note: NOTES.keyTaken(best) };
    const isBorrowed =
      name === established &&
      context.file.text.includes(`{${name}`) &&
      name !== namesInMessage(hole, context.semantics)[0];
    return { name, note: isBorrowed ? NOTES.established(name) : undefined };
  });
}

/** Whether a scope or a logger gives this name to another value. A hole of that name would overwrite it. */
function isTakenByContext(name: string, expression: Syntax, context: RuleContext): boolean {
  const valueOf = ({ text }: Syntax): string => expressionKey(text).replace(/\.ToString\(\)$/, '');
  const keys = scopeKeysAt(expression, context).get(name.toLowerCase()) ?? [];
  return keys.some(({ value }) => valueOf(value) !== expressionKey(expression.text));
}

/** Best first: the team's choice, the file's habit, and what the expression and the words around it say. */
function wishesFor(
  slot: Slot,
  established: string | undefined,
  { reservedNames }: Library,
  { settings, semantics }: RuleContext,
): string[] {
  const chosen = settings.propertyNames.get(expressionKey(slot.expression.text));
  if (chosen !== undefined) return [chosen];
  const names = [...new Set([...(established === undefined ? [] : [established]), ...namesInMessage(slot, semantics)])];
  const [best = ''] = names;
  if (!reservedNames.has(best)) return names;
  // `PublicEventId` after `public event `, as the library has an `EventId` of its own.
  const phrase = wordsAround(slot, semantics).nounPhrase;
  const fuller = [...names.slice(1), ...(phrase === undefined ? [] : [joinNames(phrase, best)])];
  return [...fuller.filter((name) => !reservedNames.has(name) && name.length > best.length), ...names];
}

/** `PassedCount` and `FailedCount`, `FromPath` and `ToPath`. */
function toldApartByText(name: string, slot: Slot, { semantics }: RuleContext): string[] {
  const { expression, before } = slot;
  const words = wordsAround(slot, semantics);
  const isCount = /(?:Count|Length)$/.test(name);
  const stem = isCount ? 'Count' : name;
  const qualified = (word: string | undefined): string | undefined => word && joinNames(word, stem);
  const [label, next] = [words.label ?? words.word, words.wordAfter];
  // A label that only repeats the name tells nothing apart, but the word before it may.
  const phrase = label === undefined || name.endsWith(label) ? words.phrase : undefined;
  const isNumber = isCount || isExternal(semantics.typeOf(expression), NUMBER_TYPES);
  const total = isNumber && BEFORE_TOTAL.test(before.slice(-80)) ? 'Total' : undefined;
  let names = [
    qualified(words.role),
    label === undefined ? undefined : phrase,
    label && isNounLike(label) ? qualified(label) : undefined,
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
