import { wordSet } from '../../../core/wording.js';
import type { LiteralTemplate } from '../../../logging/templates/literal-template.js';
import { isMishap } from './clause-summary.js';
import { plainWordsOf, type Token, tokensOf, wordOf, type Words } from './message-tokens.js';
import { isTelling, isVague } from './phrase-words.js';
import { isGerund, isOpener, isPast, isTrouble, isVerbForm, startsWithAny, VERBS } from './word-classes.js';
import { type Setting, wordingsOf } from './wordings.js';

/** What a method's name is made from. */
export interface NamedEvent extends Setting {
  readonly template: LiteralTemplate;
  /** For each placeholder, the names that may say what its value is, best first. */
  readonly values: readonly (readonly string[])[];
  readonly hasException: boolean;
}

/** Names for an event's method, without a prefix, best first. Each is a whole phrase. */
export interface MethodNames {
  /** From the message's own words. */
  readonly worded: readonly [string, ...string[]];
  /** For a message whose words do not tell it from another: with its values, member or level. */
  readonly qualified: readonly string[];
}

const MAX_QUALIFYING_VALUES = 4;
/** `Skipping the file` is the answer to an error, and not what failed. */
const ANSWERING_STEMS = wordSet('abort cancel exit fall ignor retry shut skip stop');

/** Undefined for an event of which neither the message nor the place says what happened. */
export function methodNamesFor(event: NamedEvent): MethodNames | undefined {
  const values = event.values.map((names) => {
    const choices = names.map(plainWordsOf);
    return choices.find((words) => !isVague(words)) ?? choices[0] ?? [];
  });
  const message = tokensOf(event.template, values);
  const [said, ...fuller] = message ? wordingsOf(message, event) : [];
  if (!said) {
    const mishap = mishapOf(event);
    if (mishap) return { worded: [nameOf(inMember([mishap], event))], qualified: [] };
    const hasWords = !message || [...message.tags, ...message.clauses].flat().some(isContentWord);
    const words = hasWords ? undefined : wordlessName(event, values);
    return words && { worded: [nameOf(words)], qualified: [nameOf(inMember(words, event))] };
  }

  const best = completed(said, event);
  // One message is often logged twice, with and without its exception.
  const withException = event.hasException && !best.includes('exception') ? [[...best, 'with', 'exception']] : [];
  const telling = values.filter((words) => !isVague(words) && !best.includes(words.at(-1) ?? ''));
  const namesMember = isMishap(said) || best.join() === memberWordsOf(event).join();
  const qualified = [
    ...telling.slice(0, MAX_QUALIFYING_VALUES).map((words) => [...best, 'with', ...words]),
    ...(namesMember ? [] : [inMember(best, event)]),
    ...(event.level ? [[...best, 'as', event.level.toLowerCase()]] : []),
  ];
  return { worded: [nameOf(best), ...[...fuller, ...withException].map(nameOf)], qualified: qualified.map(nameOf) };
}

/** Adds what the message leaves to its level, its member or its value. */
function completed(words: Words, event: NamedEvent): Words {
  const [first = '', second = ''] = words;
  const mishap = mishapOf(event);
  if (isMishap(words))
    return inMember(
      words.filter((word) => !/^(?:occurr?ed|happened)$/.test(word)),
      event,
    );
  if (mishap && /^(?:while|when|during)$/.test(first)) return [mishap, ...words.slice(isGerund(second) ? 1 : 0)];
  // `Saving settings` alone would hide that it went wrong.
  if (mishap === 'error' && event.hasException && isActivity(words, event))
    return isGerund(first) ? [mishap, ...words] : [...withoutAsync(words), mishap];
  if (words.length > 1 || isVerbForm(first)) return words;
  const value = event.template.holes.map(({ name }) => plainWordsOf(name)).find((each) => !isVague(each));
  if (!value || value.length > 2) return words;
  if (value[0] === first) return value;
  // `Arguments: {Args}` says one thing twice.
  return value.some((word) => first.startsWith(word.slice(0, 3))) ? words : [first, ...value];
}

/** The word for what went wrong, where the level or the exception shows that something did. */
function mishapOf({ level, hasException }: NamedEvent): 'error' | 'exception' | undefined {
  if (level === 'Error' || level === 'Critical') return 'error';
  return hasException ? 'exception' : undefined;
}

function isContentWord(token: Token): boolean {
  return isTelling(token) && token.words.join('').length > 1 && !isOpener(wordOf(token));
}

/** For `{Output}`, `-----` or an empty message. */
function wordlessName({ template: { text }, level }: NamedEvent, values: readonly Words[]): Words | undefined {
  const telling = values.filter((words) => !isVague(words));
  const [first = values[0], second] = telling;
  // A row of values says nothing of what happened.
  if (telling.length > 2) return undefined;
  if (first)
    return second
      ? [...first, 'and', ...second]
      : [...(telling.length === 0 && level === 'Warning' ? ['warning'] : []), ...first];
  if (/[\p{L}\p{N}]/u.test(text)) return undefined;
  return text.trim() === '' ? ['blank', 'line'] : ['separator'];
}

/** `Saving settings`, `Get orders` or the name of the member that logs. */
function isActivity(words: Words, event: NamedEvent): boolean {
  const [first = ''] = words;
  if (words.some((word) => isTrouble(word) || isPast(word)) || startsWithAny(first, ANSWERING_STEMS)) return false;
  const isMember = event.member !== '' && withoutAsync(words).join().endsWith(memberWordsOf(event).join());
  return isGerund(first) || VERBS.has(first) || isMember || words.length <= 2;
}

function inMember(words: Words, event: NamedEvent): Words {
  return event.member === '' ? words : [...words, 'in', ...memberWordsOf(event)];
}

function memberWordsOf({ member }: NamedEvent): Words {
  return withoutAsync(plainWordsOf(member));
}

function withoutAsync(words: Words): Words {
  return words.length > 1 && words.at(-1) === 'async' ? words.slice(0, -1) : words;
}

/** The threading analyzers let only a method that can be awaited end in `Async` (VSTHRD200). */
function nameOf(words: Words): string {
  const name = words
    .filter((word, at) => word !== words[at - 1])
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
  return name.replace(/(?<=.)(?:Async)+$/, '').replace(/^Async$/, 'AsyncEvent');
}
