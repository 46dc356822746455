import path from 'node:path';
import picomatch from 'picomatch';
import { remember } from '../../core/memo.js';
import { consultText, type FileTree, folderOf, joinPath } from '../files/file-tree.js';
import { type BuildFile, parseBuildFile } from './build-file.js';

const PROJECT_FILE = /\.csproj$/i;
/** `App.csproj`, `Directory.Build.props`, `packages.config`. */
const BUILD_FILE = /\.(?:csproj|props|targets|projitems)$|(?:^|\/)packages\.config$/i;
const IMPLICIT_IMPORTS = ['Directory.Build.props', 'Directory.Packages.props'];
/** Properties may refer to each other in a circle. */
const MAX_PROPERTY_DEPTH = 6;

/** A C# project with what it imports. Conditions are not evaluated: whatever may apply counts. */
export class Project {
  private readonly lists = new Map<keyof BuildFile, unknown[]>();

  constructor(
    readonly path: string,
    private readonly parts: readonly BuildFile[],
  ) {}

  get folder(): string {
    return folderOf(this.path);
  }

  /** Every value that a property may have in the end, in lower case. An empty one stands for "not set". */
  property(name: string): string[] {
    let values = [''];
    for (const property of this.parts.flatMap((part) => part.properties)) {
      if (property.name !== name.toLowerCase()) continue;
      const written = property.value.toLowerCase();
      const set = values.map((earlier) => written.replaceAll(`$(${property.name})`, earlier));
      values = [...new Set(property.isConditional ? [...values, ...set] : set)].slice(-16);
    }
    return values;
  }

  /** Every version that the project may give a package, with properties filled in. `4.*` is some version 4. */
  versionsOf(name: string): string[] {
    const naming = <Item extends { name: string; version: string | undefined }>(items: Item[]): Item[] =>
      items.filter((item) => item.version !== undefined && item.name.toLowerCase() === name.toLowerCase());
    const updates = naming(this.all('updatedPackages'));
    const own = updates.some(({ isConditional }) => !isConditional)
      ? updates
      : [...updates, ...naming(this.all('packages'))];
    const written = own.length > 0 ? own : naming(this.all('centralPackages'));
    const versions = written.flatMap(({ version = '' }) => this.expand(version)).flatMap((each) => each.split(';'));
    // An assembly's version adds nothing to its package's.
    const exact = versions.filter((version) => /^\W*\d/.test(version) && !version.endsWith('.*'));
    return [...new Set(exact.length > 0 ? exact : versions.filter((version) => /^\W*\d/.test(version)))];
  }

  /** Every text that `$(Major).1` may stand for. None where a property is not set. */
  private expand(text: string, depth = 0): string[] {
    const [reference, name] = /\$\(([\w.-]+)\)/.exec(text) ?? [];
    if (reference === undefined || name === undefined) return [text];
    const values = depth < MAX_PROPERTY_DEPTH ? this.property(name).filter((value) => value !== '') : [];
    return values.slice(-4).flatMap((value) =>
      this.expand(
        text.replace(reference, () => value),
        depth + 1,
      ),
    );
  }

  all<List extends keyof BuildFile>(list: List): BuildFile[List][number][] {
    return remember(this.lists, list, () =>
      this.parts.flatMap((part): unknown[] => part[list]),
    ) as BuildFile[List][number][];
  }
}

/** The repository's project files, read when first asked for. */
export class Projects {
  /** Every `.csproj`, `.props`, `.targets`, `.projitems` and `packages.config`. */
  readonly buildFilePaths: readonly string[];
  private readonly byLowerCasePath = new Map<string, string>();
  private readonly pathsByFolder = new Map<string, string[]>();
  private readonly pathsByName = new Map<string, string[]>();
  private readonly buildFiles = new Map<string, BuildFile>();
  private readonly projects = new Map<string, Project>();
  private readonly ownersByFolder = new Map<string, readonly string[]>();
  private readonly references = new Map<Project, string[]>();
  private readonly closures = new Map<Project, Project[]>();

  constructor(
    private readonly tree: FileTree,
    paths: readonly string[],
  ) {
    this.buildFilePaths = paths.filter((file) => BUILD_FILE.test(file));
    for (const file of this.buildFilePaths) {
      // MSBuild paths are written on Windows, where case does not count.
      this.byLowerCasePath.set(file.toLowerCase(), file);
      if (!PROJECT_FILE.test(file)) continue;
      remember(this.pathsByFolder, folderOf(file), () => []).push(file);
      remember(this.pathsByName, path.posix.parse(file).name.toLowerCase(), () => []).push(file);
    }
  }

  /** The project files in the nearest folder above a file that has any. */
  ownerPaths(file: string): readonly string[] {
    const folder = folderOf(file);
    return remember(
      this.ownersByFolder,
      folder,
      () => this.pathsByFolder.get(folder) ?? (folder === '' ? [] : this.ownerPaths(folder)),
    );
  }

  owners(file: string): Project[] {
    return this.ownerPaths(file).map((owner) => this.project(owner));
  }

  /** Reads the projects of many files, and all that they reference, a level at a time: each level may be a round trip. */
  preload(files: readonly string[]): Project[] {
    const found = new Set<string>();
    for (let level = files.flatMap((file) => this.ownerPaths(file)); level.length > 0;) {
      const fresh = [...new Set(level)].filter((file) => !found.has(file));
      this.tree.prefetch?.(fresh.flatMap((file) => this.partsOf(file)));
      for (const file of fresh) found.add(file);
      level = fresh.flatMap((file) => this.referencesOf(this.project(file)));
    }
    return [...found].map((file) => this.project(file));
  }

  /** A project and all that it references, also through packages that this repository builds. */
  closure(project: Project): Project[] {
    return remember(this.closures, project, () => {
      const found = new Set([project]);
      for (const member of found) for (const file of this.referencesOf(member)) found.add(this.project(file));
      return [...found];
    });
  }

  /** Tells whether a project compiles a file by naming it, as it must for one outside its folder. */
  linkMatcher(project: Project): ((file: string) => boolean) | undefined {
    const globs = project.all('includes').filter((glob) => !glob.startsWith(joinPath(project.folder, '')));
    return globs.length === 0 ? undefined : picomatch(globs, { dot: true, nocase: true, noext: true, nobrace: true });
  }

  buildFile(file: string): BuildFile {
    return remember(this.buildFiles, file, () => parseBuildFile(file, consultText(this.tree, file)));
  }

  private referencesOf(project: Project): string[] {
    return remember(this.references, project, () => [
      ...project.all('references').flatMap((reference) => this.resolveReference(reference)),
      ...project.all('packages').flatMap(({ name }) => this.pathsByName.get(name.toLowerCase()) ?? []),
    ]);
  }

  /** A path with a variable in it is matched by its file name. */
  private resolveReference(reference: string): readonly string[] {
    const exact = this.byLowerCasePath.get(reference.toLowerCase());
    return exact === undefined ? (this.pathsByName.get(path.posix.parse(reference).name.toLowerCase()) ?? []) : [exact];
  }

  private project(file: string): Project {
    return remember(this.projects, file, () => {
      const seen = new Set<string>();
      return new Project(
        file,
        this.partsOf(file).flatMap((part) => this.withImports(part, seen)),
      );
    });
  }

  /** A project file and those that apply to it without an import, in MSBuild's order. */
  private partsOf(file: string): string[] {
    const folder = folderOf(file);
    return [
      ...IMPLICIT_IMPORTS.map((name) => this.nearest(folder, name)),
      file,
      this.byLowerCasePath.get(joinPath(folder, 'packages.config').toLowerCase()),
      this.nearest(folder, 'Directory.Build.targets'),
    ].filter((part) => part !== undefined);
  }

  private withImports(file: string | undefined, seen: Set<string>): BuildFile[] {
    if (file === undefined || seen.has(file)) return [];
    seen.add(file);
    const parsed = this.buildFile(file);
    const imported = parsed.imports.map((target) =>
      // A path that a function computes is nearly always that of the same file further up.
      target.includes('$(')
        ? this.nearest(folderOf(folderOf(file)), /[\w.]+\.(?:props|targets)/i.exec(target)?.[0] ?? '')
        : this.byLowerCasePath.get(target.toLowerCase()),
    );
    return [...imported.flatMap((target) => this.withImports(target, seen)), parsed];
  }

  private nearest(folder: string, name: string): string | undefined {
    const found = this.byLowerCasePath.get(joinPath(folder, name).toLowerCase());
    return found ?? (folder === '' ? undefined : this.nearest(folderOf(folder), name));
  }
}
