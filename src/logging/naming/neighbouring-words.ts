import { pascalCase, wordsOf } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { withoutText } from '../../csharp/text/masking.js';
import {
  ADJECTIVES,
  COMMON_NOUNS,
  isNounLike,
  isTelling,
  MODIFIERS,
  ROLE_WORDS,
  singularOf,
  UNITS,
} from './english.js';
import { GENERIC_MEMBERS } from './vocabulary.js';

/** Only the end of a text is read, which keeps a long message from costing more. */
const REACH = 80;
const MAX_LABEL_WORDS = 3;
/** What may stand between a word and its value, as in `id: '`, `mask = 0x` and `size of `. */
const GAP = /(?: (?<link>is|of|was))?(?:\s*(?<sign>[:=]|==|=>))?[\s#'"`([<]*(?:0x)?$/;
/** The words at the end of a text, as far back as no punctuation parts them. */
const CLAUSE = /(?<!\w |\w)(?:\d\w* )*(?<words>(?:[A-Za-z]\w* )*[A-Za-z]\w*)$/;
/** `files` in `' files left`, and `%`. */
const FIRST_WORD = /^['"`)\]>\s]*(%|[A-Za-z]+)(\(s\))?/;
/** So that `user with ID: ` and `user (id: ` read as `user id`. */
const NAMED_BY = / (?:with (?:the )?|\()(?=(?:id|name)\W*$)/i;
const FAILURE = /\b(?:fail|error|unable|cannot|can't|could ?n|exception)/i;
/** Such a verb leaves something behind that can be counted. */
const DONE = /^[A-Za-z]{2,}[^e]ed$/;

/** What the text on either side of a placeholder says about its value. Each answer is in PascalCase. */
export class NeighbouringWords {
  /** `RetryCount` after `, retry count: ` or `retryCount=`. The end of a whole sentence is no label. */
  readonly label: string | undefined;
  /** The last word, of any kind. */
  readonly word: string | undefined;
  /** Those that lead up to the placeholder. */
  private readonly words: readonly string[];
  /** The nouns at their end: `retry count` in `reached the retry count`. */
  private readonly nouns: readonly string[];
  /** The `:` or `=` after them. */
  private readonly sign: string | undefined;
  /** The `is` or `of` after them. */
  private readonly link: string | undefined;
  private readonly before: string;
  private readonly after: string;

  constructor(
    before: string,
    after: string,
    private readonly semantics: Semantics,
  ) {
    this.before = before.slice(-REACH).replaceAll('(s)', 's').replace(NAMED_BY, ' ');
    this.after = after.slice(0, REACH).replace(/\((e?s)\)/g, '$1');
    const gap = GAP.exec(this.before);
    this.words = CLAUSE.exec(this.before.slice(0, gap?.index))?.groups?.words?.split(' ') ?? [];
    this.nouns = lastNouns(this.words);
    ({ sign: this.sign, link: this.link } = gap?.groups ?? {});
    this.label = this.readLabel();
    const last = this.words.at(-1);
    this.word = last !== undefined && isTelling(last) ? nameOf([last]) : undefined;
  }

  private readLabel(): string | undefined {
    const { words, nouns, sign } = this;
    const last = words.at(-1);
    if (sign === undefined || last === undefined) return undefined;
    // A key may be any word, as in `loaded=`.
    const isKey = nouns.length === 0 || (this.isKey && !GENERIC_MEMBERS.has(pascalCase(last)));
    if (sign === '=') return nameOf(isKey ? [last] : nouns.slice(-2));
    if (wordsOf(nouns.join(' ')).length > MAX_LABEL_WORDS + 1) return undefined;
    const isAnnounced = words.length === nouns.length + 1 && isTelling(words[0] ?? '');
    return nouns.length > 0 && (nouns.length === words.length || isAnnounced) ? nameOf(nouns) : undefined;
  }

  /** As in `resources=`, which its author wrote to be searched for. */
  get isKey(): boolean {
    return this.sign === '=' && this.before.includes(`${this.words.at(-1) ?? ''}=`);
  }

  /**
   * `File` after `Read file `, and `OrderId` after `with order id `. Prose has many stray words, so this one must be a
   * common noun, or one that the code uses as such.
   */
  get noun(): string | undefined {
    const [last, previous] = this.nouns.toReversed();
    if (last === undefined) return undefined;
    const isQualified = previous !== undefined && (isModifier(previous) || this.isNoun(previous));
    if (GENERIC_MEMBERS.has(pascalCase(last))) return nameOf(isQualified ? [previous, last] : [last]);
    // What follows `Failed to save the order: ` is a cause, and no order.
    const isCause = this.sign !== undefined && FAILURE.test(this.words.join(' '));
    return !isCause && this.isNoun(last) ? nameOf([last]) : undefined;
  }

  /** A noun that the value stands for, as in `queue '{0}'`. After `size of ` and in `issue {0}#{1}`, it is another thing. */
  get subject(): string | undefined {
    const isWhole = this.link === undefined && !/^[#/@\\:.]$/.test(this.after);
    const noun = isWhole && (this.sign === undefined || this.label !== undefined) ? this.noun : undefined;
    return noun === undefined || singularOf(noun) !== undefined ? undefined : noun;
  }

  /** The last two nouns, or an adjective and its noun: `PublicEvent`, `ExpectedSize`. */
  get nounPhrase(): string | undefined {
    return this.nouns.length > 1 ? nameOf(this.nouns.slice(-2)) : undefined;
  }

  /** The last two words, of any kind, where that is all there is to tell namesakes apart: `ActualUri`, `Gen0`. */
  get phrase(): string | undefined {
    const words = this.before.slice(0, GAP.exec(this.before)?.index).split(' ').slice(-2);
    const isPhrase = words.length === 2 && words.every((word) => /^\w+$/.test(word)) && isTelling(words[0] ?? '');
    return isPhrase && /^[A-Za-z]/.test(words[0] ?? '') ? nameOf(words) : undefined;
  }

  /** `From` after `moved from `. */
  get role(): string | undefined {
    const word = this.words.at(-1)?.toLowerCase();
    return word !== undefined && ROLE_WORDS.has(word) ? pascalCase(word) : undefined;
  }

  /** `DeletedCount` after `and deleted `, and `IgnoredCount` before ` ignored`. */
  get tally(): string | undefined {
    const before = this.link === undefined && !this.before.endsWith('(') ? this.words.at(-1) : undefined;
    const verb = [before, this.wordAfter].find((word) => word !== undefined && DONE.test(word));
    return verb === undefined ? undefined : `${pascalCase(verb)}Count`;
  }

  /** `Failed` before ` failed`. */
  get wordAfter(): string | undefined {
    const word = FIRST_WORD.exec(this.after)?.[1];
    return word !== undefined && isTelling(word) ? pascalCase(word) : undefined;
  }

  /** `Theme` for `switching to {0} theme`, where the value says which one. */
  get nounAfter(): string | undefined {
    const word = /^['"]? ([a-z]+)\b/.exec(this.after)?.[1];
    const isOpen = this.nouns.length === 0 && this.words.length > 0 && this.sign === undefined;
    const isSingular = word !== undefined && isNounLike(word) && singularOf(word) === undefined;
    return isOpen && isSingular && this.isNoun(word) ? pascalCase(word) : undefined;
  }

  /** `FileCount` before ` files` or ` new files`. */
  get counted(): string | undefined {
    const words = /^['")\]]?((?: [A-Za-z]+){1,3})/.exec(this.after)?.[1]?.split(' ');
    const end = words?.slice(1).find((word) => singularOf(word) !== undefined || !(isTelling(word) || word === 'new'));
    const item = end !== undefined && end !== 'times' && isNounLike(end) ? singularOf(pascalCase(end)) : undefined;
    return item === undefined ? undefined : `${item}Count`;
  }

  /** `Milliseconds` before ` ms`. */
  get unit(): string | undefined {
    return UNITS.get(FIRST_WORD.exec(this.after)?.[1]?.toLowerCase() ?? '');
  }

  /** Whether the text on either side has a word, or its plural. */
  mentions(word: string): boolean {
    const lower = word.toLowerCase();
    return wordsOf(`${this.before} ${this.after}`).some((each) => each === lower || singularOf(each) === lower);
  }

  private isNoun(word: string): boolean {
    const { file, compilation } = this.semantics;
    const head = wordsOf(word).at(-1) ?? '';
    const noun = singularOf(head) ?? head;
    if (COMMON_NOUNS.has(noun) || this.isAcronym(word)) return true;
    return file.facts.get(nounsIn).has(noun) || compilation.typesNamed(pascalCase(word)).length > 0;
  }

  /** `SDP` or `VM`, in a message that is not all in capitals. */
  private isAcronym(word: string): boolean {
    return /^[A-Z]{2,4}$/.test(word) && this.words.some((each) => /[a-z]/.test(each));
  }
}

function nameOf(words: readonly string[]): string {
  return words.map((word) => pascalCase(word.replace(/^I(?=[A-Z][a-z])/, ''))).join('');
}

function isModifier(word: string): boolean {
  return MODIFIERS.has(word.toLowerCase()) || ADJECTIVES.has(word.toLowerCase());
}

function lastNouns(words: readonly string[]): string[] {
  const describesLast = (word: string, index: number): boolean =>
    index === words.length - 2 &&
    (ADJECTIVES.has(word.toLowerCase()) ||
      (MODIFIERS.has(word.toLowerCase()) &&
        /^(?:code|time|path|id|number|state|status)$/i.test(words.at(-1) ?? '') &&
        words[index - 1] !== 'to'));
  const start = words.findLastIndex((word, at) => !isNounLike(word, words[at - 1]) && !describesLast(word, at)) + 1;
  return words.slice(start).slice(-MAX_LABEL_WORDS);
}

/** What the names of variables end in, leaving aside a last word such as `Id`. Flags end in no noun. */
function nounsIn({ text }: CSharpFile): Set<string> {
  const names = new Set(withoutText(text).match(/\b(?<!\.)_?[a-z]\w*(?=\s*[.,;)=])/g));
  return new Set(
    [...names].flatMap((name) => {
      const words = wordsOf(name);
      const head = words.findLast((word) => !GENERIC_MEMBERS.has(pascalCase(word)));
      return head === undefined || /^(?:is|has|can|should)$/.test(words[0] ?? '') ? [] : (singularOf(head) ?? head);
    }),
  );
}
