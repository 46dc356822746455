import type { Parser, Tree } from 'web-tree-sitter';
import { checkNesting, MAX_NESTING } from '../../core/limits.js';
import type { Span } from '../../core/source-file.js';
import { maskForGrammar } from '../text/masking.js';
import { loadGrammar } from './grammar.js';
import { Syntax } from './syntax.js';

/** What to put around a piece of a file to make it a whole program. */
export interface Frame {
  readonly before: string;
  readonly after: string;
}

export const FRAMES = {
  none: { before: '', after: '' },
  member: { before: 'class _{', after: '}' },
  methodHeader: { before: 'class _{', after: ';}' },
  propertyHeader: { before: 'class _{', after: '{get;}}' },
  typeHeader: { before: '', after: '{}' },
  statements: { before: '{', after: '}' },
  expression: { before: '_=', after: ';' },
} as const satisfies Record<string, Frame>;

/** Something that keeps syntax for later. */
interface SyntaxHolder {
  forgetSyntax(): void;
}

/** Parses pieces of C# files. Trees live in WebAssembly memory until `release` is called. */
export class CSharpParser {
  /** One for the process. It cannot parse until `load` is done. */
  static readonly shared = new CSharpParser();
  /** How many pieces it has parsed. */
  parseCount = 0;
  private trees: Tree[] = [];
  private readonly holders = new Set<SyntaxHolder>();
  private loading: Promise<void> | undefined;
  private parser: Parser | undefined;

  /** Loading the grammar takes longer than checking a few files, so it is left until one needs it. See `loadGrammar`. */
  static async load({ isForManyFiles = false } = {}): Promise<CSharpParser> {
    const { shared } = CSharpParser;
    await (shared.loading ??= loadGrammar(isForManyFiles).then((parser) => void (shared.parser = parser)));
    return shared;
  }

  get isLoaded(): boolean {
    return this.parser !== undefined;
  }

  /**
   * Offsets in the result are those of `text`.
   * @param code What to parse in the span's place, of the same length.
   */
  parse(text: string, span: Span, frame: Frame, code: string = text.slice(span.start, span.end)): Syntax {
    const masked = maskForGrammar(code);
    checkBrackets(masked);
    const tree = this.parser?.parse(frame.before + masked + frame.after);
    if (!tree) throw new Error('The C# grammar is not loaded.');
    this.trees.push(tree);
    this.parseCount++;
    return new Syntax(tree.rootNode, undefined, {
      text,
      shift: span.start - frame.before.length,
      parseExpression: (inner) => this.parseExpression(text, inner),
    });
  }

  /** Registers a holder of syntax. The next `release` tells it to forget that syntax. */
  lendTo(holder: SyntaxHolder): void {
    this.holders.add(holder);
  }

  /** Frees every tree. No `Syntax` from before the call may be used after it. */
  release(): void {
    for (const tree of this.trees) tree.delete();
    this.trees = [];
    for (const holder of this.holders) holder.forgetSyntax();
    this.holders.clear();
  }

  private parseExpression(text: string, span: Span): Syntax | undefined {
    return this.parse(text, span, FRAMES.expression).first?.first?.first?.last;
  }
}

/** The code that reads a tree recurses into brackets. */
function checkBrackets(code: string): void {
  if (code.length <= MAX_NESTING) return;
  let depth = 0;
  for (const bracket of code.match(/[(){}[\]]/g) ?? []) checkNesting((depth += '({['.includes(bracket) ? 1 : -1));
}
