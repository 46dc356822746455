import type { Semantics } from '../csharp/semantics/semantics.js';
import { CONFLICTING, fullNameOf, isKnown } from '../csharp/semantics/types.js';
import { type Invocation, lastNameOf } from '../csharp/syntax/expressions.js';
import { LIBRARIES } from './libraries/index.js';
import type { Library } from './libraries/library.js';
import { isUnplacedLogger, libraryOf, looksLikeLogger } from './receiver.js';

/** The library whose scope a call opens. Undefined for any other call. */
export function scopeLibrary(call: Invocation, semantics: Semantics): Library | undefined {
  return LIBRARIES.find((library) => opensScopeOf(library, call, semantics));
}

function opensScopeOf(library: Library, { receiver, name, node }: Invocation, semantics: Semantics): boolean {
  const { scope } = library;
  if (!receiver || scope?.method !== name) return false;
  const type = semantics.typeOf(receiver);
  const isSnippet = semantics.compilation.projects.length === 0;
  if (scope.kind === 'context') {
    const isBare = isSnippet && !isKnown(type) && receiver.text === scope.className;
    return isBare || (!type.symbol && fullNameOf(type) === `${scope.namespace}.${scope.className}`);
  }
  if (libraryOf(type, semantics) === library) return true;
  const mayBeLogger = isKnown(type)
    ? isUnplacedLogger(type)
    : type !== CONFLICTING && looksLikeLogger(lastNameOf(receiver));
  const isInSight = isSnippet || semantics.names.namespacesAt(semantics.placeOf(node)).includes(library.namespace);
  return mayBeLogger && isInSight && semantics.compilation.watchedMethods(name).length === 0;
}
