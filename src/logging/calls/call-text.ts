import { punctuationFinder, skipTrivia } from '../../csharp/text/lexer.js';
import { withoutText } from '../../csharp/text/masking.js';
import { isPositional, isValidName, parseTemplate } from '../templates/template.js';

/** A call read from the text alone, for what is worth knowing of a whole file or repository but not worth a parse. */
export interface CallText {
  /** Where the method's name starts. */
  readonly offset: number;
  readonly arguments: readonly ArgumentText[];
}

export interface ArgumentText {
  readonly start: number;
  readonly code: string;
}

const METHOD_OPENING = /\w+\s*(?:<[^;()]*>\s*)?\(/y;
const findMark = punctuationFinder('(){}[],;');

export function callTextsAt(text: string, offsets: readonly number[]): CallText[] {
  return offsets.flatMap((offset) => {
    METHOD_OPENING.lastIndex = offset;
    return METHOD_OPENING.test(text) ? { offset, arguments: argumentsFrom(text, METHOD_OPENING.lastIndex) } : [];
  });
}

function argumentsFrom(text: string, from: number): ArgumentText[] {
  const found: ArgumentText[] = [];
  let [start, depth] = [skipTrivia(text, from), 0];
  for (let at = findMark(text, from); at < text.length && text[at] !== ';'; at = findMark(text, at + 1)) {
    const mark = text.charAt(at);
    if (mark !== ',') depth += '({['.includes(mark) ? 1 : -1;
    if (depth > 0 || (depth === 0 && mark !== ',')) continue;
    found.push({ start, code: text.slice(start, at).trimEnd() });
    if (depth < 0) return found;
    start = skipTrivia(text, at + 1);
  }
  return [];
}

/** One plain string, or several joined by `+`. */
function isLiteralText({ code }: ArgumentText): boolean {
  return /^@?"/.test(code) && /^["_\s+]*$/.test(withoutText(code));
}

/** Each named hole of a call's literal template with its value. Empty unless they match one to one. */
export function holesWithValues({ arguments: given }: CallText): { name: string; value: ArgumentText }[] {
  const position = given.findIndex(isLiteralText);
  const { holes } = parseTemplate(given[position]?.code ?? '');
  const values = given.slice(position + 1);
  if (holes.length !== values.length || holes.some(isPositional)) return [];
  return values
    .map((value, index) => ({ name: holes[index]?.name ?? '', value }))
    .filter(({ name }) => isValidName(name));
}
