import type { Semantics } from '../../csharp/semantics/semantics.js';
import { fullNameOf, isExternal, isKnown, named, OBJECT, type Type } from '../../csharp/semantics/types/type.js';
import { type Argument, unwrapped } from '../../csharp/syntax/expressions.js';
import { isException, isExceptionType } from '../values/value-kinds.js';
import { converts } from './conversion.js';
import type { OwnMethod } from './own-methods.js';

/** An argument, written or planned, as overload resolution sees it. */
export interface Operand {
  readonly type: Type;
  readonly label?: string | undefined;
  readonly isNull?: boolean;
}

interface Match {
  readonly method: OwnMethod;
  /** The type that each argument goes to. */
  readonly targets: readonly Type[];
  readonly isSure: boolean;
}

export function operandOf({ value, label }: Argument, semantics: Semantics): Operand {
  const type = semantics.typeOf(value);
  const isNull = unwrapped(value).type === 'null_literal';
  return { type: !isKnown(type) && isException(value, semantics) ? named('Exception') : type, label, isNull };
}

/** The methods that the compiler may choose for these arguments: all that may take them, but for those sure to lose. */
export function bind(methods: readonly OwnMethod[], operands: readonly Operand[], semantics: Semantics): OwnMethod[] {
  const matches = methods.flatMap((method) => match(method, operands, semantics) ?? []);
  return matches
    .filter((each) => !matches.some((rival) => rival.isSure && beats(rival, each, operands)))
    .map(({ method }) => method);
}

function match(method: OwnMethod, operands: readonly Operand[], semantics: Semantics): Match | undefined {
  const { parameters } = method;
  const rest = parameters.find(({ isParams }) => isParams);
  const taken = operands.map(({ label }, index) =>
    label === undefined ? (parameters[index] ?? rest) : parameters.find(({ name }) => name === label),
  );
  const filled = taken.filter((parameter) => parameter !== undefined);
  if (filled.length < taken.length || parameters.some((each) => !each.isOptional && !filled.includes(each)))
    return undefined;
  const targets = filled.map(({ isParams, resolved }) => (isParams ? OBJECT : resolved));
  const fits = operands.map(({ type, isNull }, index) => {
    const target = targets[index] ?? OBJECT;
    const takesNull = target.isNullable === true || isExternal(target, 'string') || isExceptionType(target, semantics);
    return (isNull && takesNull) || converts(type, target, semantics);
  });
  const takesAnyValue = !rest || isExternal(rest.resolved.arguments[0] ?? rest.resolved, 'object');
  return fits.includes(false) ? undefined : { method, targets, isSure: takesAnyValue && !fits.includes(undefined) };
}

/** A method wins over any extension method, and over a sibling that takes as `object` what it takes by its type. */
function beats(winner: Match, loser: Match, operands: readonly Operand[]): boolean {
  if (winner.method.isExtension !== loser.method.isExtension) return loser.method.isExtension;
  if (winner.method.declaration.place.owner !== loser.method.declaration.place.owner) return false;
  const comparisons = winner.targets.map((target, index) => {
    const other = loser.targets[index] ?? OBJECT;
    if (fullNameOf(target) === fullNameOf(other)) return 'same';
    // An array fits a params array as it is, which is better than as `object`.
    if (isExternal(other, 'object') && !isExternal(target, 'object') && operands[index]?.type.name !== '[]')
      return 'better';
    const isEitherNull = isExternal(other, 'string') || isExternal(target, 'string');
    return operands[index]?.isNull && isEitherNull && !isExternal(target, 'object') ? 'same' : 'unclear';
  });
  return comparisons.includes('better') && !comparisons.includes('unclear');
}
