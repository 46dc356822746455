import { wordsOf } from '../../core/name-words.js';
import { isSerious, type Level } from '../events/levels.js';
import type { LiteralTemplate } from '../templates/literal-template.js';
import { PROSE } from './vocabulary.js';

const MAX_WORDS = 6;
const MAX_WORDS_ON_A_CLASH = 8;

/** Each hole has become this by the time a message is split. */
const HOLE = '\ufffc';
/** The `: '` of `with id: '{Id}'`, which ends no clause. */
const BEFORE_VALUE = /\s*[:=]\s*(?=['"[(]?\ufffc)/g;
const CLAUSE_END = /[.!?](?:\s|$)|[,;:=()[\]|\n]|\s-+\s|[-=]>/;
/** `[OrderSync] ` */
const LEADING_TAG = /^\s*\[([^\]]*)\]/;

/** Words that belong together, such as `for user` in `for user {UserId}`. */
interface Phrase {
  readonly words: string[];
  endsInHole: boolean;
}

/**
 * Names for an event's method, without a prefix, best first.
 * @param member The name of the member that logs, for a message that has no words in Latin letters.
 */
export function methodNamesFor(
  { text, holes }: LiteralTemplate,
  level: Level | undefined,
  member: string,
): [string, ...string[]] {
  const marked = holes.reduceRight((rest, { start, end }) => `${rest.slice(0, start)}${HOLE}${rest.slice(end)}`, text);
  const prose = isInLatinLetters(marked) ? marked.replace(BEFORE_VALUE, ' ').replaceAll('()', '') : '';
  const tag = latinWords(LEADING_TAG.exec(prose)?.[1] ?? '');
  const clauses = prose
    .replace(LEADING_TAG, '')
    .split(CLAUSE_END)
    .map(phrasesOf)
    .filter((clause) => clause.length > 0);
  const summary = summaryOf(clauses);
  // A tag such as [CheckpointCommitFailed] names the event, and one such as [Billing] only its source.
  const isOnlyLabel = summary.length <= 2 && clauses[0]?.[0]?.endsInHole === true;
  const said =
    summary.length === 0 || (tag.length > 2 && (isOnlyLabel || PROSE.outcome.test(tag.join(' ')))) ? tag : summary;
  const holeWords = latinWords(holes[0]?.name ?? '');
  const short =
    said.length > 0 ? said : [...latinWords(member.replace(/Async$/, '')), ...holeWords].slice(0, MAX_WORDS);
  const others = [
    wholePhrases(
      clauses.flat().flatMap(({ words }) => (trimmed(words).length > 0 ? [words] : [])),
      MAX_WORDS_ON_A_CLASH,
    ),
    trimmed(
      clauses
        .flat()
        .flatMap(({ words }) => words)
        .slice(0, MAX_WORDS_ON_A_CLASH),
    ),
    said.length === 1 ? [...short, ...holeWords] : [],
    said.length === 0 && level && isSerious(level) ? [...short, level] : [],
  ];
  return [nameOf(short), ...others.filter((words) => words.length > short.length).map(nameOf)];
}

/** A Chinese message with `Cookie` in it is not about a cookie alone. */
function isInLatinLetters(text: string): boolean {
  const letters = text.match(/\p{L}/gu) ?? [];
  return letters.filter((letter) => /\p{Script=Latin}/u.test(letter)).length > letters.length * 0.8;
}

function latinWords(text: string): string[] {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\b(?:can't|cannot)\b/gi, 'cannot')
    .replace(/\bwon't\b/gi, 'not')
    .replace(/n't\b/g, ' not');
  // Paths, addresses and file names say nothing in a method's name.
  const tokens = plain.split(/\s+/).filter((token) => !/\w[/\\@]\w+[/\\.]|:\/\//.test(token));
  return tokens.flatMap((token) => token.match(/[a-z][a-z\d]*/gi) ?? []).flatMap(wordsOf);
}

function phrasesOf(clause: string): Phrase[] {
  const phrases: Phrase[] = [];
  for (const [index, piece] of clause.split(HOLE).entries()) {
    const before = phrases.at(-1);
    if (index > 0 && before) before.endsInHole = true;
    for (const word of latinWords(piece).filter((each) => !PROSE.fillers.has(each))) {
      const current = phrases.at(-1);
      if (!current || current.endsInHole || PROSE.phraseOpeners.has(word))
        phrases.push({ words: [word], endsInHole: false });
      else current.words.push(word);
    }
  }
  return phrases;
}

/** The first clause, or as many as say something, without the phrases that only label a value. */
function summaryOf(clauses: readonly (readonly Phrase[])[]): string[] {
  const phrases: string[][] = [];
  const labels: string[][] = [];
  let used = 0;
  for (const clause of clauses) {
    if (saysEnough(phrases.flat(), labels.length, clause)) break;
    used++;
    for (const [index, phrase] of clause.entries())
      (phrases.length > 0 && isLabel(phrase, clause[index - 1]) ? labels : phrases).push(phrase.words);
  }
  // `Waiting for lock {Name}` would be left with one word.
  if (phrases.flat().length < 2) phrases.push(...labels.slice(0, 1));
  const kept = wholePhrases(phrases, MAX_WORDS);
  if (PROSE.outcome.test(kept.join(' '))) return kept;
  const next = clauses[used]?.flatMap(({ words }) => words).join(' ') ?? '';
  const outcome = PROSE.outcome.exec(phrases.flat().slice(kept.length).join(' '))?.[0].split(' ');
  return [...kept, ...(outcome ?? (PROSE.mishap.test(next) && !kept.includes('error') ? ['error'] : []))];
}

/** Whether a name can end before the next clause: `Disk full, path {Path}` can, and `Outer API: request received` cannot. */
function saysEnough(words: readonly string[], labelCount: number, [next]: readonly Phrase[]): boolean {
  if (words.length + labelCount !== 2) return words.length + labelCount > 2;
  const rest = next?.words ?? [];
  return (
    PROSE.outcome.test(words.join(' ')) ||
    PROSE.mishap.test(rest.join(' ')) ||
    (next?.endsInHole === true && rest.length <= 2)
  );
}

/** The words of as many phrases as fit. A phrase is cut short only when fewer than three words come before it. */
function wholePhrases(phrases: readonly (readonly string[])[], limit: number): string[] {
  const words: string[] = [];
  for (const phrase of phrases) {
    if (words.length >= 3 && words.length + phrase.length > limit) break;
    words.push(...phrase);
  }
  return trimmed(words.slice(0, limit));
}

/** A phrase that only labels a value: `for user {UserId}`, or `ms` after one, but not `to send {Mail}` after `failed`. */
function isLabel({ words, endsInHole }: Phrase, before: Phrase | undefined): boolean {
  const [first = ''] = words;
  if (words.length === 1 && PROSE.units.has(first)) return true;
  const opensVerb = PROSE.beforeVerb.has(first) || (first === 'to' && before?.endsInHole === false);
  return endsInHole && PROSE.phraseOpeners.has(first) && !opensVerb;
}

/** `Logged in` keeps its last word, and `Waiting for` does not. */
function trimmed(words: readonly string[]): string[] {
  const isParticle = (word: string, index: number): boolean =>
    PROSE.phrasalVerb.test(`${words[index - 1] ?? ''} ${word}`);
  return words.slice(
    0,
    words.findLastIndex((word, index) => !PROSE.phraseOpeners.has(word) || isParticle(word, index)) + 1,
  );
}

function nameOf(words: readonly string[]): string {
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^[A-Z]/.test(name) ? name : `Event${name}`;
}
