import type { Notice } from '../../core/finding.js';
import type { CodeBase } from '../../csharp/declarations/code-base.js';
import { qualify } from '../../csharp/declarations/type-symbol.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { fullNameOf, type Type } from '../../csharp/semantics/types/type.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { consultText } from '../../workspace/files/file-tree.js';
import { LIBRARIES } from '../libraries/index.js';
import type { Library } from '../libraries/library.js';

/** The `wrapperLoggers` setting: the name of a library, by the simple or full name of a type. */
export type WrapperLoggers = ReadonlyMap<string, string>;

/** The library that the settings give for a type, or for one of its ancestors. */
export function listedLibrary(
  type: Type,
  at: Syntax,
  semantics: Semantics,
  listed: WrapperLoggers,
): Library | undefined {
  if (listed.size === 0) return undefined;
  // A package's type has no known namespace, but one of the usings must bring it.
  const namesOf = (each: Type): string[] =>
    each.symbol || each.namespace
      ? [fullNameOf(each), each.name]
      : semantics.names.namespacesAt(semantics.placeOf(at)).map((namespace) => qualify(namespace, each.name));
  const name = semantics.members
    .lineage(type)
    .flatMap(namesOf)
    .find((each) => listed.has(each));
  return LIBRARIES.find((library) => library.name === listed.get(name ?? ''));
}

/** The library that the settings give for a package's class of extension methods, if a using brings one into scope. */
export function listedExtensions(at: Syntax, semantics: Semantics, listed: WrapperLoggers): Library | undefined {
  const isInScope = (entry: string): boolean => {
    const { container, name } = splitName(entry);
    if (container === '' || !name.endsWith('Extensions')) return false;
    const isImported = semantics.names.namespacesAt(semantics.placeOf(at)).includes(container);
    return isImported && semantics.compilation.typesNamed(name).length === 0;
  };
  const name = [...listed].find(([entry]) => isInScope(entry))?.[1];
  return LIBRARIES.find((library) => library.name === name);
}

/** Warns of each entry that names no type which the repository declares or uses. It may read every C# file. */
export function unmatchedEntries(listed: WrapperLoggers, codeBase: CodeBase): Notice[] {
  return [...listed.keys()].flatMap((entry): Notice[] => {
    const { container, name } = splitName(entry);
    const declared = codeBase.everything.typesNamed(name).map((symbol) => qualify(symbol.container, name));
    const isMatched =
      declared.length > 0 ? container === '' || declared.includes(entry) : isUsed(container, name, codeBase);
    if (isMatched) return [];
    const remedy = declared[0] ? `Did you mean "${declared[0]}"?` : 'Correct its spelling, or remove it.';
    return [{ level: 'warning', text: `wrapperLoggers names "${entry}", which matches no type. ${remedy}` }];
  });
}

/** A package's type shows by its name and its namespace, and its class of extension methods by the namespace alone. */
function isUsed(container: string, name: string, { paths, repository: { tree, projects } }: CodeBase): boolean {
  const isWritten = (words: string): boolean => {
    const pattern = new RegExp(String.raw`(?<!\w)${words.replace(/\W/g, '\\$&')}(?!\w)`);
    return [...paths, ...projects.buildFilePaths].some((path) => pattern.test(consultText(tree, path)));
  };
  if (container === '') return isWritten(name);
  return isWritten(container) && (name.endsWith('Extensions') || isWritten(name));
}

function splitName(fullName: string): { container: string; name: string } {
  const dot = fullName.lastIndexOf('.');
  return { container: fullName.slice(0, Math.max(0, dot)), name: fullName.slice(dot + 1) };
}
