import type { MemberDeclaration } from '../../csharp/declarations/member-declarations.js';
import { FIT } from '../../csharp/semantics/overloads/convertibility.js';
import { bestOverloads, type CallSite, type Overload } from '../../csharp/semantics/overloads/overloads.js';
import { typeOfOperand } from '../../csharp/semantics/overloads/type-arguments.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Signature, SignatureParameter } from '../../csharp/semantics/symbols/member-signatures.js';
import { isInherited } from '../../csharp/semantics/symbols/members.js';
import {
  fullNameOf,
  isExternal,
  isKnown,
  named,
  STRING,
  type Type,
  UNKNOWN,
} from '../../csharp/semantics/types/type.js';
import type { Argument, Invocation } from '../../csharp/syntax/expressions.js';
import { Syntax } from '../../csharp/syntax/syntax.js';
import { isUnplacedLogger, libraryOf } from '../calls/receiver.js';
import { isException } from '../values/value-kinds.js';

/** A method of the repository that a call could mean, by its name and its receiver. */
export interface OwnMethod {
  readonly declaration: MemberDeclaration;
  /** Those that the call's arguments go to: without the receiver of an extension method. */
  readonly parameters: readonly SignatureParameter[];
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
  const signatures = methods.map(({ parameters }) => parameters.map(({ type }) => fullNameOf(type)).join());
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
    const fits = receives(self?.type ?? UNKNOWN, semantics.typeOf(receiver), semantics);
    return fits === false ? [] : [{ declaration, parameters, isExtension: true, isSure: fits === true }];
  });
}

/** The methods that the compiler may choose for a call: all that may take it, but for those sure to lose. */
export function methodsTaking(
  methods: readonly OwnMethod[],
  given: CallSite['arguments'],
  semantics: Semantics,
): OwnMethod[] {
  const operands = given.map(({ label, value }) => {
    const isNamedException =
      value instanceof Syntax && !isKnown(semantics.typeOf(value)) && isException(value, semantics);
    return { label, value: isNamedException ? named('Exception') : value };
  });
  // A value of unknown type may be the `params` array itself.
  const site = { receiver: undefined, arguments: operands, typeArguments: [], keepsTies: true };
  // Which of two classes is searched first is not weighed, so each keeps its best.
  const best = [...new Set(methods.map(({ declaration }) => declaration.place.owner))].flatMap((owner) => {
    const signatures = methods
      .filter(({ declaration }) => declaration.place.owner === owner)
      .map(({ declaration, parameters }) => ({ ...signatureOf(declaration, semantics), parameters }));
    return bestOverloads(signatures, site, semantics).filter((each) => !mixesUpText(each, semantics));
  });
  const overloadOf = ({ declaration }: OwnMethod): Overload | undefined =>
    best.find(({ signature }) => signature.declaration === declaration);
  const hidesExtensions = methods.some((each) => !each.isExtension && (overloadOf(each)?.fit ?? 0) >= FIT.converted);
  return methods.filter((each) => overloadOf(each) && !(each.isExtension && hidesExtensions));
}

/** The same for the call that a fix would write, with a template and values of these types. */
export function methodsTakingTemplate(
  methods: readonly OwnMethod[],
  leading: readonly Argument[],
  values: readonly Type[],
  semantics: Semantics,
): OwnMethod[] {
  // The fix may cast an array to `object`.
  const planned = [STRING, ...values].map((type) => ({ value: isExternal(type, '[]') ? UNKNOWN : type }));
  return methodsTaking(methods, [...leading, ...planned], semantics);
}

/** Of a type from an unknown package only the name is known. Next to none of them converts to or from text. */
function mixesUpText({ pairings }: Overload, semantics: Semantics): boolean {
  return pairings.some(({ value, target, fit }) => {
    const types = [typeOfOperand(value, semantics), target];
    const isOpen = (type: Type): boolean => !isKnown(type) || /^dynamic$|Handler$|^I?Formattable/.test(type.name);
    return fit === FIT.perhaps && types.some((type) => isExternal(type, 'string')) && !types.some(isOpen);
  });
}

export function parametersOf(method: MemberDeclaration, semantics: Semantics): readonly SignatureParameter[] {
  return signatureOf(method, semantics).parameters;
}

function signatureOf(declaration: MemberDeclaration, { signatures }: Semantics): Signature {
  return signatures.of({ declaration, owner: UNKNOWN });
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
