import { wordsOf } from '../../../core/name-words.js';
import type { LiteralTemplate } from '../../../logging/templates/literal-template.js';
import { AUXILIARIES, isAdverb, isOpener, isVerbForm } from './word-classes.js';

/** A message as runs of words between its punctuation marks. */

/** In lower case. */
export type Words = readonly string[];

/** A word, an identifier or a placeholder. */
export interface Token {
  /** An identifier, such as `IsFolder`, has several. A placeholder has those that say what its value is. */
  readonly words: Words;
  readonly isPlaceholder: boolean;
  /** A placeholder in brackets or after a `:` or `=`, which is no part of the sentence. */
  readonly isLabelled: boolean;
}

export interface MessageTokens {
  /** What stands in brackets at the start, as in `[Billing] Invoice sent`. */
  readonly tags: readonly Token[][];
  readonly clauses: readonly Token[][];
  /** What stands in brackets further on, and the words of paths and addresses. */
  readonly asides: readonly Token[][];
}

/** While a message is split, each placeholder is one private-use character. The first is for a value with no name. */
const NAMELESS = '\ue000';
const MAX_PLACEHOLDERS = 100;
const VALUE = /[\ue000-\ue064]/.source;
/** No name needs more of a message. */
const MAX_LENGTH = 600;

const pattern = (source: string): RegExp => new RegExp(source, 'gi');

const LEADING_TAGS = /^(?:\s*\[[^\]]*\])+/;
/** `{Host}:{Port}` and `{Done} of {Total}` count as one value. */
const VALUE_RUN = pattern(String.raw`(${VALUE})(?:(?:[-.:/\\@#x]{1,2}| out of | of | / | ?[-=]> ?)${VALUE})+`);
const QUOTED_VALUE = pattern(String.raw`['"\x60]+(${VALUE})['"\x60]+`);
const BRACKETED_VALUE = pattern(String.raw`(?:[:=] *)?[[(<] *(${VALUE}) *[\])>]`);
const ASIDE = /\([^()]*\)|\[[^[\]]*\]/g;
/** A path or a URL. */
const ADDRESS = /(?<!\S)\S*(?:\w[/\\@]\w+[/\\.]\w|:\/\/)\S*/g;
/** The `: ` of `with id: {Id}`, which ends no clause. The word after the value is captured too. */
const BEFORE_VALUE = pattern(String.raw`[:=]\s*['"#]?(${VALUE})(?= *([a-z]*))`);
/** A full stop, but not the dot in `app.json`. */
const SENTENCE_END = /[.!?](?:\s|$)|\.\.|\u2026/;
const CLAUSE_END = new RegExp(String.raw`${SENTENCE_END.source}|[,;:=()[\]|\n\u2014]|\s[-\u2013]+\s|[-=]>`);
const TOKEN = pattern(String.raw`~?${VALUE}|[a-z\d]+(?:[._-][a-z\d]+)*`);

/** What leads up to `error` in `There was an error`. */
const MET = /\b(?:there (?:is|was)|encountered|got|caught) an? /.source;
/** What follows it in `An error has occurred`. */
const OCCURRED = /(?: has| was)? (?:occurr?ed|happened|encountered|thrown|caught|raised)/.source;
/** Turns of phrase, and the plainer words that a name has for them. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/\bcan(?:'t| not)\b/gi, 'cannot'],
  [/\bwon't\b/gi, 'will not'],
  [/n't\b/gi, ' not'],
  [/\b(that|there)'s\b/gi, '$1 is'],
  [/(?<!\s)'(?:s|ll|re|ve|m|d)\b/g, ''],
  [/\bwhilst\b/gi, 'while'],
  [pattern(String.raw`${MET}(?:issue|problem|error)(?: with(?= \w+ing\b))?`), 'error'],
  [pattern(String.raw`${MET}exception\b`), 'exception'],
  [/\b(?:right|even|only) (?=after|before|with|when|if|though)/gi, ''],
  [/\b(?:there (?:is|are|was|were)|a total of|the following) /gi, ''],
  [/\b(?:it )?(?:looks|seems) like /gi, ''],
  [pattern(String.raw`\b(error|exception)${OCCURRED}(?= (?:while|when|during|in|on|\w+ing)\b)`), '$1'],
  [/\b(error|exception|failure) (?:while|when|during|in|on) (?=\w+ing (?!of ))/gi, '$1 '],
  [/(?<!\w )(?:an )?\b(?:error|exception) (?:trying|attempting) to\b/gi, 'failed to'],
  [/\bin order to\b/gi, 'to'],
  [/\b ?==? ?null\b/g, ' is null'],
  [/ != null\b/g, ' is not null'],
  [/ & /g, ' and '],
  [/, (\w+(?: \w+)?), (and|or) /g, ' $1 $2 '],
  [pattern(`${VALUE} ?%`), NAMELESS],
  [/(?<=\w)\/(?:s|sec|second)\b/g, ' per second'],
  [/(?<![\w/])([a-z]{3,})\/([a-z]{3,})(?![\w/.])/g, '$1 or $2'],
  [pattern(String.raw`\btook:? ${VALUE}(?: ?(?:ms|milliseconds|s|secs?|seconds|minutes)\b)? to\b`), 'time to'],
];

const GERMAN = /ß|\b(?:der|das|ein|eine|nicht|wurde|wird|ist|und|beim|fehler|konnte|für)\b/i;
/** The letters that Unicode does not take apart into a plain one and a mark. */
const PLAIN_LETTERS: Readonly<Partial<Record<string, string>>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ħ: 'h',
  ŋ: 'n',
  ə: 'e',
};

/**
 * Undefined for a message in another script: a Chinese one with `Cookie` in it is not about a cookie alone.
 * @param values For each placeholder, the words that say what its value is.
 */
export function tokensOf({ text, holes }: LiteralTemplate, values: readonly Words[]): MessageTokens | undefined {
  const markOf = (index: number): string =>
    index < MAX_PLACEHOLDERS ? String.fromCharCode(NAMELESS.charCodeAt(0) + 1 + index) : NAMELESS;
  const marked = holes
    .reduceRight(
      (rest, { start, end }, index) => rest.slice(0, start) + markOf(index) + rest.slice(end),
      text.replace(pattern(`${VALUE}|~`), ' '),
    )
    .slice(0, MAX_LENGTH);
  const letters = marked.match(/\p{L}/gu) ?? [];
  if (letters.filter((letter) => /\p{Script=Latin}/u.test(letter)).length < letters.length * 0.9) return undefined;

  const split = (part: string): Token[][] =>
    part
      .replace(BEFORE_VALUE, (_, value: string, next: string) => ` ~${value}${goesOn(next.toLowerCase()) ? '' : ';'}`)
      .split(CLAUSE_END)
      .map((clause) => (clause.match(TOKEN) ?? []).map((token) => readToken(token, values)))
      .filter((tokens) => tokens.length > 0);
  const plain = inAscii(marked.replaceAll('\u2019', "'")).replace(VALUE_RUN, '$1');
  const [tags = ''] = LEADING_TAGS.exec(plain) ?? [];
  const asides: string[] = [];
  const setAside = (aside: string, rest: string): string => {
    asides.push(aside);
    return rest;
  };
  const prose = plain
    .slice(tags.length)
    .replace(ADDRESS, (address) => setAside(address.replace(/^\w+:/, ''), NAMELESS))
    .replace(/(?<=\w)\((e?s)\)/g, '$1')
    .replace(QUOTED_VALUE, ' $1 ')
    .replace(BRACKETED_VALUE, ' ~$1 ')
    .replace(ASIDE, (aside) => setAside(aside, ' '))
    .replace(/ {2,}/g, ' ');
  const reworded = (part: string): string => REWORDINGS.reduce((rest, [from, to]) => rest.replace(from, to), part);
  return { tags: split(tags), clauses: split(reworded(prose)), asides: asides.map(reworded).flatMap(split) };
}

/** Whether a clause goes on after a labelled value, as `User: {User} was added` does and `Read: {Count} bytes` does not. */
function goesOn(word: string): boolean {
  return isOpener(word) || AUXILIARIES.has(word) || isVerbForm(word) || isAdverb(word);
}

function readToken(token: string, values: readonly Words[]): Token {
  const index = token.charCodeAt(token.length - 1) - NAMELESS.charCodeAt(0);
  return index < 0
    ? { words: plainWordsOf(token), isPlaceholder: false, isLabelled: false }
    : { words: values[index - 1] ?? [], isPlaceholder: true, isLabelled: token.startsWith('~') };
}

/** The words of a name, in ASCII letters. */
export function plainWordsOf(name: string): string[] {
  // `2FA` and `3D` are one word.
  if (/^\d+[a-z]+$/i.test(name)) return [name.toLowerCase()];
  return wordsOf(inAscii(name).replace(/\W/g, ' '));
}

/** The word that a token is. Empty for an identifier and a placeholder. */
export function wordOf(token: Token | undefined): string {
  return token?.words.length === 1 && !token.isPlaceholder ? (token.words[0] ?? '') : '';
}

function inAscii(text: string): string {
  const spelt = GERMAN.test(text) ? text.normalize('NFD').replace(/([aou])\u0308/gi, '$1e') : text;
  return spelt
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\P{L}a-z]/giu, (letter) => {
      const plain = PLAIN_LETTERS[letter.toLowerCase()] ?? '';
      return letter === letter.toLowerCase() ? plain : plain.charAt(0).toUpperCase() + plain.slice(1);
    });
}
