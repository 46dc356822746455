import { checkNesting } from '../../core/limits.js';
import type { Span } from '../../core/source-file.js';
import { blankOut, hasConditional, unbalancedAlternatives } from './conditionals.js';
import { punctuationFinder, skipTrivia } from './lexer.js';
import { NAME, NAME_PART, NAME_START } from './names.js';

/**
 * Where a file's namespaces, types and members lie, found by pairing brackets. It costs a small fraction of a parse,
 * so the parser sees only the members that matter, and an error in one member cannot reach another.
 */
export interface Outline {
  readonly root: NamespaceScope;
  /** Nested types too. */
  readonly types: readonly TypeOutline[];
  /** Every member of every type and every run of top-level statements, in file order. */
  readonly members: readonly MemberOutline[];
}

export interface UsingDirective extends Span {
  /** The namespace or type, as written but without `global::`. */
  readonly target: string;
  readonly alias: string | undefined;
  readonly isStatic: boolean;
  readonly isGlobal: boolean;
}

/** What a `using` brings into scope, whether a directive or the project asks for it. */
export type Import = Pick<UsingDirective, 'target' | 'alias' | 'isStatic'>;

/** A file, or a namespace declaration in it. */
export interface NamespaceScope {
  /** The full name; empty for the file itself. */
  readonly name: string;
  readonly parent: NamespaceScope | undefined;
  readonly usings: UsingDirective[];
}

export interface TypeOutline {
  readonly name: string;
  /** `class`, `struct`, `interface`, `enum`, `record` or `delegate`. */
  readonly keyword: string;
  readonly arity: number;
  readonly modifiers: readonly string[];
  readonly header: Span;
  readonly scope: NamespaceScope;
  readonly outer: TypeOutline | undefined;
  readonly members: MemberOutline[];
}

export interface MemberOutline extends Span {
  /** Up to the body or the initializer. */
  readonly header: Span;
  /** The header without attributes, comments and what stands in brackets. */
  readonly summary: string;
  readonly scope: NamespaceScope;
  /** Undefined for top-level statements. */
  readonly owner: TypeOutline | undefined;
}

const TYPE_MODIFIER = 'public|private|protected|internal|static|sealed|abstract|partial|readonly|ref|unsafe|new|file';
/** `class`, or `record struct`, whose keyword is `record`. */
const TYPE_KEYWORD = /(class|struct|interface|enum|record)(?:\s+(?:class|struct))?/;
/** `public sealed class Cache<K, V>`: the modifiers, the keyword, the name and the type parameters. */
const TYPE_HEADER = new RegExp(
  String.raw`^((?:(?:${TYPE_MODIFIER})\s+)*)${TYPE_KEYWORD.source}\s+@?(${NAME.source})\s*(<[^>]*>)?`,
);
/** `public delegate Task<int> Parse<T>()`, in the same four parts. The return type may be a tuple, which is `()`. */
const DELEGATE_HEADER = new RegExp(
  String.raw`^((?:(?:${TYPE_MODIFIER})\s+)*)(delegate)\s[^]*?[\s>?)]@?(${NAME.source})\s*(?:(<[^<>]*>)\s*)?\(\)`,
);
const NAMESPACE_HEADER = /^namespace\s+(\S[^]*)$/;
/** `global using static `. */
const USING_KEYWORDS = /(global\s+)?using\s+(static\s+)?(?:unsafe\s+)?/;
/** `Ids = List<int>`: the alias and its target. */
const ALIAS = new RegExp(String.raw`@?(${NAME_PART.source}+)\s*=([^;]+)`);
/** `System.IO` or `Pair<int, int>`, but not the `var file` of a using statement. */
const IMPORTED = new RegExp(String.raw`((?:@|${NAME_START.source})[^\s;(.,]*(?:\s*[.,]\s*[^\s;(.,]+)*)\s*`);
const USING = new RegExp(`^${USING_KEYWORDS.source}(?:${ALIAS.source}|${IMPORTED.source});$`);
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\/|#[^\r\n]*/g;

const findInHeader = punctuationFinder('()[]{};=');
const findBrace = punctuationFinder('{}');
const findInInitializer = punctuationFinder('{};');

export function outlineOf(text: string): Outline {
  const reader = new OutlineReader(hasConditional(text) ? blankOut(text, unbalancedAlternatives(text)) : text);
  const root: NamespaceScope = { name: '', parent: undefined, usings: [] };
  // A stray closing brace ends a body early; what follows is still read.
  for (let at = 0; at < text.length;) at = reader.readBody(at, root, undefined, 0);
  return { root, types: reader.types, members: reader.members };
}

/**
 * The outline of one class whose members lie apart from its declaration, as those of a Razor file do.
 * @param declaration Where the class starts, with its namespace and usings. It runs to the end of the text.
 * @param blocks Further members, in braces.
 * @param fields Further fields, without their semicolons.
 */
export function outlineOfClass(
  text: string,
  declaration: number,
  blocks: readonly Span[],
  fields: readonly Span[],
): { outline: Outline; owner: TypeOutline | undefined } {
  const reader = new OutlineReader(hasConditional(text) ? blankOut(text, unbalancedAlternatives(text)) : text);
  const root: NamespaceScope = { name: '', parent: undefined, usings: [] };
  reader.readBody(declaration, root, undefined, 0);
  const [owner] = reader.types;
  if (owner) {
    const { scope } = owner;
    for (const { start } of blocks) reader.readBody(start + 1, scope, owner, 1);
    for (const header of fields)
      reader.addMember({ ...header, header, summary: text.slice(header.start, header.end), scope, owner });
  }
  const members = reader.members.sort((a, b) => a.start - b.start);
  return { outline: { root, types: reader.types, members }, owner };
}

class OutlineReader {
  readonly types: TypeOutline[] = [];
  readonly members: MemberOutline[] = [];
  private lastStatements: MemberOutline | undefined;

  constructor(private readonly text: string) {}

  /** Returns the offset after the brace that closes the body. */
  readBody(from: number, outerScope: NamespaceScope, owner: TypeOutline | undefined, depth: number): number {
    checkNesting(depth);
    const { text } = this;
    let scope = outerScope;
    let at = skipTrivia(text, from);
    for (; at < text.length && text[at] !== '}'; at = skipTrivia(text, at)) {
      const start = at;
      const { summary, end: headerEnd } = this.readHeader(start);
      const header = { start, end: headerEnd };
      const opensBlock = text[headerEnd] === '{';
      const namespace = owner ? undefined : NAMESPACE_HEADER.exec(summary)?.[1]?.replace(/[\s@]/g, '');
      const type = this.addType(summary, header, scope, owner);
      if (namespace !== undefined) {
        const inner = { name: scope.name ? `${scope.name}.${namespace}` : namespace, parent: scope, usings: [] };
        if (!opensBlock) scope = inner;
        at = opensBlock ? this.readBody(headerEnd + 1, inner, undefined, depth + 1) : headerEnd + 1;
      } else if (type && opensBlock && type.keyword !== 'enum') {
        at = this.readBody(headerEnd + 1, scope, type, depth + 1);
      } else {
        at = this.endOfMember(headerEnd);
        const member = { start, end: at, header, summary, scope, owner };
        if (!type && (owner || !this.addUsing(member))) this.addMember(member);
      }
    }
    return at + 1;
  }

  private readHeader(start: number): { summary: string; end: number } {
    const { text } = this;
    let [summary, copied, depth] = ['', start, 0];
    let at = findInHeader(text, start);
    for (; at < text.length; at = findInHeader(text, at + 1)) {
      const mark = text.charAt(at);
      if (mark === '(' || mark === '[') {
        if (depth++ === 0) summary += text.slice(copied, at) + (mark === '(' ? '()' : ' ');
      } else if (mark === ')' || mark === ']') {
        if (depth > 0 && --depth === 0) copied = at + 1;
      } else if (depth > 0 && mark === '{') {
        at = this.endOfBlock(at) - 1;
      } else if (mark === '}' || (depth === 0 && !(mark === '=' && /\boperator\W*$/.test(text.slice(copied, at))))) {
        break;
      }
    }
    if (depth === 0) summary += text.slice(copied, at);
    return { summary: summary.replace(COMMENT, ' ').trim(), end: at };
  }

  private endOfMember(headerEnd: number): number {
    const { text } = this;
    let at = headerEnd;
    if (text[at] === '{') {
      const blockEnd = this.endOfBlock(at);
      at = skipTrivia(text, blockEnd);
      if (text[at] !== '=' && text[at] !== ';') return blockEnd;
    }
    for (at = findInInitializer(text, at); text[at] === '{';) at = findInInitializer(text, this.endOfBlock(at));
    return text[at] === ';' ? at + 1 : at;
  }

  private endOfBlock(open: number): number {
    const { text } = this;
    let depth = 0;
    for (let at = open; at < text.length; at = findBrace(text, at + 1)) {
      depth += text[at] === '{' ? 1 : -1;
      if (depth === 0) return at + 1;
    }
    return text.length;
  }

  private addType(
    summary: string,
    header: Span,
    scope: NamespaceScope,
    outer: TypeOutline | undefined,
  ): TypeOutline | undefined {
    const [, modifiers = '', keyword, name, typeParameters] =
      TYPE_HEADER.exec(summary) ?? DELEGATE_HEADER.exec(summary) ?? [];
    if (keyword === undefined || name === undefined) return undefined;
    const arity = typeParameters?.split(',').length ?? 0;
    const type = { name, keyword, arity, modifiers: modifiers.split(/\s+/), header, scope, outer, members: [] };
    this.types.push(type);
    this.lastStatements = undefined;
    return type;
  }

  private addUsing({ start, end, summary, scope }: MemberOutline): boolean {
    if (!/^(?:global\s+)?using\s/.test(summary)) return false;
    const match = USING.exec(this.text.slice(start, end).replace(COMMENT, ' '));
    if (!match) return false;
    const [, global, isStatic, alias, aliased, imported] = match;
    const target = (aliased ?? imported ?? '').replace(/\s|@|global::/g, '');
    scope.usings.push({ start, end, target, alias, isStatic: isStatic !== undefined, isGlobal: global !== undefined });
    return true;
  }

  /** Top-level statements share their locals, so a run of them is one member. */
  addMember(member: MemberOutline): void {
    if (member.summary === '' && this.text[member.start] === ';') return;
    const continued = !member.owner && this.lastStatements?.scope === member.scope ? this.members.pop() : undefined;
    const added = continued ? { ...continued, end: member.end } : member;
    this.members.push(added);
    member.owner?.members.push(added);
    this.lastStatements = member.owner ? undefined : added;
  }
}
