import type { SourceFile } from '../../core/source-file.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { editorConfigOf, type Properties } from '../../workspace/msbuild/editor-config.js';

const DEFAULT_MAX_LINE_LENGTH = 120;
const DEFAULT_INDENT_SIZE = 4;
/** How many lines to look back for the one that opened the block. */
const LINES_SEARCHED = 200;
/** So many long lines in a file are its authors' habit. */
const HABITUAL_LINES = 6;
/** So many wrapped calls show a habit too. */
const HABITUAL_CALLS = 4;

/** How wide a file's lines may be, and how it indents them. */
export class FileStyle {
  /** Infinity where `.editorconfig` says `off`. */
  readonly maxLineLength: number;
  private readonly tabWidth: number;
  private knownHabitualWidth: number | undefined;
  private knownClosing: boolean | undefined;

  constructor(
    private readonly source: SourceFile,
    private readonly config: Properties,
  ) {
    const limit = config.get('max_line_length') === 'off' ? Infinity : this.number('max_line_length');
    this.maxLineLength = limit ?? DEFAULT_MAX_LINE_LENGTH;
    this.tabWidth = this.number('tab_width') ?? this.number('indent_size') ?? DEFAULT_INDENT_SIZE;
  }

  /** How far past the limit several of the file's lines reach. Zero if none do, or if `.editorconfig` sets the limit. */
  get habitualWidth(): number {
    if (this.config.get('max_line_length') !== undefined) return 0;
    return (this.knownHabitualWidth ??=
      this.source.text
        .split('\n')
        .map((line) => this.widthOf(line))
        .filter((width) => width > this.maxLineLength)
        .sort((a, b) => b - a)[HABITUAL_LINES - 1] ?? 0);
  }

  /** Nearly all of the file's wrapped argument lists end with a `)` on a line of its own, as CSharpier writes them. */
  get closesOnOwnLine(): boolean {
    if (this.knownClosing !== undefined) return this.knownClosing;
    const count = (pattern: RegExp): number => this.source.text.match(pattern)?.length ?? 0;
    const wrapped = count(/\(\r?\n/g);
    return (this.knownClosing = wrapped >= HABITUAL_CALLS && count(/\n[ \t]*\)/g) >= wrapped * 0.9);
  }

  /** In columns. */
  widthOf(line: string): number {
    if (!line.includes('\t')) return line.trimEnd().length;
    const [first = '', ...afterTabs] = line.trimEnd().split('\t');
    return afterTabs.reduce(
      (width, text) => width - (width % this.tabWidth) + this.tabWidth + text.length,
      first.length,
    );
  }

  /** One level of indentation: as the code around the offset has it, or else as `.editorconfig` says. */
  indentUnitAt(offset: number): string {
    const { source } = this;
    const own = source.indentationAt(offset);
    if (own.includes('\t') || (own === '' && this.config.get('indent_style') === 'tab')) return '\t';
    const start = source.lineAt(offset);
    for (let line = start - 1; line > Math.max(0, start - LINES_SEARCHED); line--) {
      const span = source.linesSpan(line, line);
      const step = own.length - source.indentationAt(span.start).length;
      if (step <= 0 || /^\s*(?:$|#|\/\/)/.test(source.text.slice(span.start, span.end))) continue;
      if (step >= 2 && step <= DEFAULT_INDENT_SIZE) return ' '.repeat(step);
      break;
    }
    return ' '.repeat(Math.min(8, this.number('indent_size') ?? DEFAULT_INDENT_SIZE));
  }

  private number(key: string): number | undefined {
    const value = Number(this.config.get(key));
    return Number.isInteger(value) && value > 0 ? value : undefined;
  }
}

export function fileStyleOf(context: RuleContext): FileStyle {
  return context.facts.get(readStyle);
}

function readStyle({ file: { source }, repository }: RuleContext): FileStyle {
  return new FileStyle(source, editorConfigOf(source.path, repository));
}

/** New code must then keep to its rules, such as those for a local's name (SA1312), a last comma (SA1413) and `this.` (SA1101). */
export function hasStyleCop({ semantics }: RuleContext): boolean {
  return semantics.compilation.references(/^StyleCop\.Analyzers/i);
}
