import type { TypeSymbol } from '../../declarations/type-symbol.js';

/** A type as far as it can be known without a compiler. */
export interface Type {
  /**
   * The simple name, or the keyword where there is one. `[]` is an array, `()` a tuple, `{}` an anonymous type, `*` a
   * pointer and `?` unknown.
   */
  readonly name: string;
  readonly arguments: readonly Type[];
  /** Set for a type that the repository declares. */
  readonly symbol?: TypeSymbol | undefined;
  /** For a type from .NET or a package, where the source shows which namespace it comes from. */
  readonly namespace?: string | undefined;
  /** `int?` as well as `string?`. */
  readonly isNullable?: boolean | undefined;
  /** Of a tuple or an anonymous type. */
  readonly elementNames?: readonly (string | undefined)[] | undefined;
  /** An array's dimensions; one when absent. */
  readonly rank?: number | undefined;
  /** It stands for a type parameter, which has this type's members and may have more. */
  readonly isConstraint?: boolean | undefined;
  /** No known `using` brings its name in, so new code may not be able to use that name. */
  readonly isImportAssumed?: boolean | undefined;
  /** What names suggest for a type that is not known. It may make a fix more careful, and nothing else. */
  readonly guess?: Type | undefined;
  /** Only in a signature: a type parameter that waits for its argument. */
  readonly slot?: Slot | undefined;
}

export interface Slot {
  readonly of: 'type' | 'method';
  readonly index: number;
  /** `T?` on a `T` that need not be a struct, which leaves a struct as it is. */
  readonly isAnnotated: boolean;
}

export const UNKNOWN: Type = { name: '?', arguments: [] };
/** The source gives several answers, as when `#if` branches declare a name differently. */
export const CONFLICTING: Type = { name: '?', arguments: [] };

export function named(name: string, ...typeArguments: Type[]): Type {
  return { name, arguments: typeArguments };
}

export function typeIn(namespace: string, name: string, ...typeArguments: Type[]): Type {
  return { name, namespace, arguments: typeArguments };
}

export const STRING = named('string');
export const OBJECT = named('object');
export const BOOL = named('bool');
export const INT = named('int');
export const VOID = named('void');

/** A type that is only guessed does not count as known. */
export function isKnown(type: Type): boolean {
  return type.name !== '?';
}

/** An unknown type that may be this one. */
export function guessed(type: Type | undefined): Type {
  if (!type || type === CONFLICTING) return UNKNOWN;
  return isKnown(type) ? { ...UNKNOWN, guess: type } : type;
}

/** What follows from a guess is a guess. */
export function derived(from: Type, derive: (type: Type) => Type): Type {
  if (from.guess) return guessed(derive(from.guess));
  return isKnown(from) ? derive(from) : UNKNOWN;
}

export function withNullability(type: Type, isNullable: boolean): Type {
  return !isKnown(type) || isNullable === (type.isNullable === true) ? type : { ...type, isNullable };
}

/** Tells whether this is a type from outside the repository with one of these names. */
export function isExternal(type: Type, names: string | ReadonlySet<string>): boolean {
  return !type.symbol && (typeof names === 'string' ? type.name === names : names.has(type.name));
}

export function isDynamic(type: Type): boolean {
  return isExternal(type, 'dynamic');
}

export function fullNameOf({ name, symbol, namespace }: Type): string {
  const container = symbol?.container ?? namespace;
  return container ? `${container}.${name}` : name;
}

/** The same class, struct or the like, whatever its type arguments. */
export function isSameDefinition(a: Type, b: Type): boolean {
  return a.name === b.name && arityOf(a) === arityOf(b) && fullNameOf(a) === fullNameOf(b);
}

function arityOf(type: Type): number {
  return type.symbol?.arity ?? type.arguments.length;
}

/** The one type that several declarations agree on. A type argument that they differ in is unknown. */
export function agreedType(types: readonly Type[], otherwise: Type): Type {
  const [first = UNKNOWN] = types;
  if (types.length <= 1) return first;
  if (!types.every((type) => isSameDefinition(type, first))) return otherwise;
  if (!isKnown(first)) return first;
  const agreedArgument = (_: Type, index: number): Type =>
    agreedType(
      types.map((type) => type.arguments[index] ?? UNKNOWN),
      UNKNOWN,
    );
  const isNullable = types.some((type) => type.isNullable);
  return { ...first, arguments: first.arguments.map(agreedArgument), isNullable };
}

/** What is known of packages that the type table does not describe. */
export interface PackageKnowledge {
  /** Type names by namespace. */
  readonly types: ReadonlyMap<string, readonly string[]>;
  /** The type of a member that is declared in an unknown package, where the package's conventions settle it. */
  memberType(owner: Type): Type | undefined;
}
