import { wordSet } from '../../core/wording.js';
import { isSerious, type Level } from '../events/levels.js';
import type { LiteralTemplate } from '../templates/literal-template.js';
import {
  AUXILIARIES,
  type Clause,
  clausesOf,
  isOpener,
  isOutcome,
  isPhrasalVerb,
  type Phrase,
  plainWordsOf,
  type Token,
  wordOf,
} from './message-phrases.js';

/** Details are left out of a name that is longer than this. */
const USUAL_WORDS = 7;
/** A phrase is never cut, so a message whose first one is longer than this gives no name. */
const MAX_WORDS = 10;
/** No name needs more of a message. */
const MAX_CLAUSES = 6;

/** A name reads as well without these. */
const FILLERS = wordSet('a an the is are was were am been please we its i this your now');
const UNITS = wordSet('ms milliseconds s sec secs seconds minutes hours days bytes kb mb');
/** As the name of a placeholder, these say nothing of what its value is. */
const VAGUE = /^(?:\w{0,2}|name|value|count|number|num|result|obj|str|type|data|message|msg|ex|error|exception)$/;
/** `Error` or `Unexpected exception occurred`, which does not yet say what went wrong. */
const MISHAP =
  /^(?:(?:un\w+ |some )?(?:error|exception|issue|problem)(?: occurr?ed| happened| thrown)?|fail(?:ed|ure)|warning|something went wrong)$/;
/** Verbs that often start a message, as in `Move {Path} to {Target}`. */
const ACTION = /^(?:add|copy|create|delete|download|get|load|move|open|read|remove|save|send|start|stop|update|write)$/;
/** A clause that starts so speaks to the reader, and does not say what happened. */
const ADVICE = /^(?:please|this|you|see)$/;
/** `[OrderSync] ` */
const LEADING_TAG = /^\s*\[([^\]{]*)\]/;

type Words = readonly string[];

/**
 * Names for an event's method, without a prefix, best first. Each is a whole phrase.
 * @param member The name of the member that logs.
 * @param className A message may repeat it, which the name of one of its methods need not.
 */
export function methodNamesFor(
  template: LiteralTemplate,
  level: Level | undefined,
  member: string,
  className: string,
): [string, ...string[]] {
  const clauses = clausesOf(template)
    .slice(0, MAX_CLAUSES)
    .map((clause) => withoutClassName(clause, className));
  const memberWords = plainWordsOf(member.replace(/Async$/, ''));
  const levelWords = level ? [level.toLowerCase()] : [];
  const placeholders = template.holes.slice(0, 2).map(({ name }) => plainWordsOf(name));
  const [said, ...fuller] = wordingsOf(clauses, LEADING_TAG.test(template.text), levelWords);
  const inMember = (words: Words): Words => (memberWords.length > 0 ? [...words, 'in', ...memberWords] : words);

  // A message that says nothing of its own takes its name from where it stands.
  const subject = placeholders.find((words) => !VAGUE.test(words.join(' '))) ?? [];
  const unsaid = [...memberWords, ...(isSerious(level) || subject.length === 0 ? levelWords : subject)];
  const completed = (words: Words): Words => {
    if (MISHAP.test(words.join(' '))) return inMember(words);
    const [noun] = words.length === 1 ? words.filter((word) => !isVerbForm(word)) : [];
    return noun === undefined || subject.includes(noun) ? words : [noun, ...subject];
  };
  const best = said ? completed(said) : unsaid;
  const withValues = placeholders.map((words) => [...best, 'with', ...words]);
  const others = [
    ...fuller,
    said?.length === 1 ? [...said, ...(placeholders[0] ?? [])] : [],
    said ? inMember(said) : [...memberWords, ...subject],
    ...withValues,
    [...best, ...levelWords],
  ];
  return [nameOf(best), ...others.filter((words) => words.length > 0).map(nameOf)];
}

/** `Running migration` for `Running MigrateUsers migration`. Without a noun after it, the name is needed. */
function withoutClassName(clause: Clause, className: string): Clause {
  const name = plainWordsOf(className).join(' ');
  const isNeedless = ({ words }: Token, next: Token | undefined): boolean =>
    words.length > 1 && words.join(' ') === name && wordOf(next) !== '' && !isVerbForm(wordOf(next));
  return clause.map(({ role, tokens }) => ({
    role,
    tokens: tokens.filter((each, at) => !isNeedless(each, tokens[at + 1])),
  }));
}

/** The shortest wording that says what happened, and then fuller ones, which tell similar messages apart. */
function wordingsOf(clauses: readonly Clause[], startsWithTag: boolean, levelWords: Words): Words[] {
  const told = clauses.filter((clause) => clause.some(({ tokens }) => tokens.some(isTelling)));
  const [first, second] = told;
  if (!first) return [];
  // `[Billing]` and `OrderWorker:` name the source, which the class does already. `[CommitFailed]` names the event.
  const [heading = [], ...more] = first.flatMap(({ tokens }) => tokens.filter(isTelling).map(({ words }) => words));
  const isSource = (startsWithTag || (heading.length > 1 && more.length === 0)) && !heading.some(isOutcome);
  const [main = first, ...later] = isSource && second && (startsWithTag || !isLabel(second)) ? told.slice(1) : told;

  const [next] = later;
  const opening = summaryOf(main);
  const continues = next !== undefined && isHeading(opening, main) && !isLabel(next);
  const joined = continues ? [...opening, ...summaryOf(next)] : opening;
  const shortest = joined.length > USUAL_WORDS + 1 ? opening : joined;
  const sequels = later
    .slice(continues ? 1 : 0)
    .filter(([phrase]) => !ADVICE.test(wordOf(phrase?.tokens[0])))
    .map(summaryOf)
    .map((words) =>
      words.length > 2 && shortest.length + words.length > USUAL_WORDS ? words : [...shortest, ...words],
    );
  const longer = main.map((_, index) => wordsIn(main.slice(0, index + 1), true));
  const fits = (words: Words): boolean => words.length > 0 && words.length <= MAX_WORDS;
  // Of a sentence that is too long for a name, the subject still says what it is about.
  if (!fits(shortest))
    return [[...wordsIn(main.slice(0, 1)), ...levelWords]].filter((words) => words.length > 2 && fits(words));
  const saysAsMuch = (words: Words): boolean =>
    words.length > shortest.length && shortest.every((each) => words.includes(each));
  return [shortest, ...[...longer.filter(saysAsMuch), ...sequels.slice(0, 2)].filter(fits)];
}

/** `Save search` in `Save search: an error occurred`, but not `Disk full` in `Disk is full, retrying`. */
function isHeading(words: Words, clause: Clause): boolean {
  const hasVerb = clause.some(({ role }) => role === 'predicate') || words.some((word) => /(?:ed|ing)$/.test(word));
  return words.length === 1 || MISHAP.test(words.join(' ')) || (words.length === 2 && !hasVerb);
}

/** `ItemId {ItemId}`, which only introduces values. */
function isLabel(clause: Clause): boolean {
  const [{ tokens } = { tokens: [] }, ...others] = clause;
  const lead = tokens.findIndex(({ isPlaceholder }) => isPlaceholder);
  return others.length === 0 && lead >= 0 && lead <= 2 && !tokens.some((token) => isVerbForm(wordOf(token)));
}

/** A clause without the details that only introduce a value, and with as many of the others as fit. */
function summaryOf(clause: Clause): Words {
  const kept: Phrase[] = [];
  let isSkipping = false;
  for (const [index, phrase] of clause.entries()) {
    const standsInSubject =
      introducesValue(phrase) && clause[index + 1]?.role === 'predicate' && wordsIn(kept).length > 0;
    const isNeeded = phrase.role === 'subject' || (!isWhole(kept) && !standsInSubject);
    const isLatePredicate = phrase.role === 'predicate' && !kept.some(hasFiniteVerb);
    if (phrase.role === 'explanation' && !isNeeded) break;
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
  if (MISHAP.test(words.join(' ')) || /(?:error|exception) \w+ing$/.test(words.join(' '))) return false;
  const isStatement =
    phrases.some(({ role }) => role === 'predicate') || words.some(isVerbForm) || ACTION.test(words[0] ?? '');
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
  const words = tokens.slice(1).filter((token) => isTelling(token) && !isOpener(wordOf(token)));
  return tokens.some(({ isPlaceholder }) => isPlaceholder) && words.length <= 2;
}

/** @param namesValues Every placeholder that no word introduces is named, and not only those that the phrase needs. */
function wordsIn(phrases: readonly Phrase[], namesValues = false): Words {
  const tokens = phrases.flatMap((phrase) => withoutTrailingLabels(phrase.tokens));
  const words = tokens.flatMap((token, index): Words => {
    if (!token.isPlaceholder) return isFiller(token, tokens[index + 1]) ? [] : token.words;
    const isWanted = namesValues || !VAGUE.test(token.words.join(' ')) || isOpener(wordOf(tokens[index - 1]));
    const repeats = token.words.includes(wordOf(tokens[index - 2])) && AUXILIARIES.has(wordOf(tokens[index - 1]));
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
    /^(?:to|cannot|not|will)$/.test(earlier) || /(?:[^e]ed|ing)$/.test(previous) || /^(?:is|was)$/.test(previous);
  const isObject = isOpener(previous) || ((followsVerb || ACTION.test(previous)) && !tokens[index]?.isLabelled);
  const isLast = index === tokens.length - 1;
  return isObject && (isLast || isOpener(following) || AUXILIARIES.has(following) || isOutcome(following));
}

/** `{UserName}` stands for a user, and `{FilePath}` for a file. */
function nounOf({ words }: Token): Words {
  const noun = words.join(' ').replace(/ (?:name|id)$|(?<=\b(?:file|directory|folder)) path$/, '');
  return noun.split(' ').filter((word) => /^[a-z]/.test(word));
}

function isFiller(token: Token, next: Token | undefined): boolean {
  const [word, following] = [wordOf(token), wordOf(next)];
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
  const isParticle = isPhrasalVerb(words.at(-2) ?? '', last);
  const isLoose = (isOpener(last) && !isParticle) || AUXILIARIES.has(last) || /^(?:not|or|be)$/.test(last);
  return isOwnWord && isLoose ? withoutLooseEnd(words.slice(0, -1), tokens) : words;
}

function isTelling(token: Token): boolean {
  const word = wordOf(token);
  return !token.isPlaceholder && /[a-z]/.test(token.words.join('')) && !FILLERS.has(word) && !UNITS.has(word);
}

function isVerbForm(word: string): boolean {
  return /(?:[^e]ed|ing)$/.test(word) || isOutcome(word);
}

/** The threading analyzers let only a method that can be awaited end in `Async` (VSTHRD200). */
function nameOf(words: Words): string {
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return (/^[A-Z]/.test(name) ? name : `Event${name}`)
    .replace(/(?<=.)(?:Async)+$/, '')
    .replace(/^Async$/, 'AsyncEvent');
}
