import { remember } from '../../../core/memo.js';
import type { CodeBase } from '../../declarations/code-base.js';
import type { Compilation } from '../../declarations/compilation.js';
import { COMMON_USINGS } from '../../declarations/project-options.js';
import { qualify, type TypeSymbol } from '../../declarations/type-symbol.js';
import type { Place } from '../../syntax/file.js';
import { type TypeName, typeNameFromText } from '../../syntax/type-name.js';
import type { Import, NamespaceScope } from '../../text/outline.js';
import { definitionsNamed, findDefinition, isDescribedNamespace, typeOfDefinition } from '../reference/table.js';
import { KEYWORD_FOR_TYPE, KEYWORD_TYPES } from '../types/framework-types.js';
import { annotated } from '../types/generics.js';
import { agreedType, CONFLICTING, OBJECT, type PackageKnowledge, type Type, UNKNOWN } from '../types/type.js';

/** What type parameters stand for. */
export type Bindings = ReadonlyMap<string, Type>;

/** One step of C#'s outward search for a name. */
interface Level {
  readonly namespace: string;
  readonly imports: readonly Import[];
  /** Every full name that the imports may mean. */
  readonly imported: readonly string[];
}

/** Finds the type that a written name means, in the order in which the compiler searches. */
export class NameResolver {
  private readonly levels = new WeakMap<NamespaceScope, Level[]>();
  private readonly extensionScopes = new WeakMap<NamespaceScope, ReadonlySet<string>[]>();
  private readonly found = new WeakMap<object, Map<string, Type | undefined>>();
  private readonly packageTypeNames: ReadonlySet<string>;

  constructor(
    readonly codeBase: CodeBase,
    private readonly packages: PackageKnowledge,
  ) {
    this.packageTypeNames = new Set([...packages.types.values()].flat());
  }

  compilationAt(place: Place): Compilation {
    return this.codeBase.compilationOf(place.file.source.path);
  }

  resolve(name: TypeName | undefined, place: Place, bindings?: Bindings): Type {
    if (!name) return UNKNOWN;
    const { path, isNullable, elementNames, rank } = name;
    const simple = path.at(-1) ?? '?';
    const bound = path.length === 1 ? bindings?.get(simple) : undefined;
    if (bound) return isNullable ? (bindings?.get(`${simple}?`) ?? annotated(bound)) : bound;
    const typeArguments = name.arguments.map((argument) => this.resolve(argument, place, bindings));
    const type = this.lookUp(name, place) ?? {
      name: KEYWORD_FOR_TYPE.get(simple) ?? simple,
      namespace: path.slice(0, -1).join('.') || undefined,
      arguments: [],
    };
    if (type === CONFLICTING) return type;
    const [inner] = typeArguments;
    if (inner && type.name === 'Nullable' && !type.symbol) return { ...inner, isNullable: true };
    const isTuple = type.name === 'ValueTuple' && type.namespace === 'System';
    return {
      ...(isTuple ? { name: '()' } : type),
      arguments: inner ? typeArguments : type.arguments,
      isNullable: isNullable ?? type.isNullable,
      elementNames,
      rank,
    };
  }

  /** Undefined for a name that is neither declared in the repository nor known from a package. */
  lookUp(name: TypeName, place: Place): Type | undefined {
    const [first = '?'] = name.path;
    if (name.path.length === 1 && (KEYWORD_TYPES.has(first) || /^[[(?*]/.test(first))) return undefined;
    const known = remember(this.found, place.owner ?? place.scope, () => new Map<string, Type | undefined>());
    const key = `${name.isRooted ? '::' : ''}${name.path.join('.')}/${name.arguments.length}`;
    if (known.has(key)) return known.get(key);
    // An alias or a constraint may lead back to itself.
    known.set(key, undefined);
    const type = name.isRooted ? this.inNamespace('', name, place) : this.search(name, place);
    known.set(key, type);
    return type;
  }

  /** The namespaces whose types and extension methods need no qualifier here. */
  namespacesAt(place: Place): string[] {
    return this.levelsAt(place).flatMap(({ namespace, imported }) => [namespace, ...imported]);
  }

  /** The same, one set for each step of the outward search. */
  extensionScopesAt(place: Place): ReadonlySet<string>[] {
    return remember(this.extensionScopes, place.scope, () => [
      ...this.levelsAt(place).map(({ namespace, imported }) => new Set([namespace, ...imported])),
      new Set(this.assumedImportsAt(place)),
    ]);
  }

  staticImportsAt(place: Place): Type[] {
    const imports = this.levelsAt(place).flatMap((level) => level.imports.filter(({ isStatic }) => isStatic));
    return imports.map(({ target }) => this.resolve(typeNameFromText(target), { ...place, owner: undefined }));
  }

  private search(name: TypeName, place: Place): Type | undefined {
    const [first = '', ...rest] = name.path;
    // A name that nothing declares can only be an alias or a type parameter.
    const last = rest.at(-1) ?? first;
    const symbols = this.compilationAt(place).typesNamed(last);
    const containers = [...symbols, ...definitionsNamed(last)].map(({ container }) => container);
    const isFromPackage = this.packageTypeNames.has(last);
    const isDeclared = containers.length > 0 || isFromPackage;
    const mayHold = (namespace: string): boolean =>
      isFromPackage || containers.some((container) => container.startsWith(namespace));
    const mayBeNested = rest.length > 0 ? symbols.length > 0 : symbols.some(({ parts }) => parts[0].outline.outer);
    for (let owner = place.owner; owner; owner = owner.outer) {
      const { typeParameters } = this.codeBase.declarationOf(place.file, owner);
      if (rest.length === 0 && typeParameters.has(first)) return this.constrained(typeParameters.get(first), place);
      const nested = mayBeNested && this.nestedIn(this.compilationAt(place).symbolOf(place.file, owner), name, place);
      if (nested) return nested;
    }
    for (const { namespace, imports, imported } of this.levelsAt(place)) {
      const declared = isDeclared ? this.inNamespace(namespace, name, place) : undefined;
      if (declared) return declared;
      const aliases =
        name.arguments.length > 0 && rest.length === 0 ? [] : imports.filter(({ alias }) => alias === first);
      const candidates =
        aliases.length > 0
          ? aliases.map(({ target }) => this.aliased(target, name, namespace, place))
          : isDeclared
            ? imported.filter(mayHold).flatMap((each) => this.importedFrom(each, name, place) ?? [])
            : [];
      if (candidates.length > 0) return agreedType(withoutNewerNamesakes(candidates), CONFLICTING);
    }
    if (!isDeclared || rest.length > 0) return undefined;
    const [assumed] = this.assumedImportsAt(place).flatMap((each) => this.inNamespace(each, name, place) ?? []);
    return assumed && { ...assumed, isImportAssumed: true };
  }

  /** A `using` brings in a namespace's types with what they nest, but not the namespaces within it. */
  private importedFrom(namespace: string, name: TypeName, place: Place): Type | undefined {
    const type = this.inNamespace(namespace, name, place);
    const [first = '', ...rest] = name.path;
    if (!type || rest.length === 0) return type;
    const outers = [...this.compilationAt(place).typesNamed(first), ...definitionsNamed(first)];
    return outers.some(({ container }) => container === namespace) ? type : undefined;
  }

  /** A nested type of a class, or of its base classes. */
  private nestedIn(outer: TypeSymbol, name: TypeName, place: Place): Type | undefined {
    const hierarchy = new Set([outer]);
    for (const { container, name: outerName, bases } of hierarchy) {
      const nested = this.inNamespace(qualify(container, outerName), name, place);
      if (nested) return nested;
      const [base] = bases;
      const symbol = base && this.lookUp(base.name, { ...base.place, owner: base.place.owner?.outer })?.symbol;
      if (symbol) hierarchy.add(symbol);
    }
    return undefined;
  }

  /**
   * A snippet with no project is read as having the SDK's implicit usings. So is a file whose every import is in the
   * table, as a name that those lack can come from nowhere else.
   */
  private assumedImportsAt(place: Place): readonly string[] {
    const isAssumed =
      this.compilationAt(place).projects.length === 0 ||
      this.levelsAt(place).every(({ imports }) => imports.every(({ target }) => isDescribedNamespace(target)));
    return isAssumed ? COMMON_USINGS : [];
  }

  /** A value of a type parameter has the members of its constraint, and no others. */
  constrained(constraint: TypeName | undefined, place: Place): Type {
    const open = constraint && { ...constraint, arguments: constraint.arguments.map(() => typeNameFromText('?')) };
    return { ...(open ? this.resolve(open, place) : OBJECT), isConstraint: true };
  }

  private aliased(target: string, name: TypeName, namespace: string, place: Place): Type {
    const written = typeNameFromText(target);
    const full = name.path.length > 1 ? { ...name, path: [...written.path, ...name.path.slice(1)] } : written;
    const found = enclosingNames(namespace).flatMap((outer) => this.inNamespace(outer, full, place) ?? [])[0];
    const resolved = this.resolve({ ...full, isRooted: true }, { ...place, owner: undefined });
    return found ? { ...found, arguments: resolved.arguments } : resolved;
  }

  private inNamespace(outer: string, { path, arguments: { length: arity } }: TypeName, place: Place): Type | undefined {
    const name = path.at(-1) ?? '';
    const namespace = path.length === 1 ? outer : qualify(outer, path.slice(0, -1).join('.'));
    const symbols = this.compilationAt(place).typesNamed(name);
    const symbol = symbols.find(
      (each) => each.container === namespace && each.arity === arity && isSeenAt(each, place),
    );
    if (symbol) return typeOfSymbol(symbol);
    const definition = findDefinition(namespace, name, arity);
    if (definition) return typeOfDefinition(definition);
    const isKnown = arity === 0 && this.packages.types.get(namespace)?.includes(name);
    return isKnown ? { name, namespace, arguments: [] } : undefined;
  }

  private levelsAt(place: Place): Level[] {
    return remember(this.levels, place.scope, () => levelsOf(place.scope, this.compilationAt(place).globalImports));
  }
}

export function typeOfSymbol(symbol: TypeSymbol): Type {
  return { name: symbol.name, symbol, arguments: [] };
}

function isSeenAt({ parts: [{ outline, file }] }: TypeSymbol, place: Place): boolean {
  return file.source.path === place.file.source.path || !outline.modifiers.includes('file');
}

/** Code that compiles with its own `Lock` or `Index` beside `using System...` targets a .NET that has none yet. */
function withoutNewerNamesakes(candidates: readonly Type[]): readonly Type[] {
  if (!candidates.some(({ symbol }) => symbol)) return candidates;
  return candidates.filter(({ symbol, namespace = '' }) => symbol ?? !/^System\b/.test(namespace));
}

/** Innermost first. */
function levelsOf(innermost: NamespaceScope, globalImports: readonly Import[]): Level[] {
  const levels: Level[] = [];
  let scope = innermost;
  for (; scope.parent; scope = scope.parent) {
    const { name, usings, parent } = scope;
    const opened = enclosingNames(name).filter((namespace) => namespace.length > parent.name.length);
    levels.push(...opened.map((namespace) => levelOf(namespace, namespace === name ? usings : [])));
  }
  return [...levels, levelOf('', [...scope.usings, ...globalImports])];
}

/** `A.B`, `A` and the empty name, for `A.B`. */
function enclosingNames(namespace: string): string[] {
  return namespace === ''
    ? ['']
    : [namespace, ...enclosingNames(namespace.slice(0, Math.max(0, namespace.lastIndexOf('.'))))];
}

/** A `using` inside a namespace may name its target relative to that namespace. */
function levelOf(namespace: string, imports: readonly Import[]): Level {
  const outers = imports.length > 0 ? enclosingNames(namespace) : [];
  const imported = imports.flatMap(({ target, alias }) =>
    alias === undefined ? outers.map((outer) => qualify(outer, target)) : [],
  );
  return { namespace, imports, imported };
}
