import { checkNesting } from '../../../core/limits.js';
import type { Span } from '../../../core/source-file.js';
import { wordSet } from '../../../core/wording.js';
import { punctuationFinder, skipTrivia } from '../lexer.js';

const findInCode = punctuationFinder('{};:<@');
const findBracket = punctuationFinder('()[]{};');

/** Where the C# of a Razor file lies. All else is markup. */
export interface RazorParts {
  /** The statements and members, in order. */
  readonly code: Span[];
  /** The braces of each `@code` and `@functions` block, with what they hold. */
  readonly memberBlocks: Span[];
  /** Expressions that are part of the markup, as `@total` and a component's attributes are. */
  readonly expressions: Span[];
  /** Markup that stands in code as a value: `@<p>Hi</p>`. */
  readonly templates: Span[];
  readonly directives: Directive[];
  readonly comments: Span[];
}

/** `@inject ILogger Logger`, from its `@` to the end of its value. */
export interface Directive extends Span {
  readonly keyword: string;
  readonly value: string;
}

const LINE_DIRECTIVES = wordSet(`
  using inject inherits implements model namespace typeparam page layout attribute rendermode preservewhitespace
  addTagHelper removeTagHelper tagHelperPrefix`);
/** Each statement that opens a code block, and the words with which it may go on after one. */
const STATEMENTS = new Map<string, RegExp | undefined>([
  ['if', /else\b/y],
  ['try', /(?:catch|finally)\b/y],
  ['do', /while\b/y],
  ...['for', 'foreach', 'while', 'switch', 'lock', 'using'].map((word) => [word, undefined] as const),
]);
const VOID_ELEMENTS = wordSet('area base br col embed hr img input link meta param source track wbr');

const WORD = /[\p{L}_][\p{L}\p{N}_]*/uy;
/** `.Total` or `?.Total`, or the `?` of `?[0]`. */
const NEXT_MEMBER = /(?:[?!]?\.[\p{L}_][\p{L}\p{N}_]*|[?!](?=[[(]))/uy;
/** `<div` or `</div`: the name. */
const TAG_START = /<\/?!?([\p{L}_][^\s/>@]*)/uy;
/** What follows the `await` of `await foreach (`. */
const AWAITED_STATEMENT = /\s+foreach\s*\(/y;
const OPENING_BRACE = /\s*\{/y;
/** Matches where only white space or a Razor comment stands before on the line. */
const LINE_START = /(?<=(?:^|[\r\n]|\*@)[ \t\ufeff]*)/y;
/** The rest of a line, up to a comment. */
const LINE_VALUE = /(?:(?!@\*|\/\/)[^\r\n])*/y;
const RAZOR_TRIVIA = /(?:\s|@\*[^]*?\*@)*/y;
/** ` Scripts {`, after `@section`. */
const SECTION_START = /\s+\w+\s*\{/y;

/** Never fails on a damaged file: what cannot be told from markup is markup. */
export function scanRazor(text: string, isComponent: boolean): RazorParts {
  const scanner = new Scanner(text, isComponent);
  scanner.readMarkup(0, 'file');
  return scanner.parts;
}

/** Each `read` method takes the offset at which something starts, and gives the one after it. */
class Scanner {
  readonly parts: RazorParts = {
    code: [],
    memberBlocks: [],
    expressions: [],
    templates: [],
    directives: [],
    comments: [],
  };
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly isComponent: boolean,
  ) {}

  /** To the end of the file, of the element that starts here, or of the section that has just been opened. */
  readMarkup(from: number, until: 'file' | 'element' | 'section'): number {
    const { text } = this;
    const outer = until === 'element' ? this.match(TAG_START, from)?.[1]?.toLowerCase() : undefined;
    let [at, open] = [from, until === 'element' ? 0 : 1];
    while (at < text.length) {
      if (until === 'section' && '{}'.includes(text.charAt(at))) open += text[at] === '{' ? 1 : -1;
      const tag = text[at] === '<' ? this.match(TAG_START, at) : undefined;
      const name = tag?.[1]?.toLowerCase();
      if (text[at] === '@') at = this.readTransition(at);
      else if (text[at] === '<' && text.startsWith('<!--', at)) at = this.readHtmlComment(at);
      else if (!tag || name === undefined) at++;
      else {
        const isEnd = text[at + 1] === '/';
        at = this.readAttributes(at + tag[0].length, this.isComponent && name !== tag[1]);
        const isEmpty = text[at - 2] === '/' || (VOID_ELEMENTS.has(name) && (!this.isComponent || name === tag[1]));
        if (name === outer && !isEmpty) open += isEnd ? -1 : 1;
        if (name === 'script' && !isEnd && !isEmpty) at = this.readText(at, this.find(/<\/script/gi, at));
      }
      if (open <= 0) break;
    }
    return at;
  }

  /** Markup in which `<` means nothing. */
  private readText(from: number, limit: number): number {
    let at = from;
    while (at < limit) at = this.text[at] === '@' ? this.readTransition(at) : at + 1;
    return at;
  }

  /** A view runs the code in an HTML comment, and a component does not. */
  private readHtmlComment(start: number): number {
    const end = Math.min(this.text.length, this.find(/-->/g, start) + 3);
    return this.isComponent ? end : this.readText(start, end);
  }

  /** A component's attributes may be C# without an `@`, and so may those whose names start with one. */
  private readAttributes(from: number, areExpressions: boolean): number {
    const { text } = this;
    let [at, quote, hasCode] = [from, '', areExpressions];
    for (; at < text.length && (quote !== '' || !'<>'.includes(text.charAt(at)));) {
      const character = text.charAt(at);
      if (character === quote || (quote === '' && '"\''.includes(character))) quote = quote === '' ? character : '';
      hasCode ||= character === '@' && quote === '';
      at = character === '@' ? this.readTransition(at) : at + 1;
    }
    if (hasCode) this.parts.expressions.push({ start: from, end: at });
    return text[at] === '>' ? at + 1 : at;
  }

  private readTransition(start: number): number {
    const { text, parts } = this;
    const next = text.charAt(start + 1);
    if (next === '@') return start + 2;
    if (next === '*') return this.readComment(start);
    // The braces of `@{ }` are no scope.
    if (next === '{') return this.readCode(start + 2) + 1;
    const isAddress = next !== '(' && /[\p{L}\p{N}]/u.test(text.charAt(start - 1));
    if (isAddress) return start + 1;
    const word = this.match(WORD, start + 1)?.[0] ?? '';
    const after = start + 1 + word.length;
    const brace = this.match(OPENING_BRACE, after);
    if (brace && (word === 'functions' || (word === 'code' && this.isComponent))) {
      const end = this.readCode(after + brace[0].length) + 1;
      parts.memberBlocks.push({ start: after + brace[0].length - 1, end });
      return end;
    }
    const section = word === 'section' && !this.isComponent ? this.match(SECTION_START, after) : undefined;
    if (section) return this.readMarkup(after + section[0].length, 'section');
    const isStatement = STATEMENTS.has(word) && /[({]/.test(text.charAt(skipTrivia(text, after)));
    if (isStatement) return this.readStatement(start + 1, STATEMENTS.get(word));
    if (word === 'await' && this.match(AWAITED_STATEMENT, after)) return this.readStatement(start + 1, undefined);
    const isDirective = LINE_DIRECTIVES.has(word) && /[ \t]/.test(text.charAt(after)) && this.match(LINE_START, start);
    if (!isDirective) return this.readExpression(start + 1, word);
    const value = (this.match(LINE_VALUE, after)?.[0] ?? '').replace(/(?<![\s;])[\s;]+$/, '');
    parts.directives.push({ start, end: after + value.length, keyword: word, value: value.trim() });
    return after + value.length;
  }

  private readComment(start: number): number {
    const end = Math.min(this.text.length, this.find(/\*@/g, start + 2) + 2);
    this.parts.comments.push({ start, end });
    return end;
  }

  /** `(a + b)`, `order.Lines[0].Total()` or `await Load()`. */
  private readExpression(start: number, word: string): number {
    const { text } = this;
    let at = start + word.length;
    if (word === 'await' && text[at] === ' ') at += 1 + (this.match(WORD, at + 1)?.[0].length ?? 0);
    if (word === '' && text[at] === '(') at = this.endOfBrackets(at);
    for (let before = -1; word !== '' && before !== at;) {
      before = at;
      at = /[[(]/.test(text.charAt(at)) ? this.endOfBrackets(at) : at + (this.match(NEXT_MEMBER, at)?.[0].length ?? 0);
    }
    this.parts.expressions.push({ start, end: at });
    return at;
  }

  /** `if (a) { } else { }`, or `do { } while (a);`. */
  private readStatement(start: number, continuation: RegExp | undefined): number {
    const { text } = this;
    for (let from = start; ;) {
      let at = findBracket(text, from);
      while (text[at] === '(') at = findBracket(text, this.endOfBrackets(at));
      if (text[at] === '{' || text[at] === ';') this.parts.code.push({ start: from, end: at + 1 });
      if (text[at] !== '{') return text[at] === ';' ? at + 1 : from + 1;
      const close = this.readCode(at + 1);
      this.parts.code.push({ start: close, end: Math.min(text.length, close + 1) });
      from = skipTrivia(text, close + 1 + (this.match(RAZOR_TRIVIA, close + 1)?.[0].length ?? 0));
      if (!continuation || !this.match(continuation, from)) return close + 1;
    }
  }

  /** The inside of a block. Gives the offset of the brace that closes it. */
  private readCode(from: number): number {
    checkNesting(++this.depth);
    const { text } = this;
    let [start, statementStart, braces] = [from, from, 0];
    let at = findInCode(text, from);
    for (; at < text.length && (text[at] !== '}' || braces > 0); at = findInCode(text, at)) {
      const mark = text.charAt(at);
      if (mark === '{' || mark === '}') braces += mark === '{' ? 1 : -1;
      const isMark = mark !== '<' && mark !== '@';
      const read = isMark ? undefined : this.readerInCode(at, skipTrivia(text, statementStart) === at);
      if (read) this.parts.code.push({ start, end: at });
      at = read ? (start = read()) : at + 1;
      if (read || isMark) statementStart = at;
    }
    this.parts.code.push({ start: Math.min(start, at), end: at });
    this.depth--;
    return at;
  }

  /** Undefined where the `<` or `@` is C#'s own. */
  private readerInCode(at: number, startsStatement: boolean): (() => number) | undefined {
    const { text } = this;
    const next = text.charAt(at + 1);
    if (text[at] === '<') return startsStatement ? () => this.readMarkup(at, 'element') : undefined;
    if (next === ':') return () => this.readText(at + 2, this.find(/[\r\n]/g, at));
    if (next === '<') return () => this.readTemplate(at);
    return next === '*' || (startsStatement && !'"$'.includes(next)) ? () => this.readTransition(at) : undefined;
  }

  /** It is a value, so statements in it cannot be told from those around it. They count as markup. */
  private readTemplate(start: number): number {
    const { code, expressions, templates } = this.parts;
    const known = code.length;
    const end = this.readMarkup(start + 1, 'element');
    expressions.push(...code.splice(known));
    templates.push({ start, end });
    return end;
  }

  private endOfBrackets(open: number): number {
    const { text } = this;
    let depth = 0;
    for (let at = open; at < text.length; at = findBracket(text, at + 1)) {
      if (text[at] !== ';') depth += '([{'.includes(text.charAt(at)) ? 1 : -1;
      if (depth === 0) return at + 1;
    }
    return text.length;
  }

  private match(sticky: RegExp, at: number): RegExpExecArray | undefined {
    sticky.lastIndex = at;
    return sticky.exec(this.text) ?? undefined;
  }

  private find(global: RegExp, from: number): number {
    return this.match(global, from)?.index ?? this.text.length;
  }
}
