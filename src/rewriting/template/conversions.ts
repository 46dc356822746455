import { asOperand, castToObject } from '../../csharp/semantics/casts.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isKnown, type Type } from '../../csharp/semantics/types.js';
import { asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { spell } from '../../csharp/text/string-text.js';
import { hasExceptionOverload } from '../../logging/exception-overload.js';
import type { LogCall } from '../../logging/log-call.js';
import { isPortableAlignment, isPortableFormat } from '../../logging/template.js';
import { kindOf, mayBeArray, mayBeException, type ValueKind } from '../../logging/value-kinds.js';
import type { ValuePart } from '../message/parts.js';
import { Refusal } from '../refusal.js';

/** How a value is passed so that it compiles, picks the right overload and prints as it did. */
export interface Passing {
  /** The value, turned to text where it must be. This is what a local would hold. */
  readonly code: string;
  /** Makes the argument from the value's code or from the name of its local. */
  readonly asArgument: (code: string) => string;
  readonly alignment: string | undefined;
  readonly format: string | undefined;
}

export interface Surroundings {
  readonly call: LogCall;
  readonly semantics: Semantics;
  /** No other argument follows the message. */
  readonly isSole: boolean;
  readonly textAfter: string;
}

/** @throws Refusal */
export function passingOf(value: ValuePart, surroundings: Surroundings): Passing {
  const { expression, existing } = value;
  const { call, semantics } = surroundings;
  const kind = kindOf(expression, semantics);
  const alignment = /^[-+]?0+$/.test(value.alignment ?? '') ? undefined : value.alignment;
  // As arguments, `a < b, c > (d)` would be read as one generic call.
  const code = /<\s*[\w.]+$/.test(expression.text) ? `(${expression.text})` : expression.text;
  const plain = { code, asArgument: (given: string) => given, alignment, format: value.format };
  if (existing) return { ...plain, alignment: existing.alignment };
  checkPassable(value, kind, semantics);

  const asText = (text: string): Passing => ({ ...plain, code: text, alignment: undefined, format: undefined });
  if (kind === 'span' && alignment === undefined) return asText(`${asOperand(expression, expression.text)}.ToString()`);
  if (mustBeText(value, kind, surroundings)) return asText(interpolated({ ...value, alignment }, kind));
  if (needsCast(expression, kind, surroundings))
    return { ...plain, asArgument: (given) => castToObject(expression, given, semantics) };
  const isLineBreak = asMember(unwrapped(expression))?.name === 'NewLine' && kind === 'scalar';
  return isLineBreak ? { ...plain, format: call.library.unquotedFormat ?? plain.format } : plain;
}

function checkPassable({ expression, literal }: ValuePart, kind: ValueKind, semantics: Semantics): void {
  if (kind === 'lazy sequence') {
    throw new Refusal(
      "A value is a lazy sequence: the message shows its type's name today, and a logger would run it. Log its count, or a list made from it.",
    );
  }
  const operators = /\bimplicit\s+operator\s+[sS]tring\b|\boperator\s*\+/;
  const declares = ({ symbol }: Type): boolean =>
    symbol?.parts.some(
      (part) =>
        part.hasMemberLike(operators) &&
        part.file.text.search(/operator\s*(?:[sS]tring\b|\+\s*\([^)]*\b[sS]tring\b)/) >= 0,
    ) ?? false;
  if (!literal && semantics.members.isA(semantics.typeOf(expression), declares)) {
    throw new Refusal(
      "A value's type has its own operator for joining it to a string, which a logger would not call. Pass the text that you want as an argument.",
    );
  }
}

function mustBeText(
  { alignment, format, expression }: ValuePart,
  kind: ValueKind,
  { textAfter, semantics, call }: Surroundings,
): boolean {
  if (kind === 'span' || kind === 'unboxable' || kind === 'self-describing') return true;
  const hasAlignment = alignment !== undefined && !/^[-+]?0+$/.test(alignment);
  if (hasAlignment && !isPortableAlignment(alignment)) return true;
  if (format === undefined) return false;
  // Serilog turns any but a scalar to text before it looks at the format. In hexadecimal, that is often a handle.
  const mayBeHandle = call.library.formatsOnlyScalars && /^x\d*$/i.test(format);
  const losesFormat = isKnown(semantics.typeOf(expression)) ? kind !== 'scalar' && kind !== 'dynamic' : mayBeHandle;
  // .NET Framework reads the `}}` after a format as part of that format.
  return losesFormat || !isPortableFormat(format) || textAfter.startsWith('}');
}

function needsCast(expression: Syntax, kind: ValueKind, { call, semantics, isSole }: Surroundings): boolean {
  if (kind === 'dynamic') return true;
  if (!isSole) return false;
  return (
    mayBeArray(expression, semantics) ||
    (mayBeException(expression, semantics) && hasExceptionOverload(call, semantics) !== false)
  );
}

/** The value formatted on the spot, as the message did it. */
function interpolated({ expression, alignment, format }: ValuePart, kind: ValueKind): string {
  const suffix =
    (alignment === undefined ? '' : `,${alignment}`) + (format === undefined ? '' : `:${spell(format, 'regular')}`);
  const code = expression.text;
  if (!/[\r\n]/.test(code)) return `$"{${/:|^\{|\}$/.test(code) ? `(${code})` : code}${suffix}}"`;
  // Before C# 11, a hole cannot hold a line break.
  const canBeBoxed = kind !== 'span' && kind !== 'unboxable' && kind !== 'dynamic' && kind !== 'array';
  if (canBeBoxed && !/[^-\d]/.test(alignment ?? '')) return `string.Format("{0${suffix}}", ${code})`;
  throw new Refusal('A value that spans lines would have to be formatted in place. Put it in a local, then run again.');
}
