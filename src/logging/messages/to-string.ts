import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { INTEGER_TYPES, NUMBER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isEnum } from '../../csharp/semantics/types/generics.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import { asInvocation, hasConditionalAccess, withoutParentheses } from '../../csharp/syntax/expressions.js';
import { INVARIANT_CULTURE } from './builders.js';
import type { ValuePart } from './parts.js';

/** `N0`, `X8` and `0.###`, which every library reads in a placeholder. */
const PLAIN_NUMBER_FORMAT = /^(?:[DFNX]\d{0,2}|[0#][0#.,]*)$/i;

/**
 * Reads `{count.ToString()}` as `{count}` and `{seconds.ToString("F1")}` as `{seconds:F1}`, so that the property is a
 * number and not its text. Any other value stays as it is.
 */
export function withoutToString(value: ValuePart, semantics: Semantics): ValuePart {
  const call = asInvocation(value.expression);
  if (call?.name !== 'ToString' || !call.receiver || value.format !== undefined || value.formatInvariantly)
    return value;
  const expression = withoutParentheses(call.receiver);
  const type = semantics.typeOf(expression);
  const [option, ...others] = call.arguments.map((argument) => argument.value);
  if (type.isNullable === true || hasConditionalAccess(value.expression) || others.length > 0) return value;

  const isInteger = isExternal(type, INTEGER_TYPES);
  const format = option?.type === 'string_literal' ? constantText(option, semantics) : undefined;
  if (format !== undefined && isExternal(type, NUMBER_TYPES) && PLAIN_NUMBER_FORMAT.test(format))
    return { ...value, expression, format };
  const printsTheSame = option
    ? (isInteger && INVARIANT_CULTURE.test(option.text)) || (isEnum(type) && format === 'G')
    : isInteger || isEnum(type) || isExternal(type, 'Guid') || isExternal(type, 'bool');
  return printsTheSame ? { ...value, expression } : value;
}
