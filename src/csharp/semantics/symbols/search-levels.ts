import { qualify } from '../../declarations/type-symbol.js';
import type { Import, NamespaceScope } from '../../text/outline.js';

/** One step of C#'s outward search for a name. */
export interface Level {
  readonly namespace: string;
  readonly imports: readonly Import[];
  /** Every full name that the imports may mean. */
  readonly imported: readonly string[];
}

/** Innermost first. */
export function levelsOf(innermost: NamespaceScope, globalImports: readonly Import[]): Level[] {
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
export function enclosingNames(namespace: string): string[] {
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
