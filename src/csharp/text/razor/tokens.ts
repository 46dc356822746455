import { wordSet } from '../../../core/wording.js';

export const LINE_DIRECTIVES = wordSet(`
  using inject inherits implements model namespace typeparam page layout attribute rendermode preservewhitespace
  addTagHelper removeTagHelper tagHelperPrefix`);
/** Each statement that opens a code block, and the words with which it may go on after one. */
export const STATEMENTS = new Map<string, RegExp | undefined>([
  ['if', /else\b/y],
  ['try', /(?:catch|finally)\b/y],
  ['do', /while\b/y],
  ...['for', 'foreach', 'while', 'switch', 'lock', 'using'].map((word) => [word, undefined] as const),
]);
export const VOID_ELEMENTS = wordSet('area base br col embed hr img input link meta param source track wbr');

export const WORD = /[\p{L}_][\p{L}\p{N}_]*/uy;
/** `.Total` or `?.Total`, or the `?` of `?[0]`. */
export const NEXT_MEMBER = /(?:[?!]?\.[\p{L}_][\p{L}\p{N}_]*|[?!](?=[[(]))/uy;
/** `<div` or `</div`: the name. */
export const TAG_START = /<\/?!?([\p{L}_][^\s/>@]*)/uy;
export const OPENING_BRACE = /\s*\{/y;
/** Matches where only white space or a Razor comment stands before on the line. */
export const LINE_START = /(?<=(?:^|[\r\n]|\*@)[ \t\ufeff]*)/y;
/** The rest of a line, up to a comment. */
export const LINE_VALUE = /(?:(?!@\*|\/\/)[^\r\n])*/y;
export const RAZOR_TRIVIA = /(?:\s|@\*[^]*?\*@)*/y;
/** ` Scripts {`, after `@section`. */
export const SECTION_START = /\s+\w+\s*\{/y;
