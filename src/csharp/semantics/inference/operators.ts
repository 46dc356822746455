import { operatorName } from '../../declarations/member-declarations.js';
import { asBinary, unwrapped } from '../../syntax/expressions.js';
import type { Syntax } from '../../syntax/syntax.js';
import { FIT, fitOf } from '../overloads/convertibility.js';
import { commonType, widestOf } from '../types/common-type.js';
import { NUMBER_TYPES } from '../types/framework-types.js';
import { isEnum, isValueType } from '../types/generics.js';
import {
  agreedType,
  BOOL,
  derived,
  guessed,
  INT,
  isDynamic,
  isExternal,
  isKnown,
  named,
  STRING,
  type Type,
  typeIn,
  UNKNOWN,
  withNullability,
} from '../types/type.js';
import type { Inference, TypeSystem } from './inference.js';

const COMPARISON = /^(?:[<>=!]=|[<>]|&&|\|\|)$/;
const REAL_SUFFIXES = new Map(Object.entries({ f: 'float', m: 'decimal' }));
/** The types of a whole number, each with the bits that it holds, in the order in which they are tried. */
const INTEGER_BITS = Object.entries({ int: 31, uint: 32, long: 63, ulong: 64 });

export function typeOfNumber({ type, text }: Syntax): Type {
  const literal = text.toLowerCase().replaceAll('_', '');
  if (type === 'real_literal') return named(REAL_SUFFIXES.get(literal.slice(-1)) ?? 'double');
  const suffix = /[ul]{0,2}$/.exec(literal)?.[0] ?? '';
  const value = Number(literal.slice(0, literal.length - suffix.length));
  const allows = (name: string): boolean =>
    (!suffix.includes('u') || name.startsWith('u')) && (!suffix.includes('l') || name.endsWith('long'));
  return named(INTEGER_BITS.find(([name, bits]) => allows(name) && value < 2 ** bits)?.[0] ?? 'ulong');
}

export function typeOfPrefixed(node: Syntax, inference: Inference): Type {
  const operator = /^(?:\+\+|--|.)/.exec(node.text)?.[0] ?? '';
  if (operator === '^') return typeIn('System', 'Index');
  if (operator === '&') return named('*');
  const operand = node.first && operator !== '*' ? inference.typeOf(node.first) : UNKNOWN;
  if (operator === '!') return isKnown(operand) ? operand : BOOL;
  if (operator.length === 2) return operand;
  return derived(operand, (type) => (operator === '-' && isExternal(type, 'uint') ? named('long') : promoted(type)));
}

export function typeOfBinary(node: Syntax, inference: Inference): Type {
  const { left, operator = '', right } = asBinary(node) ?? {};
  if (!left || !right) return UNKNOWN;
  if (operator === '??') return typeOfCoalescing(left, right, inference);
  const [second, first] = [inference.typeOf(right), inference.typeOf(left)];
  const dynamic = [first, second].find((type) => isDynamic(type.guess ?? type));
  if (dynamic && isKnown(dynamic)) return dynamic;
  // A type that declares `true` and `false` keeps its own type through `&&`.
  if (/^(?:&&|\|\|)$/.test(operator) && (first.symbol ?? second.symbol)) return guessed(BOOL);
  if (COMPARISON.test(operator)) return BOOL;
  if (operator === '+' && (isExternal(first, 'string') || isExternal(second, 'string')))
    return declaredResult(operator, first, second, inference) ?? STRING;
  return dynamic ?? arithmeticType(left, operator, right, inference);
}

export function arithmeticType(left: Syntax, operator: string, right: Syntax, inference: Inference): Type {
  const [first, second] = [inference.typeOf(left), inference.typeOf(right)];
  const dynamic = [first, second].find(isDynamic);
  if (dynamic) return dynamic;
  // A constant such as `1` takes the type of an unsigned number beside it.
  const adapted = (operand: Syntax, type: Type, other: Type): Type =>
    unwrapped(operand).type === 'integer_literal' && isExternal(type, 'int') && /^u(?:int|long)$/.test(other.name)
      ? other
      : type;
  const result = derived(adapted(left, first, second), (a) =>
    /^(?:<<|>>)/.test(operator)
      ? promoted(a)
      : derived(adapted(right, second, first), (b) => arithmeticResult(operator, a, b, inference)),
  );
  return withNullability(result, first.isNullable === true || second.isNullable === true);
}

export function typeOfAssignment({ first: left, last: right, fileText }: Syntax, inference: Inference): Type {
  if (!left || !right) return UNKNOWN;
  const isCoalescing = fileText.slice(left.end, right.start).includes('??=');
  return isCoalescing ? typeOfCoalescing(left, right, inference) : inference.typeOf(left);
}

function typeOfCoalescing(left: Syntax, right: Syntax, inference: Inference): Type {
  const [first, second] = [inference.typeOf(left), inference.typeOf(right)];
  const common = commonType([left, right], inference);
  // A fallback such as `NullLogger.Instance` converts to the type of the first value.
  const type = isKnown(first) && !isKnown(common) && !isExternal(first, NUMBER_TYPES) ? first : common;
  const fallback = unwrapped(right);
  const isNeverNull =
    /^(?:throw|collection|implicit_object_creation)_/.test(fallback.type) ||
    (fallback.text === 'default' && isValueType(type));
  return withNullability(type, !isNeverNull && (second.isNullable === true || !isKnown(second)));
}

function arithmeticResult(operator: string, a: Type, b: Type, system: TypeSystem): Type {
  const [first, second] = [promoted(a), promoted(b)];
  if (isNumber(first) && isNumber(second)) {
    const widest = widestOf([first, second], system);
    // Only a signed and an unsigned number have no wider one between them. Which wins depends on what is constant.
    const isSmallUnsigned = [a, b].some(({ name }) => /^(?:byte|ushort|char)$/.test(name));
    return isKnown(widest) ? widest : isSmallUnsigned ? widestOf([a, b], system) : guessed(named('long'));
  }
  if (/^[&|^]$/.test(operator) && (isEnum(a) || isExternal(a, 'bool'))) return a;
  if (isEnum(a) !== isEnum(b) && /^[-+]$/.test(operator)) return isEnum(a) ? a : b;
  return declaredResult(operator, a, b, system) ?? UNKNOWN;
}

/** By an operator that one of the types declares. */
function declaredResult(operator: string, a: Type, b: Type, system: TypeSystem): Type | undefined {
  const name = operatorName(operator);
  if (name === undefined) return undefined;
  const operands = [a, b].map((type) => withNullability(type, false));
  const fitting = operands
    .flatMap((type) => (isExternal(type, 'string') || isNumber(type) ? [] : system.signatures.nearest(type, name)))
    .filter(({ parameters }) => parameters.length === 2)
    .filter(({ parameters }) =>
      parameters.every(({ type }, index) => fitOf(operands[index] ?? UNKNOWN, type, system) >= FIT.converted),
    );
  return fitting.length > 0
    ? agreedType(
        fitting.map(({ type }) => type),
        isExternal(a, 'string') || isExternal(b, 'string') ? STRING : UNKNOWN,
      )
    : undefined;
}

function isNumber(type: Type): boolean {
  return isExternal(type, NUMBER_TYPES) || isExternal(type, 'nint') || isExternal(type, 'nuint');
}

/** Arithmetic is never done on less than an `int`. */
function promoted(type: Type): Type {
  return !type.symbol && /^(?:s?byte|u?short|char)$/.test(type.name)
    ? withNullability(INT, type.isNullable === true)
    : type;
}
