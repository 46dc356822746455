import { isConditionalReceiver } from '../../syntax/expressions.js';
import type { Syntax } from '../../syntax/syntax.js';
import { keywordOf } from '../types/generics.js';
import { OBJECT, type Type, UNKNOWN } from '../types/type.js';
import type { Inference } from './inference.js';

/** The type that a member is looked up on. After `a?.`, that is what `a` holds. */
export function receiverTypeOf(receiver: Syntax, inference: Inference): Type {
  const type = inference.typeOf(receiver);
  return type.isNullable && isConditionalReceiver(receiver) ? { ...type, isNullable: false } : type;
}

/** Likewise for `a[i]`. In `this[i]` and `base[i]`, the keyword is no node. */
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
