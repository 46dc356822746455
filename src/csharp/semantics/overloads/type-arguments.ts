import { kindSet, Syntax } from '../../syntax/syntax.js';
import type { Inference } from '../inference/inference.js';
import { isFunction, resultOfFunction } from '../inference/lambdas.js';
import { widestOf } from '../types/common-type.js';
import { SPAN_TYPES } from '../types/framework-types.js';
import { hasSlots, isValueType } from '../types/generics.js';
import { guessed, isExternal, isKnown, isSameDefinition, type Type, UNKNOWN, withNullability } from '../types/type.js';

const TYPELESS = kindSet('null_literal', 'declaration_expression', 'implicit_object_creation_expression');

/** An argument's expression, or the type of one that a fix would write. */
export type Operand = Syntax | Type;

/** An argument with the type that its parameter asks for. */
export interface Pairing {
  readonly value: Operand;
  readonly target: Type;
}

/**
 * A generic method's type arguments, from its values and then from what its functions return.
 * @param pending A function whose parameters' types are being asked for. It and the later ones do not count.
 */
export function inferTypeArguments(
  count: number,
  pairings: readonly Pairing[],
  inference: Inference,
  pending?: Syntax,
): Type[] {
  const bounds = Array.from({ length: count }, (): Type[] => []);
  const unify = (target: Type, given: Type): void => {
    if (target.slot) {
      const isUnwrapped = target.isNullable === true || (target.slot.isAnnotated && !isValueType(given));
      bounds[target.slot.index]?.push(isUnwrapped ? withNullability(given, false) : given);
    } else if (hasSlots(target)) {
      const match = matchingAncestor(given.guess ?? given, target, inference);
      target.arguments.forEach((each, index) => {
        const argument = match?.arguments[index] ?? UNKNOWN;
        unify(each, given.guess ? guessed(argument) : argument);
      });
    }
  };

  const open = pairings.filter(({ target, value }) => hasSlots(target) && !isTypeless(value));
  const functions: { value: Syntax; target: Type }[] = [];
  for (const { value, target } of open) {
    if (value instanceof Syntax && isFunction(value, inference)) functions.push({ value, target });
    else unify(target, typeOfOperand(value, inference));
  }
  for (const { value, target } of functions.filter((each) => !pending || each.value.end <= pending.start)) {
    const result = inference.signatures.invokeOf(target)?.type;
    if (result && hasSlots(result)) unify(result, resultOfFunction(value, result, inference));
  }
  return bounds.map((types) => {
    // The first is nearly always the receiver's, which a comparer or a default value of unknown type does not change.
    const [first = UNKNOWN] = types;
    const known = types.filter(isKnown);
    return isKnown(first) && known.length > 1 ? narrowed(first, widestOf(known, inference)) : first;
  });
}

/** An `IComparer<object>` bounds its type argument from above, so a wider type is only a possibility. */
function narrowed(first: Type, widest: Type): Type {
  return isSameDefinition(first, widest) ? first : guessed(first);
}

export function typeOfOperand(operand: Operand, inference: Inference): Type {
  return operand instanceof Syntax ? inference.typeOf(operand) : operand;
}

function isTypeless(operand: Operand): boolean {
  return operand instanceof Syntax && (TYPELESS.has(operand.type) || operand.text === 'default');
}

function matchingAncestor(given: Type, target: Type, { members }: Inference): Type | undefined {
  if (isExternal(target, SPAN_TYPES) && (isExternal(given, '[]') || isExternal(given, SPAN_TYPES))) return given;
  return members.ancestorOf(given, (each) => isSameDefinition(each, target));
}
