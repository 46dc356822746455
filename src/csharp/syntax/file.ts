import { Facts, remember } from '../../core/memo.js';
import { countUpTo, covers, type SourceFile, type Span } from '../../core/source-file.js';
import { blankOut, branchesAwayFrom, hasConditional } from '../text/conditionals.js';
import { commentsIn } from '../text/lexer.js';
import { type MemberOutline, type NamespaceScope, type Outline, outlineOf, type TypeOutline } from '../text/outline.js';
import type { RazorView } from '../text/razor/view.js';
import { type CSharpParser, FRAMES } from './parser.js';
import type { Syntax } from './syntax.js';

/** A position as name look-up sees it. */
export interface Place {
  readonly file: CSharpFile;
  readonly scope: NamespaceScope;
  readonly owner: TypeOutline | undefined;
}

type Analyse<Result> = (member: MemberOutline, file: CSharpFile) => Result;

/** A C# file whose members are parsed one by one, when asked for. */
export class CSharpFile {
  readonly facts: Facts<CSharpFile> = new Facts<CSharpFile>(this);
  readonly outline: Outline;
  private readonly parsed = new Map<MemberOutline, Map<string, Syntax>>();
  private readonly analyses = new Map<MemberOutline, Map<Analyse<unknown>, unknown>>();

  constructor(
    readonly source: SourceFile,
    readonly parser: CSharpParser,
    private readonly razor?: RazorView,
  ) {
    this.outline = razor?.outline ?? outlineOf(source.text);
  }

  /** Of a Razor file, the C#: see `RazorView`. */
  get text(): string {
    return this.razor?.text ?? this.source.text;
  }

  /** A `.razor` or `.cshtml` file, of which only the code can be changed. */
  get isRazor(): boolean {
    return this.razor !== undefined;
  }

  /** Tells whether a span holds any markup, or lies in some. */
  touchesMarkup({ start, end }: Span): boolean {
    if (!this.razor) return false;
    const { code } = this.razor.parts;
    const piece = code[countUpTo(code, (each) => each.start <= start) - 1];
    return !piece || end > piece.end;
  }

  get comments(): Span[] {
    const inCode = commentsIn(this.text, { start: 0, end: this.text.length });
    return [...inCode, ...(this.razor?.parts.comments ?? [])];
  }

  memberAt(offset: number): MemberOutline | undefined {
    const { members } = this.outline;
    const member = members[countUpTo(members, ({ start }) => start <= offset) - 1];
    return member && covers(member, offset) ? member : this.razor?.rendering;
  }

  placeAt(offset: number): Place {
    const member = this.memberAt(offset);
    return { file: this, scope: member?.scope ?? this.outline.root, owner: member?.owner };
  }

  /** The innermost node at an offset. Undefined outside members. */
  syntaxAt(offset: number): Syntax | undefined {
    const member = this.memberAt(offset);
    return member && this.syntaxOf(member, offset).at(offset);
  }

  /**
   * A member with the code of all its `#if` branches. Where those do not parse in a row, it is the member as a
   * compiler sees it that takes the branches around the offset.
   */
  syntaxOf(member: MemberOutline, offset: number = member.start): Syntax {
    this.parser.lendTo(this);
    const views = remember(this.parsed, member, () => new Map<string, Syntax>());
    const frame = member.owner && member !== this.razor?.rendering ? FRAMES.member : FRAMES.none;
    const whole = remember(views, '', () => this.parser.parse(this.text, member, frame, this.codeOf(member)));
    if (!whole.hasError) return whole;
    const code = this.codeOf(member);
    const dropped = hasConditional(code) ? branchesAwayFrom(code, offset - member.start) : [];
    const key = dropped.map(({ start }) => start).join();
    return remember(views, key, () => this.parser.parse(this.text, member, frame, blankOut(code, dropped)));
  }

  /** What `analyse` makes of a member, kept for as long as the member's syntax is. */
  analysis<Result>(member: MemberOutline, analyse: Analyse<Result>): Result {
    this.parser.lendTo(this);
    const results = remember(this.analyses, member, () => new Map<Analyse<unknown>, unknown>());
    return remember(results, analyse, () => analyse(member, this)) as Result;
  }

  /** Forgets the parsed members, as must be done when the parser releases its trees. */
  forgetSyntax(): void {
    this.parsed.clear();
    this.analyses.clear();
  }

  private codeOf(member: MemberOutline): string {
    if (member === this.razor?.rendering) return this.razor.renderingCode;
    return (this.razor?.code ?? this.text).slice(member.start, member.end);
  }
}
