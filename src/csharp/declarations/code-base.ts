import { unlessSkipped } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import { CSharpFile } from '../syntax/file.js';
import type { CSharpParser } from '../syntax/parser.js';
import type { TypeOutline } from '../text/outline.js';
import { KEYS } from '../text/prescan.js';
import { Compilation, type DeclarationIndex, type DeclarationSource } from './compilation.js';
import { TypeDeclaration } from './declarations.js';
import type { MemberDeclaration } from './member-declarations.js';
import { PrescanCache } from './prescan-cache.js';
import { isRazorPath, razorClassName, RazorFiles } from './razor-files.js';

/** Razor files count, for the C# in them. */
export function isCSharpPath(path: string): boolean {
  return /\.(?:cs|razor|cshtml)$/i.test(path);
}

/** Those in a project's folder that no project further down has. */
export function ownCSharpPaths(project: Project, repository: Repository): string[] {
  return repository
    .pathsIn(project.folder)
    .filter((path) => isCSharpPath(path) && repository.projects.ownerPaths(path).includes(project.path));
}

/** A repository's C# files. Each is prescanned at most once, and opened only when it matters. */
export class CodeBase implements DeclarationSource {
  readonly prescans: PrescanCache;
  private readonly razorFiles: RazorFiles;
  private readonly files = new Map<string, CSharpFile | undefined>();
  private readonly declarations = new WeakMap<TypeOutline, TypeDeclaration>();
  private readonly compilations = new Map<string, Compilation>();
  private readonly compilationsByPath = new Map<string, Compilation>();
  private readonly indexes = new Map<Project | undefined, DeclarationIndex>();
  private readonly templateMethods = new Map<Compilation, Map<string, string[]>>();
  private knownPaths: readonly string[] | undefined;

  constructor(
    readonly repository: Repository,
    readonly parser: CSharpParser,
    watchedMethods: readonly string[],
  ) {
    this.razorFiles = new RazorFiles(repository);
    this.prescans = new PrescanCache(repository.tree, watchedMethods);
  }

  get paths(): readonly string[] {
    return (this.knownPaths ??= this.repository.paths.filter(isCSharpPath));
  }

  /** False when a file surely calls none of the watched methods. */
  mayCall(path: string): boolean {
    return this.prescans.of(path)?.mayCall ?? true;
  }

  /** @throws SkippedFileError */
  read(path: string): SourceFile | undefined {
    return this.files.get(path)?.source ?? this.repository.open(path);
  }

  /** @throws SkippedFileError */
  open(source: SourceFile): CSharpFile {
    const file = this.files.get(source.path) ?? this.fileOf(source);
    this.files.set(source.path, file);
    return file;
  }

  /** Opens a file for its declarations. One that cannot be read declares nothing. */
  consult(path: string): CSharpFile | undefined {
    return remember(this.files, path, () =>
      unlessSkipped(() => {
        const source = this.repository.open(path);
        return source && this.fileOf(source);
      }),
    );
  }

  declarationOf(file: CSharpFile, outline: TypeOutline): TypeDeclaration {
    return remember(this.declarations, outline, () => new TypeDeclaration(file, outline));
  }

  /** What the code of a file can see. */
  compilationOf(path: string): Compilation {
    const { projects } = this.repository;
    return remember(this.compilationsByPath, path, () =>
      remember(
        this.compilations,
        projects.ownerPaths(path).join('\0'),
        () => new Compilation(this, projects.owners(path)),
      ),
    );
  }

  /** What code would see that could see the whole repository. */
  get everything(): Compilation {
    return remember(this.compilations, '', () => new Compilation(this, []));
  }

  /** The methods that a file can see and that may take a message template: the paths that declare them, by name. */
  templateMethodsFor(path: string): ReadonlyMap<string, readonly string[]> {
    const compilation = this.compilationOf(path);
    return remember(this.templateMethods, compilation, () => {
      const { indexes } = compilation;
      const byName = new Map<string, string[]>();
      for (const declaring of new Set(indexes.flatMap((index) => index.get(KEYS.templateMethods) ?? []))) {
        for (const name of this.prescans.of(declaring)?.templateMethods ?? [])
          remember(byName, name, () => []).push(declaring);
      }
      return byName;
    });
  }

  templateMethodsNamed(name: string, path: string): MemberDeclaration[] {
    return (this.templateMethodsFor(path).get(name) ?? [])
      .flatMap((declaring) => this.consult(declaring) ?? [])
      .flatMap((file) => file.outline.types.flatMap((type) => this.declarationOf(file, type).membersNamed(name)))
      .filter(({ kind }) => kind === 'method');
  }

  /** The files that a project compiles. With no project, every file. */
  pathsOf(project: Project | undefined): readonly string[] {
    if (!project) return this.paths;
    const own = ownCSharpPaths(project, this.repository);
    const isLinked = this.repository.projects.linkMatcher(project);
    return isLinked ? [...new Set([...own, ...this.paths.filter((path) => isLinked(path))])] : own;
  }

  indexesOf(projects: readonly (Project | undefined)[]): DeclarationIndex[] {
    const missing = new Map(
      projects.filter((each) => !this.indexes.has(each)).map((each) => [each, this.pathsOf(each)]),
    );
    this.repository.tree.prefetch?.([...missing.values()].flat().filter((path) => !this.prescans.has(path)));
    return projects.map((project) => remember(this.indexes, project, () => this.index(missing.get(project) ?? [])));
  }

  /** A file that look-up does not know of, such as a draft. */
  fileOf(source: SourceFile): CSharpFile {
    return new CSharpFile(source, this.parser, isRazorPath(source.path) ? this.razorFiles.viewOf(source) : undefined);
  }

  private index(paths: readonly string[]): DeclarationIndex {
    const index = new Map<string, string[]>();
    for (const path of paths) {
      const declared = this.prescans.of(path)?.declares ?? [];
      for (const key of isRazorPath(path) ? [KEYS.type(razorClassName(path)), ...declared] : declared) {
        const declaring = remember(index, key, () => []);
        if (declaring.at(-1) !== path) declaring.push(path);
      }
    }
    return index;
  }
}
