import { Facts, remember } from '../../core/memo.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import type { CSharpFile } from '../syntax/file.js';
import type { Import, TypeOutline } from '../text/outline.js';
import { KEYS } from '../text/prescan.js';
import type { TypeDeclaration } from './declarations.js';
import type { MemberDeclaration } from './member-declarations.js';
import { implicitUsings } from './project-options.js';
import { containerOf, TypeSymbol } from './type-symbol.js';

/** The paths of the files that may declare something, by look-up key. */
export type DeclarationIndex = ReadonlyMap<string, readonly string[]>;

/** Where a compilation gets its files and their declarations. */
export interface DeclarationSource {
  readonly repository: Repository;
  consult(path: string): CSharpFile | undefined;
  declarationOf(file: CSharpFile, outline: TypeOutline): TypeDeclaration;
  indexesOf(projects: readonly (Project | undefined)[]): DeclarationIndex[];
}

/** The declarations that a project can see: its own and those of all that it references. */
export class Compilation {
  readonly facts: Facts<Compilation> = new Facts<Compilation>(this);
  private readonly symbols = new Map<string, TypeSymbol[]>();
  private readonly loneSymbols = new WeakMap<TypeOutline, TypeSymbol>();
  private readonly methods = new Map<string, MemberDeclaration[]>();
  private readonly versions = new Map<string, string[]>();
  private knownIndexes: DeclarationIndex[] | undefined;
  private knownImports: Import[] | undefined;
  private knownNamespaces: Set<string> | undefined;
  private knownPackages: string[] | undefined;

  /** @param projects Those in the file's folder. With none, it sees the whole repository. */
  constructor(
    private readonly source: DeclarationSource,
    readonly projects: readonly Project[],
  ) {}

  /** Tells whether a package or assembly is referenced, also through another project. */
  references(name: RegExp): boolean {
    this.knownPackages ??= this.closure.flatMap((project) => project.all('packages').map((each) => each.name));
    return this.knownPackages.some((each) => name.test(each));
  }

  /** The versions of a package that these projects and their references name. */
  versionsOf(name: string): string[] {
    return remember(this.versions, name, () => this.closure.flatMap((project) => project.versionsOf(name)));
  }

  /** The usings that apply to every file: implicit ones, `Using` items and `global using`. */
  get globalImports(): readonly Import[] {
    if (this.knownImports) return this.knownImports;
    const indexes = this.source.indexesOf(this.projects.length > 0 ? this.projects : [undefined]);
    const written = this.filesIn(indexes, KEYS.globalUsing).flatMap(({ outline }) => outline.root.usings);
    return (this.knownImports = [...this.projects.flatMap(implicitUsings), ...written.filter((each) => each.isGlobal)]);
  }

  /** Tells whether the repository declares a namespace, or one inside it. */
  hasNamespace(name: string): boolean {
    this.knownNamespaces ??= new Set(
      this.indexes
        .flatMap((index) => [...index.keys()].filter((key) => key.startsWith(KEYS.namespace(''))))
        .flatMap((key) => key.split('.').map((_, at, parts) => parts.slice(0, at + 1).join('.'))),
    );
    return this.knownNamespaces.has(KEYS.namespace(name));
  }

  typesNamed(name: string): readonly TypeSymbol[] {
    return remember(this.symbols, name, () => {
      const parts = this.filesIn(this.indexes, KEYS.type(name)).flatMap((file) =>
        file.outline.types.filter((type) => type.name === name).map((type) => this.source.declarationOf(file, type)),
      );
      const partsByType = new Map<string, [TypeDeclaration, ...TypeDeclaration[]]>();
      for (const part of parts) {
        const { outline, file } = part;
        const onlyIn = outline.modifiers.includes('file') ? file.source.path : '';
        const key = `${containerOf(outline)}/${outline.arity}/${onlyIn}`;
        const earlier = partsByType.get(key);
        if (earlier) earlier.push(part);
        else partsByType.set(key, [part]);
      }
      return [...partsByType.values()].map((each) => new TypeSymbol(each));
    });
  }

  /** The type that a declaration in one of this compilation's files is, or is a part of. */
  symbolOf(file: CSharpFile, outline: TypeOutline): TypeSymbol {
    const isWhole = (symbol: TypeSymbol): boolean =>
      symbol.container === containerOf(outline) && symbol.arity === outline.arity && symbol.hasPartIn(file.source.path);
    const whole = outline.modifiers.includes('partial') ? this.typesNamed(outline.name).find(isWhole) : undefined;
    return (
      whole ?? remember(this.loneSymbols, outline, () => new TypeSymbol([this.source.declarationOf(file, outline)]))
    );
  }

  /** Extension methods, and the members of extension blocks. */
  extensionMethods(name: string): readonly MemberDeclaration[] {
    return remember(this.methods, KEYS.extension(name), () =>
      this.membersIn([KEYS.extension(name), KEYS.extensionBlock], name).filter((each) => each.parameters[0]?.isThis),
    );
  }

  /** Every method with one of the names that the code base was told to watch. */
  watchedMethods(name: string): readonly MemberDeclaration[] {
    const key = KEYS.watchedMethod(name);
    return remember(this.methods, key, () => this.membersIn([key], name).filter(({ kind }) => kind === 'method'));
  }

  /** The members with a name in the files that the prescan gave one of these keys. */
  membersIn(keys: readonly string[], name: string): MemberDeclaration[] {
    return [...new Set(keys.flatMap((key) => this.filesIn(this.indexes, key)))].flatMap((file) =>
      file.outline.types.flatMap((type) => this.source.declarationOf(file, type).membersNamed(name)),
    );
  }

  private filesIn(indexes: readonly DeclarationIndex[], key: string): CSharpFile[] {
    const paths = new Set(indexes.flatMap((index) => index.get(key) ?? []));
    return [...paths].flatMap((path) => this.source.consult(path) ?? []);
  }

  private get closure(): Project[] {
    return [...new Set(this.projects.flatMap((project) => this.source.repository.projects.closure(project)))];
  }

  get indexes(): DeclarationIndex[] {
    return (this.knownIndexes ??= this.source.indexesOf(this.projects.length > 0 ? this.closure : [undefined]));
  }
}
