import { unlessSkipped } from '../../source/errors.js';
import { remember } from '../../source/memo.js';
import type { Project } from '../../source/projects.js';
import type { Repository } from '../../source/repository.js';
import type { SourceFile } from '../../source/source-file.js';
import { CSharpFile } from '../syntax/file.js';
import type { CSharpParser } from '../syntax/parser.js';
import type { TypeOutline } from '../text/outline.js';
import { Compilation, type DeclarationIndex, type DeclarationSource } from './compilation.js';
import { TypeDeclaration } from './declarations.js';
import { PrescanCache } from './prescan-cache.js';

export function isCSharpPath(path: string): boolean {
  return /\.cs$/i.test(path);
}

/** A repository's C# files. Each is prescanned at most once, and opened only when it matters. */
export class CodeBase implements DeclarationSource {
  readonly prescans: PrescanCache;
  private readonly files = new Map<string, CSharpFile | undefined>();
  private readonly declarations = new WeakMap<TypeOutline, TypeDeclaration>();
  private readonly compilations = new Map<string, Compilation>();
  private readonly compilationsByPath = new Map<string, Compilation>();
  private readonly indexes = new Map<Project | undefined, DeclarationIndex>();
  private knownPaths: readonly string[] | undefined;
  private knownPathsByProject: Map<string, string[]> | undefined;

  constructor(
    readonly repository: Repository,
    readonly parser: CSharpParser,
    watchedMethods: readonly string[],
  ) {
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
    const file = this.files.get(source.path) ?? new CSharpFile(source, this.parser);
    this.files.set(source.path, file);
    return file;
  }

  /** Opens a file for its declarations. One that cannot be read declares nothing. */
  consult(path: string): CSharpFile | undefined {
    return remember(this.files, path, () =>
      unlessSkipped(() => {
        const source = this.repository.open(path);
        return source && new CSharpFile(source, this.parser);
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

  /** The files that a project compiles. With no project, every file. */
  pathsOf(project: Project | undefined): readonly string[] {
    if (!project) return this.paths;
    const own = this.pathsByProject.get(project.path) ?? [];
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

  private index(paths: readonly string[]): DeclarationIndex {
    const index = new Map<string, string[]>();
    for (const path of paths) {
      for (const key of this.prescans.of(path)?.declares ?? []) {
        const declaring = remember(index, key, () => []);
        if (declaring.at(-1) !== path) declaring.push(path);
      }
    }
    return index;
  }

  private get pathsByProject(): Map<string, string[]> {
    if (this.knownPathsByProject) return this.knownPathsByProject;
    const byProject = new Map<string, string[]>();
    for (const path of this.paths) {
      for (const owner of this.repository.projects.ownerPaths(path)) remember(byProject, owner, () => []).push(path);
    }
    return (this.knownPathsByProject = byProject);
  }
}
