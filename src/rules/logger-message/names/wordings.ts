import { wordSet } from '../../../core/wording.js';
import { isSerious, type Level } from '../../../logging/events/levels.js';
import { fullerSummariesOf, isMishap, lengthOf, MAX_LENGTH, summaryOf, USUAL_LENGTH } from './clause-summary.js';
import { type MessageTokens, plainWordsOf, type Token, wordOf, type Words } from './message-tokens.js';
import { isTelling, wordsIn } from './phrase-words.js';
import { type Clause, hasFiniteVerb, phrasesOf } from './phrases.js';
import { isGerund, isOutcome, isPresent, isTrouble, isVerbForm, VERBS } from './word-classes.js';

/** Which clauses of a message say what happened. */

/** Where and how a message is logged. */
export interface Setting {
  /** Undefined where it is chosen at run time. */
  readonly level: Level | undefined;
  /** The member that logs. Empty where it has no name. */
  readonly member: string;
  readonly className: string;
}

/** To tell two events apart, a name may grow to this. */
const MAX_FULLER_LENGTH = 68;
/** The usual length of a clause that follows the main one in a name. */
const SEQUEL_LENGTH = 30;
const MAX_SEQUELS = 4;
/** A clause of such a word alone says nothing that the level does not. */
const REMARKS = wordSet(
  'ok okay oops sorry note notice hint info debug trace warn warning critical fatal todo however',
);
/** A clause that starts so speaks to the reader or leans on the one before it, and does not say what happened. */
const ADVICE = wordSet('please this you see');
const INTRODUCTIONS = wordSet('after before during for if in on since when while');
const LINKS = wordSet('and but so then therefore');

/**
 * The shortest wording that says what happened, and then fuller ones, which tell similar messages apart.
 * Empty where no clause is short enough for a name.
 */
export function wordingsOf(message: MessageTokens, setting: Setting): Words[] {
  const read = (parts: readonly Token[][]): Clause[] =>
    parts.filter((part) => part.some(isTelling)).map((part) => phrasesOf(withoutOwnName(part, setting)));
  const tags = read(message.tags);
  const all = [...tags, ...read(message.clauses)];
  const isShortEnough = (clause: Clause): boolean => lengthOf(summaryOf(clause)) <= MAX_LENGTH;
  const candidates = all.filter((clause, at) => !leadsUp(clause, all[at + 1], at < tags.length, setting));
  // Where the first is too long, a later one that stands on its own will do.
  const main = candidates.find(
    (clause, at) => (at === 0 || (isReport(clause) && !isLabel(clause))) && isShortEnough(clause),
  );
  if (!main) return [];
  const mainAt = all.indexOf(main);

  const later = all.slice(mainAt + 1).filter((clause) => !isAdvice(clause) && wordsIn(clause).join() !== 'reason');
  const next = later.find((clause) => clause === all[mainAt + 1] && completes(clause, main, setting));
  const withMain = (words: Words, room: number): Words => [...summaryOf(main, room - lengthOf(words)), ...words];
  const pair = next && withMain(sequelOf(next), USUAL_LENGTH);
  const ending = pair && lengthOf(pair) <= MAX_LENGTH ? next : undefined;
  const shortest = pair && ending ? pair : withoutLink(summaryOf(main));

  const sequels = [...later, ...read(message.asides)]
    .filter((clause) => clause !== ending)
    .slice(0, MAX_SEQUELS)
    .map((clause) => (isLabel(clause) ? ['with', ...sequelOf(clause)] : sequelOf(clause)))
    .map((words) => (ending ? [...shortest, ...words] : withMain(words, MAX_LENGTH)));
  const fuller = [
    ...fullerSummariesOf(main).map((words) => [...words, ...(ending ? sequelOf(ending) : [])]),
    ...sequels.slice(0, 1),
    ...fullerSummariesOf(later[0] ?? []).map((words) => withMain(words, MAX_LENGTH)),
    ...sequels.slice(1),
    ...all.slice(0, mainAt).map((clause) => [...summaryOf(clause), ...shortest]),
  ];
  const saysMore = (words: Words): boolean =>
    lengthOf(words) <= MAX_FULLER_LENGTH && words.some((word) => !shortest.includes(word));
  return shortest.length > 0 ? [shortest, ...fuller.filter(saysMore)] : [];
}

/** A method's name need not repeat its class or member: `Running migration` for `Running MigrateUsers migration`. */
function withoutOwnName(tokens: readonly Token[], { className, member }: Setting): Token[] {
  const isOwn = ({ words, isPlaceholder }: Token): boolean =>
    !isPlaceholder &&
    words.length > 1 &&
    [className, member].some((name) => plainWordsOf(name).join() === words.join());
  const isLong = lengthOf(summaryOf(phrasesOf(tokens))) > USUAL_LENGTH && tokens.filter(isTelling).length > 3;
  const isNeedless = (at: number): boolean =>
    (at === 0 && isLong) || /^(?:migration|job|task|service)$/.test(wordOf(tokens[at + 1]));
  return tokens.filter((token, at) => !isOwn(token) || !isNeedless(at));
}

function withoutLink(words: Words): Words {
  return words.length > 1 && LINKS.has(words[0] ?? '') ? words.slice(1) : words;
}

function sequelOf(clause: Clause): Words {
  const words = summaryOf(clause, SEQUEL_LENGTH);
  return words[0] === 'but' ? words : withoutLink(words);
}

/** `[Billing]`, `OrderWorker:`, `Warning:` and `During launch,` only lead up to the clause that says what happened. */
function leadsUp(clause: Clause, next: Clause | undefined, isTag: boolean, { level, className }: Setting): boolean {
  if (!next) return false;
  const [words, nextWords] = [wordsIn(clause), summaryOf(next)];
  if (words.length === 1 && REMARKS.has(words[0] ?? '')) return true;
  if (words.join() === plainWordsOf(className).join() && (isLabel(next) || nextWords.length > 1)) return true;
  // `[CommitFailed] Id: {Id}` is named by its tag.
  if (isLabel(next)) return isTag && !words.some(isVerbForm);
  // `[Scan] called on {Path}` lacks its subject without the tag.
  const lacksSubject = wordsIn(next.slice(0, 1)).length === 1 && isOutcome(nextWords[0] ?? '');
  const isStatement = !lacksSubject && (nextWords.length > 2 || (nextWords.length === 2 && nextWords.some(isVerbForm)));
  if (isMishap(words)) return isStatement && nextWords.some(isTrouble);
  if (!isStatement || isMishap(nextWords)) return false;
  if (isTag || INTRODUCTIONS.has(words[0] ?? '')) return true;
  if (words.some(isTrouble) || !isReport(next)) return false;
  const length = lengthOf([...words, ...nextWords]);
  if (isSerious(level) && nextWords[0] === 'but') return length > MAX_LENGTH;
  // In `Reading the file. Access was denied`, the second clause is the event.
  if (isSerious(level) && nextWords.some(isTrouble) && isGerund(words[0] ?? '')) return length > USUAL_LENGTH;
  return (
    isIdentifier(clause) || (isHeading(clause) && nextWords.length > 2 && (words.length <= 3 || hasFiniteVerb(next)))
  );
}

/** Whether the main clause is not whole without the next one, as in `Save search: an error occurred`. */
function completes(next: Clause, main: Clause, { level }: Setting): boolean {
  const [words, nextWords] = [summaryOf(main), sequelOf(next)];
  // `Running: git {Arguments}`
  if (isLabel(next)) return words.length === 1 && main[0]?.tokens.length === 1 && !isMishap(words);
  if (isSerious(level) && nextWords[0] === 'but' && !words.some(isTrouble)) return true;
  const isBareOutcome = isMishap(nextWords) || (nextWords.length <= 2 && nextWords.some(isOutcome));
  const bringsTrouble = isSerious(level) && nextWords.some(isTrouble) && isReport(next);
  const isOpen = !words.some(isTrouble) && !hasFiniteVerb(main);
  return (
    words.length === 1 ||
    isMishap(words) ||
    isIdentifier(main) ||
    (isHeading(main) && words.length <= 3) ||
    (isOpen && (isBareOutcome || bringsTrouble))
  );
}

/** `Outer API` in `Outer API: request received`, but not `Disk is full` in `Disk is full, retrying`. */
function isHeading(clause: Clause): boolean {
  const words = wordsIn(clause);
  const isVerb = (word: string): boolean => isVerbForm(word) || isPresent(word) || isTrouble(word);
  const hasValue = clause.some(({ tokens }) => tokens.some(({ isPlaceholder }) => isPlaceholder));
  return (
    (!hasValue || (clause.length === 1 && words.length <= 3)) &&
    !hasFiniteVerb(clause) &&
    !words.some(isVerb) &&
    !VERBS.has(words[0] ?? '')
  );
}

/** `OrderWorker` or `OrderWorker.Run`. */
function isIdentifier(clause: Clause): boolean {
  const [only, other] = clause.flatMap(({ tokens }) => tokens.filter(isTelling));
  return only !== undefined && only.words.length > 1 && !other;
}

/** It stands on its own, and is neither advice nor a consequence. */
function isReport(clause: Clause): boolean {
  return !isAdvice(clause) && wordOf(clause[0]?.tokens[0]) !== 'so';
}

function isAdvice(clause: Clause): boolean {
  return ADVICE.has(wordOf(clause[0]?.tokens[0]));
}

/** `Item id {ItemId}`, which only introduces values. */
function isLabel(clause: Clause): boolean {
  const [{ tokens } = { tokens: [] }, ...others] = clause;
  const lead = tokens.findIndex(({ isPlaceholder }) => isPlaceholder);
  if (lead === 1 && tokens[lead]?.isLabelled) return !isVerbForm(wordOf(tokens[0]));
  const isShort = lead >= 1 && lead <= (tokens[lead]?.isLabelled ? 3 : 2);
  return others.length === 0 && isShort && !tokens.some((token) => isVerbForm(wordOf(token)));
}
