import path from 'node:path';
import picomatch from 'picomatch';
import { remember } from '../../core/memo.js';
import { consultText, type FileTree, folderOf, joinPath } from '../files/file-tree.js';
import { type BuildFile, parseBuildFile, resolvePath } from './build-file.js';

const PROJECT_FILE = /\.csproj$/i;
/** `App.csproj`, `Directory.Build.props`, `packages.config`. */
const BUILD_FILE = /\.(?:csproj|props|targets|projitems)$|(?:^|\/)packages\.config$/i;
const IMPLICIT_IMPORTS = ['Directory.Build.props', 'Directory.Packages.props'];
/** Properties may refer to each other in a circle. */
const MAX_PROPERTY_DEPTH = 6;

const TEST_FRAMEWORK = /^(?:xunit|NUnit|MSTest|TUnit|Microsoft\.NET\.Test)\b|\.QualityTools\./i;
/** `Shop.Test.csproj` and `Shop.UnitTests.csproj`, but not `SpeedTest.csproj`. */
const TEST_PROJECT_NAME = /(?:[./]Test|Tests|\.Specs)\.[^/]*$/;
const TEST_FOLDER = /(?:^|\/)tests?\//i;
/** A project with one of these is a program unless it says otherwise. */
const APPLICATION_SDK = /^Microsoft\.NET\.Sdk\.(?:Web|Worker|BlazorWebAssembly)\b/i;
/** ASP.NET on .NET Framework and in-process Azure Functions build a library that a host runs. */
const WEB_APPLICATION_GUID = '349c5851-65df-11da-9384-00065b846f21';
const FUNCTIONS_PACKAGE = 'microsoft.net.sdk.functions';

/** A build file that a project takes in. */
interface Part {
  readonly file: BuildFile;
  /** It is imported under a condition. */
  readonly isConditional: boolean;
}

/** A C# project with what it imports. Conditions are not evaluated: whatever may apply counts. */
export class Project {
  private readonly properties = new Map<string, string[]>();
  private readonly lists = new Map<keyof BuildFile, unknown[]>();

  constructor(
    readonly path: string,
    private readonly parts: readonly Part[],
  ) {}

  get folder(): string {
    return folderOf(this.path);
  }

  /** It holds tests, or code that only tests use. A shared file may add a test framework under a condition, which proves nothing. */
  get isTest(): boolean {
    const sure = this.parts.flatMap(({ file, isConditional }) => (isConditional ? [] : file));
    const always = <Item extends { isConditional: boolean }>(items: Item[]): Item[] =>
      items.filter(({ isConditional }) => !isConditional);
    return (
      TEST_PROJECT_NAME.test(this.path) ||
      TEST_FOLDER.test(this.path) ||
      sure.some(
        ({ sdks, packages, properties }) =>
          [...sdks, ...always(packages).map(({ name }) => name)].some((name) => TEST_FRAMEWORK.test(name)) ||
          always(properties).some(({ name, value }) => name === 'istestproject' && /^true$/i.test(value)),
      )
    );
  }

  /** It builds a program that may set up logging of its own. A test project is none. */
  get isApplication(): boolean {
    const isProgram = (outputType: string): boolean =>
      outputType === '' ? this.all('sdks').some((sdk) => APPLICATION_SDK.test(sdk)) : outputType.endsWith('exe');
    const isHosted =
      this.property('ProjectTypeGuids').some((guids) => guids.includes(WEB_APPLICATION_GUID)) ||
      this.all('packages').some(({ name }) => name.toLowerCase() === FUNCTIONS_PACKAGE);
    return (this.property('OutputType').some(isProgram) || isHosted) && !this.isTest;
  }

  /** Every value that a property may have in the end, in lower case. An empty one stands for "not set". */
  property(name: string): string[] {
    return remember(this.properties, name, () => this.valuesOf(name.toLowerCase()));
  }

  private valuesOf(name: string): string[] {
    let values = [''];
    for (const property of this.all('properties')) {
      if (property.name !== name) continue;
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
  expand(text: string, depth = 0): string[] {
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
      this.parts.flatMap(({ file }): unknown[] => file[list]),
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
  private readonly texts = new Map<string, string>();
  private readonly buildFiles = new Map<string, BuildFile>();
  private readonly projects = new Map<string, Project>();
  private readonly ownersByFolder = new Map<string, readonly string[]>();
  private readonly references = new Map<Project, string[]>();
  private readonly closures = new Map<Project, Project[]>();
  private readonly dependentsByProject = new Map<Project, Project[]>();
  private everyProject: readonly Project[] | undefined;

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

  /** Every C# project, in the order of their paths. It reads all build files, so ask only when needed. */
  get all(): readonly Project[] {
    if (this.everyProject) return this.everyProject;
    this.tree.prefetch?.(this.buildFilePaths);
    const paths = this.buildFilePaths.filter((file) => PROJECT_FILE.test(file));
    return (this.everyProject = paths.map((file) => this.project(file)));
  }

  /** Tells whether only test projects own a file. One in no project goes by its folders. */
  isTestFile(file: string): boolean {
    const owners = this.owners(file);
    return owners.length > 0 ? owners.every((owner) => owner.isTest) : TEST_FOLDER.test(file);
  }

  /** A project and all that reference it, directly or not. */
  dependents(project: Project): readonly Project[] {
    if (this.dependentsByProject.size === 0) {
      for (const each of this.all)
        for (const used of this.closure(each)) remember(this.dependentsByProject, used, () => []).push(each);
    }
    return this.dependentsByProject.get(project) ?? [project];
  }

  /** The applications that may run a project's code. An application is among its own. */
  applicationsOf(project: Project): Project[] {
    return this.dependents(project).filter((each) => each.isApplication);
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
    const globs = project
      .all('includes')
      .map((written) => resolvePath(project.folder, written).replace(/^.*\$\([^)]*\)\/?/, '**/'))
      .filter((glob) => glob !== '' && !glob.startsWith(joinPath(project.folder, '')));
    return globs.length === 0 ? undefined : picomatch(globs, { dot: true, nocase: true, noext: true, nobrace: true });
  }

  buildFile(file: string): BuildFile {
    return remember(this.buildFiles, file, () => parseBuildFile(file, this.textOf(file)));
  }

  /** The build files whose text matches, which is far quicker to tell than what they mean. */
  buildFilesWith(pattern: RegExp): string[] {
    this.tree.prefetch?.(this.buildFilePaths);
    return this.buildFilePaths.filter((file) => pattern.test(this.textOf(file)));
  }

  private textOf(file: string): string {
    return remember(this.texts, file, () => consultText(this.tree, file));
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
        this.partsOf(file).flatMap((part) => this.withImports(part, false, seen)),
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

  private withImports(file: string | undefined, isConditional: boolean, seen: Set<string>): Part[] {
    if (file === undefined || seen.has(file)) return [];
    seen.add(file);
    const parsed = this.buildFile(file);
    const imported = parsed.imports.flatMap((each) =>
      this.withImports(this.resolveImport(each.path, file), isConditional || each.isConditional, seen),
    );
    return [...imported, { file: parsed, isConditional }];
  }

  /** A path that a function computes is nearly always that of the same file further up. */
  private resolveImport(target: string, importer: string): string | undefined {
    return target.includes('$(')
      ? this.nearest(folderOf(folderOf(importer)), /[\w.]+\.(?:props|targets)/i.exec(target)?.[0] ?? '')
      : this.byLowerCasePath.get(target.toLowerCase());
  }

  private nearest(folder: string, name: string): string | undefined {
    const found = this.byLowerCasePath.get(joinPath(folder, name).toLowerCase());
    return found ?? (folder === '' ? undefined : this.nearest(folderOf(folder), name));
  }
}
