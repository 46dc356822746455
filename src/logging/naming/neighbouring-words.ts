import { pascalCase } from '../../core/name-words.js';
import { GENERIC_MEMBERS, isTelling, isVerb, ROLE_WORDS, UNITS } from './vocabulary.js';

/** `retry count` in `retry count: `, `the retry count is ` and `retry count='`. The first word may be missing. */
const LAST_WORDS = /(?:\b([A-Za-z]\w*) )?\b([A-Za-z]\w*)/;
const UP_TO_HOLE = /[\s:=#'"`([<]*$/;
const LABEL = new RegExp(LAST_WORDS.source + UP_TO_HOLE.source);
const LINKING_WORD = /\s(?:is|of|was|to)[\s:'"]*$/;
/** `files` in `' files left`, and `%`. */
const FIRST_WORD = /^['"`)\]>\s]*(%|[A-Za-z]+)(\(s\))?/;

/** The last telling word of the text before a hole, as in `retries: {0}`. One that says little takes the word before it. */
export function nameFromText(before: string): string | undefined {
  const [, previous, word] = LABEL.exec(before.slice(-80).replace('(s)', 's').replace(LINKING_WORD, '')) ?? [];
  if (word === undefined || !isTelling(word)) return undefined;
  const name = pascalCase(word);
  const takesPrevious = GENERIC_MEMBERS.has(name) && previous !== undefined && isTelling(previous) && !isVerb(previous);
  return takesPrevious ? pascalCase(previous) + name : name;
}

/** `ActualUri` for a hole after `actual Uri (`, and `Gen0` for one after `gen 0: `. */
export function phraseFromText(before: string): string | undefined {
  const words = before.slice(-80).replace(UP_TO_HOLE, '').split(' ').slice(-2);
  const isPhrase = words.length === 2 && words.every((word) => /^\w+$/.test(word)) && isTelling(words[0] ?? '');
  return isPhrase && /^\p{L}/u.test(words[0] ?? '') ? words.map(pascalCase).join('') : undefined;
}

/** `From` for a hole after `moved from `. */
export function roleFromText(before: string): string | undefined {
  const word = LABEL.exec(before.slice(-80))?.[2]?.toLowerCase();
  return word !== undefined && ROLE_WORDS.has(word) ? pascalCase(word) : undefined;
}

/** `Failed` for a hole before ` failed`. */
export function wordAfter(after: string): string | undefined {
  const [, word, optionalPlural] = FIRST_WORD.exec(after) ?? [];
  return word !== undefined && isTelling(word) ? pascalCase(optionalPlural ? `${word}s` : word) : undefined;
}

/** `Milliseconds` for a hole before ` ms`. */
export function unitAfter(after: string): string | undefined {
  return UNITS.get(FIRST_WORD.exec(after)?.[1]?.toLowerCase() ?? '');
}
