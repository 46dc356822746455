import { pascalCase, wordsOf } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asBinary, asInvocation, asMember, isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { COMMON_NOUNS, isVerb, singularOf } from './english.js';
import { computedNameFor, namesFor } from './expression-names.js';
import { countedAfter, labelBefore, nounBefore, unitAfter } from './neighbouring-words.js';
import {
  GENERIC_MEMBERS,
  isCounter,
  isInitials,
  isVague,
  isVagueOwner,
  joinNames,
  lastWordOf,
  PLAIN_NAMES,
  withUnit,
} from './vocabulary.js';

/** A value with the text on either side of its placeholder. */
export interface Slot {
  readonly expression: Syntax;
  readonly before: string;
  readonly after: string;
}

/** These only say which one, so the word before them says of what. */
const IDENTIFIERS = /^(?:Id|Guid|Name)$/;
/** The `Id` of one of these is mostly that of what it is about. */
const CARRIERS = /^(?:Request|Command|Query|Event)$/;
/** These add nothing to the name of a member. */
const SETTINGS = /^(?:Args|EventArgs|Options|Settings|Info)$/;

/** Names for a value, best first. The words of the message count only where the expression says little. */
export function namesInMessage(written: Slot, semantics: Semantics): string[] {
  const slot = withoutMethodName(written);
  const own = namesFor(slot.expression, semantics);
  // A label that is one of its names settles which.
  const labelled = own.find(
    (name) => name === labelBefore(slot.before) && !isVague(name) && !GENERIC_MEMBERS.has(name),
  );
  if (labelled !== undefined && own[0] !== 'ExceptionMessage') return [labelled, ...own];
  const [best] = own;
  const isNameless = best === undefined || (isVerb(best) && asInvocation(unwrapped(slot.expression)) !== undefined);
  let better: string | undefined;
  if (isNameless) better = nameOfNameless(slot, semantics);
  else if (isVague(best)) better = nameOfVague(best, slot, semantics);
  else
    better = nameOfScaled(best, slot) ?? nameOfVagueMember(best, slot, semantics) ?? nameOfTerse(best, slot, semantics);
  // Initials would tell nobody anything, even beside a namesake.
  return better === undefined ? own : [better, ...own.filter((name) => !isVague(name))];
}

/** Many messages start with the name of their method, which is no label. */
function withoutMethodName(slot: Slot): Slot {
  const method = slot.expression.ancestor('method_declaration')?.field('name')?.text;
  return method === undefined
    ? slot
    : { ...slot, before: slot.before.replace(/\w+/g, (word) => (word === method ? '()' : word)) };
}

/** For a sum, a test, or a call that is named for what it does. */
function nameOfNameless({ expression, before, after }: Slot, semantics: Semantics): string | undefined {
  const label = labelBefore(before);
  const unit = unitAfter(after);
  const computed =
    asInvocation(unwrapped(expression))?.name.startsWith('IsNullOr') === false
      ? undefined
      : computedNameFor(expression, semantics);
  if (label !== undefined) return label;
  if (unit !== undefined) return withUnit(nounBefore(before, semantics) ?? '', unit);
  if (semantics.typeOf(expression).name === 'bool') return computed;
  // In `Left {a - b} files` the word after says more than the one before.
  return countedAfter(after) ?? nounBefore(before, semantics) ?? computed;
}

/** For `value`, `item` or `s`. */
function nameOfVague(vague: string, { expression, before, after }: Slot, semantics: Semantics): string {
  const type = semantics.typeOf(expression).name;
  const unit = unitAfter(after);
  const noun = vague === 'Result' ? undefined : nounBefore(before, semantics);
  const measured = unit === undefined ? undefined : withUnit('', unit);
  const counted = type === 'string' ? undefined : countedAfter(after);
  const fromText = labelBefore(before) ?? measured ?? (isInitials(vague) ? (noun ?? counted) : noun);
  if (fromText !== undefined) return fromText;
  if (isCounter(vague)) return labelBefore(before.replace(/ #?$/, ':')) ?? 'Index';
  if (/^Re[st]$/.test(vague)) return 'Result';
  if (!isInitials(vague) && !/^(?:Str|String|Val|Num|Te?mp|\w*Builder)\d*$/.test(vague)) return vague;
  const plain = vague.endsWith('Builder') ? 'Text' : (PLAIN_NAMES.get(type) ?? 'Value');
  return plain === 'Text' && before === '' && after === '' ? 'Message' : plain;
}

/** `UsedMegabytes` for `usedBytes / 1024` before ` MB`. */
function nameOfScaled(own: string, { expression, after }: Slot): string | undefined {
  const isScaled = (node: Syntax): boolean => /^[*/]$/.test(asBinary(node)?.operator ?? '');
  const unit = unitAfter(after);
  return unit !== undefined && [...expression.descendants()].some(isScaled) ? withUnit(own, unit) : undefined;
}

/** `FileCount` for `list.Count` before ` files`, and `ModuleName` for `args.Name` after `module `. */
function nameOfVagueMember(own: string, slot: Slot, semantics: Semantics): string | undefined {
  const node = unwrapped(slot.expression);
  const { owner, name = '' } = asMember(asInvocation(node) ? (node.first ?? node) : node) ?? {};
  const member = name === 'Length' && own.endsWith('Count') ? 'Count' : pascalCase(name);
  if (!owner || isThis(owner) || !GENERIC_MEMBERS.has(member) || !own.endsWith(member)) return undefined;
  const qualifier = own.slice(0, -member.length);
  const isCryptic = qualifier.length > 2 && wordsOf(qualifier).every((word) => word.length <= 2);
  const saysLittle = qualifier === '' || isCryptic || isVagueOwner(qualifier);
  const label = labelBefore(slot.before);
  const word = label ?? nounBefore(slot.before, semantics);

  // The message already has a whole name for it, as in `for UserId: `.
  const isWhole = word !== undefined && word !== member && lastWordOf(word) === member && !word.endsWith(own);
  if (isWhole && (saysLittle || IDENTIFIERS.test(member))) return word;

  if (member === 'Count' || member === 'Length') {
    const item = singularOf(lastWordOf(qualifier));
    const namesNoItems =
      member === 'Count' &&
      (item === undefined ? !slot.after.toLowerCase().includes(lastWordOf(qualifier).toLowerCase()) : item.length <= 2);
    const counted = saysLittle || namesNoItems ? countedAfter(slot.after) : undefined;
    if (counted !== undefined || !saysLittle || label === undefined) return counted;
    return /(?:Count|Length|Size)$/.test(label) ? label : (singularOf(label) ?? label) + member;
  }
  // The parts of a pair or a tuple are whatever the message calls them.
  if (/^Item\d$/.test(member) || (saysLittle && /^(?:Key|Value)$/.test(member)))
    return word ?? countedAfter(slot.after);
  if (word === undefined || word === member) return SETTINGS.test(qualifier) ? member : undefined;
  const isCarried = CARRIERS.test(qualifier) && IDENTIFIERS.test(member);
  return saysLittle || isCarried ? joinNames(singularOf(word) ?? word, member) : undefined;
}

/** `CohortId` for `id` after `cohort `, and `Category` for `cat` after `category: `. */
function nameOfTerse(own: string, { before }: Slot, semantics: Semantics): string | undefined {
  const label = labelBefore(before);
  const word = label ?? nounBefore(before, semantics);
  if (word === undefined) return undefined;
  if (GENERIC_MEMBERS.has(own) && lastWordOf(word) === own) return word;
  if (IDENTIFIERS.test(own))
    return GENERIC_MEMBERS.has(lastWordOf(word)) || singularOf(word) !== undefined ? undefined : word + own;
  const isShortened = own.length <= 3 && !GENERIC_MEMBERS.has(own) && !COMMON_NOUNS.has(own.toLowerCase());
  return isShortened && label !== undefined && !isVague(label) && label.length > own.length ? label : undefined;
}
