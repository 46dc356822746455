import { wordSet } from '../../../core/wording.js';
import { type Token, wordOf, type Words } from './message-tokens.js';
import { type Clause, isPhrasalVerb, takesInfinitive } from './phrases.js';
import {
  ADJECTIVES,
  ARTICLES,
  AUXILIARIES,
  COPULAS,
  isAdverb,
  isGerund,
  isOpener,
  isOutcome,
  isPast,
  isPresent,
  isState,
  isTrouble,
  isVerbForm,
  VERBS,
} from './word-classes.js';

/** The words that some phrases give to a name. */

/** A name reads as well without these. */
const FILLERS = new Set([...ARTICLES, ...wordSet('please we i its their our your now just')]);
/** After one of these, an auxiliary verb must stay. */
const BEFORE_AUXILIARY = wordSet('it they that which could may might must should will would');
const UNITS = wordSet('ms milliseconds s sec secs seconds min minutes hours days kb mb gb hz');
/** As the name of a placeholder, these say little of what its value is, but a verb can have them as its object. */
const VAGUE_OBJECTS = wordSet('data item key message result text type value');
const VAGUE_NAMES = new Set([
  ...VAGUE_OBJECTS,
  ...wordSet('arg count description err error ex exception id info join msg name num number obj param res str'),
]);
const COUNT = /^(?:no|num|number|total) |\bcount$/;
/** Other words that lead up to a value, with the articles and prepositions of French, German, Portuguese and Spanish. */
const LEADING_WORDS = wordSet(`
  be has or containing matching named targeting
  avec dans de des du la le les pour sur auf fuer mit von zu com da em para con del el en por`);

export function wordsIn(phrases: Clause): Words {
  const tokens = phrases.flatMap((phrase) => withoutTrailingLabel(phrase.tokens));
  const words: string[] = [];
  for (const [index, token] of tokens.entries()) {
    if (wordOf(token) === 'took' && tokens[index + 1]?.isPlaceholder) words.push('duration');
    else if (!token.isPlaceholder) words.push(...(isFiller(index, tokens) ? [] : token.words));
    else if (standsForNoun(index, tokens) && isWorthNaming(index, tokens)) {
      const noun = nounOf(token.words);
      const repeats = noun.every((word) => words.includes(word)) || words.slice(-2).includes(noun[0] ?? '');
      if (!repeats) words.push(...noun);
    }
  }
  return withoutLooseEnd(
    words.filter((word, index) => word !== words[index - 1]),
    tokens,
  );
}

function isWorthNaming(index: number, tokens: readonly Token[]): boolean {
  const words = tokens[index]?.words ?? [];
  return !isVague(words) || (VAGUE_OBJECTS.has(words.join(' ')) && followsVerb(index, tokens));
}

/** In `Synced {Count} user={User}`, the pair is no part of the sentence. In `Found {Count} files: {Files}`, it is. */
function withoutTrailingLabel(tokens: readonly Token[]): readonly Token[] {
  const [value, label, labelled] = tokens.slice(-3);
  const word = wordOf(label);
  // `Writing request invocationId: {InvocationId}`
  const isIdentifier =
    word === '' && label?.words.join() === labelled?.words.join() && !followsVerb(tokens.length - 2, tokens);
  const isPair = tokens.length > 3 && labelled?.isLabelled && (value?.isPlaceholder || isIdentifier);
  return isPair && !isVerbForm(word) && !word.endsWith('s') ? tokens.slice(0, -2) : tokens;
}

/** `{Path}` does in `Deleting {Path}` and in `{Path} is locked`, but not in `Deleting file {Path}` or `{Count} files`. */
function standsForNoun(index: number, tokens: readonly Token[]): boolean {
  const [previous, following] = [wordOf(tokens[index - 1]), wordOf(tokens[index + 1])];
  const precedesVerb = AUXILIARIES.has(following) || isOutcome(following);
  if (COUNT.test(tokens[index]?.words.join(' ') ?? '') && !followsOpener(index, tokens)) return false;
  if (index === 0) return precedesVerb || isVerbForm(following) || isPresent(following) || isOpener(following);
  const needsNoun =
    followsOpener(index, tokens) ||
    ARTICLES.has(previous) ||
    ADJECTIVES.has(previous) ||
    /^(?:not|than)$/.test(previous);
  const isLast = tokens[index + 1]?.isPlaceholder ?? true;
  return (
    (needsNoun || (followsVerb(index, tokens) && !tokens[index]?.isLabelled)) &&
    (isLast || isOpener(following) || precedesVerb)
  );
}

/** A verb that has no object yet: the one in `Error reading {Path}`, but not in `Change detected {Path}`. */
function followsVerb(index: number, tokens: readonly Token[]): boolean {
  const verb = tokens[index - 1]?.isPlaceholder ? '' : (tokens[index - 1]?.words.at(-1) ?? '');
  const [third = '', second = ''] = [tokens[index - 3], tokens[index - 2]].map(wordOf);
  if (verb === 'took') return false;
  if (second === 'to') return takesInfinitive(third) || VERBS.has(verb);
  if (/^(?:cannot|not|will|would)$/.test(second)) return !isPast(verb);
  if (second === 'have') return isPast(verb);
  const leads = index === 1 || isAdverb(second) || isOpener(second) || isTrouble(second) || isVerbForm(second);
  if (isGerund(verb)) return leads;
  if (isPast(verb)) return (leads && !isOutcome(second)) || /^(?:returned|received|got|threw)$/.test(verb);
  return /^(?:contains|exceeds|matches|needs|requires|returns)$/.test(verb) || (index === 1 && VERBS.has(verb));
}

function followsOpener(index: number, tokens: readonly Token[]): boolean {
  const previous = wordOf(tokens[index - 1]);
  return isOpener(previous) && !isPhrasalVerb(wordOf(tokens[index - 2]), previous);
}

/** `{UserName}` stands for a user, and `{FilePathOnDevice}` for a file. */
function nounOf(words: Words): Words {
  const end = words.findIndex((word, at) => at > 0 && isOpener(word));
  const noun = (end < 0 ? words : words.slice(0, end))
    .join(' ')
    .replace(/^filename$/, 'file')
    .replace(/ (?:name|id)$/, '')
    .replace(/\b(file|directory|folder|repo|repository) (?:path|ur[il])$/, '$1');
  return noun.split(' ').filter((word) => /^[a-z]/.test(word));
}

function isFiller(index: number, tokens: readonly Token[]): boolean {
  const [word, following] = [wordOf(tokens[index]), wordOf(tokens[index + 1])];
  if (word === 'been' || AUXILIARIES.has(word)) return isNeedlessAuxiliary(index, tokens);
  if (word === 'a' && following === 'while') return false;
  if (word === 'this') return !isOpener(wordOf(tokens[index - 1]));
  if (word === 'it') return index === 0 && COPULAS.has(following);
  const isUnit = UNITS.has(word) || (word === 'bytes' && !followsVerb(index - 1, tokens));
  return (
    FILLERS.has(word) ||
    (isUnit && tokens[index - 1]?.isPlaceholder === true && wordOf(tokens[index - 2]) !== 'than') ||
    (word.length === 1 && tokens[index + 1]?.isPlaceholder === true)
  );
}

/** `Order was not found` and `Import has failed` read well without it. `List is empty` and `as it was lost` do not. */
function isNeedlessAuxiliary(index: number, tokens: readonly Token[]): boolean {
  const [word = '', ...rest] = tokens.slice(index).map(wordOf);
  const earlier = tokens.slice(Math.max(0, index - (word === 'been' ? 3 : 2)), index).map(wordOf);
  if (index === 1 && /^(?:it|this)$/.test(earlier.join())) return COPULAS.has(word);
  if (earlier.some((each) => BEFORE_AUXILIARY.has(each))) return false;
  const [complement = '', object] = rest.filter((each) => !isAdverb(each));
  if (COPULAS.has(word)) return isState(complement);
  if (!/^(?:has|have|had)$/.test(word)) return word === 'been';
  const isParticiple = isPast(complement) && !complement.startsWith('un');
  return rest.slice(0, 2).includes('been') || (isParticiple && (rest[0] !== 'not' || object === undefined));
}

/** `Logged in` keeps its last word, and `Waiting for` does not. */
function withoutLooseEnd(words: Words, tokens: readonly Token[]): Words {
  const last = words.at(-1) ?? '';
  const at = tokens.findLastIndex((token) => !token.isPlaceholder && token.words.at(-1) === last);
  // The last word of `No device to read from` leads up to nothing.
  const isStranded = at === tokens.length - 1 && words.at(-3) === 'to';
  const leadsOn = wordOf(tokens[at]) === last && !isStranded;
  const isParticle = isPhrasalVerb(words.at(-2) ?? '', last) || words.at(-2) === 'a';
  const isLoose = (isOpener(last) && !isParticle) || COPULAS.has(last) || LEADING_WORDS.has(last);
  return leadsOn && isLoose ? withoutLooseEnd(words.slice(0, -1), tokens) : words;
}

/** A word of the message that adds to a name. */
export function isTelling(token: Token): boolean {
  const word = wordOf(token);
  const isWord = /[a-z]/.test(token.words.join(''));
  return !token.isPlaceholder && isWord && !FILLERS.has(word) && !UNITS.has(word) && !COPULAS.has(word);
}

export function isVague(words: Words): boolean {
  const name = words.join(' ').replace(/\d+$/, '');
  return name.length <= 2 || VAGUE_NAMES.has(name);
}
