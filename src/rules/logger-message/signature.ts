import type { Semantics } from '../../csharp/semantics/semantics.js';
import { RESERVED_WORDS } from '../../csharp/semantics/symbols/fresh-names.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { SourceGenerator } from './generator.js';
import type { MethodEvent } from './method-event.js';
import { type Destination, exceptionType, loggingName, valueType, type WrittenType } from './type-names.js';

export interface MethodParameter {
  readonly name: string;
  readonly type: WrittenType;
  /** What the call passes for it. */
  readonly argument: Syntax;
}

const FIRST_WITH_KEYWORD_NAMES = 8;

/** In the order in which the call evaluates its arguments. */
export function parametersOf(
  { logger, level, exception, values }: MethodEvent,
  semantics: Semantics,
  destination: Destination,
  generator: SourceGenerator,
): MethodParameter[] {
  // The generator matches parameters to holes in any letter case, so the holes have first choice.
  const holeNames = new Set(values.map(({ hole }) => hole.name.toLowerCase()));
  const own = (argument: Syntax, type: WrittenType, wishes: readonly [string, string]): MethodParameter => {
    let name = wishes.find((wish) => !holeNames.has(wish.toLowerCase())) ?? wishes[0];
    while (holeNames.has(name.toLowerCase())) name += '1';
    return { name, type, argument };
  };
  const loggingType = (name: 'ILogger' | 'LogLevel'): WrittenType => ({
    name: loggingName(name, logger, semantics),
    isNullable: false,
  });
  return [
    own(logger, loggingType('ILogger'), ['logger', 'log']),
    ...(typeof level === 'string' ? [] : [own(level, loggingType('LogLevel'), ['level', 'logLevel'])]),
    ...(exception ? [own(exception, exceptionType(exception, semantics, destination), ['exception', 'ex'])] : []),
    ...values.map(({ hole, expression }) => {
      const argument = withoutNeedlessCast(expression, semantics);
      return { name: parameterName(hole.name, generator), type: valueType(argument, semantics, destination), argument };
    }),
  ];
}

/** `ipAddress` for `IPAddress`. Only the letter case may differ from the hole's name. */
function parameterName(hole: string, { version, isTelemetry }: SourceGenerator): string {
  const name = hole.replace(/^(?:[A-Z]+(?=s?(?![a-z]))|[A-Z])/, (capitals) => capitals.toLowerCase());
  if (!RESERVED_WORDS.has(name)) return name;
  return version >= FIRST_WITH_KEYWORD_NAMES && !isTelemetry
    ? `@${name}`
    : name.charAt(0).toUpperCase() + name.slice(1);
}

/** `(object)tags` keeps an array from being taken for all the values, which a typed parameter does too. */
function withoutNeedlessCast(expression: Syntax, semantics: Semantics): Syntax {
  const operand = expression.type === 'cast_expression' ? expression.last : undefined;
  const isNeedless =
    operand && isExternal(semantics.typeOf(expression), 'object') && isExternal(semantics.typeOf(operand), '[]');
  return isNeedless ? operand : expression;
}
