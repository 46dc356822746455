import { remember } from '../../../core/memo.js';
import { KEYWORD_FOR_TYPE } from '../types/framework-types.js';
import { type Type, UNKNOWN } from '../types/type.js';
import { BlockFile } from './block-file.js';
import { Definition } from './definition.js';
import { readType } from './notation.js';

/** The types of .NET and of well-known packages, as `npm run types` read them from their assemblies. */

const table = new BlockFile(new URL('types.bin', import.meta.url));
const definitions = new Map<string, Definition[]>();
const extensionClasses = new Map<string, Definition[]>();
const namespaces = new Map<string, boolean>();
const usualTypes = new Map<string, Type | undefined>();

const TYPE_FOR_KEYWORD = new Map([...KEYWORD_FOR_TYPE].map(([name, keyword]) => [keyword, name]));

export function definitionsNamed(name: string): readonly Definition[] {
  return remember(definitions, name, () => table.valuesOf(name).map((line) => new Definition(name, line)));
}

export function findDefinition(container: string, name: string, arity: number): Definition | undefined {
  return definitionsNamed(name).find((each) => each.container === container && each.arity === arity);
}

/** Undefined for the repository's types, and for those of other packages. */
export function definitionOf({ name, namespace, symbol, arguments: { length } }: Type): Definition | undefined {
  if (symbol) return undefined;
  if (namespace !== undefined) return findDefinition(namespace, name, length);
  const systemName = TYPE_FOR_KEYWORD.get(name);
  return systemName === undefined ? undefined : findDefinition('System', systemName, 0);
}

/** Its type arguments are unknown. */
export function typeOfDefinition({ name, container, arity }: Definition): Type {
  const keyword = container === 'System' ? KEYWORD_FOR_TYPE.get(name) : undefined;
  if (keyword !== undefined) return { name: keyword, arguments: [] };
  return { name, namespace: container, arguments: Array.from({ length: arity }, () => UNKNOWN) };
}

/** The classes that have an extension method with this name. */
export function classesExtendingWith(method: string): readonly Definition[] {
  return remember(extensionClasses, method, () =>
    table.valuesOf(`this ${method}`).flatMap((line) => {
      const [container = '', name = ''] = line.split('\t');
      return findDefinition(container, name, 0) ?? [];
    }),
  );
}

export function isDescribedNamespace(name: string): boolean {
  return remember(namespaces, name, () => table.valuesOf(`namespace ${name}`).length > 0);
}

/** The type that most members with this name have. */
export function usualTypeOf(member: string, isCall: boolean): Type | undefined {
  const key = `usual ${member}${isCall ? '()' : ''}`;
  return remember(usualTypes, key, () => table.valuesOf(key).map(readType)[0]);
}
