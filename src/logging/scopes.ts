import { type Invocation, lastNameOf } from '../csharp/syntax/expressions.js';
import type { Semantics } from '../csharp/semantics/semantics.js';
import { CONFLICTING, fullNameOf, isKnown } from '../csharp/semantics/types.js';
import { type Library, MICROSOFT, SERILOG } from './libraries/index.js';
import { isUnplacedLogger, libraryOf, looksLikeLogger } from './receiver.js';

/** The library whose scope a call opens. Undefined for any other call. */
export function scopeLibrary({ receiver, name, node }: Invocation, semantics: Semantics): Library | undefined {
  if (!receiver) return undefined;
  const type = semantics.typeOf(receiver);
  const isSnippet = semantics.compilation.projects.length === 0;
  if (name === 'PushProperty') {
    const isBare = isSnippet && !isKnown(type) && receiver.text === 'LogContext';
    return isBare || (!type.symbol && fullNameOf(type) === 'Serilog.Context.LogContext') ? SERILOG : undefined;
  }
  if (libraryOf(type, semantics) === MICROSOFT) return MICROSOFT;
  const mayBeLogger = isKnown(type)
    ? isUnplacedLogger(type)
    : type !== CONFLICTING && looksLikeLogger(lastNameOf(receiver));
  const isInSight = isSnippet || semantics.names.namespacesAt(semantics.placeOf(node)).includes(MICROSOFT.namespace);
  return mayBeLogger && isInSight && semantics.compilation.watchedMethods(name).length === 0 ? MICROSOFT : undefined;
}
