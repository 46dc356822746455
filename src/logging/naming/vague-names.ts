import { asBinary, asInvocation, unwrapped } from '../../csharp/syntax/expressions.js';
import { NUMBERED_NOUNS } from './english.js';
import { computedNameFor } from './expression-names.js';
import { nameByOrigin } from './origin-names.js';
import { isInteger, type Subject, tallyFor, wordsAround } from './slot.js';
import { GENERIC_MEMBERS, isCounter, isInitials, isVague, lastWordOf, PLAIN_NAMES, withUnit } from './vocabulary.js';

// Names for values whose expressions give none, or a useless one.

/** `trimmed` says what was done to a value, and not what it is. Of a flag, that is enough. */
export function isParticiple({ own, expression, semantics }: Subject): boolean {
  const isVariable = /^[A-Z][a-z]+[^e]ed$/.test(own) && unwrapped(expression).type === 'identifier';
  return isVariable && !/^(?:Elapsed|Expected)$/.test(own) && semantics.typeOf(expression).name !== 'bool';
}

/** For a sum, a test, or a call that is named for what it does. */
export function nameOfNameless(subject: Subject): string | undefined {
  const { expression, words, semantics } = subject;
  const { label, unit } = words;
  if (label !== undefined) return label;
  if (unit !== undefined) return withUnit(words.noun ?? '', unit);
  const isCall = asInvocation(unwrapped(expression))?.name.startsWith('IsNullOr') === false;
  const computed = isCall ? undefined : computedNameFor(expression, semantics);
  if (semantics.typeOf(expression).name === 'bool') return computed;
  // In `Left {a - b} files` the word after says more than the one before.
  return words.counted ?? nounFor(subject) ?? tallyFor(subject) ?? computed;
}

/** For `value`, `item` or `s`. */
export function nameOfVague(subject: Subject): string {
  const { own, expression, before, after, words, semantics } = subject;
  const type = semantics.typeOf(expression).name;
  const { label, unit } = words;
  if (label !== undefined) return label;
  if (unit !== undefined) return withUnit('', unit);
  if (isParticiple(subject) && isInteger(subject)) return `${own}Count`;
  const noun = own === 'Result' ? undefined : nounFor(subject);
  const counted = isInteger(subject) || (isInitials(own) && type !== 'string') ? words.counted : undefined;
  const better = noun ?? counted ?? nameByOrigin(own, expression, semantics) ?? tallyFor(subject);
  if (better !== undefined) return better;
  if (isCounter(own))
    return wordsAround({ ...subject, before: before.replace(/ #?$/, ':') }, semantics).label ?? 'Index';
  if (/^Re[st]$/.test(own)) return 'Result';
  if (own === 'Now') return 'CurrentTime';
  if (words.nounAfter !== undefined && own !== 'Result') return words.nounAfter;
  if (!isInitials(own) && !/^(?:Str|String|Val|Num|Te?mp|\w*Builder)\d*$/.test(own)) return own;
  const plain = own.endsWith('Builder') ? 'Details' : (PLAIN_NAMES.get(type) ?? 'Value');
  return /^(?:Text|Details)$/.test(plain) && before === '' && after === '' ? 'Message' : plain;
}

/** The noun before a value. A whole number after `image ` is no image, but its number. */
function nounFor(subject: Subject): string | undefined {
  const { noun, subject: thing } = subject.words;
  const last = lastWordOf(thing ?? '');
  const isQuantity = isVague(last) || GENERIC_MEMBERS.has(last) || NUMBERED_NOUNS.has(last.toLowerCase());
  if (thing === undefined || isQuantity || !isInteger(subject)) return noun;
  return thing + (isCounter(subject.own) && !asBinary(subject.expression) ? 'Index' : 'Number');
}
