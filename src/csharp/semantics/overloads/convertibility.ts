import type { TypeSystem } from '../inference/inference.js';
import { NUMBER_TYPES, SPAN_TYPES } from '../types/framework-types.js';
import { isEnum, isValueType, keywordOf } from '../types/generics.js';
import { isDynamic, isExternal, isKnown, isSameDefinition, type Type, UNKNOWN } from '../types/type.js';

/** How well a value suits a parameter. A higher one is better. */
export const FIT = { none: 0, perhaps: 1, converted: 2, exact: 3 } as const;
export type Fit = (typeof FIT)[keyof typeof FIT];

const REALS = ['float', 'double', 'decimal'];
/** C#'s implicit numeric conversions. */
const WIDER_TYPES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    sbyte: ['short', 'int', 'long', 'nint', ...REALS],
    byte: ['short', 'ushort', 'int', 'uint', 'long', 'ulong', 'nint', 'nuint', ...REALS],
    short: ['int', 'long', 'nint', ...REALS],
    ushort: ['int', 'uint', 'long', 'ulong', 'nint', 'nuint', ...REALS],
    char: ['ushort', 'int', 'uint', 'long', 'ulong', 'nint', 'nuint', ...REALS],
    int: ['long', 'nint', ...REALS],
    uint: ['long', 'ulong', 'nuint', ...REALS],
    nint: ['long', ...REALS],
    nuint: ['ulong', ...REALS],
    long: REALS,
    ulong: REALS,
    float: ['double'],
  }),
);

export function worstOf(fits: readonly Fit[]): Fit {
  return fits.reduce((a, b) => (a < b ? a : b), FIT.exact);
}

function widensTo(from: Type, to: Type): boolean {
  return !from.symbol && !to.symbol && WIDER_TYPES.get(from.name)?.includes(to.name) === true;
}

/** Any implicit conversion. */
export function fitOf(from: Type, to: Type, system: TypeSystem): Fit {
  const standard = standardFitOf(from, to, system);
  if (standard !== FIT.none) return standard;
  if (widensTo(from, to) && (!from.isNullable || to.isNullable)) return FIT.converted;
  if (isExternal(from, '[]') && isExternal(to, SPAN_TYPES))
    return worstOf([FIT.converted, argumentsFit(from, to, system)]);
  const operators = [from, to].flatMap((type) => system.signatures.nearest(type, 'op_Implicit'));
  const isFitting = (a: Type, b: Type): boolean => standardFitOf(a, b, system) !== FIT.none || widensTo(a, b);
  const hasOperator = operators.some(
    ({ parameters, type }) => isFitting(from, parameters[0]?.type ?? UNKNOWN) && isFitting(type, to),
  );
  return hasOperator ? FIT.converted : FIT.none;
}

/** Identity, a base type or boxing: what the receiver of an extension method may undergo. */
export function standardFitOf(from: Type, to: Type, system: TypeSystem): Fit {
  const takesAnything = isExternal(to, 'object') || isDynamic(to);
  if (takesAnything && isExternal(from, SPAN_TYPES)) return FIT.none;
  if (takesAnything) return isExternal(from, 'object') ? FIT.exact : FIT.converted;
  if (!isKnown(from) || !isKnown(to) || isDynamic(from)) return FIT.perhaps;
  if (isSameDefinition(from, to)) {
    const changesNullability = (from.isNullable === true) !== (to.isNullable === true) && isValueType(from);
    if (changesNullability && from.isNullable) return FIT.none;
    return worstOf([changesNullability ? FIT.converted : FIT.exact, argumentsFit(from, to, system)]);
  }
  const isSpanToSpan = isExternal(from, 'Span') && isExternal(to, 'ReadOnlySpan');
  const ancestor = isSpanToSpan ? from : system.members.ancestorOf(from, (each) => isSameDefinition(each, to));
  if (!ancestor) return isWhollyInSight(from, system) && isInSight(to) ? FIT.none : FIT.perhaps;
  const fit = argumentsFit(ancestor, to, system);
  // A type may implement one interface with several type arguments, and its lineage holds only the first.
  return fit === FIT.none && from.symbol ? FIT.perhaps : worstOf([FIT.converted, fit]);
}

/** Whether the constant `0` or another small whole number may be written for it. */
export function takesSmallConstant(type: Type): boolean {
  return isExternal(type, NUMBER_TYPES) || isEnum(type) || isExternal(type, 'nuint');
}

/** Every base is declared in the repository or in the table. */
export function isWhollyInSight(type: Type, { members }: TypeSystem): boolean {
  return !type.isConstraint && !members.isA(type, (each) => !isInSight(each));
}

export function isInSight(type: Type): boolean {
  return keywordOf(type) !== undefined || /^(?:\[\]|\(\)|\{\}|\*|void|dynamic)$/.test(type.name);
}

/** Interfaces, delegates, arrays and tuples are taken to be variant; where they are not, the call would not compile. */
function argumentsFit(from: Type, to: Type, system: TypeSystem): Fit {
  const keyword = keywordOf(to);
  const isVariant = keyword === undefined || keyword === 'interface' || keyword === 'delegate';
  return worstOf(
    to.arguments.map((wanted, index) => {
      const given = from.arguments[index] ?? UNKNOWN;
      // What is unknown on both sides is a type parameter that took whatever was there.
      if (!isKnown(given) && !isKnown(wanted)) return FIT.exact;
      const fit = standardFitOf(given, wanted, system);
      if (fit === FIT.none && (keyword === 'delegate' || isExternal(to, '()'))) return FIT.perhaps;
      return fit === FIT.converted && !isExternal(to, '()') && (!isVariant || isValueType(given)) ? FIT.none : fit;
    }),
  );
}
