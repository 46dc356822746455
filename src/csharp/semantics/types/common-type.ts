import { unwrapped } from '../../syntax/expressions.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Inference, TypeSystem } from '../inference/inference.js';
import { FIT, fitOf } from '../overloads/convertibility.js';
import { SPAN_TYPES } from './framework-types.js';
import {
  agreedType,
  CONFLICTING,
  guessed,
  isDynamic,
  isExternal,
  isKnown,
  isSameDefinition,
  type Type,
  UNKNOWN,
  withNullability,
} from './type.js';

/** These take their type from the other choices. */
const TYPELESS = /^(?:null_literal|(?:throw|collection|implicit_object_creation)_expression)$/;

/** The type of a value that is one of several. */
export function commonType(values: readonly Syntax[], inference: Inference): Type {
  const inner = values.map(unwrapped);
  const typed = inner.filter((value) => !TYPELESS.test(value.type) && value.text !== 'default');
  const types = typed.map((value) => inference.typeOf(value));
  const mayBeNull =
    inner.some(({ type }) => type === 'null_literal') || types.some((type) => type.isNullable ?? !isKnown(type));
  // A constant such as `0` takes the type of any number beside it.
  const variable = types.filter((type, index) => typed[index]?.type !== 'integer_literal' || !isExternal(type, 'int'));
  const isUnsigned = variable.length > 0 && variable.every((type) => /^u(?:int|long)$/.test(type.name));
  return withNullability(widestOf(isUnsigned ? variable : types, inference), mayBeNull);
}

/** The one of several types that all the others convert to. */
export function widestOf(types: readonly Type[], system: TypeSystem): Type {
  const dynamic = types.find(isDynamic);
  if (dynamic) return dynamic;
  if (types.includes(CONFLICTING)) return CONFLICTING;
  const known = types.filter(isKnown);
  const distinct = known.filter((type, index) => known.findIndex((each) => isSameDefinition(each, type)) === index);
  const takes = (wide: Type, type: Type): boolean =>
    fitOf({ ...type, isNullable: false }, wide, system) >= FIT.converted;
  const [widest = UNKNOWN] =
    distinct.length === 1
      ? [agreedType(known, UNKNOWN)]
      : distinct.filter((wide) => distinct.every((type) => takes(wide, type)));
  if (known.length === types.length || isExternal(widest, SPAN_TYPES)) return widest;
  // What is not known may be wider: a `long` beside an `int`, or a JSON token beside a string.
  return types.find(({ guess }) => guess && (!isKnown(widest) || !isSameDefinition(guess, widest))) ?? guessed(widest);
}
