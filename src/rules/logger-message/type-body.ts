import { remember } from '../../core/memo.js';
import { countUpTo } from '../../core/source-file.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { hasConditional } from '../../csharp/text/conditionals.js';
import { opaqueSpans, punctuationFinder, skipTrivia } from '../../csharp/text/lexer.js';
import type { TypeOutline } from '../../csharp/text/outline.js';

/** Where a type's body ends, and under which `#if` a place is compiled. */

/** `#elif DEBUG // note`: the keyword and the condition. */
const CONDITIONAL = /^#\s*(if|elif|else|endif)\b([^/]*)/;

const findClosingBrace = punctuationFinder('}');
const nestedByFile = new WeakMap<CSharpFile, Map<TypeOutline, TypeOutline[]>>();
const conditionsByFile = new WeakMap<CSharpFile, { offset: number; conditions: string[] }[]>();

export function typesNestedIn(type: TypeOutline, file: CSharpFile): readonly TypeOutline[] {
  const byOuter = remember(nestedByFile, file, () => {
    const found = new Map<TypeOutline, TypeOutline[]>();
    for (const each of file.outline.types) if (each.outer) remember(found, each.outer, () => []).push(each);
    return found;
  });
  return byOuter.get(type) ?? [];
}

/** Innermost first. */
export function typesAround(type: TypeOutline): TypeOutline[] {
  return type.outer ? [type, ...typesAround(type.outer)] : [type];
}

/** The offset of the `}` or `;` that ends a type, if its text is sound. */
export function lastOffsetOf(type: TypeOutline, file: CSharpFile): number {
  const { text } = file;
  if (text[type.header.end] !== '{') return type.header.end;
  if (type.keyword === 'enum') return findClosingBrace(text, type.header.end);
  const nested = typesNestedIn(type, file).at(-1);
  const content = Math.max(
    type.header.end + 1,
    type.members.at(-1)?.end ?? 0,
    nested ? lastOffsetOf(nested, file) + 1 : 0,
  );
  let offset = skipTrivia(text, content);
  while (text[offset] === ';') offset = skipTrivia(text, offset + 1);
  return offset;
}

/** What must hold for an offset to be compiled: one condition for each `#if` around it, outermost first. */
export function conditionsAt(offset: number, file: CSharpFile): readonly string[] {
  const switches = remember(conditionsByFile, file, () => conditionSwitches(file.text));
  return switches[countUpTo(switches, (each) => each.offset <= offset) - 1]?.conditions ?? [];
}

/** The conditions of `inner` beyond those of `outer`. Undefined when it may be compiled without `outer`. */
export function conditionsBeyond(inner: readonly string[], outer: readonly string[]): string[] | undefined {
  return outer.every((condition, index) => inner[index] === condition) ? inner.slice(outer.length) : undefined;
}

export function allOf(conditions: readonly string[]): string {
  return conditions.map((each) => (conditions.length > 1 && each.includes('||') ? `(${each})` : each)).join(' && ');
}

function conditionSwitches(text: string): { offset: number; conditions: string[] }[] {
  const switches: { offset: number; conditions: string[] }[] = [];
  const open: { earlier: string[]; own: string[] }[] = [];
  for (const { kind, start, end } of hasConditional(text) ? opaqueSpans(text, { start: 0, end: text.length }) : []) {
    const [, keyword, written = ''] = (kind === 'directive' && CONDITIONAL.exec(text.slice(start, end))) || [];
    if (keyword === undefined) continue;
    const previous = keyword === 'if' ? undefined : open.pop();
    const earlier = previous ? [...previous.earlier, ...previous.own.map(negated)] : [];
    if (keyword !== 'endif') open.push({ earlier, own: keyword === 'else' ? [] : [written.trim()] });
    switches.push({ offset: end, conditions: open.map((branch) => allOf([...branch.earlier, ...branch.own])) });
  }
  return switches;
}

function negated(condition: string): string {
  if (/^!\w+$/.test(condition)) return condition.slice(1);
  return /^\w+$/.test(condition) ? `!${condition}` : `!(${condition})`;
}
