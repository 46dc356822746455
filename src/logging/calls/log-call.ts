import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isKnown, type Type } from '../../csharp/semantics/types/type.js';
import type { Invocation } from '../../csharp/syntax/expressions.js';
import type { Library } from '../libraries/library.js';
import { isException } from '../values/value-kinds.js';
import type { SortedArguments } from './argument-roles.js';
import type { Receiver, ReceiverDismissal } from './receiver.js';

/** A call to one of the three libraries, or to a wrapper of one. */
export interface LogCall extends SortedArguments {
  readonly invocation: Invocation;
  readonly receiver: Receiver;
  readonly library: Library;
  /** The compiler may drop the call, arguments and all. */
  readonly isConditional: boolean;
  /** Its method is declared in the repository, so that all its overloads are known. */
  readonly isOwnMethod: boolean;
  /** An array after the message gives its items as the values. */
  readonly takesArray: boolean;
  /** False for a wrapper whose values are declared `object`, where one that may be null draws a warning. */
  readonly takesNull: boolean;
  /** Why the call cannot be changed, as a reason for a reviewer. */
  readonly refusal: string | undefined;
  /** Why it could go to another method if a template and values of these types stood for its own, likewise. */
  readonly refusalOfValues: (types: readonly Type[]) => string | undefined;
}

/** Why a call is not taken for a log call. */
export type Dismissal =
  | ReceiverDismissal
  /** A method of the repository takes it, and passes no template on. */
  | 'own-method'
  | 'own-extension'
  /** A method of the repository takes it that may pass a template on. `wrapperLoggers` can say that it does. */
  | 'unproved-wrapper'
  | 'no-message'
  | 'state-overload';

/** A type of the team's own whose method logs through a library, but is no proved wrapper. */
export interface OwnLogger {
  /** As an entry of `wrapperLoggers` would name it. */
  readonly typeName: string;
  readonly library: Library;
  /** The method may pass a template on. Otherwise it is known to log only finished text. */
  readonly mayForward: boolean;
}

export type Classification =
  | { readonly call: LogCall }
  | { readonly call?: undefined; readonly cause: Dismissal; readonly ownLogger?: OwnLogger | undefined };

export const REFUSALS = {
  receiver:
    "The logger's type could not be established, so it may not take message templates. If it does, pass the values as arguments by hand, or list the type under wrapperLoggers.",
  position:
    'The argument before this string could itself be the message, as its type is unknown. If it is not, pass the values as template arguments by hand.',
  labels:
    'The call names its arguments or type arguments in a way that more arguments cannot follow. Rewrite it by hand.',
  overload:
    'Several overloads could take this call, and not all of them pass a template on. Check which one is meant, and rewrite it by hand.',
  listed:
    'The settings list this type as a wrapper, but this method does not pass a template and its values on as they are. Make it do so, then run again.',
  insideWrapper: 'This call stands inside a logging wrapper, which is never changed. Rewrite it by hand.',
};

/** The compiler may drop the call, or `?.` skip it, arguments and all. */
export function mayNotRun({ isConditional, invocation: { node, nameNode } }: LogCall): boolean {
  return isConditional || node.fileText.slice(node.start, nameNode.start).includes('?');
}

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
