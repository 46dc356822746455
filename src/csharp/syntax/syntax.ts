import type { Node } from 'web-tree-sitter';
import { countUpTo, covers, type Span } from '../../core/source-file.js';
import type { NodeKind } from './node-kind.js';

/** Ties a parsed piece to the file that it came from. */
interface Fragment {
  readonly text: string;
  /** Added to an offset of the piece, gives one of the file. */
  readonly shift: number;
  parseExpression(span: Span): Syntax | undefined;
}

/** A syntax node with the file's own offsets and text. It asks WebAssembly for each fact once, and only when needed. */
export class Syntax implements Span {
  readonly start: number;
  private knownType: NodeKind | undefined;
  private knownEnd: number | undefined;
  private knownChildren: Syntax[] | undefined;

  constructor(
    private readonly node: Node,
    readonly parent: Syntax | undefined,
    private readonly fragment: Fragment,
  ) {
    this.start = node.startIndex + fragment.shift;
  }

  get type(): NodeKind {
    return (this.knownType ??= this.isFoldedParentheses ? 'parenthesized_expression' : (this.node.type as NodeKind));
  }

  get end(): number {
    return (this.knownEnd ??= this.node.endIndex + this.fragment.shift);
  }

  get text(): string {
    return this.fragment.text.slice(this.start, this.end);
  }

  get fileText(): string {
    return this.fragment.text;
  }

  get hasError(): boolean {
    return this.node.hasError;
  }

  /** The named children. Keywords and punctuation are not among them. */
  get children(): readonly Syntax[] {
    return (this.knownChildren ??= this.readChildren());
  }

  get first(): Syntax | undefined {
    return this.children[0];
  }

  get last(): Syntax | undefined {
    return this.children.at(-1);
  }

  field(name: string): Syntax | undefined {
    const found = this.node.childForFieldName(name);
    if (!found) return undefined;
    return this.children.find(({ node }) => node.id === found.id) ?? new Syntax(found, this, this.fragment);
  }

  /** Whether a keyword or an operator is directly a part of this node. */
  hasToken(token: string): boolean {
    return this.node.children.some((child) => child.type === token);
  }

  child(type: NodeKind): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }

  childrenOf(type: NodeKind): Syntax[] {
    return this.children.filter((child) => child.type === type);
  }

  /** The nearest node above this one that has one of the types. */
  ancestor(types: NodeKind | ReadonlySet<NodeKind>): Syntax | undefined {
    let node = this.parent;
    while (node && !(typeof types === 'string' ? node.type === types : types.has(node.type))) node = node.parent;
    return node;
  }

  /** The innermost named node that covers an offset. */
  at(offset: number): Syntax {
    let found: Syntax | undefined;
    for (let node = this.childAt(offset); node; node = node.childAt(offset)) found = node;
    return found ?? this;
  }

  /** This node and all below it, parents first, with no recursion. */
  *descendants(enters: (node: Syntax) => boolean = () => true): Generator<Syntax> {
    const pending: Syntax[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      yield node;
      if (enters(node)) for (const child of node.children.toReversed()) pending.push(child);
    }
  }

  private childAt(offset: number): Syntax | undefined {
    const child = this.children[countUpTo(this.children, ({ start }) => start <= offset) - 1];
    return child && covers(child, offset) ? child : undefined;
  }

  /** See `maskForGrammar`. */
  private get isFoldedParentheses(): boolean {
    return this.fragment.text[this.start] === '(' && this.node.type === 'identifier';
  }

  private readChildren(): Syntax[] {
    if (!this.isFoldedParentheses) return this.node.namedChildren.map((node) => new Syntax(node, this, this.fragment));
    const inner = this.fragment.parseExpression({ start: this.start + 1, end: this.end - 1 });
    return inner ? [new Syntax(inner.node, this, inner.fragment)] : [];
  }
}

export function kindSet(...kinds: NodeKind[]): ReadonlySet<NodeKind> {
  return new Set(kinds);
}
