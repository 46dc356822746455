import type { Semantics } from '../csharp/semantics/semantics.js';
import { isKnown } from '../csharp/semantics/types.js';
import type { LogCall } from './log-call.js';
import { isException } from './value-kinds.js';

/** Whether a call goes to an overload that takes `(message, exception)`. Undefined when that cannot be told. */
export function takesSoleException(call: LogCall, semantics: Semantics): boolean | undefined {
  const [sole] = call.values;
  if (!sole || call.values.length > 1 || !isException(sole.value, semantics)) return false;
  // A derived exception fits the generic overload better.
  const type = semantics.typeOf(sole.value);
  return isKnown(type) && type.name !== 'Exception' ? false : hasExceptionOverload(call, semantics);
}

/** Whether a sole exception after this call's message would be taken as the event's own. */
export function hasExceptionOverload(
  { library, receiver, exception, isOwnMethod }: LogCall,
  { compilation }: Semantics,
): boolean | undefined {
  return exception || isOwnMethod ? false : library.hasExceptionLastOverload(receiver.type.name, compilation);
}
