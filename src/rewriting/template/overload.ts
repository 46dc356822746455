import type { Semantics } from '../../csharp/semantics/semantics.js';
import { STRING, type Type } from '../../csharp/semantics/types.js';
import type { LogCall } from '../../logging/log-call.js';
import { fitsOwnExtension, fitsOwnMethod } from '../../logging/look-alikes.js';
import type { ValuePart } from '../message/parts.js';
import { Refusal } from '../refusal.js';

/**
 * Checks that the call still reaches the library once it has more arguments.
 * @throws Refusal
 */
export function checkOverload(values: readonly ValuePart[], call: LogCall, semantics: Semantics): void {
  const types = (): Type[] => [
    ...call.leading.map(({ value }) => semantics.typeOf(value)),
    STRING,
    ...values.map(({ expression }) => semantics.typeOf(expression)),
  ];
  if ([fitsOwnMethod, fitsOwnExtension].some((fits) => fits(call.invocation, call.receiver, types, semantics))) {
    throw new Refusal(
      `With these arguments the call could go to the repository's own ${call.invocation.name} method. Check which one is meant, and rewrite it by hand.`,
    );
  }
  if (!acceptsMoreArguments(call, semantics)) {
    throw new Refusal(
      `The wrapper's ${call.invocation.name} has no params array for template arguments. Add one, then run again.`,
    );
  }
}

function acceptsMoreArguments({ receiver, invocation }: LogCall, semantics: Semantics): boolean {
  const methods = receiver.isWrapper ? semantics.members.find(receiver.type, invocation.name) : [];
  return methods.length === 0 || methods.some(({ declaration }) => declaration.parameters.at(-1)?.isParams);
}
