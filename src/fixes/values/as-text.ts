import { Refusal } from '../../core/refusal.js';
import { wordSet } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NUMBER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isEnum } from '../../csharp/semantics/types/generics.js';
import { isExternal, isKnown, type Type } from '../../csharp/semantics/types/type.js';
import { spell } from '../../csharp/text/string-text.js';
import type { Library } from '../../logging/libraries/library.js';
import type { ValuePart } from '../../logging/messages/parts.js';
import { isPortableAlignment, isPortableFormat } from '../../logging/templates/template.js';
import type { ValueKind } from '../../logging/values/value-kinds.js';

/** `C2` and `P1`, in which a currency's sign or a percent's spacing comes from the culture. */
const CULTURE_BOUND_NUMBER = /^[cp]\d*$/i;
/** `d` and `G`, whose whole pattern comes from the culture. */
const STANDARD_DATE = /^[dDfFgGmMtTyYU]$/;
/** The names of months and days, AM or PM, and the separator of a date. */
const DATE_WORDS = /MMM|ddd|tt|\//;
const DATE_TYPES = wordSet('DateTime DateTimeOffset DateOnly TimeOnly');
/** They print alike in every culture, as long as no format is given. */
const CULTURE_FREE_TYPES = wordSet('string char bool Guid Uri byte sbyte short ushort int uint long ulong');

/**
 * Why a value must be formatted on the spot, as the message did it, to follow "as". Undefined when it need not.
 * @throws Refusal
 */
export function whyAsText(
  value: ValuePart,
  kind: ValueKind,
  textAfter: string,
  library: Library,
  semantics: Semantics,
): string | undefined {
  const { alignment, format, expression, literal } = value;
  const type = semantics.typeOf(expression);
  checkCulture(value, type, library, semantics);
  if (kind === 'span') return 'a span cannot be an argument';
  if (kind === 'unboxable') return 'its type is not known to compile and print the same as an argument';
  if (kind === 'self-describing') return 'a logger would print it in another way, such as item by item';
  if (alignment !== undefined && !isPortableAlignment(alignment)) return 'not every logger reads that alignment';
  if (format === undefined) {
    // A hole asks `IFormattable`, and Serilog plain `ToString()`, also behind a facade. A team's type may let the two differ.
    const mayDiffer =
      (library.formatsOnlyScalars || library.isFacade) && literal !== undefined && isOwnFormattable(type, semantics);
    return mayDiffer ? 'not every logger would call its `IFormattable`' : undefined;
  }
  if (library.culture === 'invariant' && !value.formatInvariantly && dependsOnCulture(format, type)) {
    return 'the logger would not format it in the current culture';
  }
  // Serilog turns any but a scalar to text before it looks at the format. In hexadecimal, that is often a handle.
  const mayBeHandle = library.formatsOnlyScalars && /^x\d*$/i.test(format);
  if (isKnown(type) ? kind !== 'scalar' && kind !== 'dynamic' : mayBeHandle) return 'Serilog would ignore its format';
  // .NET Framework reads the `}}` after a format as part of that format.
  return !isPortableFormat(format) || textAfter.startsWith('}') ? 'not every logger reads that format' : undefined;
}

export function isOwnFormattable(type: Type, semantics: Semantics): boolean {
  return (
    type.symbol !== undefined &&
    !isEnum(type) &&
    semantics.members.isA(type, ({ name }) => /^I(?:Span)?Formattable$/.test(name))
  );
}

/** For a value of unknown type, either reading of the format counts. */
function dependsOnCulture(format: string, type: Type): boolean {
  const mayBe = (types: ReadonlySet<string>): boolean =>
    !isKnown(type) || isExternal(type, types) || type.name === 'dynamic';
  return (
    (mayBe(NUMBER_TYPES) && CULTURE_BOUND_NUMBER.test(format)) ||
    (mayBe(DATE_TYPES) && (STANDARD_DATE.test(format) || DATE_WORDS.test(format)))
  );
}

/** @throws Refusal */
function checkCulture(
  { formatInvariantly, format }: ValuePart,
  type: Type,
  library: Library,
  semantics: Semantics,
): void {
  if (!formatInvariantly || library.culture === 'invariant') return;
  const traits = semantics.traitsOf(type);
  const isUnformattable = traits?.isComplete === true && !traits.isFormattable && type.name !== 'object';
  const isCultureFree = isExternal(type, CULTURE_FREE_TYPES) && (format === undefined || /^[dx]\d*$/i.test(format));
  if (isCultureFree || isUnformattable || isEnum(type)) return;
  throw new Refusal(
    `The message is formatted in the invariant culture, and ${library.title} would use the current one. Write the template by hand, and give the logger that culture.`,
  );
}

/**
 * The code that formats a value on the spot.
 * @throws Refusal
 */
export function formattedInPlace(
  { expression, alignment, format, formatInvariantly }: ValuePart,
  kind: ValueKind,
): string {
  const suffix =
    (alignment === undefined ? '' : `,${alignment}`) + (format === undefined ? '' : `:${spell(format, 'regular')}`);
  const code = expression.text;
  // By text: the compiler ends a hole's expression at a colon, and reads a brace next to its own as an escape.
  const inHole = /:|^\{|\}$/.test(code) ? `(${code})` : code;
  // By text: a line break is layout, which the syntax does not show.
  if (!/[\r\n]/.test(code)) return formatInvariantly ? formatInvariantly(inHole, suffix) : `$"{${inHole}${suffix}}"`;
  // Before C# 11, a hole cannot hold a line break.
  const canBeBoxed = kind !== 'span' && kind !== 'unboxable' && kind !== 'dynamic' && kind !== 'array';
  if (canBeBoxed && !formatInvariantly && !/[^-\d]/.test(alignment ?? ''))
    return `string.Format("{0${suffix}}", ${code})`;
  throw new Refusal('A value that spans lines would have to be formatted in place. Put it in a local, then run again.');
}
