import { wordSet } from '../../core/wording.js';
import {
  AUXILIARIES,
  type Clause,
  isOpener,
  isOutcome,
  isPhrasalVerb,
  type Phrase,
  type Token,
  wordOf,
} from './message-phrases.js';

/** Which words of one clause a method's name keeps. */

export type Words = readonly string[];

/** Details are left out of a name that is longer than this. */
export const USUAL_WORDS = 7;

/** A name reads as well without these. */
const FILLERS = wordSet('a an the is are was were am been please we its i this your now');
const UNITS = wordSet('ms milliseconds s sec secs seconds minutes hours days bytes kb mb');
/** As the name of a placeholder, these say nothing of what its value is. */
const VAGUE_NAMES = wordSet('name value count number num result obj str data message msg error exception');
const TROUBLE = /(?:un\w+ |some )?(?:error|exception|issue|problem)/;
/** `Error` or `Unexpected exception occurred`, which does not yet say what went wrong. */
const MISHAP = new RegExp(
  `^(?:${TROUBLE.source}(?: occurr?ed| happened| thrown)?|fail(?:ed|ure)|warning|something went wrong)$`,
);
/** `Tried to send but failed` and `Has paths that were not found` say something else without their ends. */
const REVERSES = /^(?:but failed$|(?:that|which) \w+ not \w+)/;
/** `Error reading` or `No branches publishing`, which need the detail after them. */
const LACKS_OBJECT = /(?:error|exception|[^s]s|no \w+) \w+ing$/;
/** Verbs that often start a message, as in `Move {Path} to {Target}`. */
const ACTIONS = wordSet(
  'add copy create delete download get load move open read remove save send start stop update write',
);

/** A clause without the details that only introduce a value, and with as many of the others as fit. */
export function summaryOf(clause: Clause): Words {
  const kept: Phrase[] = [];
  let isSkipping = false;
  for (const [index, phrase] of clause.entries()) {
    const standsInSubject =
      introducesValue(phrase) && clause[index + 1]?.role === 'predicate' && wordsIn(kept).length > 0;
    const isNeeded = phrase.role === 'subject' || (!isWhole(kept) && !standsInSubject);
    const isLatePredicate = phrase.role === 'predicate' && !kept.some(hasFiniteVerb);
    if (REVERSES.test(phrase.tokens.map(wordOf).join(' ')))
      return wordsIn([
        ...kept,
        { ...phrase, tokens: phrase.tokens.slice(0, 4).filter((each) => !/^(?:that|which)$/.test(wordOf(each))) },
      ]);
    if (phrase.role === 'explanation' && !isNeeded) break;
    // A second verb belongs to a further clause, which the detail before it has opened.
    if (phrase.role === 'predicate' && !isLatePredicate && !isNeeded) {
      if (kept.at(-1) === clause[index - 1] && kept.at(-1)?.role === 'detail') kept.pop();
      break;
    }
    // What follows a detail that is left out may well be about that detail.
    isSkipping = !isNeeded && !isLatePredicate && (isSkipping || introducesValue(phrase));
    if (!isSkipping) kept.push(phrase);
  }
  for (let at = kept.length - 1; at > 0 && wordsIn(kept).length > USUAL_WORDS; at--) {
    if (kept[at]?.role === 'detail' && isWhole(kept.slice(0, at))) kept.splice(at, 1);
  }
  return wordsIn(kept);
}

/** Whether a name can end after these phrases. `Waiting`, `Error occurred` and `Failed to connect` differ in that. */
function isWhole(phrases: readonly Phrase[]): boolean {
  const words = wordsIn(phrases);
  if (isMishap(words) || LACKS_OBJECT.test(words.join(' '))) return false;
  const isStatement =
    phrases.some(({ role }) => role === 'predicate') || words.some(isVerbForm) || ACTIONS.has(words[0] ?? '');
  return words.length > 2 || (words.length === 2 && isStatement);
}

function hasFiniteVerb({ role, tokens }: Phrase): boolean {
  return (
    role === 'predicate' ||
    (role === 'subject' && tokens.some((token) => /^(?:unable|cannot|failed|could)$/.test(wordOf(token))))
  );
}

/** `for user {UserId}` or `in {Elapsed} ms`, but not `to start worker {Id}`, which has more to say. */
function introducesValue({ tokens }: Phrase): boolean {
  const [opener, second] = tokens;
  // `without a match: {Name}` and `of {Count} series` say more than which value it is.
  if (wordOf(opener) === 'without' || (wordOf(opener) === 'of' && second?.isPlaceholder && tokens.length > 2))
    return false;
  const words = tokens.slice(1).filter((token) => isTelling(token) && !isOpener(wordOf(token)));
  return tokens.some(({ isPlaceholder }) => isPlaceholder) && words.length <= 2;
}

/** @param namesValues Every placeholder that no word introduces is named, and not only those that the phrase needs. */
export function wordsIn(phrases: readonly Phrase[], namesValues = false): Words {
  const tokens = phrases.flatMap((phrase) => withoutTrailingLabels(phrase.tokens));
  const words = tokens.flatMap((token, index): Words => {
    const isUnit = UNITS.has(wordOf(token)) && tokens[index - 1]?.isPlaceholder && wordOf(tokens[index - 2]) !== 'than';
    if (!token.isPlaceholder) return isUnit || isFiller(token, tokens[index + 1]) ? [] : token.words;
    const isWanted = namesValues || !isVague(token.words) || followsOpener(index, tokens);
    const earlier = tokens.slice(0, index).flatMap((each) => (each.isPlaceholder ? [] : each.words));
    const repeats =
      token.words.includes(earlier.findLast((word) => !AUXILIARIES.has(word)) ?? '') ||
      token.words.every((word) => earlier.includes(word));
    return isWanted && !repeats && standsForNoun(index, tokens) ? nounOf(token) : [];
  });
  return withoutLooseEnd(
    words.filter((word, index) => word !== words[index - 1]),
    tokens,
  );
}

/** In `Synced {Count} user={User} host={Host}`, the pairs after the first value are no part of the sentence. */
function withoutTrailingLabels(tokens: readonly Token[]): readonly Token[] {
  const isPair = (at: number): boolean =>
    at >= 2 &&
    tokens[at - 1]?.isPlaceholder === true &&
    tokens[at + 1]?.isLabelled === true &&
    !isVerbForm(wordOf(tokens[at]));
  const firstPair = tokens.findIndex((_, at) => isPair(at));
  return firstPair < 0 ? tokens : tokens.slice(0, firstPair);
}

/** `{Path}` does in `Deleting {Path}` and in `{Path} is locked`, but not in `Deleting file {Path}` or `{Count} files`. */
function standsForNoun(index: number, tokens: readonly Token[]): boolean {
  const [earlier, previous, following] = [
    wordOf(tokens[index - 2]),
    wordOf(tokens[index - 1]),
    wordOf(tokens[index + 1]),
  ];
  if (index === 0) return AUXILIARIES.has(following) || /(?:[^e]ed|ing)$/.test(following);
  if (previous === 'than') return true;
  const followsVerb =
    /^(?:to|cannot|not|will)$/.test(earlier) ||
    /(?:[^e]ed|ing)$/.test(previous) ||
    /^(?:is|was|a|an|the|no|one|each|new)$/.test(previous);
  const isObject =
    followsOpener(index, tokens) ||
    ((followsVerb || (index === 1 && ACTIONS.has(previous))) && !tokens[index]?.isLabelled);
  const isLast = tokens[index + 1]?.isLabelled ?? true;
  return isObject && (isLast || isOpener(following) || AUXILIARIES.has(following) || isOutcome(following));
}

function followsOpener(index: number, tokens: readonly Token[]): boolean {
  const previous = wordOf(tokens[index - 1]);
  return isOpener(previous) && !isPhrasalVerb(wordOf(tokens[index - 2]), previous);
}

/** `{UserName}` stands for a user, and `{FilePath}` for a file. */
function nounOf({ words }: Token): Words {
  const noun = words.join(' ').replace(/ (?:name|id)$|(?<=\b(?:file|directory|folder)) path$/, '');
  return noun.split(' ').filter((word) => /^[a-z]/.test(word));
}

function isFiller(token: Token, next: Token | undefined): boolean {
  const [word, following] = [wordOf(token), wordOf(next)];
  if (/^(?:is|are)$/.test(word) && /^(?:null|empty)$/.test(following)) return false;
  if (word === 'a' && following === 'while') return false;
  // `has failed` needs no `has`, but `has no rows` does.
  if (/^(?:has|have|had)$/.test(word)) return /^(?:been|not|already|\w+ed)$/.test(following);
  return (
    FILLERS.has(word) ||
    (word.length === 1 && next?.isPlaceholder === true) ||
    (word === 'it' && /^(?:is|was|seems|looks)$/.test(following))
  );
}

/** `Logged in` keeps its last word, and `Waiting for` does not. */
function withoutLooseEnd(words: Words, tokens: readonly Token[]): Words {
  const last = words.at(-1) ?? '';
  const isOwnWord = wordOf(tokens.findLast((token) => !token.isPlaceholder && token.words.at(-1) === last)) === last;
  const isParticle = isPhrasalVerb(words.at(-2) ?? '', last) || words.at(-2) === 'a';
  const isLoose = (isOpener(last) && !isParticle) || AUXILIARIES.has(last) || /^(?:not|or|be)$/.test(last);
  return isOwnWord && isLoose ? withoutLooseEnd(words.slice(0, -1), tokens) : words;
}

export function isTelling(token: Token): boolean {
  const word = wordOf(token);
  return !token.isPlaceholder && /[a-z]/.test(token.words.join('')) && !FILLERS.has(word) && !UNITS.has(word);
}

export function isVerbForm(word: string): boolean {
  return /(?:[^e]ed|ing)$/.test(word) || isOutcome(word);
}

export function isMishap(words: Words): boolean {
  return MISHAP.test(words.join(' '));
}

export function isVague(words: Words): boolean {
  const name = words.join(' ');
  return name.length <= 2 || VAGUE_NAMES.has(name);
}
