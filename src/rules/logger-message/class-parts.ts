import { remember } from '../../core/memo.js';
import { countUpTo } from '../../core/source-file.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { hasConditional } from '../../csharp/text/conditionals.js';
import { opaqueSpans, punctuationFinder, skipTrivia } from '../../csharp/text/lexer.js';
import { withoutText } from '../../csharp/text/masking.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { consultText } from '../../workspace/files/file-tree.js';
import type { Repository } from '../../workspace/repository.js';

/** One declaration of a class. A partial class has several. */
export interface Part {
  readonly file: CSharpFile;
  readonly outline: TypeOutline;
}

/** A name that is looked up in the class: `a`, but not the `b` of `a.b`. */
const SIMPLE_NAME = /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*/gu;

/** The name that is the same in every part. */
export function fullNameOfType(type: TypeOutline): string {
  const names = typesAround(type).map(({ name, arity }) => (arity > 0 ? `${name}\`${arity}` : name));
  return [type.scope.name, ...names.reverse()].filter((name) => name !== '').join('.');
}

/** The parts in the checked file are read from its draft, which has the other rules' fixes. */
export function partsOf(type: TypeOutline, { file, semantics }: RuleContext): Part[] {
  if (!type.modifiers.includes('partial')) return [{ file, outline: type }];
  const name = fullNameOfType(type);
  const here = file.outline.types.filter((each) => each.name === type.name).map((outline) => ({ file, outline }));
  const elsewhere = semantics.compilation
    .typesNamed(type.name)
    .flatMap(({ parts }) => parts)
    .filter((part) => part.file.source.path !== file.source.path);
  return [...here, ...elsewhere].filter(({ outline }) => fullNameOfType(outline) === name);
}

/** Tells whether a class has a simple name anywhere. A new member with that name would clash with what it means, or hide that. */
export function usedNameTest(type: TypeOutline, context: RuleContext): (name: string) => boolean {
  const sets = partsOf(type, context).flatMap(({ file, outline }) => [
    namesUsedIn(outline, file),
    context.repository.facts.about(file.source.path, namesInMarkup),
  ]);
  return (name) => sets.some((names) => names.has(name));
}

/** The simple names in one declaration of a type. */
export function namesUsedIn(type: TypeOutline, file: CSharpFile): ReadonlySet<string> {
  return file.facts.about(type, namesInCode);
}

function namesInCode(type: TypeOutline, file: CSharpFile): Set<string> {
  const end = Math.min(file.text.length, lastOffsetOf(type, file));
  return new Set(withoutText(file.text, { start: type.header.start, end }).match(SIMPLE_NAME));
}

/** A Razor file is a part of the class in its code-behind. */
function namesInMarkup(codeBehindPath: string, { tree }: Repository): Set<string> {
  const path = /^(.*\.(?:razor|cshtml))\.cs$/i.exec(codeBehindPath)?.[1];
  return new Set(path === undefined ? [] : consultText(tree, path).match(SIMPLE_NAME));
}

/** `#elif DEBUG // note`: the keyword and the condition. */
const CONDITIONAL = /^#\s*(if|elif|else|endif)\b([^/]*)/;

const findClosingBrace = punctuationFinder('}');

export function typesNestedIn(type: TypeOutline, file: CSharpFile): readonly TypeOutline[] {
  return file.facts.get(typesByOuter).get(type) ?? [];
}

function typesByOuter({ outline }: CSharpFile): Map<TypeOutline | undefined, TypeOutline[]> {
  const found = new Map<TypeOutline | undefined, TypeOutline[]>();
  for (const type of outline.types) remember(found, type.outer, () => []).push(type);
  return found;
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
  const switches = file.facts.get(conditionSwitches);
  return switches[countUpTo(switches, (each) => each.offset <= offset) - 1]?.conditions ?? [];
}

/** The conditions of `inner` beyond those of `outer`. Undefined when it may be compiled without `outer`. */
export function conditionsBeyond(inner: readonly string[], outer: readonly string[]): string[] | undefined {
  return outer.every((condition, index) => inner[index] === condition) ? inner.slice(outer.length) : undefined;
}

export function allOf(conditions: readonly string[]): string {
  return conditions.map((each) => (conditions.length > 1 && each.includes('||') ? `(${each})` : each)).join(' && ');
}

function conditionSwitches({ text }: CSharpFile): { offset: number; conditions: string[] }[] {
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
