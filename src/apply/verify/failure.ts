import path from 'node:path';
import { orderEdits } from '../../core/edit.js';
import { type FileFindings, type Finding, offeredEdits } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import type { CommandResult } from './shell-command.js';

/** What is kept or taken back as one: a finding, or all those of a group, by file. */
export type Fix = readonly FileFindings[];

/** `error CS0103:` or `error:`. */
const ERROR = /\berror(?: [\w-]+)? ?:/i;
const WARNING = /\bwarning(?: [\w-]+)? ?:/i;
/** What test runners and crashes say. */
const TROUBLE = /\bfail|exception\b/i;
/** What stands before `error`: `src/A.cs(7,9): ` or `src/A.cs:7:9: `, with MSBuild's `2>` in front. */
const PLACE = /^(?:\d+>)?(?<file>.*?\.[a-z]+)(?:[(:](?<line>\d+)(?:[,:]\d+)*\)?)? ?:? ?$/i;
/** MSBuild ends a line with ` [App.csproj]`. */
const PROJECT_SUFFIX = / \[[^[\]]*proj(?:::[^[\]]*)?\]$/;
const MAX_LINE_LENGTH = 2000;
const MAX_QUOTED = 300;

/** What the output of a failed run says about the fixes that were on disk. */
export class Failure {
  /** Those that the run with no fix did not print too, warnings aside. */
  private readonly lines: readonly string[];

  /** @param directory The absolute folder that tree paths are relative to. */
  constructor(
    private readonly result: CommandResult,
    usual: readonly string[],
    private readonly applied: readonly Fix[],
    private readonly directory: string,
  ) {
    // Times and line numbers differ from run to run.
    const shapeOf = (line: string): string => line.replace(/\d+/g, '0');
    const known = new Set(usual.map(shapeOf));
    const fresh = [...new Set(result.lines)].filter((line) => !known.has(shapeOf(line)) && !WARNING.test(line));
    this.lines = fresh.map((line) => line.slice(0, MAX_LINE_LENGTH));
  }

  /** The line that best says what went wrong. */
  get summary(): string {
    const { lines, result } = this;
    const line = lines.find((each) => ERROR.test(each)) ?? lines.find((each) => TROUBLE.test(each)) ?? lines.at(-1);
    if (line !== undefined) return this.quote(line);
    return result.exitCode === undefined ? 'The command was killed.' : `The command exited with ${result.exitCode}.`;
  }

  /** The fixes that an error points at, each with that error: those on its line, or else all in its file. */
  blamed(candidates: readonly Fix[]): Map<Fix, string> {
    const blamed = new Map<Fix, string>();
    const sources = [...new Set(this.applied.flat().map(({ source }) => source))];
    for (const text of this.lines.filter((line) => ERROR.test(line))) {
      const { file, line } = PLACE.exec(text.slice(0, text.search(ERROR)))?.groups ?? {};
      const source = file === undefined ? undefined : this.sourceNamed(file, sources);
      if (!source) continue;
      const original = line === undefined ? 0 : originalLine(Number(line), source, findingsIn(this.applied, source));
      const inFile = candidates.filter((fix) => findingsIn([fix], source).length > 0);
      const onLine = inFile.filter((fix) => findingsIn([fix], source).some((each) => reaches(each, original, source)));
      for (const fix of onLine.length > 0 ? onLine : inFile) remember(blamed, fix, () => this.quote(text));
    }
    return blamed;
  }

  /** Those whose file the output hints at, as a stack trace does, or a test named `OrdersTests` for `Orders.cs`. */
  mentioned(candidates: readonly Fix[]): Fix[] {
    const text = this.lines.join('\n');
    const known = new Map<SourceFile, boolean>();
    const isMentioned = ({ source }: FileFindings): boolean =>
      remember(known, source, () => text.includes(path.posix.basename(source.path).replace(/\..*/, '')));
    return candidates.filter((fix) => fix.some(isMentioned));
  }

  /** A relative path may start at any project, so it counts only if it fits one file. */
  private sourceNamed(printed: string, sources: readonly SourceFile[]): SourceFile | undefined {
    const comparable = (file: string): string => `/${file.replaceAll('\\', '/').replace(/^\.?\//, '')}`.toLowerCase();
    const ending = comparable(printed);
    const fitting = sources.filter((source) => comparable(`${this.directory}/${source.path}`).endsWith(ending));
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  private quote(line: string): string {
    const short = line.replace(PROJECT_SUFFIX, '').replaceAll(this.directory + path.sep, '');
    return short.length > MAX_QUOTED ? `${short.slice(0, MAX_QUOTED)}...` : short;
  }
}

function findingsIn(fixes: readonly Fix[], source: SourceFile): Finding[] {
  return fixes.flat().flatMap((part) => (part.source === source ? part.findings : []));
}

function reaches({ line, endLine, distantEdits = [] }: Finding, wanted: number, source: SourceFile): boolean {
  return (line <= wanted && wanted <= endLine) || distantEdits.some(({ start }) => source.lineAt(start) === wanted);
}

/** The line of the unchanged file that a line of the fixed one comes from. */
function originalLine(line: number, source: SourceFile, applied: readonly Finding[]): number {
  let shift = 0;
  for (const { start, end, text } of orderEdits(offeredEdits(applied))) {
    const [first, last] = [source.lineAt(start), source.lineAt(end)];
    const breaks = text.split(source.lineEndAt(start).slice(-1)).length - 1;
    if (line < first + shift) break;
    if (line <= first + shift + breaks) return first;
    shift += breaks - (last - first);
  }
  return line - shift;
}
