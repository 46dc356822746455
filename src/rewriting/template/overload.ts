import type { Semantics } from '../../csharp/semantics/semantics.js';
import { type Type, UNKNOWN } from '../../csharp/semantics/types.js';
import type { LogCall } from '../../logging/log-call.js';
import { isException, kindOf } from '../../logging/value-kinds.js';
import type { ValuePart } from '../message/parts.js';
import { Refusal } from '../refusal.js';

/**
 * Checks that the call still reaches the library once it has more arguments.
 * @throws Refusal
 */
export function checkOverload(values: readonly ValuePart[], call: LogCall, semantics: Semantics): void {
  const last = call.values.at(-1)?.value;
  const isSpare = last && isException(last, semantics) && !values.some(({ expression }) => expression === last);
  const types = values.map((value) => passedType(value, semantics));
  const obstacle = call.obstacleToValues(isSpare && call.isOwnMethod ? [...types, semantics.typeOf(last)] : types);
  if (obstacle !== undefined) throw new Refusal(obstacle);
}

/** Unknown for a value that may be turned to text before it is passed. */
function passedType({ expression, format, alignment, existing }: ValuePart, semantics: Semantics): Type {
  const isFormatted = format !== undefined || alignment !== undefined;
  const mayBeText = isFormatted || ['span', 'unboxable', 'self-describing'].includes(kindOf(expression, semantics));
  return mayBeText && !existing ? UNKNOWN : semantics.typeOf(expression);
}
