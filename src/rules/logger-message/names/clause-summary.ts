import { wordSet } from '../../../core/wording.js';
import { wordOf, type Words } from './message-tokens.js';
import { isTelling, wordsIn } from './phrase-words.js';
import { type Clause, hasFiniteVerb, isRelative, type Phrase, takesInfinitive } from './phrases.js';
import { ARTICLES, isAdverb, isGerund, isOpener, isPast, isTrouble, isVerbForm, VERBS } from './word-classes.js';

/** Which phrases of one clause a method's name keeps. */

/** Details are left out of a name with more letters than this. */
export const USUAL_LENGTH = 40;
/** A name of no more letters than this takes what more the message has to say. */
const SHORT_LENGTH = 20;
const ROOMY_LENGTH = 50;
/** What a name would rather keep, it still gives up beyond this. */
export const MAX_LENGTH = 58;

/** A detail that starts so says where or when, which is often what tells one event from another. */
const PLACING = wordSet('to from into of before after during without as via');
/** In `to path {Path}`, such a noun only says how a value is given. */
const VALUE_NOUNS = wordSet('id ids name path url uri address value type key error message');
/** `Unexpected ` or `Fatal `. */
const GRAVITY = /(?:un\w+|some|fatal|critical|general|internal) /;
const TROUBLE = /(?:error|exception|issue|problem|failure)(?: occurr?ed| happened| thrown)?/;
/** `Error` or `Unexpected exception occurred`, which does not yet say what went wrong. */
const MISHAP = new RegExp(
  `^(?:(?:${GRAVITY.source})?${TROUBLE.source}|failed|warning|something (?:went wrong|failed))$`,
);

/** A clause without the details that only introduce a value, and with as many of the others as fit. */
export function summaryOf(clause: Clause, room = USUAL_LENGTH): Words {
  return wordsIn(keptPhrases(clause, room));
}

/** The summary with more and more of the phrases that it leaves out. Each tells the event from a similar one. */
export function fullerSummariesOf(clause: Clause): Words[] {
  const kept = keptPhrases(clause, USUAL_LENGTH);
  const withPhrase = (added: Phrase, index: number): Clause =>
    clause.filter(
      (phrase, at) => kept.includes(phrase) || phrase === added || (at < index && !introducesValue(phrase)),
    );
  // A phrase before a further verb is that verb's subject, and cannot end a name.
  const fuller = clause.flatMap((phrase, index) => {
    const next = clause[index + 1];
    return kept.includes(phrase) || (next?.role === 'predicate' && !kept.includes(next))
      ? []
      : [withPhrase(phrase, index)];
  });
  return fuller.map(wordsIn);
}

function keptPhrases(clause: Clause, room: number): Phrase[] {
  const verbAt = clause.findIndex(({ role }, index) => role === 'predicate' && !hasFiniteVerb(clause.slice(0, index)));
  const kept: Phrase[] = [];
  let isSkipping = false;
  for (const [index, phrase] of clause.entries()) {
    const isNeeded = index === 0 || index === verbAt || (index > verbAt && !isWhole(kept)) || reverses(phrase);
    // A second verb belongs to a further clause, which the phrase before it has opened.
    if (!isNeeded && index > verbAt && clause[index + 1]?.role === 'predicate') break;
    // What follows a detail that is left out may well be about that detail.
    isSkipping =
      !isNeeded && (isSkipping || (introducesValue(phrase) && (index < verbAt || !addsNoun(phrase, kept, room))));
    if (!isSkipping) kept.push(phrase);
  }
  // An explanation is only true as a whole.
  const explanationAt = kept.findIndex(({ role }, at) => role === 'explanation' && isWhole(kept.slice(0, at)));
  const explanation = kept[explanationAt];
  if (explanation && !reverses(explanation) && clause.indexOf(explanation) > verbAt) {
    const isCut = kept.at(-1) !== clause.at(-1) && !isWhole(kept.slice(explanationAt), 1);
    if (!isCut && fits(kept, kept.slice(0, explanationAt), room)) return kept;
    kept.length = explanationAt;
  }
  return shortened(shortened(kept, room, isLoose), MAX_LENGTH, () => true);
}

/** A name may be somewhat longer than usual where it would otherwise be cut to very little. */
function fits(phrases: Clause, ifCut: Clause, room: number): boolean {
  return lengthOf(wordsIn(phrases)) <= (isShort(ifCut, room) ? ROOMY_LENGTH : room);
}

/** Only a clause that has the whole name to itself can be too short. */
function isShort(phrases: Clause, room: number): boolean {
  return room === USUAL_LENGTH && lengthOf(wordsIn(phrases)) <= SHORT_LENGTH;
}

/** Leaves out details, from the last one on, until the name has room. The verb after a subject's details stays. */
function shortened(phrases: Clause, room: number, mayGo: (phrase: Phrase, before: Clause) => boolean): Phrase[] {
  let kept = [...phrases];
  for (let at = kept.length - 1; at > 0; at--) {
    const [phrase, before] = [kept[at], kept.slice(0, at)];
    const verbAt = kept.findIndex(({ role }, index) => index >= at && role === 'predicate');
    const rest = [...before, ...(verbAt < 0 ? [] : kept.slice(verbAt))];
    if (!phrase || verbAt === at) continue;
    if (fits(kept, rest, room)) break;
    if (verbAt < 0 ? mayGo(phrase, before) : wordsIn(before).length > 0) kept = rest;
  }
  return kept;
}

/** `of the order` and `and payment` go on with the noun before them. */
function isLoose(phrase: Phrase, before: Clause): boolean {
  const opener = wordOf(phrase.tokens[0]);
  const continuesNoun = opener === 'of' || (opener === 'and' && before.at(-1)?.role !== 'predicate');
  return isWhole(before) && !continuesNoun && !reverses(phrase);
}

/** `Tried to send but failed` and `Has paths that were not found` say something else without their ends. */
function reverses(phrase: Phrase): boolean {
  const words = phrase.tokens.map(wordOf);
  return words[0] === 'but' ? words.some(isTrouble) : isRelative(phrase) && words.slice(1, 4).some(isTrouble);
}

/**
 * Whether a name can end after these phrases. `Waiting`, `Error occurred` and `Failed to connect` cannot.
 * @param lead How many words at the start do not count.
 */
function isWhole(phrases: Clause, lead = 0): boolean {
  const words = wordsIn(phrases).slice(lead);
  const verbs = words.filter((word) => !isAdverb(word) || word === 'not');
  if (isMishap(words) || lacksObject(verbs)) return false;
  return verbs.length > 2 || (verbs.length === 2 && (hasFiniteVerb(phrases) || words.some(isVerb)));
}

/** `Error reading`, `Error signing in`, `Failed to connect` or `Could not connect`. */
function lacksObject(words: Words): boolean {
  const [earlier = '', before = '', last = ''] = ['', '', ...words].slice(-3);
  if (/^(?:in|on|out|up|down|off|back)$/.test(last)) return words.length <= 3 && isGerund(before);
  if (isGerund(last)) return /^(?:error|exception|start(?:ed)?|finished)$|[^s]s$/.test(before) || before === 'no';
  if (/^(?:occurr?ed|happened)$/.test(last)) return words.length <= 3;
  if (before === 'to') return takesInfinitive(earlier) || VERBS.has(last);
  return before === 'cannot' || (before === 'not' && VERBS.has(last) && last !== 'exist');
}

function isVerb(word: string, index: number): boolean {
  return isVerbForm(word) || (index === 0 && VERBS.has(word));
}

/** `for user {UserId}` or `in {Elapsed} ms`, but not `to start worker {Id}`, which has more to say. */
function introducesValue({ role, tokens }: Phrase): boolean {
  const valueAt = tokens.findIndex(({ isPlaceholder }) => isPlaceholder);
  if (valueAt < 0 || role === 'predicate') return false;
  const [opener, second] = tokens.map(wordOf).filter((word) => !ARTICLES.has(word));
  const words = tokens.slice(1).filter((token) => isTelling(token) && !isOpener(wordOf(token)));
  // `of {Count} series` and `with unknown type {Type}` say more than which value it is.
  const saysMore =
    (opener === 'of' && valueAt === 1 && words.length > 0) || (words.length > 1 && isTrouble(second ?? ''));
  const isInfinitive = opener === 'to' && VERBS.has(second ?? '');
  return !saysMore && !isInfinitive && (words.length <= 2 || tokens.some((token) => wordOf(token) === 'than'));
}

/** `to the cache: {Key}`, but not `to {Target}`. A short name also has room for `for user {UserId}`. */
function addsNoun({ tokens }: Phrase, before: Clause, room: number): boolean {
  const valueAt = tokens.findIndex(({ isPlaceholder }) => isPlaceholder);
  const noun = tokens.slice(1, valueAt).findLast(isTelling)?.words.at(-1);
  const [opener, words] = [wordOf(tokens[0]), wordsIn(before)];
  if (noun === undefined || noun === 'than' || VALUE_NOUNS.has(noun) || words.includes(noun)) return false;
  // In `on startup: {Error}`, the noun does not introduce the value.
  const isOwnNoun = tokens[valueAt]?.isLabelled === true && /^(?:in|on)$/.test(opener);
  const fitsShortName = isShort(before, room) && (opener !== 'with' || isPast(words.at(-1) ?? ''));
  return PLACING.has(opener) || isOwnNoun || fitsShortName;
}

export function isMishap(words: Words): boolean {
  return MISHAP.test(words.join(' '));
}

export function lengthOf(words: Words): number {
  return words.join('').length;
}
