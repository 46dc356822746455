import { wordSet } from '../../../core/wording.js';
import { type Token, wordOf } from './message-tokens.js';
import {
  ARTICLES,
  AUXILIARIES,
  CONJUNCTIONS,
  isAdverb,
  isGerund,
  isOpener,
  isOutcome,
  isPast,
  isPresent,
  PREPOSITIONS,
  startsWithAny,
  VERBS,
} from './word-classes.js';

/** A clause as phrases, so that a name can leave out whole phrases and never half of one. */

export interface Phrase {
  /**
   * What the clause is about; what it says of that (`was not found`); a detail (`for user {UserId}`); or a further
   * clause that only explains it (`because the disk is full`).
   */
  readonly role: 'subject' | 'predicate' | 'detail' | 'explanation';
  readonly tokens: Token[];
}

export type Clause = readonly Phrase[];

/** After a word that starts so, `to` starts a verb that the phrase cannot do without. */
const INFINITIVE_STEMS = wordSet(`
  able about allow appear attempt begin configured enough expected fail going how impossible need nothing permi possible
  prepar ready refus request required seem start supposed time tried try unable wait want`);
/** Such a word says nothing without what follows its preposition. */
const WORDS_BY_PREPOSITION: ReadonlyMap<string, RegExp> = new Map([
  ['as', /^(?:configured|marked|treated|used|same|such)$/],
  ['from', /^(?:away|apart)$/],
  ['of', /^(?:number|list|set|instead|out|outside|one|part)$/],
  ['on', /^(?:based|depends?)$/],
  ['to', /^(?:belong|refer|point|equal)s?$/],
  ['with', /^(?:end|start|begin|used|conflict)s?$/],
]);
/** What such a verb asks or says is its object, as in `checking if the file exists`. */
const ASKING_STEMS = wordSet(
  'assum check confirm decid detect determin ensur indicat mean report see test validat verif',
);
const PHRASAL_STEMS = wordSet('check fill filter hand kick lock log opt pass plug roll scal sign switch tak tim turn');
/** `logging in`, with the verb's stem left out. */
const PHRASAL_ENDING = /(?:\w?(?:ed|ing)|e?s?) (?:in|on|out|over)/;
const PHRASAL_VERB = new RegExp(`^(?:(?:${[...PHRASAL_STEMS].join('|')})${PHRASAL_ENDING.source}|(?:is|was) over)$`);

export function phrasesOf(tokens: readonly Token[]): Clause {
  const phrases: Phrase[] = [];
  for (const [index, token] of tokens.entries()) {
    const role = index === 0 ? 'subject' : roleOpenedAt(index, tokens, phrases);
    if (role) phrases.push({ role, tokens: [token] });
    else phrases.at(-1)?.tokens.push(token);
  }
  return phrases;
}

export function takesInfinitive(word: string): boolean {
  return startsWithAny(word, INFINITIVE_STEMS) || /^(?:has|have|had)$/.test(word);
}

/** `log in` or `timed out`, whose second word opens no phrase. */
export function isPhrasalVerb(verb: string, particle: string): boolean {
  return PHRASAL_VERB.test(`${verb} ${particle}`);
}

/** Whether these phrases say what happened, as `Order {Id} was lost` and `Failed to save` do, and do not just name a thing. */
export function hasFiniteVerb(phrases: Clause): boolean {
  const words = phrases[0]?.tokens.flatMap((token) => (token.isPlaceholder ? [] : wordOf(token))) ?? [];
  const [first = '', last = ''] = [words.find((word) => !isAdverb(word)), words.findLast((word) => !isAdverb(word))];
  return (
    phrases.some(({ role }) => role === 'predicate') ||
    words.some((word, at) => /^(?:unable|failed)$/.test(word) && words[at + 1] === 'to') ||
    AUXILIARIES.has(first) ||
    isPast(last) ||
    isOutcome(last)
  );
}

/** Undefined for a token that goes on with the current phrase. */
function roleOpenedAt(index: number, tokens: readonly Token[], earlier: Clause): Phrase['role'] | undefined {
  const [before, word, next] = [wordOf(tokens[index - 1]), wordOf(tokens[index]), wordOf(tokens[index + 1])];
  const current = earlier.at(-1);
  if (!current || isBound(index, tokens, current)) return undefined;
  if (CONJUNCTIONS.has(word)) return word === 'as' && !hasVerbAfter(index, tokens) ? 'detail' : 'explanation';
  if (word === 'and' && (AUXILIARIES.has(next) || (hasFiniteVerb(earlier) && hasVerbAfter(index, tokens))))
    return 'explanation';
  const comparesValue = next === 'than' && tokens[index + 2]?.isPlaceholder === true && current.role !== 'predicate';
  if (comparesValue && !/^(?:more|less|fewer)$/.test(word)) return 'detail';
  if (PREPOSITIONS.has(word) || describesNoun(index, tokens, earlier)) return 'detail';
  if (current.role === 'predicate') return undefined;
  if (current.role === 'explanation')
    return endsRelativeClause(word, before, current, earlier) ? 'predicate' : undefined;
  // The verb is that of the explanation, which goes on.
  if (earlier.some((phrase) => phrase.role === 'explanation' && !isRelative(phrase))) return undefined;
  if (AUXILIARIES.has(word)) return before === 'to' || isAsked(current) ? undefined : 'predicate';
  return isLateVerb(index, tokens, earlier) ? 'predicate' : undefined;
}

/** Whether a token belongs to the one before it, although it could open a phrase. */
function isBound(index: number, tokens: readonly Token[], current: Phrase): boolean {
  const [before, word, next] = [wordOf(tokens[index - 1]), wordOf(tokens[index]), wordOf(tokens[index + 1])];
  const isInfinitive = word === 'to' && next !== '' && !ARTICLES.has(next);
  const joinsVerbs = [isPast, isGerund, (each: string) => VERBS.has(each)].some((is) => is(before) && is(next));
  return (
    (current.tokens.length === 1 && (isOpener(before) || (current.role === 'detail' && PREPOSITIONS.has(word)))) ||
    ARTICLES.has(before) ||
    (PREPOSITIONS.has(word) && (isAdverb(before) || AUXILIARIES.has(before)) && current.tokens.length <= 3) ||
    isPhrasalVerb(before, word) ||
    WORDS_BY_PREPOSITION.get(word)?.test(before) === true ||
    (isInfinitive && (next === 'be' || takesInfinitive(before))) ||
    (/^(?:if|whether|that)$/.test(word) && startsWithAny(before, ASKING_STEMS)) ||
    (word === 'and' && (joinsVerbs || wordOf(current.tokens[0]) === 'between'))
  );
}

function hasVerbAfter(index: number, tokens: readonly Token[]): boolean {
  return tokens.slice(index + 1).some((token) => AUXILIARIES.has(wordOf(token)) || wordOf(token) === 'failed');
}

/** `linked to the gateway` in `Found no API linked to the gateway`. The clause has another verb. */
function describesNoun(index: number, tokens: readonly Token[], earlier: Clause): boolean {
  const [before, word, next] = [wordOf(tokens[index - 1]), wordOf(tokens[index]), wordOf(tokens[index + 1])];
  if (!(isPast(word) || word === 'present') || isOutcome(word) || !PREPOSITIONS.has(next) || isPhrasalVerb(word, next))
    return false;
  if (AUXILIARIES.has(before) || isAdverb(before) || /^(?:be|get|got|or)$/.test(before)) return false;
  const first = wordOf(tokens[0]);
  const startsWithVerb = isPast(first) || /^(?:error|exception|skipping|while)$/.test(first);
  const hasVerbBefore = index > 2 && (hasFiniteVerb(earlier) || startsWithVerb);
  const end = tokens.findIndex((token, at) => at > index && /^(?:and|but|so|because|as)$/.test(wordOf(token)));
  return word === 'based' || hasVerbBefore || hasVerbAfter(index, end < 0 ? tokens : tokens.slice(0, end));
}

function isAsked({ tokens }: Phrase): boolean {
  return tokens.some((token) => /^(?:if|whether|that)$/.test(wordOf(token)));
}

export function isRelative({ tokens }: Phrase): boolean {
  return /^(?:that|which|who)$/.test(wordOf(tokens[0]));
}

/** The `is` of `The order that was sent is late`. */
function endsRelativeClause(word: string, before: string, current: Phrase, earlier: Clause): boolean {
  return (
    isRelative(current) &&
    current.tokens.length > 2 &&
    AUXILIARIES.has(word) &&
    !AUXILIARIES.has(before) &&
    !hasFiniteVerb(earlier) &&
    !earlier[0]?.tokens.slice(1).map(wordOf).some(isPast)
  );
}

/** The verb that follows a subject's details, as in `Upload of {File} to {Host} failed`. */
function isLateVerb(index: number, tokens: readonly Token[], earlier: Clause): boolean {
  const [previous, word, next] = [tokens[index - 1], wordOf(tokens[index]), tokens[index + 1]];
  const [subject, current] = [earlier[0]?.tokens ?? [], earlier.at(-1)];
  if (current?.role !== 'detail' || isAsked(current)) return false;
  const endsPhrase = !next || isOpener(wordOf(next)) || isAdverb(wordOf(next));
  const followsValue = previous?.isPlaceholder === true;
  if (isOutcome(word) && (followsValue || endsPhrase || word === 'not' || word === 'already')) return true;
  const startsWithVerb = isPast(wordOf(subject[0])) || VERBS.has(wordOf(subject[0])) || hasFiniteVerb(earlier);
  if (startsWithVerb) return false;
  const isVerb = isPast(word) || (isPresent(word) && !isGerund(wordOf(subject[0])) && !endsPhrase);
  return word === 'took' || (isVerb && (followsValue || !next || ARTICLES.has(wordOf(next))));
}
