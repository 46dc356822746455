import type { Semantics } from '../csharp/semantics/semantics.js';
import type { Type } from '../csharp/semantics/types.js';
import type { Invocation } from '../csharp/syntax/expressions.js';
import { rolesIn, type SortedArguments } from './argument-roles.js';
import type { Library } from './libraries/library.js';
import { fitsOwnExtension, fitsOwnMethod } from './look-alikes.js';
import { judgeReceiver, type Receiver, type ReceiverDismissal, type WrapperLoggers } from './receiver.js';

/** A call to one of the three libraries, or to a wrapper of one. */
export interface LogCall extends SortedArguments {
  readonly invocation: Invocation;
  readonly receiver: Receiver;
  readonly library: Library;
  /** The compiler may drop the call, arguments and all. */
  readonly isConditional: boolean;
  /** Why the call cannot be changed, as a reason for a reviewer. */
  readonly doubt: string | undefined;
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

/** A type of the team's own that may be a wrapper, as an entry of `wrapperLoggers` would name it. */
export interface Suspect {
  readonly typeName: string;
  readonly library: Library;
}

export type Verdict =
  | { readonly call: LogCall }
  | { readonly call?: undefined; readonly cause: Dismissal; readonly suspect?: Suspect | undefined };

export const DOUBTS = {
  receiver:
    "The logger's type could not be established, so it may not take message templates. If it does, pass the values as arguments by hand, or list the type under wrapperLoggers.",
  position:
    'The argument before this string could itself be the message, as its type is out of sight. If it is not, pass the values as template arguments by hand.',
  labels:
    'The call names its arguments or type arguments in a way that more arguments cannot follow. Rewrite it by hand.',
};

export function judgeCall(invocation: Invocation, semantics: Semantics, wrappers: WrapperLoggers): Verdict {
  const receiver = judgeReceiver(invocation, semantics, wrappers);
  if (typeof receiver === 'string') return { cause: receiver };
  const { library } = receiver;
  const types = (): Type[] => invocation.arguments.map(({ value }) => semantics.typeOf(value));
  if (fitsOwnMethod(invocation, receiver, types, semantics)) return { cause: 'own-method' };
  if (fitsOwnExtension(invocation, receiver, types, semantics)) return { cause: 'own-extension' };
  const roles = rolesIn(invocation, receiver, semantics);
  if (typeof roles === 'string') return { cause: roles };
  const { flaw, ...sorted } = roles;
  const doubt = receiver.isDoubtful ? DOUBTS.receiver : flaw && DOUBTS[flaw];
  const isConditional = invocation.name.startsWith('Conditional');
  return { call: { ...sorted, invocation, receiver, library, isConditional, doubt } };
}
