import { pascalCase, wordsOf } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { withoutText } from '../../csharp/text/masking.js';
import { COMMON_NOUNS, isNounLike, isTelling, MODIFIERS, ROLE_WORDS, singularOf, UNITS } from './english.js';
import { GENERIC_MEMBERS } from './vocabulary.js';

/** What the text on either side of a placeholder says about its value. */

/** Only the end of a text is read, which keeps a long message from costing more. */
const REACH = 80;
const MAX_LABEL_WORDS = 3;
/** What may stand between a word and its value, as in `id: '`, `mask = 0x` and `size of `. */
const GAP = /(?: (?:is|of|was))?(?:\s*(?<sign>[:=]|==|=>))?[\s#'"`([<]*(?:0x)?$/;
/** The words at the end of a text, as far back as no punctuation parts them. */
const CLAUSE = /(?:\b[A-Za-z]\w* )*\b[A-Za-z]\w*$/;
/** `files` in `' files left`, and `%`. */
const FIRST_WORD = /^['"`)\]>\s]*(%|[A-Za-z]+)(\(s\))?/;
/** So that `user with ID: ` and `user (id: ` read as `user id`. */
const NAMED_BY = / (?:with (?:the )?|\()(?=(?:id|name)\W*$)/i;
const FAILURE = /\b(?:fail|error|unable|cannot|can't|could ?n|exception)/i;

/** The words that lead up to a placeholder. */
function clauseBefore(before: string): { words: string[]; sign: string | undefined } {
  const end = before.slice(-REACH).replace(/\(s\)/g, 's').replace(NAMED_BY, ' ');
  const gap = GAP.exec(end);
  return { words: CLAUSE.exec(end.slice(0, gap?.index))?.[0].split(' ') ?? [], sign: gap?.groups?.sign };
}

function nameOf(words: readonly string[]): string {
  return words.map((word) => pascalCase(word.replace(/^I(?=[A-Z][a-z])/, ''))).join('');
}

/** The nouns at the end of a clause: `retry count` in `reached the retry count`. */
function lastNouns(words: readonly string[]): string[] {
  const isModifier = (word: string, index: number): boolean =>
    index === words.length - 2 &&
    MODIFIERS.has(word.toLowerCase()) &&
    /^(?:code|time|path|id|number|state|status)$/i.test(words.at(-1) ?? '') &&
    words[index - 1] !== 'to';
  const start =
    words.findLastIndex((word, index) => !isNounLike(word, words[index - 1]) && !isModifier(word, index)) + 1;
  return words.slice(start).slice(-MAX_LABEL_WORDS);
}

/** `RetryCount` after `, retry count: ` or `retryCount=`. The end of a whole sentence is no label. */
export function labelBefore(before: string): string | undefined {
  const { words, sign } = clauseBefore(before);
  const last = words.at(-1);
  if (sign === undefined || last === undefined) return undefined;
  const nouns = lastNouns(words);
  // A key may be any word, as in `loaded=`.
  const isKey = nouns.length === 0 || (before.includes(`${last}=`) && !GENERIC_MEMBERS.has(pascalCase(last)));
  if (sign === '=') return nameOf(isKey ? [last] : nouns.slice(-2));
  if (wordsOf(nouns.join(' ')).length > MAX_LABEL_WORDS + 1) return undefined;
  const isAnnounced = words.length === nouns.length + 1 && isTelling(words[0] ?? '');
  return nouns.length > 0 && (nouns.length === words.length || isAnnounced) ? nameOf(nouns) : undefined;
}

/**
 * `File` after `Read file `, and `OrderId` after `with order id `. Prose has many stray words, so this one must be a
 * common noun, or one that the code uses as such.
 */
export function nounBefore(before: string, { file, compilation }: Semantics): string | undefined {
  const { words, sign } = clauseBefore(before);
  const [last, previous] = lastNouns(words).reverse();
  const isNoun = (word: string | undefined): word is string => {
    if (word === undefined) return false;
    const head = wordsOf(word).at(-1) ?? '';
    const noun = singularOf(head) ?? head;

    return (
      COMMON_NOUNS.has(noun) || file.facts.get(nounsIn).has(noun) || compilation.typesNamed(pascalCase(word)).length > 0
    );
  };
  if (last !== undefined && GENERIC_MEMBERS.has(pascalCase(last)))
    return nameOf(previous !== undefined && (MODIFIERS.has(previous) || isNoun(previous)) ? [previous, last] : [last]);
  // What follows `Failed to save the order: ` is a cause, and no order.
  const isCause = sign !== undefined && FAILURE.test(words.join(' '));
  return isNoun(last) && !isCause ? nameOf([last]) : undefined;
}

/** What the names of variables end in, leaving aside a last word such as `Id`. Flags end in no noun. */
function nounsIn({ text }: CSharpFile): Set<string> {
  const names = new Set(withoutText(text).match(/(?<![\w.])_?[a-z]\w*(?=\s*[.,;)=])/g));
  return new Set(
    [...names].flatMap((name) => {
      const words = wordsOf(name);
      const head = words.findLast((word) => !GENERIC_MEMBERS.has(pascalCase(word)));
      return head === undefined || /^(?:is|has|can|should)$/.test(words[0] ?? '') ? [] : (singularOf(head) ?? head);
    }),
  );
}

/** The last two words, of any kind, where that is all there is to tell namesakes apart: `ActualUri`, `Gen0`. */
export function phraseBefore(before: string): string | undefined {
  const end = before.slice(-REACH);
  const words = end.slice(0, GAP.exec(end)?.index).split(' ').slice(-2);
  const isPhrase = words.length === 2 && words.every((word) => /^\w+$/.test(word)) && isTelling(words[0] ?? '');
  return isPhrase && /^\p{L}/u.test(words[0] ?? '') ? nameOf(words) : undefined;
}

/** The last word, of any kind. */
export function wordBefore(before: string): string | undefined {
  const word = clauseBefore(before).words.at(-1);
  return word !== undefined && isTelling(word) ? nameOf([word]) : undefined;
}

/** `From` for a placeholder after `moved from `. */
export function roleBefore(before: string): string | undefined {
  const word = clauseBefore(before).words.at(-1)?.toLowerCase();
  return word !== undefined && ROLE_WORDS.has(word) ? pascalCase(word) : undefined;
}

/** `Failed` for a placeholder before ` failed`. */
export function wordAfter(after: string): string | undefined {
  const [, word, optionalPlural] = FIRST_WORD.exec(after) ?? [];
  return word !== undefined && isTelling(word) ? pascalCase(optionalPlural ? `${word}s` : word) : undefined;
}

/** `FileCount` for a placeholder before ` files` or ` new files`. */
export function countedAfter(after: string): string | undefined {
  const words = /^['")\]]?((?: [A-Za-z]+){1,3})/.exec(after.slice(0, REACH).replace(/\(s\)/g, 's'))?.[1]?.split(' ');
  const end = words?.slice(1).find((word) => singularOf(word) !== undefined || !(isTelling(word) || word === 'new'));
  const item = end !== undefined && end !== 'times' && isNounLike(end) ? singularOf(pascalCase(end)) : undefined;
  return item === undefined ? undefined : `${item}Count`;
}

/** `Milliseconds` for a placeholder before ` ms`. */
export function unitAfter(after: string): string | undefined {
  return UNITS.get(FIRST_WORD.exec(after)?.[1]?.toLowerCase() ?? '');
}
