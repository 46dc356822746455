import type { Semantics } from '../../csharp/semantics/semantics.js';
import { looksLikeLogger } from '../../csharp/semantics/types/guesses.js';
import { CONFLICTING, fullNameOf, isKnown } from '../../csharp/semantics/types/type.js';
import { type Invocation, lastNameOf } from '../../csharp/syntax/expressions.js';
import { scopeCallOffsets } from '../calls/call-offsets.js';
import { isUnplacedLogger, libraryOf } from '../calls/receiver.js';
import { LIBRARIES } from '../libraries/index.js';
import type { ContextMethod, Library } from '../libraries/library.js';
import type { RuleContext } from '../rule-context.js';

/** A call that puts properties on other events: it opens a scope, or makes a logger that carries them. */
export interface ContextCall {
  readonly invocation: Invocation;
  readonly library: Library;
  readonly method: ContextMethod;
}

/** What a call may be by its name alone, whatever it is called on. */
export function contextCallsNamed(invocation: Invocation): ContextCall[] {
  return LIBRARIES.flatMap((library) =>
    library.contextMethods.flatMap((method) =>
      method.name === invocation.name ? { invocation, library, method } : [],
    ),
  );
}

export function asContextCall(invocation: Invocation, semantics: Semantics): ContextCall | undefined {
  return contextCallsNamed(invocation).find(({ library, method: { staticClass } }) =>
    staticClass === undefined
      ? isOnLogger(invocation, library, semantics)
      : isOnStaticClass(invocation, staticClass, semantics),
  );
}

/** Whether a call goes to a package's static class, by that class's full name. */
export function isOnStaticClass(
  { receiver, node, nameNode }: Invocation,
  fullName: string,
  semantics: Semantics,
): boolean {
  const place = semantics.placeOf(node);
  if (!receiver) {
    const { locals, members } = semantics.referentOf(nameNode);
    const isImported = semantics.names.staticImportsAt(place).some((type) => fullNameOf(type) === fullName);
    return isImported && locals.length + members.length === 0;
  }
  const type = semantics.typeOf(receiver);
  if (isKnown(type)) return !type.symbol && fullNameOf(type) === fullName;
  const written = receiver.text.replace(/^global::/, '');
  const namespaces = ['', ...semantics.names.namespacesAt(place).map((namespace) => `${namespace}.`)];
  if (semantics.compilation.projects.length === 0) return `.${fullName}`.endsWith(`.${written}`);
  return namespaces.some((namespace) => namespace + written === fullName);
}

function isOnLogger({ receiver, name, node }: Invocation, library: Library, semantics: Semantics): boolean {
  if (!receiver) return false;
  const type = semantics.typeOf(receiver);
  if (libraryOf(type, semantics) === library) return true;
  const mayBeLogger = isKnown(type)
    ? isUnplacedLogger(type)
    : type !== CONFLICTING && (looksLikeLogger(lastNameOf(receiver)) || lastNameOf(receiver) === name);
  const isSnippet = semantics.compilation.projects.length === 0;
  const isInSight = isSnippet || semantics.names.namespacesAt(semantics.placeOf(node)).includes(library.namespace);
  return mayBeLogger && isInSight && semantics.compilation.watchedMethods(name).length === 0;
}

/** Every `BeginScope`, `PushProperty`, `ForContext` and the like in a file, where its syntax is sound. */
export function contextCallsIn(context: RuleContext): readonly ContextCall[] {
  return context.facts.get(findContextCalls);
}

function findContextCalls(context: RuleContext): ContextCall[] {
  return context
    .invocationsAt(scopeCallOffsets(context.file.text))
    .flatMap((invocation) => asContextCall(invocation, context.semantics) ?? [])
    .filter(({ library, invocation }) => context.includes(library) && !context.syntaxRefusal(invocation.node));
}
