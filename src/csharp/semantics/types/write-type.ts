import { containerOf, qualify, type TypeSymbol } from '../../declarations/type-symbol.js';
import type { Place } from '../../syntax/file.js';
import { typeNameFromText } from '../../syntax/type-name.js';
import type { TypeOutline } from '../../text/outline.js';
import type { TypeSystem } from '../inference/inference.js';
import { definitionOf, definitionsNamed, isDescribedNamespace } from '../reference/table.js';
import { KEYWORD_TYPES } from './framework-types.js';
import { isValueType } from './generics.js';
import { fullNameOf, isExternal, isSameDefinition, type Type, UNKNOWN } from './type.js';

/** Where a type is to be named. */
export interface Spot {
  readonly place: Place;
  /** Whether `?` may be written on a reference type. Undefined when that is not known. */
  readonly hasAnnotations: boolean | undefined;
}

/** The C# that means a type at a spot: its own name where that will do, and otherwise its full one. Undefined when it cannot be named there, or is not wholly known. */
export function writeType(type: Type, spot: Spot, system: TypeSystem): string | undefined {
  const given = type.arguments.map((each) => writeType(each, spot, system));
  if (type.isConstraint || !given.every((each) => each !== undefined)) return undefined;
  const bare = writeBare(type, given, spot.place, system);
  if (bare === undefined || !type.isNullable) return bare;
  if (isValueType(type) || spot.hasAnnotations) return `${bare}?`;
  return spot.hasAnnotations === false ? bare : undefined;
}

function writeBare(type: Type, given: readonly string[], place: Place, system: TypeSystem): string | undefined {
  if (isExternal(type, KEYWORD_TYPES)) return type.name === 'void' ? undefined : type.name;
  if (isExternal(type, '()')) return given.length > 1 ? `(${given.join(', ')})` : undefined;
  if (isExternal(type, '[]')) {
    const {
      rank = 1,
      arguments: [element = UNKNOWN],
    } = type;
    // The dimensions of an array of arrays are written from the outside in, which look-up does not keep apart.
    const isMixed = isExternal(element, '[]') && (element.rank ?? 1) !== rank;
    return isMixed ? undefined : `${given.join()}[${','.repeat(rank - 1)}]`;
  }
  if (
    !(type.symbol ? isAccessible(type.symbol, place, system) && type.symbol.arity === given.length : isNameable(type))
  )
    return undefined;
  const path = fullNameOf(type).split('.');
  const means = (tail: readonly string[]): boolean => {
    const found = system.names.lookUp({ path: tail, arguments: given.map(() => typeNameFromText('?')) }, place);
    return found !== undefined && !found.isConstraint && !found.isImportAssumed && isSameDefinition(found, type);
  };
  const namespace = namespaceOf(type);
  const firstType = namespace === '' ? 0 : namespace.split('.').length;
  const starts = [...path.keys()].filter((start) => start === 0 || start >= firstType).reverse();
  const shortest = starts
    .filter((start) => !isHiddenByNamespace(path, start, place, system))
    .map((start) => path.slice(start))
    .find(means);
  const name = shortest?.join('.') ?? `global::${path.join('.')}`;
  return given.length > 0 ? `${name}<${given.join(', ')}>` : name;
}

function namespaceOf({ symbol, namespace = '' }: Type): string {
  if (symbol) return symbol.parts[0].outline.scope.name;
  const outer = definitionsNamed(namespace.replace(/.*\./, '')).find(
    (each) => qualify(each.container, each.name) === namespace,
  );
  return outer?.container ?? namespace;
}

/** The compiler takes a name's first part for the nearest namespace of that name, and does not try a further one. */
function isHiddenByNamespace(path: readonly string[], start: number, place: Place, { names }: TypeSystem): boolean {
  const home = path.slice(0, start).join('.');
  const around = place.scope.name.split('.').filter((part) => part !== '');
  for (let length = around.length; length >= 0; length--) {
    const level = around.slice(0, length).join('.');
    if (level === home) return false;
    const rival = qualify(level, path[start] ?? '');
    if (names.compilationAt(place).hasNamespace(rival) || isDescribedNamespace(rival)) return true;
  }
  return false;
}

/** A type within a generic one takes its arguments in the middle of its name, which is not written here. */
function isNameable(type: Type): boolean {
  const definition = definitionOf(type);
  if (!definition) return false;
  const outers = definitionsNamed(definition.container.split('.').at(-1) ?? '');
  return !outers.some(({ container, name, arity }) => arity > 0 && qualify(container, name) === definition.container);
}

function isAccessible(symbol: TypeSymbol, place: Place, { names, members }: TypeSystem): boolean {
  const [{ file, outline, place: home }] = symbol.parts;
  const compilation = names.compilationAt(place);
  if (!compilation.typesNamed(symbol.name).some((each) => each.container === symbol.container)) return false;
  const around = members.enclosingTypes(place);
  const isOpen = (type: TypeOutline): boolean => {
    const has = (modifier: string): boolean => names.compilationAt(home).symbolOf(file, type).hasModifier(modifier);
    const isOuter = (each: Type): boolean => fullNameOf(each) === containerOf(type);
    if (has('public') || around.some(isOuter)) return true;
    if (has('file')) return file.source.path === place.file.source.path;
    if (has('internal') || !type.outer) return names.compilationAt(home) === compilation;
    return has('protected') && around.some((each) => members.isA(each, isOuter));
  };
  for (let type: TypeOutline | undefined = outline; type; type = type.outer) {
    if (!isOpen(type) || (type !== outline && type.arity > 0)) return false;
  }
  return true;
}
