import type { TypeSymbol } from '../declarations/compilation.js';

/** A type as far as it can be known without a compiler. */
export interface Type {
  /** The simple name, or the keyword where there is one. `[]` is an array, `()` a tuple and `?` unknown. */
  readonly name: string;
  readonly arguments: readonly Type[];
  /** Set for a type that the repository declares. */
  readonly symbol?: TypeSymbol | undefined;
  /** For a type from a package, where the source shows which namespace it comes from. */
  readonly namespace?: string | undefined;
  readonly isNullable?: boolean | undefined;
  readonly elementNames?: readonly (string | undefined)[] | undefined;
  /** What names suggest for a type that is not known. It may make a fix more careful, and nothing else. */
  readonly guess?: Type | undefined;
}

export const UNKNOWN: Type = { name: '?', arguments: [] };
/** The source gives several answers, as when `#if` branches declare a name differently. */
export const CONFLICTING: Type = { name: '?', arguments: [] };

export function named(name: string, ...typeArguments: Type[]): Type {
  return { name, arguments: typeArguments };
}

export const STRING = named('string');
export const OBJECT = named('object');

export function isKnown(type: Type): boolean {
  return type.name !== '?';
}

/** Tells whether this is a type from outside the repository with one of these names. */
export function isExternal(type: Type, names: string | ReadonlySet<string>): boolean {
  return !type.symbol && (typeof names === 'string' ? type.name === names : names.has(type.name));
}

export function isEnum({ symbol }: Type): boolean {
  return symbol?.parts[0]?.outline.keyword === 'enum';
}

export function fullNameOf({ name, symbol, namespace }: Type): string {
  const container = symbol?.container ?? namespace;
  return container ? `${container}.${name}` : name;
}

/** The one type that several declarations agree on. */
export function agreedType(types: readonly Type[], otherwise: Type): Type {
  const [first = UNKNOWN] = types;
  return types.every((type) => fullNameOf(type) === fullNameOf(first)) ? first : otherwise;
}

/** What is known of packages, whose declarations are out of sight. */
export interface PackageKnowledge {
  /** Type names by namespace. A generic one ends in `<>`. */
  readonly types: ReadonlyMap<string, readonly string[]>;
  memberType(owner: Type, member: string, typeArguments: readonly Type[]): Type | undefined;
}
