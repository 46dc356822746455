import type { Semantics } from '../csharp/semantics/semantics.js';
import { isExternal, isKnown, type Type } from '../csharp/semantics/types.js';
import { type Argument, type Invocation, lastNameOf, unwrapped } from '../csharp/syntax/expressions.js';
import type { Library } from './libraries/library.js';
import { fitsOwnExtension } from './look-alikes.js';
import { identifyReceiver, type Receiver, type WrapperLoggers } from './receiver.js';
import { isException, mayBeException } from './value-kinds.js';

/** A call to one of the three libraries, with its arguments sorted by what they are for. */
export interface LogCall {
  readonly invocation: Invocation;
  readonly receiver: Receiver;
  readonly library: Library;
  /** The level, event id, exception and format provider. */
  readonly leading: readonly Argument[];
  readonly exception: Argument | undefined;
  readonly message: Argument;
  readonly values: readonly Argument[];
  /** Why the call cannot be changed, as a reason for a reviewer. */
  readonly doubt: string | undefined;
}

const DOUBTS = {
  receiver:
    "The logger's type could not be established, so it may not take message templates. If it does, pass the values as arguments by hand, or list the type under wrapperLoggers.",
  position:
    'The argument before this string could itself be the message, as its type is out of sight. If it is not, pass the values as template arguments by hand.',
  labels:
    'The call names its arguments or type arguments in a way that more arguments cannot follow. Rewrite it by hand.',
};

const MESSAGE_LABELS = ['message', 'messageTemplate'];

export function asLogCall(invocation: Invocation, semantics: Semantics, wrappers: WrapperLoggers): LogCall | undefined {
  const receiver = identifyReceiver(invocation, semantics, wrappers);
  if (!receiver) return undefined;
  const { library } = receiver;
  const given = invocation.arguments;
  const isStaticForm = receiver.type.name === library.extensionClass;
  const argumentTypes = (): Type[] => given.map(({ value }) => semantics.typeOf(value));
  if (!isStaticForm && fitsOwnExtension(invocation, receiver, argumentTypes, semantics)) return undefined;

  const takesLevel =
    invocation.name === library.levelMethod || (receiver.isWrapper && /^(?:Log|Write)$/.test(invocation.name));
  const first = (isStaticForm ? 1 : 0) + (takesLevel ? 1 : 0);
  const level = given[first - 1];
  if (takesLevel && (!level || isExternal(semantics.typeOf(level.value), 'string'))) return undefined;

  const roles = given.slice(first, first + library.leadingParameters.length + 1).map((each) => roleOf(each, semantics));
  const certain = roles.indexOf('message');
  const position = certain >= 0 ? certain : roles.indexOf('unknown');
  const message = position < 0 ? undefined : given[first + position];
  if (!message || isStateOverload(invocation, library, first + position, semantics)) return undefined;

  const leading = given.slice(0, first + position);
  const values = given.slice(first + position + 1);
  const isDoubtful = {
    receiver: receiver.isDoubtful,
    position: roles.slice(0, position).includes('unknown'),
    labels: invocation.typeArguments.length > 0 || values.some(({ label }) => label) || !areInPlace(leading, library),
  };
  const cause = (['receiver', 'position', 'labels'] as const).find((key) => isDoubtful[key]);
  const exception = leading
    .slice(first)
    .find(({ value, label }) => label === 'exception' || mayBeException(value, semantics));
  return { invocation, receiver, library, leading, exception, message, values, doubt: cause && DOUBTS[cause] };
}

function roleOf({ value, label }: Argument, semantics: Semantics): 'message' | 'leading' | 'unknown' {
  if (label !== undefined) return MESSAGE_LABELS.includes(label) ? 'message' : 'leading';
  const type = semantics.typeOf(value);
  if (isExternal(type, 'string')) return 'message';
  if (isKnown(type)) return isExternal(type, 'dynamic') ? 'unknown' : 'leading';
  const node = unwrapped(value);
  if (node.type === 'null_literal' || isException(node, semantics)) return 'leading';
  if (/(?:message|msg|template|format)$/i.test(lastNameOf(node) ?? '')) return 'message';
  return /event(?:id|s\b)|culture|provider/i.test(node.text) ? 'leading' : 'unknown';
}

/** Microsoft's `Log(level, eventId, state, exception, formatter)`, whose state is no template. */
function isStateOverload(
  { name, arguments: given }: Invocation,
  library: Library,
  position: number,
  semantics: Semantics,
): boolean {
  const [exception, formatter] = given.slice(3);
  if (
    !library.hasStateOverload ||
    name !== library.levelMethod ||
    given.length !== 5 ||
    position !== 2 ||
    !exception ||
    !formatter
  )
    return false;
  const type = semantics.typeOf(formatter.value);
  const isNoException = isKnown(semantics.typeOf(exception.value)) && !isException(exception.value, semantics);
  return !isNoException && (formatter.value.type === 'lambda_expression' || !/^(?:int|bool|Guid)$/.test(type.name));
}

/** Arguments with no name may follow named ones only when those stand in their own places. */
function areInPlace(leading: readonly Argument[], library: Library): boolean {
  const order = ['logger', 'logLevel', 'level', ...library.leadingParameters];
  const places = leading.flatMap(({ label }) => (label === undefined ? [] : [order.indexOf(label)]));
  return places.every((place, index) => place > (places[index - 1] ?? -1));
}
