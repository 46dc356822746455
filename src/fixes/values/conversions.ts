import { Refusal } from '../../core/refusal.js';
import { mayBeNull } from '../../csharp/semantics/flow/null-state.js';
import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal, type Type } from '../../csharp/semantics/types/type.js';
import { asBinary, asMember } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { hasExceptionOverload, type LogCall } from '../../logging/calls/log-call.js';
import type { ValuePart } from '../../logging/messages/parts.js';
import { mayQuoteStrings } from '../../logging/outputs/destination.js';
import { kindOf, mayBeArray, mayBeException, type ValueKind } from '../../logging/values/value-kinds.js';
import { isShortened } from '../exceptions/exception-text.js';
import { isTakenForAllValues } from '../exceptions/move-exception.js';
import { CAUTIONS, NOTES } from '../message/reasons.js';
import { formattedInPlace, isOwnFormattable, whyAsText } from './as-text.js';
import { asOperand, castToObject, withNullForgiven } from './casts.js';
import { isUnderNullCheck } from './null-checks.js';

/** How a value is passed so that it compiles, picks the right overload and prints as it did. */
export interface Passing {
  /** The value, turned to text where it must be. This is what a local would hold. */
  readonly code: string;
  /** Makes the argument from the value's code or from the name of its local. */
  readonly asArgument: (code: string) => string;
  readonly alignment: string | undefined;
  readonly format: string | undefined;
  readonly note?: string | undefined;
  readonly caution?: string | undefined;
}

export interface Surroundings {
  readonly call: LogCall;
  readonly semantics: Semantics;
  /** The name of the value's placeholder. */
  readonly name: string;
  /** No other argument follows the message. */
  readonly isSole: boolean;
  /** Undefined where another hole stands directly beside this one. */
  readonly textBefore: string | undefined;
  readonly textAfter: string | undefined;
}

/** Of a word or a path. Scripts with no spaces between their words are left out: there, every hole touches a letter. */
const WORD_CHARACTER = /[\p{Lu}\p{Ll}\p{Nd}_/\\]/u;

/** @throws Refusal */
export function passingOf(value: ValuePart, surroundings: Surroundings): Passing {
  const { call, semantics, name } = surroundings;
  const { expression, existing } = value;
  const passing = convert(value, surroundings);
  const isText = passing.code.startsWith('$"');
  if (call.takesNull || existing || isText || hasNullableAnnotations(semantics, expression.start) === false)
    return passing;
  if (!mayBeNull(expression, semantics) || isUnderNullCheck(expression, semantics)) return passing;
  // The wrapper's parameter would draw a nullable warning, although the logger behind it accepts null.
  const asArgument = (code: string): string => {
    const argument = passing.asArgument(code);
    if (argument !== code) return `(${argument})!`;
    return passing.code === expression.text ? withNullForgiven(expression, code) : `${code}!`;
  };
  return { ...passing, asArgument, note: NOTES.forgiven(name) };
}

/** @throws Refusal */
function convert(written: ValuePart, surroundings: Surroundings): Passing {
  const { call, semantics, name, isSole } = surroundings;
  const value = { ...written, alignment: /^[-+]?0+$/.test(written.alignment ?? '') ? undefined : written.alignment };
  const { expression, existing, alignment, format } = value;
  // As arguments, `a < b, c > (d)` would be read as one generic call.
  const code = endsInLessThan(expression) ? `(${expression.text})` : expression.text;
  const plain: Passing = { code, asArgument: (given) => given, alignment, format };
  const cast: Passing = {
    ...plain,
    asArgument: (given) => castToObject(expression, given, semantics),
    note: NOTES.cast(name),
  };
  if (isShortened(written)) return { ...plain, code: written.messageCode, alignment: existing?.alignment ?? alignment };
  if (existing) {
    const isLeftAlone = isSole && call.values.length > 1 && isTakenForAllValues(expression, semantics);
    return { ...(isLeftAlone ? cast : plain), alignment: existing.alignment };
  }

  const kind = kindOf(expression, semantics);
  checkPassable(value, kind, semantics);
  const text = asText(value, kind, surroundings);
  if (text) return unquoted({ ...plain, ...text, alignment: undefined, format: undefined }, surroundings);
  if (isExternal(semantics.typeOf(expression), 'string')) return unquoted(plain, surroundings);
  const passing = needsCast(expression, kind, surroundings) ? cast : plain;
  // Serilog writes out the bytes of a `Memory<byte>` too.
  const isMemory = /^(?:ReadOnly)?Memory$/.test(semantics.typeOf(expression).name);
  return kind === 'array' || kind === 'collection' || isMemory ? listed(passing, expression, surroundings) : passing;
}

/** As `a < b` and `a && b < c.d` do. */
function endsInLessThan(expression: Syntax): boolean {
  for (let node: Syntax | undefined = expression; node?.end === expression.end; node = node.last) {
    const { operator, right } = asBinary(node) ?? {};
    if (operator === '<' && right && asMember(right)) return true;
  }
  return false;
}

/** @throws Refusal */
function asText(
  value: ValuePart,
  kind: ValueKind,
  { call, semantics, name, textAfter = '' }: Surroundings,
): Pick<Passing, 'code' | 'note' | 'caution'> | undefined {
  const { expression, alignment, literal } = value;
  const operand = asOperand(expression, expression.text);
  const type = semantics.typeOf(expression);
  // `+` calls plain `ToString()`, where a hole and most loggers ask `IFormattable`.
  if (!literal && isOwnFormattable(type, semantics)) {
    if (call.library.formatsOnlyScalars && kind === 'object') return undefined;
    const note = NOTES.text(name, 'a logger would call its `IFormattable`, which `+` did not');
    if (semantics.traitsOf(type)?.isValueType) return { code: `${operand}.ToString()`, note };
    // A needless `?.` would make the compiler warn about later uses.
    const mayTestForNull = type.isNullable === true || hasNullableAnnotations(semantics, expression.start) === false;
    return mayTestForNull
      ? { code: `${operand}?.ToString()`, note }
      : { code: `${operand}.ToString()`, caution: CAUTIONS.mayBeNull(name) };
  }
  const cause = whyAsText(value, kind, textAfter, call.library, semantics);
  if (cause === undefined) return undefined;
  const code = kind === 'span' && alignment === undefined ? `${operand}.ToString()` : formattedInPlace(value, kind);
  return { code, note: NOTES.text(name, cause) };
}

/** Adds the format that prints a string without quotes. On any other value, that format would lose the event. */
function unquoted(passing: Passing, { call: { library }, semantics, textBefore, textAfter }: Surroundings): Passing {
  const format = library.unquotedFormat;
  if (format === undefined || passing.format !== undefined) return passing;
  const [before, after] = [textBefore?.slice(-1), textAfter?.charAt(0)];
  const isInQuotes = before !== undefined && before === after && /['"`]/.test(before);
  const isInWord = [before, after].some((character) => character === undefined || WORD_CHARACTER.test(character));
  // .NET Framework reads the `}}` after a format as part of that format.
  const isNeeded = (isInQuotes || isInWord) && after !== '}' && mayQuoteStrings(library, semantics);
  return isNeeded ? { ...passing, format, note: passing.note ?? NOTES.unquoted } : passing;
}

/** A logger lists the items of a sequence, where the message showed its type's name. */
function listed(passing: Passing, expression: Syntax, { semantics, name }: Surroundings): Passing {
  const type = semantics.typeOf(expression);
  if (isExternal(type, 'ImmutableArray')) return { ...passing, caution: CAUTIONS.unsetArray(name) };
  if (type.arguments.length === 1 && type.arguments[0]?.name === 'byte')
    return { ...passing, caution: CAUTIONS.bytes(name) };
  // A `Memory<T>`, or a type that only converts to an array, prints as it did.
  const isSequence = isExternal(type, '[]') || semantics.traitsOf(type)?.isSequence === true;
  return isSequence ? { ...passing, note: NOTES.items(name) } : passing;
}

function checkPassable({ expression, literal }: ValuePart, kind: ValueKind, semantics: Semantics): void {
  if (kind === 'lazy sequence') {
    throw new Refusal(
      "A value is a lazy sequence: the message shows its type's name today, and a logger would run it. Log its count, or a list made from it.",
    );
  }
  const isString = ({ type }: { type: Type }): boolean => isExternal(type, 'string');
  const joinsItself = (owner: Type): boolean =>
    owner.symbol !== undefined &&
    (semantics.signatures.declaredOn(owner, 'op_Implicit', false).some(isString) ||
      semantics.signatures.declaredOn(owner, 'op_Addition', false).some(({ parameters }) => parameters.some(isString)));
  if (!literal && semantics.members.isA(semantics.typeOf(expression), joinsItself)) {
    throw new Refusal(
      "A value's type has its own operator for joining it to a string, which a logger would not call. Pass the text that you want as an argument.",
    );
  }
}

function needsCast(expression: Syntax, kind: ValueKind, { call, semantics, isSole }: Surroundings): boolean {
  if (kind === 'dynamic') return true;
  if (!isSole) return false;
  return (
    mayBeArray(expression, semantics) ||
    (mayBeException(expression, semantics) && hasExceptionOverload(call, semantics) !== false)
  );
}
