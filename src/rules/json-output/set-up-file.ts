import path from 'node:path';
import type { Edit } from '../../core/edit.js';
import type { Violation } from '../../core/finding.js';
import { orRefusal, Refusal } from '../../core/refusal.js';
import { covers, type SourceFile, type Span } from '../../core/source-file.js';
import { code } from '../../core/wording.js';
import { Semantics } from '../../csharp/semantics/semantics.js';
import { type JsonFile, reasonForJsonFile } from '../../fixes/outputs/json-file-reason.js';
import { PathAllotment } from '../../fixes/outputs/log-paths.js';
import { Application, type Code } from '../../logging/outputs/application.js';
import { nlogVersionOf } from '../../logging/outputs/nlog/targets.js';
import { applicationsOf, SetUps } from '../../logging/outputs/set-up.js';
import type { Repository } from '../../workspace/repository.js';

/** The change that turns one log file to JSON. */
export interface Conversion extends Omit<JsonFile, 'setUpPath'> {
  readonly edits: readonly Edit[];
  readonly distantEdits?: readonly Edit[];
}

/** A path as the set-up writes it, or the end of one that code builds. */
export interface WrittenPath extends Span {
  readonly isWhole: boolean;
}

/** A line that names a file only to log to it. */
const SETS_FILE_UP = /\.(?:Rolling|WriteTo)?File\(|FileName\s*=/;

/** One file in which outputs are set up, with what their fixes share. */
export class SetUpFile {
  private readonly paths = new PathAllotment([]);
  private knownApplications: Application[] | undefined;

  constructor(
    readonly source: SourceFile,
    readonly repository: Repository,
  ) {}

  /** Those that run it. Empty for a file in no project. */
  get applications(): readonly Application[] {
    const { resolvers } = SetUps.in(this.repository);
    return (this.knownApplications ??= applicationsOf(this.source.path, this.repository).map(
      (project) => new Application(project, resolvers),
    ));
  }

  /** Undefined unless all its applications have the same major version. */
  get nlogVersion(): number | undefined {
    const versions = this.applications.map(({ projects }) => nlogVersionOf(projects));
    return versions.every((version) => version === versions[0]) ? versions[0] : undefined;
  }

  /** The names at which a pattern matches in a C# file. */
  names(pattern: RegExp): Code[] {
    const offsets = [...this.source.text.matchAll(pattern)].map(({ index }) => index);
    if (offsets.length === 0) return [];
    const { resolvers } = SetUps.in(this.repository);
    const file = resolvers.codeBase.open(this.source);
    const semantics = new Semantics(file, resolvers);
    return offsets.flatMap((offset) => {
      const node = file.syntaxAt(offset);
      return node?.type === 'identifier' && node.start === offset ? { node, semantics } : [];
    });
  }

  /** Keeps new names clear of the paths that the file's outputs have now. */
  reserve(paths: readonly (Span | undefined)[]): void {
    for (const span of paths) if (span) this.paths.hold(this.textAt(span), String(span.start), this.textAt(span));
  }

  /**
   * The edit that gives a path the extension of JSON. Undefined for one that stays.
   * @throws Refusal
   */
  rename(written: WrittenPath | undefined): (Pick<Conversion, 'rename'> & { edit: Edit }) | undefined {
    if (!written) return undefined;
    const { start, end, isWhole } = written;
    const from = this.textAt(written);
    const to = this.paths.rename(String(start), from);
    if (to === from) return undefined;
    this.checkUnnamedElsewhere(written);
    return { rename: { from, to, isWhole }, edit: { start, end, text: to } };
  }

  /** @param convert Throws a Refusal whose message follows "as". */
  violation({ start, end }: Span, convert: () => Conversion): Violation {
    const conversion = orRefusal(convert);
    if (conversion instanceof Refusal) {
      const reason = `This log file is text. There is no automatic fix, as ${conversion.message}.`;
      return { start, end, risk: 'high', reason, edits: [] };
    }
    const { path: setUpPath } = this.source;
    const { edits, distantEdits = [] } = conversion;
    const reason = reasonForJsonFile({ ...conversion, setUpPath }, this.repository);
    const group = { group: `${setUpPath}#json-output:${this.source.lineAt(start)}`, distantEdits };
    return { start, end, risk: 'medium', reason, edits, ...(distantEdits.length > 0 ? group : {}) };
  }

  private textAt({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  /**
   * Code that opens the log by its name, to show it or to pack it for support, would no longer find it.
   * @throws Refusal
   */
  private checkUnnamedElsewhere(written: Span): void {
    const name = /(?:^|[/\\])(\w[\w.-]*\.\w+)$/.exec(this.textAt(written).slice(-80))?.[1];
    if (name === undefined) return;
    const pattern = new RegExp(String.raw`["/\\]${name.replaceAll('.', '\\.')}"`);
    const other = this.applications
      .flatMap((application) => application.mentions(pattern))
      .find(({ file: { source, comments }, offset }) => {
        const line = source.linesSpan(source.lineAt(offset), source.lineAt(offset));
        const isOwn = source.path === this.source.path && covers(line, written.start);
        const isSetUp = SETS_FILE_UP.test(source.text.slice(line.start, line.end));
        return !isOwn && !isSetUp && !comments.some((comment) => covers(comment, offset));
      });
    if (other) {
      const { source } = other.file;
      throw new Refusal(
        `line ${source.lineAt(other.offset)} of ${path.posix.basename(source.path)} also names ${code(name)}, and may expect text`,
      );
    }
  }
}

/** What stands between the quotes in XML or JSON. NLog puts the folder of the built application before a path. */
export function quotedPath({ start, end }: Span): WrittenPath {
  return { start: start + 1, end: end - 1, isWhole: false };
}
