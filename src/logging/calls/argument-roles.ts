import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NAMES } from '../../csharp/semantics/types/guesses.js';
import { isExternal, isKnown } from '../../csharp/semantics/types/type.js';
import { type Argument, type Invocation, lastNameOf, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Library } from '../libraries/library.js';
import { isException, mayBeException } from '../values/value-kinds.js';
import type { Receiver } from './receiver.js';

/** A call's arguments by what they are for, whatever order the call gives them in. */
export interface SortedArguments {
  /** The level, event id, exception and format provider, in the order of their parameters. */
  readonly leading: readonly Argument[];
  readonly exception: Argument | undefined;
  readonly message: Argument;
  readonly values: readonly Argument[];
  /** Named arguments stand out of their parameters' order, so none can be added after the message as they are. */
  readonly isOutOfOrder: boolean;
}

export interface Roles extends SortedArguments {
  /** An earlier argument could be the message, or the names leave no way to add arguments. */
  readonly flaw: 'position' | 'labels' | undefined;
}

const MESSAGE_LABELS = ['message', 'messageTemplate'];
const VALUE_LABEL = /^(?:args|arg(?:ument)?\d*|propertyValue(?:s|\d*))$/;

/** For one of a library's methods, or a package's method that is said to be like them. */
export function rolesIn(
  invocation: Invocation,
  { library, type, isWrapper }: Receiver,
  semantics: Semantics,
): Roles | 'no-message' | 'state-overload' {
  const given = invocation.arguments;
  const takesLevel = invocation.name === library.levelMethod || (isWrapper && /^(?:Log|Write)$/.test(invocation.name));
  const first = (type.name === library.extensionClass ? 1 : 0) + (takesLevel ? 1 : 0);
  const level = given[first - 1];
  if (takesLevel && (!level || (!level.label && isExternal(semantics.typeOf(level.value), 'string'))))
    return 'no-message';

  const roles = given.slice(first, first + library.leadingParameters.length + 1).map((each) => roleOf(each, semantics));
  const named = given.find(({ label = '' }) => MESSAGE_LABELS.includes(label));
  const position = roles.includes('message') ? roles.indexOf('message') : roles.indexOf('unknown');
  const message = named ?? (position < 0 ? undefined : given[first + position]);
  if (!message) return 'no-message';
  if (!named && isStateOverload(invocation, library, first + position, semantics)) return 'state-overload';

  const parameters = ['logger', 'logLevel', 'level', ...library.leadingParameters];
  const sorted = sortAround(message, given, parameters);
  const exception = sorted.leading
    .slice(first)
    .find(({ value, label }) => label === 'exception' || mayBeException(value, semantics));
  const hasStrangeLabel = sorted.leading.some(({ label }) => label !== undefined && !parameters.includes(label));
  if (!named && roles.slice(0, position).includes('unknown')) return { ...sorted, exception, flaw: 'position' };
  const isClosed = hasStrangeLabel || invocation.typeArguments.length > 0 || sorted.values.some(({ label }) => label);
  return { ...sorted, exception, flaw: isClosed ? 'labels' : undefined };
}

/** @param parameters The names of those that come before the message, in order. */
export function sortAround(
  message: Argument,
  given: readonly Argument[],
  parameters: readonly string[],
): Omit<SortedArguments, 'exception'> {
  const at = given.indexOf(message);
  const isValue = ({ label }: Argument, index: number): boolean =>
    label === undefined ? index > at : !parameters.includes(label) && (index > at || VALUE_LABEL.test(label));
  const values = given.filter((each, index) => index !== at && isValue(each, index));
  const unsorted = given.filter((each) => each !== message && !values.includes(each));
  // Only the names after the last argument without one can be out of place.
  const inPlace = unsorted.findLastIndex(({ label }) => label === undefined) + 1;
  const rank = ({ label = '' }: Argument): number => parameters.indexOf(label);
  const leading = [...unsorted.slice(0, inPlace), ...unsorted.slice(inPlace).sort((a, b) => rank(a) - rank(b))];
  const isOutOfOrder = [...leading, message].some((each, index) => each !== given[index]);
  return { leading, message, values, isOutOfOrder };
}

function roleOf({ value, label }: Argument, semantics: Semantics): 'message' | 'leading' | 'unknown' {
  if (label !== undefined) return MESSAGE_LABELS.includes(label) ? 'message' : 'leading';
  const type = semantics.typeOf(value);
  if (isExternal(type, 'string')) return 'message';
  if (isKnown(type)) return isExternal(type, 'dynamic') ? 'unknown' : 'leading';
  const node = unwrapped(value);
  if (node.type === 'null_literal' || isException(node, semantics)) return 'leading';
  if (/^(?:[sS]tring|FormattableString)\.|^Invariant\(/.test(node.text)) return 'message';
  if (NAMES.message.test(lastNameOf(node) ?? '')) return 'message';
  return NAMES.leadingArgument.test(node.text) ? 'leading' : 'unknown';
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
