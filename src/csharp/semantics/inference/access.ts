import { argumentsIn, asInvocation, asMember, isConditionalReceiver } from '../../syntax/expressions.js';
import type { Syntax } from '../../syntax/syntax.js';
import { bindExtensionProperty, type Binding } from '../overloads/call-binding.js';
import { SPAN_TYPES } from '../types/framework-types.js';
import { keywordOf } from '../types/generics.js';
import { guessMember, soleNamesake } from '../types/guesses.js';
import {
  agreedType,
  BOOL,
  CONFLICTING,
  derived,
  fullNameOf,
  guessed,
  INT,
  isDynamic,
  isExternal,
  isKnown,
  OBJECT,
  STRING,
  type Type,
  typeIn,
  UNKNOWN,
} from '../types/type.js';
import type { Inference, TypeSystem } from './inference.js';

/** The types of `a.b`, `a.b()` and `a[i]`. */

/** Whatever a value's type is, it has these. */
const OBJECT_METHODS: ReadonlyMap<string, Type> = new Map([
  ['ToString', STRING],
  ['GetType', typeIn('System', 'Type')],
  ['GetHashCode', INT],
  ['Equals', BOOL],
]);

/** The type of a field, a property or a tuple's element. Undefined when the owner is not known to have it. */
export function memberTypeOn(owner: Type, name: string, system: TypeSystem): Type | undefined {
  const likely = owner.guess ?? soleNamesake(owner);
  if (likely) {
    const type = memberTypeOn(likely, name, system);
    return type && guessed(type);
  }
  if (isDynamic(owner) || owner === CONFLICTING) return owner;
  const hasElements = isExternal(owner, '{}') || (isExternal(owner, '()') && !owner.isNullable);
  if (!hasElements) return system.signatures.valueType(owner, name);
  const position = /^Item(\d+)$/.exec(name)?.[1];
  return owner.arguments[owner.elementNames?.indexOf(name) ?? -1] ?? owner.arguments[Number(position) - 1];
}

/** For `a.b`, where `a` has no `b` of its own that is in sight. */
export function unseenMemberType(node: Syntax, owner: Type, inference: Inference): Type {
  const extension = resultOf(bindExtensionProperty(node, inference));
  return extension ?? inference.packages.memberType(owner) ?? guessMember(asMember(node)?.name ?? '', false);
}

export function typeOfCall(node: Syntax, inference: Inference): Type {
  const { receiver, name = '', typeArguments = [] } = asInvocation(node) ?? {};
  const owner = receiver ? inference.typeOf(receiver) : UNKNOWN;
  if (isDynamic(owner.guess ?? owner) || owner === CONFLICTING) return owner;
  // A call with a dynamic argument is bound at run time, and so is itself dynamic.
  const values = argumentsIn(node.last)
    .map(({ value }) => value)
    .filter(({ type }) => type !== 'implicit_object_creation_expression');
  const dynamic = values.map((value) => inference.typeOf(value)).find(isDynamic);
  if (dynamic) return dynamic;
  const result = resultOf(inference.bindingOf(node));
  if (result && isKnown(result)) return result;
  const callee = node.first && !result ? inference.typeOf(node.first) : UNKNOWN;
  if (isDynamic(callee)) return callee;
  const written = typeArguments.map((argument) => inference.writtenType(argument));
  return OBJECT_METHODS.get(name) ?? result ?? inference.packages.memberType(owner) ?? guessMember(name, true, written);
}

export function typeOfElement(node: Syntax, inference: Inference): Type {
  const owner = indexedTypeOf(node, inference);
  if (isDynamic(owner.guess ?? owner)) return owner;
  const [index = UNKNOWN] = argumentsIn(node.last).map(({ value }) => inference.typeOf(value));
  const isArray = isExternal(owner.guess ?? owner, '[]');
  if (isDynamic(index) && !isArray) return index;
  const declared = isArray ? undefined : resultOf(inference.bindingOf(node));
  if (fullNameOf(index) === 'System.Range') return declared ?? slicedType(owner, inference);
  if (isArray) return derived(owner, (array) => array.arguments[0] ?? UNKNOWN);
  // An index of unknown type may be a range, which gives another span.
  if (isExternal(owner, SPAN_TYPES) && !isKnown(index)) return guessed(owner);
  if (declared || fullNameOf(index) !== 'System.Index') return declared ?? UNKNOWN;
  return derived(owner, (type) => {
    const indexers = inference.signatures.nearest(type, 'this');
    return indexers.find(({ parameters }) => isExternal(parameters[0]?.type ?? UNKNOWN, 'int'))?.type ?? UNKNOWN;
  });
}

/** For `a[1..]`, where no indexer takes a range. */
export function slicedType(whole: Type, { signatures }: TypeSystem): Type {
  return derived(whole, (type) => {
    if (isExternal(type, '[]') || isExternal(type, 'string')) return type;
    return signatures.nearest(type, 'Slice').find(({ parameters }) => parameters.length === 2)?.type ?? UNKNOWN;
  });
}

/** Undefined when nothing takes the call. */
function resultOf({ overloads, isSure }: Binding): Type | undefined {
  if (overloads.length === 0) return undefined;
  const types = overloads.map(({ signature }) => signature.type);
  const type = agreedType(types, likeliestOf(types));
  return isSure ? type : guessed(type);
}

/** Of the results of several overloads, the guess is the one that asks for the most care. */
function likeliestOf(types: readonly Type[]): Type {
  const risky = types.find((type) => isDynamic(type) || isExternal(type, SPAN_TYPES));
  return guessed(risky ?? types.find((type) => isExternal(type, 'IEnumerable')) ?? types[0]);
}

/** The type that a member is looked up on. After `a?.`, that is what `a` holds. */
export function receiverTypeOf(receiver: Syntax, inference: Inference): Type {
  const type = inference.typeOf(receiver);
  return type.isNullable && isConditionalReceiver(receiver) ? { ...type, isNullable: false } : type;
}

/** The type that `a[i]` indexes. In `this[i]` and `base[i]`, the keyword is no node. */
export function indexedTypeOf(access: Syntax, inference: Inference): Type {
  const { first, last } = access;
  return first && first !== last ? receiverTypeOf(first, inference) : typeOfSelf(access, inference);
}

/** For a node that starts with `this` or `base`. */
export function typeOfSelf(node: Syntax, inference: Inference): Type {
  const [self = UNKNOWN] = inference.members.enclosingTypes(inference.placeOf(node));
  if (node.text.startsWith('this') || !self.symbol) return self;
  const isInterface = (type: Type): boolean => {
    const keyword = keywordOf(type);
    return keyword === undefined ? /^I[A-Z]/.test(type.name) : keyword === 'interface';
  };
  return inference.members.ancestorOf(self, (type) => type !== self && !isInterface(type)) ?? OBJECT;
}
