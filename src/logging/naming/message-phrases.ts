import { wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';
import type { LiteralTemplate } from '../templates/literal-template.js';

/** A message as clauses of phrases, so that a name can leave out whole phrases and never half of one. */

/** A word, an identifier or a placeholder. */
export interface Token {
  /** In lower case. An identifier, such as `IsFolder`, has several. A placeholder has those of its name. */
  readonly words: readonly string[];
  readonly isPlaceholder: boolean;
  /** A placeholder after a `:` or `=`, which is no part of the sentence. */
  readonly isLabelled: boolean;
}

export interface Phrase {
  /**
   * What the clause is about; what it says of that (`was not found`); a detail (`for user {UserId}`); or a further
   * clause that only explains it (`because the disk is full`).
   */
  readonly role: 'subject' | 'predicate' | 'detail' | 'explanation';
  readonly tokens: Token[];
}

export type Clause = readonly Phrase[];

const PREPOSITIONS = wordSet(`
  about across after against and at based before between by during for from in into near of on onto out per through to
  under upon using via with within without`);
const CONJUNCTIONS = wordSet('although as because but due if since so that unless until when where which while');
export const AUXILIARIES = wordSet(`
  am are can cannot could did do does had has have is may might must should was were will would`);
/** After a word that starts so, `to` starts a verb that the phrase cannot do without. */
const INFINITIVE_STEMS = [
  ...wordSet(
    'able unable about fail attempt try tri need refus going possible impossible permit allow start prepar wait ready request',
  ),
];
/** Such a verb says nothing without what follows its preposition. */
const VERBS_BY_PREPOSITION: ReadonlyMap<string, RegExp> = new Map([
  ['with', /^(?:end|start|begin|used|conflict)s?$/],
  ['as', /^(?:configured|marked|treated|used)$/],
  ['to', /^(?:belong|refer|point)s?$/],
  ['on', /^depends?$/],
]);
const PHRASAL_STEM = /log|sign|check|opt|turn|switch|tim|scal|fill|plug|kick|pass|lock/;
const PHRASAL_VERB = new RegExp(String.raw`^(?:${PHRASAL_STEM.source})(?:\w{0,2}(?:ed|ing)|s)? (?:in|on|out)$`);
/** `failed` or `found`, which a name keeps however late in its clause it comes. */
const OUTCOMES = wordSet(`
  failed succeeded completed finished started stopped skipped canceled cancelled expired rejected timed found not already
  ready exists set`);

/** Each placeholder has become this by the time a message is split. */
const PLACEHOLDER = '\ufffc';
/** The `: '` of `with id: '{Id}'`, which ends no clause. */
const BEFORE_VALUE = /[:=]\s*['"`[(]?\ufffc/g;
const CLAUSE_END = /[.!?](?:\s|$)|[,;:=()[\]|\n]|\s[-\u2013\u2014]+\s|[-=]>|\u2026/;
/** `(retrying)`, or the `()` of `Run()`. */
const ASIDE = /\([^()]*\)/g;
/** Paths and addresses say nothing in a method's name. */
const ADDRESS = /\S*(?:\w[/\\@]\w+[/\\.]\w|:\/\/)\S*/g;
const TOKEN = /~?\ufffc|[a-z\d]+(?:[._-][a-z\d]+)*/gi;
/** `took {Elapsed} ms`, which says nothing without its value, and the `to` that may follow. */
const TOOK = /\btook:? \ufffc(?: ?(?:ms|milliseconds|s|secs?|seconds|minutes)\b)?( to\b)?/gi;
const OCCURRED = /(?:has |was )?(?:occurr?ed|happened|encountered|thrown) /;
/** `error occurred while ` before `reading`, for which `error reading` will do. */
const TROUBLE_WHILE = new RegExp(
  String.raw`\b(error|exception|issue|problem) (?:${OCCURRED.source})?(?:while|when) (?=\w+ing\b)`,
  'gi',
);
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

/** Empty for a message in another script: a Chinese one with `Cookie` in it is not about a cookie alone. */
export function clausesOf({ text, holes }: LiteralTemplate): Clause[] {
  const marked = holes.reduceRight(
    (rest, { start, end }) => `${rest.slice(0, start)}${PLACEHOLDER}${rest.slice(end)}`,
    text.replaceAll(PLACEHOLDER, ' '),
  );
  const letters = marked.match(/\p{L}/gu) ?? [];
  if (letters.filter((letter) => /\p{Script=Latin}/u.test(letter)).length <= letters.length * 0.8) return [];
  const names = holes.map(({ name }) => name).reverse();
  // What is left out keeps its placeholders, so that the others still find their names.
  const placeholdersOf = (part: string): string => ` ${'\0'.repeat(part.split(PLACEHOLDER).length - 1)} `;
  const prose = inPlainWords(marked).replace(ASIDE, placeholdersOf).replace(ADDRESS, placeholdersOf);
  const tokensOf = (clause: string): Token[] =>
    clause.split('\0').flatMap((part, index) => {
      if (index > 0) names.pop();
      return (part.match(TOKEN) ?? []).map((token) => {
        const isPlaceholder = token.endsWith(PLACEHOLDER);
        const isLabelled = token.startsWith('~');
        return { words: plainWordsOf(isPlaceholder ? (names.pop() ?? '') : token), isPlaceholder, isLabelled };
      });
    });
  return prose
    .replace(BEFORE_VALUE, ` ~${PLACEHOLDER}`)
    .split(CLAUSE_END)
    .map((clause) => phrasesOf(tokensOf(clause)))
    .filter((clause) => clause.length > 0);
}

/** The words of a name, in ASCII letters. */
export function plainWordsOf(name: string): string[] {
  return wordsOf(inAscii(name).replace(/[^\w]/g, ' '));
}

/** The word that a token is. Empty for an identifier and a placeholder. */
export function wordOf(token: Token | undefined): string {
  return token?.words.length === 1 && !token.isPlaceholder ? (token.words[0] ?? '') : '';
}

/** It opens a phrase, and so cannot end a name. */
export function isOpener(word: string): boolean {
  return PREPOSITIONS.has(word) || CONJUNCTIONS.has(word);
}

/** `log in` or `timed out`, whose second word opens no phrase. */
export function isPhrasalVerb(verb: string, particle: string): boolean {
  return PHRASAL_VERB.test(`${verb} ${particle}`);
}

export function isOutcome(word: string): boolean {
  return OUTCOMES.has(word);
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

function inPlainWords(text: string): string {
  return inAscii(text.replaceAll('\u2019', "'").replaceAll('\0', ' '))
    .replace(/\bcan(?:'t| not)\b/gi, 'cannot')
    .replace(/\bthere (?:is|are|was|were) /gi, '')
    .replace(/\ba total of /gi, '')
    .replace(/\ufffc(?: out of | of |\/)\ufffc/g, `${PLACEHOLDER} \0`)
    .replace(/\b ?==? ?null\b/g, ' is null')
    .replace(/ & /g, ' and ')
    .replace(TOOK, (_, to?: string) => (to ? 'time \0 to' : 'duration \0'))
    .replace(/\bwon't\b/gi, 'will not')
    .replace(/n't\b/g, ' not')
    .replace(/'(?:s|ll|re|ve|m|d)\b/g, '')
    .replace(/(?<![\w/])([a-z]{3,})\/([a-z]{3,})(?![\w/.])/gi, '$1 or $2')
    .replace(TROUBLE_WHILE, '$1 ');
}

function phrasesOf(tokens: readonly Token[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (const [index, token] of tokens.entries()) {
    const current = phrases.at(-1);
    const role = current ? roleOpenedAt(index, tokens, current) : 'subject';
    if (role) phrases.push({ role, tokens: [token] });
    else current?.tokens.push(token);
  }
  return phrases;
}

/** Undefined for a token that goes on with the current phrase. */
function roleOpenedAt(index: number, tokens: readonly Token[], current: Phrase): Phrase['role'] | undefined {
  const [before, word, next] = [wordOf(tokens[index - 1]), wordOf(tokens[index]), wordOf(tokens[index + 1])];
  const followsOpener = current.tokens.length === 1 && isOpener(before);
  const pair = `${before} ${word}`;
  if (
    followsOpener ||
    pair === 'a while' ||
    isPhrasalVerb(before, word) ||
    VERBS_BY_PREPOSITION.get(word)?.test(before)
  )
    return undefined;
  if (word === 'to' && next !== '' && (INFINITIVE_STEMS.some((stem) => before.startsWith(stem)) || next === 'be'))
    return undefined;
  if (next === 'than' && current.role !== 'predicate') return 'detail';
  if (word === 'and' && wordOf(current.tokens[0]) === 'between') return undefined;
  if (CONJUNCTIONS.has(word)) return word === 'as' && index + 2 >= tokens.length ? 'detail' : 'explanation';
  if (PREPOSITIONS.has(word)) return before === 'not' || AUXILIARIES.has(before) ? undefined : 'detail';
  if (current.role === 'explanation' || current.role === 'predicate') return undefined;
  if (AUXILIARIES.has(word)) return before === 'to' ? undefined : 'predicate';
  const endsDetail =
    current.role === 'detail' && (tokens[index - 1]?.isPlaceholder === true || next === '' || word === 'not');
  return endsDetail && (isOutcome(word) || (before === '' && /[^e]ed$/.test(word))) ? 'predicate' : undefined;
}
