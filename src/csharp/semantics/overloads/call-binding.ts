import { parametersIn, typeParametersOf } from '../../declarations/member-declarations.js';
import { argumentsIn, asInvocation, asMember, type Invocation } from '../../syntax/expressions.js';
import type { Local } from '../../syntax/locals.js';
import type { Syntax } from '../../syntax/syntax.js';
import { indexedTypeOf, receiverTypeOf } from '../inference/access.js';
import type { Inference } from '../inference/inference.js';
import type { Signature } from '../symbols/member-signatures.js';
import { keywordOf, methodSlots } from '../types/generics.js';
import { guessed, isKnown, STRING, type Type, UNKNOWN } from '../types/type.js';
import { FIT, isInSight } from './convertibility.js';
import { bestOverloads, type CallSite, isSameType, type Overload } from './overloads.js';

/** The members that a call may go to. */
export interface Binding {
  readonly overloads: readonly Overload[];
  /** False where they only fit by name, as the receiver's type is not known. */
  readonly isSure: boolean;
}

const UNBOUND: Binding = { overloads: [], isSure: false };

/** For a call, a `new` or an index. */
export function bindCall(node: Syntax, inference: Inference, pending?: Syntax): Binding {
  const list = node.child('argument_list') ?? node.child('bracketed_argument_list');
  const site: CallSite = { receiver: undefined, arguments: argumentsIn(list), typeArguments: [], pending };
  const { signatures } = inference;
  if (node.type.endsWith('object_creation_expression'))
    return bindAmong([signatures.declaredOn(inference.typeOf(node), 'new', false)], site, inference);
  if (!node.first) return UNBOUND;
  if (node.type === 'element_access_expression')
    return bindOn(indexedTypeOf(node, inference), (type) => signatures.byLevel(type, 'this'), site, inference);
  if (node.type !== 'invocation_expression') return UNBOUND;
  const invocation = asInvocation(node);
  if (!invocation) return bindDelegate(inference.typeOf(node.first), site, inference);
  const typeArguments = invocation.typeArguments.map((argument) => inference.writtenType(argument));
  return bindInvocation(invocation, node.first, { ...site, typeArguments }, inference);
}

/** For `a.B`, where `B` is a property of an extension block. */
export function bindExtensionProperty(node: Syntax, inference: Inference): Binding {
  const { owner, name = '' } = asMember(node) ?? {};
  if (!owner) return UNBOUND;
  return bindExtension(owner, name, 'property', { receiver: owner, arguments: [], typeArguments: [] }, inference);
}

function bindInvocation({ receiver, name }: Invocation, callee: Syntax, site: CallSite, inference: Inference): Binding {
  const [local] = inference.localsOf(callee);
  if (local?.kind === 'function') return bindAmong([[localFunction(local, inference)]], site, inference);
  if (local) return bindDelegate(inference.typeOf(callee), site, inference);

  const { signatures } = inference;
  // A property such as `Count` is passed over, unless it holds a delegate.
  const callable = (levels: Iterable<readonly Signature[]>): Signature[][] =>
    Array.from(levels, (level) =>
      level.flatMap((member) => (member.kind === 'method' ? member : (signatures.invokeOf(member.type) ?? []))),
    );
  if (!receiver) return bindAmong(callable(inference.membersNamedBy(callee)), site, inference);
  const methodsOf = (type: Type): Signature[][] => callable(signatures.byLevel(type, name));
  const own = bindOn(receiverTypeOf(receiver, inference), methodsOf, site, inference);
  if (own.overloads.length > 0) return own;
  // What `Trim` or `Split` is called on is far more often a string than a span.
  const ofString = isKnown(inference.typeOf(receiver)) ? UNBOUND : bindOn(guessed(STRING), methodsOf, site, inference);
  return ofString.overloads.length > 0 ? ofString : bindExtension(receiver, name, 'method', site, inference);
}

function bindDelegate(delegate: Type, site: CallSite, inference: Inference): Binding {
  return bindOn(delegate, (type) => [[inference.signatures.invokeOf(type) ?? []].flat()], site, inference);
}

function bindOn(
  owner: Type,
  levelsOf: (type: Type) => Iterable<readonly Signature[]>,
  site: CallSite,
  inference: Inference,
): Binding {
  const { overloads } = bindAmong(levelsOf(owner.guess ?? owner), site, inference);
  return { overloads, isSure: isKnown(owner) };
}

/** The nearest level that surely takes the call hides the rest. */
function bindAmong(levels: Iterable<readonly Signature[]>, site: CallSite, inference: Inference): Binding {
  const overloads: Overload[] = [];
  for (const level of levels) {
    const found = bestOverloads(level, site, inference);
    overloads.push(...found.filter((each) => !overloads.some((nearer) => hides(nearer.signature, each.signature))));
    if (found.some(({ fit }) => fit >= FIT.converted)) break;
  }
  return { overloads, isSure: true };
}

function hides({ parameters }: Signature, farther: Signature): boolean {
  return (
    parameters.length === farther.parameters.length &&
    parameters.every(({ type }, index) => isSameType(type, farther.parameters[index]?.type ?? UNKNOWN))
  );
}

function bindExtension(
  receiver: Syntax,
  name: string,
  kind: Signature['kind'],
  site: CallSite,
  inference: Inference,
): Binding {
  const levels = inference.signatures
    .extensionsByLevel(inference.placeOf(receiver), name)
    .map((level) => level.filter((member) => member.kind === kind));
  const { overloads } = bindAmong(levels, { ...site, receiver }, inference);
  const type = inference.typeOf(receiver);
  const takesReceiver = ({ pairings }: Overload): boolean => (pairings[0]?.fit ?? FIT.none) >= FIT.converted;
  // A type that is out of sight may have a method of that name itself, unless the extension was written for it.
  const isMeant = ({ signature, pairings }: Overload): boolean =>
    signature.declaration !== undefined || isInSight(type) || keywordOf(pairings[0]?.target ?? UNKNOWN) === undefined;
  const sure = overloads.filter((each) => takesReceiver(each) && isMeant(each));
  return isKnown(type) && sure.length > 0 ? { overloads: sure, isSure: true } : { overloads, isSure: false };
}

function localFunction({ nameNode, typeNode }: Local, inference: Inference): Signature {
  const statement = nameNode.parent ?? nameNode;
  const names = [...typeParametersOf(statement).keys()];
  const slots = methodSlots(names.length);
  const bindings = new Map(names.map((name, index) => [name, slots[index] ?? UNKNOWN]));
  const place = inference.placeOf(statement);
  return {
    name: nameNode.text,
    kind: 'method',
    declaringType: '',
    declaration: undefined,
    isStatic: false,
    isExtension: false,
    typeParameterCount: names.length,
    constraints: [],
    type: inference.writtenType(typeNode, bindings),
    parameters: parametersIn(statement.field('parameters')).map((parameter) => ({
      ...parameter,
      type: inference.names.resolve(parameter.type, place, bindings),
    })),
  };
}
