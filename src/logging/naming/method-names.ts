import { isSerious, type Level } from '../events/levels.js';
import type { LiteralTemplate } from '../templates/literal-template.js';
import {
  isMishap,
  isTelling,
  isVague,
  isVerbForm,
  summaryOf,
  USUAL_WORDS,
  type Words,
  wordsIn,
} from './clause-summary.js';
import { type Clause, clausesOf, isOutcome, plainWordsOf, type Token, wordOf } from './message-phrases.js';

/** A phrase is never cut, so a message whose first one is longer than this gives no name. */
const MAX_WORDS = 10;
/** No name needs more of a message. */
const MAX_CLAUSES = 6;

/** A clause that starts so speaks to the reader or leans on the one before it, and does not say what happened. */
const ADVICE = /^(?:please|this|you|see|but|and|so)$/;
const INTRODUCTION = /^(?:after|before|during|for|in|on|when|while)$/;
/** `[OrderSync] ` */
const LEADING_TAG = /^\s*\[([^\]{]*)\]/;

/** Names for an event's method, without a prefix, best first. Each is a whole phrase. */
export interface MethodNames {
  /** From the message's own words. */
  readonly worded: readonly [string, ...string[]];
  /** For a message whose words do not tell it from another: with its member, its values or its level. */
  readonly qualified: readonly string[];
}

/**
 * @param member The name of the member that logs.
 * @param className A message may repeat it, which the name of one of its methods need not.
 */
export function methodNamesFor(
  template: LiteralTemplate,
  level: Level | undefined,
  member: string,
  className: string,
): MethodNames {
  const clauses = clausesOf(template)
    .slice(0, MAX_CLAUSES)
    .map((clause) => withoutClassName(clause, className));
  const memberWords = plainWordsOf(member.replace(/Async$/, ''));
  const levelWords = level ? [level.toLowerCase()] : [];
  const placeholders = template.holes.slice(0, 2).map(({ name }) => plainWordsOf(name));
  const [said, ...fuller] = wordingsOf(clauses, LEADING_TAG.test(template.text), levelWords);
  const inMember = (words: Words): Words => (memberWords.length > 0 ? [...words, 'in', ...memberWords] : words);

  const subject = placeholders.find((words) => !isVague(words)) ?? [];
  // A message that says nothing of its own takes its name from its value, or from where it stands.
  const unsaid = isSerious(level) || subject.length === 0 ? [...memberWords, ...levelWords] : subject;
  const completed = (words: Words): Words => {
    if (isMishap(words)) return inMember(words);
    // A message that only names its method says nothing without its level.
    if (isSerious(level) && words.join(' ').replace(/ async$/, '') === memberWords.join(' '))
      return [...memberWords, ...levelWords];
    const [noun] = words.length === 1 ? words.filter((word) => !isVerbForm(word)) : [];
    const isLabelled = clauses.some(([phrase]) => phrase?.tokens[1]?.isLabelled);
    return noun === undefined || isLabelled || subject.includes(noun) ? words : [noun, ...subject];
  };
  const best = said ? completed(said) : unsaid;
  const qualified = [
    said?.length === 1 ? [...said, ...(placeholders[0] ?? [])] : [],
    said ? inMember(said) : subject.length > 0 ? inMember(subject) : [],
    ...placeholders.map((words) => [...best, 'with', ...words]),
    [...best, ...levelWords],
  ];
  return {
    worded: [nameOf(best), ...fuller.map(nameOf)],
    qualified: qualified.filter((words) => words.length > 0).map(nameOf),
  };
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
  // `During launch,` only leads up to what happened.
  if (told.length > 1 && INTRODUCTION.test(wordOf(told[0]?.[0]?.tokens[0]))) told.shift();
  const [first, second] = told;
  if (!first) return [];
  // `[Billing]` and `OrderWorker:` name the source, which the class does already. `[CommitFailed]` names the event.
  const [heading = [], ...more] = first.flatMap(({ tokens }) => tokens.filter(isTelling).map(({ words }) => words));
  const isName =
    heading.length > 1 || (!isMishap(heading) && !heading.some(isVerbForm) && wordsIn(second ?? []).length > 3);
  const isSource = (startsWithTag || (isName && more.length === 0)) && !heading.some(isOutcome);
  const [main = first, ...later] = isSource && second && (startsWithTag || !isLabel(second)) ? told.slice(1) : told;

  const [next] = later;
  const opening = summaryOf(main);
  const continues = next !== undefined && isHeading(opening, main) && !isLabel(next);
  const joined = continues ? [...opening, ...summaryOf(next)] : opening;
  const shortest = continues && joined.length > USUAL_WORDS ? (isMishap(opening) ? opening : summaryOf(next)) : joined;
  const sequels = later
    .slice(continues ? 1 : 0)
    .filter(([phrase]) => !ADVICE.test(wordOf(phrase?.tokens[0])))
    .map(summaryOf)
    .map((words) =>
      words.length > 2 && shortest.length + words.length > USUAL_WORDS ? words : [...shortest, ...words],
    );
  const longer = main.flatMap((_, index) =>
    main[index + 1]?.role === 'predicate' ? [] : [wordsIn(main.slice(0, index + 1), true)],
  );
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
  return words.length === 1 || isMishap(words) || (words.length === 2 && !hasVerb);
}

/** `ItemId {ItemId}`, which only introduces values. */
function isLabel(clause: Clause): boolean {
  const [{ tokens } = { tokens: [] }, ...others] = clause;
  const lead = tokens.findIndex(({ isPlaceholder }) => isPlaceholder);
  if (lead === 1 && tokens[lead]?.isLabelled) return true;
  return others.length === 0 && lead >= 0 && lead <= 2 && !tokens.some((token) => isVerbForm(wordOf(token)));
}

/** The threading analyzers let only a method that can be awaited end in `Async` (VSTHRD200). */
function nameOf(words: Words): string {
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return (/^[A-Z]/.test(name) ? name : `Event${name}`)
    .replace(/(?<=.)(?:Async)+$/, '')
    .replace(/^Async$/, 'AsyncEvent');
}
