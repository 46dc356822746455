import { wordsOf } from '../../logging/words.js';
import { wordSet } from '../../source/word-set.js';
import type { LogEvent } from './log-event.js';

const MAX_WORDS = 6;
const MAX_WORDS_ON_A_CLASH = 9;

const FILLERS = wordSet('a an the is are was were has have had been be will please this that we it its s');
/** Each opens a phrase that the name can do without. */
const JOINTS = wordSet(`
  about after against and as at because before but by due during for from in into of on or since so to under using via
  when where which while with within without`);
/** What a name must still say when the end of its message is cut off. */
const OUTCOME = /\b(?:not \w+|(?:fail|succeed|complet|finish|start|stopp|skipp|cancell?|expir|reject)ed|timed out)\b/;

/** A hole has become `\0` by now. */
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
export function nameWishes({ text, template: { holes }, level }: LogEvent, member: string): [string, ...string[]] {
  const marked = holes.reduceRight((rest, { start, end }) => `${rest.slice(0, start)}\0${rest.slice(end)}`, text);
  const tag = latinWords(LEADING_TAG.exec(marked)?.[1] ?? '');
  const clauses = marked
    .replace(LEADING_TAG, '')
    .split(CLAUSE_END)
    .map(phrasesOf)
    .filter((clause) => clause.length > 0);
  const holeWords = latinWords(holes[0]?.name ?? '');
  const summary = summaryOf(clauses);
  // A tag such as [CheckpointCommitFailed] names the event, and one such as [Billing] only its source.
  const said = tag.length > 2 || summary.length === 0 ? tag : summary;
  const short =
    said.length > 0 ? said : [...latinWords(member.replace(/Async$/, '')), ...holeWords].slice(0, MAX_WORDS);
  const long = trimmed(
    clauses
      .flat()
      .flatMap(({ words }) => words)
      .slice(0, MAX_WORDS_ON_A_CLASH),
  );
  const withLevel = typeof level === 'string' && /^(?:Warning|Error|Critical)$/.test(level) ? [[...short, level]] : [];
  const others = [
    long,
    ...(said.length === 1 ? [[...short, ...holeWords]] : []),
    ...(said.length === 0 ? withLevel : []),
  ];
  return [nameOf(short), ...others.filter((words) => words.length > short.length).map(nameOf)];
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
  for (const [index, piece] of clause.split('\0').entries()) {
    const before = phrases.at(-1);
    if (index > 0 && before) before.endsInHole = true;
    for (const word of latinWords(piece).filter((each) => !FILLERS.has(each))) {
      const current = phrases.at(-1);
      if (!current || current.endsInHole || JOINTS.has(word)) phrases.push({ words: [word], endsInHole: false });
      else current.words.push(word);
    }
  }
  return phrases;
}

/** The first clause, or as many as make two words, without the phrases that only label a value. */
function summaryOf(clauses: readonly (readonly Phrase[])[]): string[] {
  const phrases: string[][] = [];
  for (const clause of clauses) {
    if (phrases.flat().length >= 2) break;
    for (const phrase of clause)
      if (phrases.flat().length < 2 || !isLabel(phrase, phrases.at(-1))) phrases.push(phrase.words);
  }
  const words: string[] = [];
  for (const phrase of phrases) {
    if (words.length >= 3 && words.length + phrase.length > MAX_WORDS) break;
    words.push(...phrase);
  }
  const kept = trimmed(words.slice(0, MAX_WORDS));
  const outcome = OUTCOME.exec(phrases.flat().slice(kept.length).join(' '))?.[0].split(' ') ?? [];
  return OUTCOME.test(kept.join(' ')) ? kept : [...kept, ...outcome];
}

/** `for user {UserId}` is one, and `to send {Mail}` after `failed` is not. */
function isLabel({ words: [first = ''], endsInHole }: Phrase, before: readonly string[] = []): boolean {
  const opensVerb =
    /^(?:while|when)$/.test(first) ||
    (first === 'to' && /^(?:un|fail|try|attempt|about|request)/.test(before.at(-1) ?? ''));
  return endsInHole && JOINTS.has(first) && !opensVerb;
}

/** `Logged in` keeps its last word, and `Waiting for` does not. */
function trimmed(words: readonly string[]): string[] {
  const isParticle = (word: string, index: number): boolean =>
    /^(?:in|on)$/.test(word) && /^(?:log|sign|check|opt|turn|switch)/.test(words[index - 1] ?? '');
  return words.slice(0, words.findLastIndex((word, index) => !JOINTS.has(word) || isParticle(word, index)) + 1);
}

function nameOf(words: readonly string[]): string {
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^[A-Z]/.test(name) ? name : `Event${name}`;
}
