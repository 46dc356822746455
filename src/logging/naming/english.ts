import { wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';

// What naming knows of English. A wrong guess only costs a poorer name.

const FILLER_WORDS = wordSet(`
  a an and are as at be been but by for from got had has have in into is it its no not now of on or than that the then
  this to was were will with via after before using about all could did does if new out over so up when while because
  between can cannot due during each off only should since some still till under until within without`);
/** Those that messages often have just before or after a value. */
const VERBS = wordSet(`
  add apply begin call cancel check close connect contain copy create delete do download end enter exceed execute exist exit
  fail fetch find finish found get give go handle ignore init install invoke leave load make mean merge move need open parse read
  receive remain remove require resolve return run save see seem send sent set show skip start stop take took try update use
  wait write`);
/** Verbs that also describe a noun, as in `exit code`. */
export const MODIFIERS = wordSet('call download end exit install load read run start update wait write');
/** Neither verbs nor the names of things. */
const REMARKS = wordSet(`
  again already also approximately complete debug done false here info invalid just left more note null ok okay success
  successful successfully true unexpected unknown unsupported vs warn warning yes`);
const BEFORE_VERB = wordSet('to not cannot t will should must could can');

/** Things that messages name, whether or not the code around them does. */
export const COMMON_NOUNS = wordSet(`
  account address agent attempt batch branch channel client column command connection customer device directory
  endpoint event field file folder group host image job line method module node offset order package page player plugin
  port position process product project property provider queue repository request retry row server service session
  step subscription table task tenant thread topic uri url user worker`);
/** Words that give a value its part in a pair, as in `from {0} to {1}`. */
export const ROLE_WORDS = wordSet('from to after before new old');
/** Each ends the part of a name that says what the thing is, as in `filesToDelete`. */
export const PREPOSITIONS = wordSet('to for from in by with without on of out at per');

/** The word after a value, and what it adds to the value's name. */
export const UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Percent: '%',
    Milliseconds: 'ms msec millis milliseconds',
    Seconds: 's sec secs seconds',
    Minutes: 'min mins minutes',
    Hours: 'hours',
    Days: 'days',
    Bytes: 'bytes',
    Kilobytes: 'kb kib',
    Megabytes: 'mb mib',
    Gigabytes: 'gb gib',
  }).flatMap(([unit, words]) => words.split(' ').map((word) => [word, unit] as const)),
);

/** `Loading` and `Loaded` say what happens to a value, and not what it is. */
export function isVerb(word: string): boolean {
  const lower = word.toLowerCase();
  return VERBS.has(lower) || /(?:[^e]ed|(?<!str|sett|warn|mapp|bind|encod|rat|^p|^r|th)ing)$/.test(lower);
}

export function isTelling(word: string): boolean {
  return word.length > 1 && !FILLER_WORDS.has(word.toLowerCase());
}

/** It may name a thing. A method's name, such as `GetOrders`, does not. */
export function isNounLike(word: string, previous = ''): boolean {
  const lower = word.toLowerCase();
  const [first = '', ...others] = wordsOf(word);
  const isAction = others.length > 0 ? VERBS.has(first) : isVerb(lower) || VERBS.has(lower.replace(/s$/, ''));
  return isTelling(word) && !isAction && !REMARKS.has(lower) && !BEFORE_VERB.has(previous.toLowerCase());
}

/** Undefined for a name that is no regular plural. */
export function singularOf(name: string): string | undefined {
  if (name.endsWith('List') && name.length > 4) return name.slice(0, -4);
  if (name.endsWith('ies'))
    return /[Ss]eries$/.test(name) ? undefined : name.replace(/(?<=[Cc]ookie|[Mm]ovie)s$/, '').replace(/ies$/, 'y');
  if (/(?:ss|sh|tch|x)es$/.test(name)) return name.slice(0, -2);
  return /[^siu]s$/.test(name) && !/[Aa]lias$/.test(name) ? name.slice(0, -1) : undefined;
}

export function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  if (/(?:ss|us|sh|ch|x)$/.test(name)) return `${name}es`;
  return name.endsWith('s') ? name : `${name}s`;
}
