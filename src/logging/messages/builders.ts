import {
  alternativesOf,
  asBinary,
  asInvocation,
  type Invocation,
  sumOperands,
  withoutParentheses,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';

/** The ways to build a string, told by their syntax alone. */

const STRING_CLASS = /^(?:string|(?:(?:global::)?System\.)?String)$/;
export const NEUTRAL_CULTURE = /\b(?:InvariantCulture|CurrentCulture|InvariantInfo)$/;

export function asStringMethod(node: Syntax): Invocation | undefined {
  const call = asInvocation(node);
  const isOnString = call?.receiver !== undefined && STRING_CLASS.test(call.receiver.text);
  return isOnString && (call.name === 'Format' || (call.name === 'Concat' && call.arguments.length > 1))
    ? call
    : undefined;
}

export const INVARIANT_CULTURE = /\b(?:InvariantCulture|InvariantInfo)$/;
const FORMATTABLE_STRING = /^(?:(?:global::)?System\.)?FormattableString$/;

/** `FormattableString.Invariant($"...")`, also with `using static`, or `string.Create(culture, $"...")`. */
export function asCultureWrapper(node: Syntax): Invocation | undefined {
  const call = asInvocation(node);
  const text = call?.arguments.at(-1)?.value;
  if (!call || !text || !sumOperands(text).some((operand) => /^@?\$/.test(operand.text))) return undefined;
  const { name, receiver, arguments: given } = call;
  const isInvariant =
    name === 'Invariant' && given.length === 1 && (!receiver || FORMATTABLE_STRING.test(receiver.text));
  const isCreate = name === 'Create' && given.length === 2 && STRING_CLASS.test(receiver?.text ?? '');
  return isInvariant || isCreate ? call : undefined;
}

/** By syntax alone: an interpolation, a sum, a `String.Format`, or a choice between such. */
export function mayBeBuilt(expression: Syntax): boolean {
  const choices = [withoutParentheses(expression)];
  for (const node of choices) {
    const binary = asBinary(node);
    if (
      node.type === 'interpolated_string_expression' ||
      binary?.operator === '+' ||
      asStringMethod(node) ||
      asCultureWrapper(node)
    )
      return true;
    const more = binary?.operator === '??' ? [binary.left, binary.right] : (alternativesOf(node) ?? []);
    choices.push(...more.map(withoutParentheses));
  }
  return false;
}
