import { asciiCompatible } from '../source/encoding.js';
import { unlessSkipped } from '../source/errors.js';
import { remember } from '../source/memo.js';
import type { Project } from '../source/projects.js';
import type { Repository } from '../source/repository.js';
import { SourceFile } from '../source/source-file.js';
import { Compilation } from './compilation.js';
import { TypeDeclaration } from './declarations.js';
import { CSharpFile } from './file.js';
import type { TypeOutline } from './outline.js';
import type { CSharpParser } from './parser.js';
import { type Skim, skimmer } from './skim.js';

export function isCSharpPath(path: string): boolean {
  return /\.cs$/i.test(path);
}

/** The paths of the files that may declare something, by look-up key. */
export type DeclarationIndex = ReadonlyMap<string, readonly string[]>;

/** A repository's C# files. Each is skimmed at most once, and opened only when it matters. */
export class CodeBase {
  readonly paths: readonly string[];
  private readonly skim: (bytes: Buffer) => Skim;
  private readonly skims = new Map<string, Skim>();
  private readonly files = new Map<string, CSharpFile | undefined>();
  private readonly declarations = new WeakMap<TypeOutline, TypeDeclaration>();
  private readonly compilations = new Map<string, Compilation>();
  private readonly indexes = new Map<Project | undefined, DeclarationIndex>();
  private knownPathsByProject: Map<string, string[]> | undefined;

  constructor(
    readonly repository: Repository,
    readonly parser: CSharpParser,
    watchedMethods: readonly string[],
  ) {
    this.paths = repository.paths.filter(isCSharpPath);
    this.skim = skimmer(watchedMethods);
  }

  /**
   * Reads a file that is to be checked.
   * @throws SkippedFileError
   */
  read(path: string): { source: () => SourceFile; mayCall: boolean } | undefined {
    const bytes = this.repository.tree.read(path);
    if (!bytes) return undefined;
    const { mayCall } = remember(this.skims, path, () => this.skim(asciiCompatible(bytes)));
    return { source: () => this.files.get(path)?.source ?? new SourceFile(path, bytes), mayCall };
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
    const key = projects.ownerPaths(path).join('\0');
    return remember(this.compilations, key, () => new Compilation(this, projects.owners(path)));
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
    this.repository.tree.prefetch?.([...missing.values()].flat().filter((path) => !this.skims.has(path)));
    return projects.map((project) => remember(this.indexes, project, () => this.index(missing.get(project) ?? [])));
  }

  private index(paths: readonly string[]): DeclarationIndex {
    const index = new Map<string, string[]>();
    for (const path of paths) {
      if (!this.skims.has(path)) unlessSkipped(() => this.read(path));
      for (const key of this.skims.get(path)?.declares ?? []) {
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
