import { remember } from '../../source/memo.js';
import type { CodeBase } from '../declarations/code-base.js';
import { type Compilation, qualify, type TypeSymbol } from '../declarations/compilation.js';
import type { Place } from '../syntax/file.js';
import { type TypeName, typeNameFromText } from '../syntax/type-name.js';
import type { Import, NamespaceScope } from '../text/outline.js';
import { KEYWORD_FOR_TYPE, KEYWORD_TYPES } from './framework-types.js';
import { agreedType, CONFLICTING, OBJECT, type PackageKnowledge, type Type, UNKNOWN } from './types.js';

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
  private readonly found = new WeakMap<object, Map<string, Type | undefined>>();
  private readonly packageTypeNames: ReadonlySet<string>;

  constructor(
    private readonly codeBase: CodeBase,
    private readonly packages: PackageKnowledge,
  ) {
    this.packageTypeNames = new Set([...packages.types.values()].flat().map((name) => name.replace('<>', '')));
  }

  compilationAt(place: Place): Compilation {
    return this.codeBase.compilationOf(place.file.source.path);
  }

  resolve(name: TypeName | undefined, place: Place, bindings?: Bindings): Type {
    if (!name) return UNKNOWN;
    const { path, isNullable, elementNames } = name;
    const simple = path.at(-1) ?? '?';
    const bound = path.length === 1 ? bindings?.get(simple) : undefined;
    if (bound) return bound;
    const typeArguments = name.arguments.map((argument) => this.resolve(argument, place, bindings));
    const type = this.lookUp(name, place) ?? {
      name: KEYWORD_FOR_TYPE.get(simple) ?? simple,
      namespace: path.slice(0, -1).join('.') || undefined,
      arguments: [],
    };
    if (type === CONFLICTING) return type;
    return { ...type, arguments: typeArguments.length > 0 ? typeArguments : type.arguments, isNullable, elementNames };
  }

  /** Undefined for a name that is neither declared in the repository nor known from a package. */
  lookUp(name: TypeName, place: Place): Type | undefined {
    const [first = '?'] = name.path;
    if (name.path.length === 1 && (KEYWORD_TYPES.has(first) || /^[[(?]/.test(first))) return undefined;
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

  staticImportsAt(place: Place): Type[] {
    const imports = this.levelsAt(place).flatMap((level) => level.imports.filter(({ isStatic }) => isStatic));
    return imports.map(({ target }) => this.resolve(typeNameFromText(target), { ...place, owner: undefined }));
  }

  private search(name: TypeName, place: Place): Type | undefined {
    const [first = '', ...rest] = name.path;
    // Most names are neither the repository's nor a logging library's, and can then only be aliases or type parameters.
    const last = rest.at(-1) ?? first;
    const isDeclared = this.packageTypeNames.has(last) || this.compilationAt(place).typesNamed(last).length > 0;
    for (let owner = place.owner; owner; owner = owner.outer) {
      const { typeParameters } = this.codeBase.declarationOf(place.file, owner);
      if (rest.length === 0 && typeParameters.has(first)) return this.constrained(typeParameters.get(first), place);
      if (!isDeclared) continue;
      const { container } = this.compilationAt(place).symbolOf(place.file, owner);
      const nested = this.inNamespace(qualify(container, owner.name), name, place);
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
            ? imported.flatMap((each) => this.inNamespace(each, name, place) ?? [])
            : [];
      if (candidates.length > 0) return agreedType(candidates, CONFLICTING);
    }
    return undefined;
  }

  /** A value of a type parameter has the members of its constraint, and no others. */
  constrained(constraint: TypeName | undefined, place: Place): Type {
    return constraint
      ? this.resolve({ ...constraint, arguments: constraint.arguments.map(() => typeNameFromText('?')) }, place)
      : OBJECT;
  }

  private aliased(target: string, name: TypeName, namespace: string, place: Place): Type {
    const written = typeNameFromText(target);
    const full = name.path.length > 1 ? { ...name, path: [...written.path, ...name.path.slice(1)] } : written;
    const found = enclosingNames(namespace).flatMap((outer) => this.inNamespace(outer, full, place) ?? [])[0];
    return found ?? this.resolve({ ...full, isRooted: true }, place);
  }

  private inNamespace(outer: string, { path, arguments: { length: arity } }: TypeName, place: Place): Type | undefined {
    const name = path.at(-1) ?? '';
    const namespace = path.length === 1 ? outer : qualify(outer, path.slice(0, -1).join('.'));
    const symbols = this.compilationAt(place).typesNamed(name);
    const symbol = symbols.find((each) => each.container === namespace && each.arity === arity);
    if (symbol) return typeOfSymbol(symbol);
    const isKnown = this.packages.types.get(namespace)?.includes(arity > 0 ? `${name}<>` : name);
    return isKnown ? { name, namespace, arguments: [] } : undefined;
  }

  private levelsAt(place: Place): Level[] {
    return remember(this.levels, place.scope, () => {
      const levels: Level[] = [];
      let { scope } = place;
      for (; scope.parent; scope = scope.parent) {
        const { name, usings, parent } = scope;
        const opened = enclosingNames(name).filter((namespace) => namespace.length > parent.name.length);
        levels.push(...opened.map((namespace) => levelOf(namespace, namespace === name ? usings : [])));
      }
      return [...levels, levelOf('', [...scope.usings, ...this.compilationAt(place).globalImports])];
    });
  }
}

export function typeOfSymbol(symbol: TypeSymbol): Type {
  return { name: symbol.name, symbol, arguments: [] };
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
