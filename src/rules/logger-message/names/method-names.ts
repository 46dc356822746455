import { wordSet } from '../../../core/wording.js';
import { isSerious, type Level } from '../../../logging/events/levels.js';
import type { LiteralTemplate } from '../../../logging/templates/literal-template.js';
import { fullerSummariesOf, isMishap, lengthOf, MAX_LENGTH, summaryOf, USUAL_LENGTH } from './clause-summary.js';
import { plainWordsOf, type Token, tokensOf, wordOf, type Words } from './message-tokens.js';
import { isTelling, isVague, wordsIn } from './phrase-words.js';
import { type Clause, hasFiniteVerb, phrasesOf } from './phrases.js';
import { isGerund, isOutcome, isPast, isPresent, isTrouble, isVerbForm, VERBS } from './word-classes.js';

/** What a method's name is made from. */
export interface NamedEvent {
  readonly template: LiteralTemplate;
  /** For each placeholder, the names that may say what its value is, best first. */
  readonly values: readonly (readonly string[])[];
  /** Undefined where it is chosen at run time. */
  readonly level: Level | undefined;
  readonly hasException: boolean;
  /** The member that logs. Empty where it has no name. */
  readonly member: string;
  readonly className: string;
}

/** Names for an event's method, without a prefix, best first. Each is a whole phrase. */
export interface MethodNames {
  /** From the message's own words. */
  readonly worded: readonly [string, ...string[]];
  /** For a message whose words do not tell it from another: with its exception, values, member or level. */
  readonly qualified: readonly string[];
}

/** To tell two events apart, a name may grow to this. */
const MAX_FULLER_LENGTH = 68;
const SEQUEL_LENGTH = 30;
/** A clause of such a word alone says nothing that the level does not. */
const REMARKS = wordSet(
  'ok okay oops sorry note notice hint info debug trace warn warning critical fatal todo however',
);
/** A clause that starts so speaks to the reader or leans on the one before it, and does not say what happened. */
const ADVICE = wordSet('please this you see');
const INTRODUCTIONS = wordSet('after before during for if in on since when while');
const LINKS = wordSet('and but so then therefore');

/** Undefined for an event of which neither the message nor the place says what happened. */
export function methodNamesFor(event: NamedEvent): MethodNames | undefined {
  const { template, level, hasException } = event;
  const values = event.values.map((names) => {
    const choices = names.map(plainWordsOf);
    return choices.find((words) => !isVague(words)) ?? choices[0] ?? [];
  });
  const member = plainWordsOf(event.member.replace(/Async$/, ''));
  const inMember = (words: Words): Words => (member.length > 0 ? [...words, 'in', ...member] : words);
  const isFailure = level === 'Error' || level === 'Critical';
  const mishap = isFailure ? ['error'] : hasException ? ['exception'] : undefined;

  const tokens = tokensOf(template, values);
  const read = (parts: readonly Token[][] = []): Clause[] =>
    parts.filter((part) => part.some(isTelling)).map((part) => phrasesOf(withoutOwnName(part, event)));
  const [tags, clauses] = [read(tokens?.tags), read(tokens?.clauses)];
  const [said, ...fuller] = wordingsOf(tags, clauses, read(tokens?.asides), event);
  const hasWords =
    !tokens || tags.length + clauses.length > 0 || (values.length === 0 && /[\p{L}\p{N}]/u.test(template.text));
  const unsaid = mishap ? inMember(mishap) : hasWords ? undefined : wordlessName(template, values, level);
  const best = said ? completed(said) : unsaid;
  if (!best) return undefined;

  function completed(words: Words): Words {
    if (isMishap(words)) return inMember(words.filter((word) => !/^(?:occurr?ed|happened)$/.test(word)));
    // `Saving settings` would hide that it went wrong.
    if (mishap && /^(?:while|when|during)$/.test(words[0] ?? ''))
      return [...mishap, ...words.slice(isGerund(words[1] ?? '') ? 1 : 0)];
    if (isFailure && hasException && !words.some(isTrouble) && !words.some(isPast) && isActivity(words, member))
      return isGerund(words[0] ?? '') ? ['error', ...words] : [...withoutAsync(words), 'error'];
    const subject = template.holes.map(({ name }) => plainWordsOf(name)).find((each) => !isVague(each));
    const [noun] = words.length === 1 ? words.filter((word) => !isVerbForm(word)) : [];
    if (noun === undefined || !subject || subject.length > 2) return words;
    if (subject[0] === noun) return subject;
    return subject.some((word) => noun.startsWith(word.slice(0, 3))) ? words : [noun, ...subject];
  }

  if (!said) return { worded: [nameOf(best)], qualified: mishap || hasWords ? [] : [nameOf(inMember(best))] };
  // One message is often logged twice, with and without its exception.
  const withException = hasException && !best.includes('exception') ? [[...best, 'with', 'exception']] : [];
  const qualified = [
    ...values
      .slice(0, 4)
      .map((words) => (isVague(words) || best.includes(words.at(-1) ?? '') ? [] : [...best, 'with', ...words])),
    !isMishap(said) && best.join() !== member.join() ? inMember(best) : [],
    level ? [...best, 'as', level.toLowerCase()] : [],
  ];
  return {
    worded: [nameOf(best), ...[...fuller, ...withException].map(nameOf)],
    qualified: qualified.filter((words) => words.length > 0).map(nameOf),
  };
}

/** For `{Output}`, `-----` or an empty message. */
function wordlessName({ text }: LiteralTemplate, values: readonly Words[], level: Level | undefined): Words {
  const told = values.filter((words) => !isVague(words));
  const [first = values[0], second] = told;
  if (!first) return text.trim() === '' ? ['blank', 'line'] : ['separator'];
  if (told.length === 0 && level === 'Warning') return ['warning', ...first];
  return second ? [...first, 'and', ...second] : first;
}

/** `Saving settings`, `Get orders` or the name of the member that logs. `Skipping the file` is the answer to an error. */
function isActivity(words: Words, member: Words): boolean {
  const [first = ''] = words;
  if (/^(?:abort|cancel|exit|fall|ignor|retry|shut|skip|stop)/.test(first)) return false;
  return isGerund(first) || VERBS.has(first) || withoutAsync(words).join().endsWith(member.join()) || words.length <= 2;
}

function withoutAsync(words: Words): Words {
  return words.length > 1 && words.at(-1) === 'async' ? words.slice(0, -1) : words;
}

/** A method's name need not repeat its class or member: `Running migration` for `Running MigrateUsers migration`. */
function withoutOwnName(tokens: readonly Token[], { className, member }: NamedEvent): Token[] {
  const isOwn = ({ words, isPlaceholder }: Token): boolean =>
    !isPlaceholder &&
    words.length > 1 &&
    [className, member].some((name) => plainWordsOf(name).join() === words.join());
  const isLong = lengthOf(summaryOf(phrasesOf(tokens))) > USUAL_LENGTH && tokens.filter(isTelling).length > 3;
  const isNeedless = (at: number): boolean =>
    (at === 0 && isLong) || /^(?:migration|job|task|service)$/.test(wordOf(tokens[at + 1]));
  return tokens.filter((token, at) => !isOwn(token) || !isNeedless(at));
}

/** The shortest wording that says what happened, and then fuller ones, which tell similar messages apart. */
function wordingsOf(tags: Clause[], clauses: Clause[], asides: Clause[], event: NamedEvent): Words[] {
  const all = [...tags, ...clauses];
  const mainAt = all.findIndex(
    (clause, at) => !leadsUp(clause, all[at + 1], at < tags.length, event) && lengthOf(summaryOf(clause)) <= MAX_LENGTH,
  );
  const main = all[mainAt];
  if (!main || (mainAt > 0 && (isAdvice(main) || isLabel(main)) && lengthOf(summaryOf(all[0] ?? [])) > MAX_LENGTH))
    return [];
  const later = all.slice(mainAt + 1).filter((clause) => !isAdvice(clause) && wordsIn(clause).join() !== 'reason');
  const [next] = later;
  const continues = next !== undefined && next === all[mainAt + 1] && completes(next, main, event);
  const joined = (first: Clause, second: Words, room: number): Words => [
    ...summaryOf(first, room - lengthOf(second)),
    ...second,
  ];
  const pair = continues ? joined(main, sequelOf(next), USUAL_LENGTH) : undefined;
  const shortest = pair && lengthOf(pair) <= MAX_LENGTH ? pair : withoutLink(summaryOf(main));
  const isPair = shortest === pair;

  const sequels = [...later.slice(isPair ? 1 : 0), ...asides].slice(0, 4).flatMap((clause) => {
    const words = isLabel(clause) ? ['with', ...sequelOf(clause)] : sequelOf(clause);
    return [isPair ? [...shortest, ...words] : joined(main, words, MAX_LENGTH)];
  });
  const fuller = [
    ...fullerSummariesOf(main).map((words) => (isPair && next ? [...words, ...sequelOf(next)] : words)),
    ...sequels.slice(0, 1),
    ...later.slice(0, 1).flatMap((clause) => fullerSummariesOf(clause).map((words) => joined(main, words, MAX_LENGTH))),
    ...sequels.slice(1),

    ...all.slice(0, mainAt).map((clause) => [...summaryOf(clause), ...shortest]),
  ];
  const saysMore = (words: Words): boolean =>
    lengthOf(words) <= MAX_FULLER_LENGTH && words.some((word) => !shortest.includes(word));
  return shortest.length > 0 ? [shortest, ...fuller.filter(saysMore)] : [];
}

function withoutLink(words: Words): Words {
  return words.length > 1 && LINKS.has(words[0] ?? '') ? words.slice(1) : words;
}

function sequelOf(clause: Clause): Words {
  const words = summaryOf(clause, SEQUEL_LENGTH);
  return words[0] === 'but' ? words : withoutLink(words);
}

/** `[Billing]`, `OrderWorker:`, `Warning:` and `During launch,` only lead up to the clause that says what happened. */
function leadsUp(clause: Clause, next: Clause | undefined, isTag: boolean, { level, className }: NamedEvent): boolean {
  if (!next) return false;
  const [words, nextWords] = [wordsIn(clause), summaryOf(next)];
  if (words.length === 1 && REMARKS.has(words[0] ?? '')) return true;
  // `[CommitFailed] Id: {Id}` is named by its tag.
  if (words.join() === plainWordsOf(className).join() && (isLabel(next) || nextWords.length > 1)) return true;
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
function completes(next: Clause, main: Clause, { level }: NamedEvent): boolean {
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

/** The threading analyzers let only a method that can be awaited end in `Async` (VSTHRD200). */
function nameOf(words: Words): string {
  const name = words
    .filter((word, at) => word !== words[at - 1])
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
  return (/^[A-Z]/.test(name) ? name : `Event${name}`)
    .replace(/(?<=.)(?:Async)+$/, '')
    .replace(/^Async$/, 'AsyncEvent');
}
