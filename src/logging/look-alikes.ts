import type { MemberDeclaration } from '../csharp/declarations/declarations.js';
import { SCALAR_TYPES } from '../csharp/semantics/framework-types.js';
import type { Semantics } from '../csharp/semantics/semantics.js';
import { isExternal, isKnown, type Type, UNKNOWN } from '../csharp/semantics/types.js';
import type { Invocation } from '../csharp/syntax/expressions.js';
import { wordSet } from '../source/word-set.js';
import { isUnplacedLogger, libraryOf, type Receiver } from './receiver.js';
import { isExceptionType } from './value-kinds.js';

const TAKES_ANYTHING = wordSet('object dynamic');
const TAKES_STRING = wordSet('string FormattableString IFormattable ReadOnlySpan IEnumerable IComparable StringValues');

/**
 * Tells whether one of the repository's own extension methods could take a call with these arguments. Microsoft's
 * methods are extension methods too, and lose to one that is nearer or has no `params`.
 */
export function fitsOwnExtension(
  call: Invocation,
  receiver: Receiver,
  argumentTypes: () => readonly Type[],
  semantics: Semantics,
): boolean {
  const { extensionClass } = receiver.library;
  if (receiver.isWrapper || receiver.type.name === extensionClass) return false;
  if (extensionClass === undefined && libraryOf(receiver.type, semantics)) return false;
  return semantics.members.extensionsAt(semantics.placeOf(call.node), call.name).some((method) => {
    const [self = UNKNOWN, ...parameterTypes] = parameterTypesOf(method, semantics);
    return mayReceive(self, receiver, semantics) && takes(method, parameterTypes, argumentTypes(), semantics);
  });
}

/** The same for a method of a class that implements a library's logger, such as the five-argument `Log`. */
export function fitsOwnMethod(
  call: Invocation,
  receiver: Receiver,
  argumentTypes: () => readonly Type[],
  semantics: Semantics,
): boolean {
  if (receiver.isWrapper) return false;
  return semantics.members
    .find(receiver.type, call.name)
    .some(({ declaration }) =>
      takes(declaration, parameterTypesOf(declaration, semantics), argumentTypes(), semantics),
    );
}

function parameterTypesOf({ parameters, typeParameters, place }: MemberDeclaration, { names }: Semantics): Type[] {
  const open = new Map([...typeParameters.keys()].map((name) => [name, UNKNOWN]));
  return parameters.map(({ type }) => names.resolve(type, place, open));
}

function mayReceive(self: Type, { type, library }: Receiver, semantics: Semantics): boolean {
  if (!isKnown(self) || !isKnown(type) || isExternal(self, TAKES_ANYTHING) || isUnplacedLogger(self)) return true;
  if (self.symbol) return semantics.members.isA(type, ({ symbol }) => symbol?.name === self.name);
  return libraryOf(self, semantics) === library;
}

function takes(
  method: MemberDeclaration,
  types: readonly Type[],
  given: readonly Type[],
  semantics: Semantics,
): boolean {
  const parameters = method.parameters.filter(({ isThis }) => !isThis);
  const fixed = parameters.filter(({ isParams }) => !isParams).length;
  if (given.length < parameters.filter(({ isOptional }) => !isOptional).length) return false;
  if (given.length > fixed && fixed === parameters.length) return false;
  return given.slice(0, fixed).every((type, index) => mayConvert(type, types[index] ?? UNKNOWN, semantics));
}

function mayConvert(from: Type, to: Type, semantics: Semantics): boolean {
  if (!isKnown(from) || !isKnown(to) || isExternal(to, TAKES_ANYTHING) || from.name === to.name) return true;
  const converts = ({ symbol }: Type): boolean =>
    symbol?.parts.some((part) => part.hasMemberLike(/\bimplicit\s+operator\b/)) ?? false;
  if (converts(from) || converts(to)) return true;
  if (isExternal(from, 'string')) return isExternal(to, TAKES_STRING) || to.name.endsWith('Handler');
  if (isExternal(to, 'string')) return false;
  if (isExceptionType(to, semantics)) return isExceptionType(from, semantics);
  return !(isExternal(to, SCALAR_TYPES) && isExceptionType(from, semantics));
}
