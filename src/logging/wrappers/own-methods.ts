import type { MemberDeclaration, Parameter } from '../../csharp/declarations/member-declarations.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isInherited } from '../../csharp/semantics/symbols/members.js';
import { fullNameOf, isExternal, isKnown, type Type, UNKNOWN } from '../../csharp/semantics/types/type.js';
import type { Invocation } from '../../csharp/syntax/expressions.js';
import { isUnplacedLogger, libraryOf } from '../calls/receiver.js';

/** A method of the repository that a call could mean, by its name and its receiver. */
export interface OwnMethod {
  readonly declaration: MemberDeclaration;
  /** Those that the call's arguments go to: without the receiver of an extension method. */
  readonly parameters: readonly (Parameter & { readonly resolved: Type })[];
  /** It is called on a receiver, and not through its class. */
  readonly isExtension: boolean;
  /** The receiver's type is known to fit. */
  readonly isSure: boolean;
}

/** The methods of the receiver's type and its ancestors, or of the types around a call with no receiver. */
export function memberMethods({ node, receiver, name, nameNode }: Invocation, semantics: Semantics): OwnMethod[] {
  const { members } = semantics;
  const type = receiver ? semantics.typeOf(receiver) : semantics.referentOf(nameNode).members[0]?.owner;
  if (!type?.symbol) return [];
  const isInside = (owner: Type): boolean =>
    members.enclosingTypes(semantics.placeOf(node)).some((each) => fullNameOf(each) === fullNameOf(owner));
  const methods = members.lineage(type).flatMap((owner) =>
    (owner.symbol?.membersNamed(name) ?? [])
      .filter((member) => member.kind === 'method' && (isInherited(member) || isInside(owner)))
      .map((declaration) => ({
        declaration,
        parameters: parametersOf(declaration, semantics),
        isExtension: false,
        isSure: true,
      })),
  );
  // An override, an implementation or a `new` method stands for the one above it.
  const signatures = methods.map(({ parameters }) => parameters.map(({ resolved }) => fullNameOf(resolved)).join());
  return methods.filter(({ declaration }, index) => {
    const first = methods[signatures.indexOf(signatures[index] ?? '')];
    return first?.declaration.place.owner === declaration.place.owner;
  });
}

/** The repository's extension methods in scope that the receiver may fit. */
export function extensionMethods({ node, receiver, name }: Invocation, semantics: Semantics): OwnMethod[] {
  if (!receiver) return [];
  return semantics.members.extensionsAt(semantics.placeOf(node), name).flatMap((declaration) => {
    const [self, ...parameters] = parametersOf(declaration, semantics);
    const fits = receives(self?.resolved ?? UNKNOWN, semantics.typeOf(receiver), semantics);
    return fits === false ? [] : [{ declaration, parameters, isExtension: true, isSure: fits === true }];
  });
}

/** A method's own type parameters are unknown. */
export function parametersOf(
  { parameters, typeParameters, place }: MemberDeclaration,
  { names }: Semantics,
): OwnMethod['parameters'] {
  const open = new Map([...typeParameters.keys()].map((name) => [name, UNKNOWN]));
  return parameters.map((parameter) => ({ ...parameter, resolved: names.resolve(parameter.type, place, open) }));
}

/** The type that declares a method. */
export function ownerOf({ place }: MemberDeclaration, { members }: Semantics): Type {
  return members.enclosingTypes(place)[0] ?? UNKNOWN;
}

/** Undefined when that cannot be told. */
function receives(self: Type, type: Type, semantics: Semantics): boolean | undefined {
  if (!isKnown(type) || isUnplacedLogger(type)) return undefined;
  const library = libraryOf(type, semantics);
  // A package's type may have a method of the same name, which would win.
  if (!isKnown(self) || isExternal(self, 'object')) return library || type.symbol ? true : undefined;
  if (isUnplacedLogger(self)) return library ? undefined : false;
  if (library && !self.symbol) return libraryOf(self, semantics) === library;
  return semantics.members.isA(type, (each) => fullNameOf(each) === fullNameOf(self));
}
