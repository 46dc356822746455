import { asciiCompatible } from '../../core/encoding/encoding.js';
import { unlessSkipped } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import type { CodeBase } from '../../csharp/declarations/code-base.js';
import { type Resolvers, Semantics } from '../../csharp/semantics/semantics.js';
import { type Invocation, invocationNamedBy } from '../../csharp/syntax/expressions.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { MemberOutline } from '../../csharp/text/outline.js';
import { folderOf } from '../../workspace/files/file-tree.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import { type Site, siteIn } from './output.js';

/** Syntax of any file, with the means to look its names up. */
export interface Code {
  readonly node: Syntax;
  readonly semantics: Semantics;
}

export interface Call extends Invocation {
  readonly semantics: Semantics;
}

/** Set-up in a library is traced back through this many callers. Beyond that it counts as used. */
const MAX_CALLERS = 4;
/** In a member's summary, where the parameters are left out: `Configure<T>()`. */
const METHOD_NAME = /\b(\w+)(?:<[^<>()]*>)?\s*\(\)/;

export function siteOf({ node, semantics }: Code): Site {
  return siteIn(semantics.file.source, node);
}

/** A call's name and arguments, without the chain that leads up to it. */
export function siteOfCall({ node, nameNode, semantics }: Call): Site {
  return siteIn(semantics.file.source, { start: nameNode.start, end: node.end });
}

/** A project with all that it references, as the place to search for set-up. It holds syntax, so it must not be kept. */
export class Application {
  readonly repository: Repository;
  /** Its own project comes first. */
  readonly projects: readonly Project[];
  private readonly codeBase: CodeBase;
  private readonly semanticsByFile = new Map<CSharpFile, Semantics>();

  constructor(
    readonly project: Project,
    private readonly resolvers: Resolvers,
  ) {
    this.codeBase = resolvers.codeBase;
    this.repository = this.codeBase.repository;
    this.projects = this.repository.projects.closure(project);
  }

  /** Stands for the application as a whole. */
  get site(): Site {
    return { path: this.project.path, start: 0, end: 0, line: 1 };
  }

  get packages(): string[] {
    return this.projects.flatMap((project) => project.all('packages').map(({ name }) => name));
  }

  /** The files whose names match, directly in the folders of some projects. */
  filesNamed(matches: (path: string) => boolean, projects: readonly Project[] = [this.project]): SourceFile[] {
    const { repository } = this;
    const paths = projects.flatMap(({ folder }) =>
      repository.pathsIn(folder).filter((path) => folderOf(path) === folder && matches(path)),
    );
    repository.tree.prefetch?.(paths);
    return [...new Set(paths)].flatMap((path) => unlessSkipped(() => repository.open(path)) ?? []);
  }

  /** The C# files whose text matches, comments included. */
  pathsWith(pattern: RegExp): string[] {
    return [...new Set(this.projects.flatMap((project) => this.textsOf(project).pathsWith(pattern)))];
  }

  /** The names at which a pattern matches, whether the application runs that code or not. */
  namesAnywhere(pattern: RegExp): Code[] {
    return this.mentions(pattern).flatMap(({ file, offset }) => {
      const node = file.syntaxAt(offset);
      return node?.type === 'identifier' && node.start === offset ? { node, semantics: this.semanticsOf(file) } : [];
    });
  }

  /** The names at which a pattern matches, in code that the application may run. */
  names(pattern: RegExp): Code[] {
    return this.namesAnywhere(pattern).filter(({ node, semantics }) => this.mayRun(semantics.file, node.start));
  }

  /** @param names Alternatives of a pattern, as in `AddConsole|AddDebug`. */
  calls(names: string): Call[] {
    return this.names(new RegExp(String.raw`\b(?:${names})\s*[(<]`)).flatMap(({ node, semantics }) => {
      const invocation = invocationNamedBy(node);
      return invocation ? { ...invocation, semantics } : [];
    });
  }

  /** Each `new` of a type whose name matches. */
  creations(names: string): Code[] {
    return this.names(new RegExp(String.raw`\b(?:${names})\b`)).flatMap(({ node, semantics }) => {
      const created = creationOfType(node);
      return created ? { node: created, semantics } : [];
    });
  }

  /** Where a pattern matches, in code, strings and comments alike. */
  mentions(pattern: RegExp): { file: CSharpFile; offset: number }[] {
    const everywhere = new RegExp(pattern, 'g');
    return this.pathsWith(pattern)
      .flatMap((path) => this.codeBase.consult(path) ?? [])
      .flatMap((file) => [...file.text.matchAll(everywhere)].map(({ index }) => ({ file, offset: index })));
  }

  /** Code in a library runs if a chain of names leads to it from the application's own project. */
  private mayRun(file: CSharpFile, offset: number, passed: readonly MemberOutline[] = []): boolean {
    const own = this.textsOf(this.project);
    const member = file.memberAt(offset);
    if (own.has(file.source.path) || !member?.owner || passed.length >= MAX_CALLERS) return true;
    if (passed.includes(member)) return false;
    // A framework may call any method of an object that it is given, as it does those of a startup class.
    const method = /\bstatic\b/.test(member.summary) ? METHOD_NAME.exec(member.summary)?.[1] : undefined;
    const name = new RegExp(String.raw`\b${method ?? member.owner.name}\b`);
    if (own.pathsWith(name).length > 0) return true;
    return this.mentions(name).some(({ file: other, offset: at }) =>
      other.memberAt(at) ? this.mayRun(other, at, [...passed, member]) : other !== file,
    );
  }

  private semanticsOf(file: CSharpFile): Semantics {
    return remember(this.semanticsByFile, file, () => new Semantics(file, this.resolvers));
  }

  private textsOf(project: Project): ProjectTexts {
    return remember(this.resolvers.facts.get(textsByProject), project, () => new ProjectTexts(project, this.codeBase));
  }
}

/** The `new` whose type this name is. That of `Type variable = new()` counts too. */
export function creationOfType(name: Syntax): Syntax | undefined {
  const type = name.parent?.type === 'qualified_name' && name.parent.last === name ? name.parent : name;
  const { parent } = type;
  if (parent?.type === 'object_creation_expression') return parent;
  const value = parent?.type === 'variable_declaration' ? parent.child('variable_declarator')?.last : undefined;
  return value?.type === 'implicit_object_creation_expression' ? value : undefined;
}

const textsByProject = (): Map<Project, ProjectTexts> => new Map();

/** A project's C# files, undecoded, to search for ASCII names. Applications that share a library search it once. */
class ProjectTexts {
  private readonly texts = new Map<string, string>();
  private readonly matches = new Map<string, string[]>();

  constructor(project: Project, codeBase: CodeBase) {
    const { tree } = codeBase.repository;
    const paths = codeBase.pathsOf(project);
    tree.prefetch?.(paths);
    for (const path of paths) {
      const bytes = unlessSkipped(() => tree.read(path));
      if (bytes) this.texts.set(path, asciiCompatible(bytes).toString('latin1'));
    }
  }

  has(path: string): boolean {
    return this.texts.has(path);
  }

  pathsWith(pattern: RegExp): string[] {
    return remember(this.matches, pattern.source, () =>
      [...this.texts].flatMap(([path, text]) => (pattern.test(text) ? path : [])),
    );
  }
}
