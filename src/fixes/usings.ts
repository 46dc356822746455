import type { Compilation } from '../csharp/declarations/compilation.js';
import { classesExtendingWith, definitionsNamed } from '../csharp/semantics/reference/table.js';

/** What a `using` directive gives a file, judged by the names in its code. */

/** A name, with the dot that makes it a member of something else. The `..` of a spread or a range does not. */
const NAME = /((?<!\.)\.\s*)?(?<![\p{L}\p{N}_])([\p{L}_][\p{L}\p{N}_]*)/gu;

export interface Names {
  /** Those that may be a type's, also with `Attribute` added. */
  readonly simple: ReadonlySet<string>;
  /** Those after a dot, which may be an extension method's. */
  readonly members: ReadonlySet<string>;
}

/** @param code With its comments and strings blanked. */
export function namesByRole(code: string): Names {
  const names = { simple: new Set<string>(), members: new Set<string>() };
  for (const [, dot, name = ''] of code.matchAll(NAME)) {
    if (dot === undefined) names.simple.add(name).add(`${name}Attribute`);
    else names.members.add(name);
  }
  return names;
}

/** The namespace has a type or an extension method with one of the names. */
export function suppliesAny(namespace: string, { simple, members }: Names, compilation: Compilation): boolean {
  const extendsWith = (name: string): boolean =>
    classesExtendingWith(name).some(({ container }) => container === namespace) ||
    compilation.extensionMethods(name).some(({ place }) => place.scope.name === namespace);
  return [...simple].some((name) => hasType(namespace, name, compilation)) || [...members].some(extendsWith);
}

export function hasType(namespace: string, name: string, compilation: Compilation): boolean {
  return [...compilation.typesNamed(name), ...definitionsNamed(name)].some(({ container }) => container === namespace);
}
