import { Refusal } from '../../core/refusal.js';
import { code, listHoles, wordSet } from '../../core/wording.js';
import { mayBeNull } from '../../csharp/semantics/flow/null-state.js';
import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { RESERVED_WORDS } from '../../csharp/semantics/symbols/fresh-names.js';
import { isExternal, isKnown } from '../../csharp/semantics/types/type.js';
import { isStringLiteral, unwrapped } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { isPositional } from '../../logging/templates/template.js';
import { mayBeArray } from '../../logging/values/value-kinds.js';
import type { SourceGenerator } from './generator.js';
import type { MethodEvent } from './method-event.js';

/** What the generators cannot compile, warn of, or log in another way than a plain call does. */

/** Up to this many values, and with a fixed level, the generated method formats as a plain call does. */
const MAX_PLAIN_VALUES = 6;
const FIRST_WITH_OPERATORS = 8;
const FIRST_WITH_INVARIANT_CULTURE = 10;
const FIRST_WITH_ESCAPES = 11;
const LEVEL_PREFIX = /^\s*(?:information|info|warning|warn|error|err):/i;
/** What the generator copies into its own source as it is: control characters but tab and line ends, and line separators. */
const BREAKS_SOURCE = /[^\P{Cc}\t\r\n]|[\p{Cs}\u2028\u2029]/u;
const PARAMETER_NAME = /^\p{L}[\p{L}\p{Nd}_]*$/u;
/** `null` and `[..a]`, which the grammar may read as the end of `x?[..a]`. */
const TAKES_ARRAY_TYPE = kindSet('null_literal', 'collection_expression', 'element_binding_expression');
const CULTURE_FREE = wordSet('string char bool Guid byte ushort uint ulong short int long');
const SCALARS = new Set([...CULTURE_FREE, ...wordSet('sbyte float double decimal DateTime DateTimeOffset TimeSpan')]);

/** @throws Refusal */
export function checkLimits(event: MethodEvent, semantics: Semantics, generator: SourceGenerator): void {
  checkText(event, generator);
  checkHoles(event, semantics, generator);
  if (!event.exception && event.properties.some(({ value }) => isKnownException(value, semantics)))
    throw new Refusal(
      'the generator warns of an exception as a value (SYSLIB1013). Pass it before the message, as the rule exception-argument does',
    );
  const [sole, second] = event.properties;
  if (sole && !second && mayBeArgumentArray(sole.value, semantics))
    throw new Refusal(
      'its one value may be an array, of which this call logs only the first item. Cast it to object first',
    );
  if (generator.isTelemetry) checkForTelemetry(event, semantics);
  else if (formatsByItself(event)) {
    const cause = event.properties.length > MAX_PLAIN_VALUES ? 'more than six values' : 'a level chosen at run time';
    checkOwnFormatting(event, cause, semantics, generator);
  }
}

/** The generated method then does without `LoggerMessage.Define`. */
export function formatsByItself({ properties, level }: MethodEvent): boolean {
  return properties.length > MAX_PLAIN_VALUES || typeof level !== 'string';
}

export function isKnownException(value: Syntax, semantics: Semantics): boolean {
  return semantics.traitsOf(semantics.typeOf(value))?.isException === true;
}

function checkText({ template: { text } }: MethodEvent, { version, isTelemetry }: SourceGenerator): void {
  if (BREAKS_SOURCE.test(text)) throw new Refusal('the generator does not escape a control character in the message');
  if (text.includes('\\') && version < FIRST_WITH_ESCAPES && !isTelemetry)
    throw new Refusal('the generator does not escape a backslash in the message before version 11');
  if (LEVEL_PREFIX.test(text))
    throw new Refusal('the generator warns of a message that starts with its level (SYSLIB1012). Drop that word first');
}

function checkHoles({ properties }: MethodEvent, { file }: Semantics, { version, isTelemetry }: SourceGenerator): void {
  // The compiler reads any other file in the machine's code page, where a letter may become a sign.
  const isUnicode = file.source.encoding.name.startsWith('utf-');
  const names = new Set<string>();
  for (const { name, operator } of properties.map(({ hole }) => hole)) {
    const hole = code(`{${operator}${name}}`);
    const remedy = isPositional({ name }) || name.includes('.') ? '. The rule template-arguments renames it' : '';
    if (!PARAMETER_NAME.test(name)) throw new Refusal(`no parameter can be named after ${hole}${remedy}`);
    if (!isUnicode && /\W/.test(name))
      throw new Refusal(
        `the file is not valid UTF-8, so no parameter can be named after ${hole}. Save it as UTF-8 first`,
      );
    if (operator === '$' || (operator === '@' && (version < FIRST_WITH_OPERATORS || isTelemetry)))
      throw new Refusal(`this project's generator cannot keep the ${code(operator)} of ${hole}`);
    if (names.has(name.toLowerCase()))
      throw new Refusal(`the generator gives every ${hole}, in any letter case, the same value. Rename one first`);
    names.add(name.toLowerCase());
  }
}

/** An array of references is taken for the `params` array itself. So is a bare `null`. */
function mayBeArgumentArray(expression: Syntax, semantics: Semantics): boolean {
  const [node, type] = [unwrapped(expression), semantics.typeOf(expression)];
  if (TAKES_ARRAY_TYPE.has(node.type) || node.text === 'default') return true;
  if (!isKnown(type)) return mayBeArray(expression, semantics);
  const [item] = type.arguments;
  return isExternal(type, '[]') && !(item && semantics.traitsOf(item)?.isValueType);
}

/** Here the generator writes an interpolated string, which prints null as nothing and a list in brackets. */
function checkOwnFormatting(event: MethodEvent, cause: string, semantics: Semantics, generator: SourceGenerator): void {
  const refuse = (difference: string): never => {
    throw new Refusal(`with ${cause}, the generator ${difference}`);
  };
  if (event.properties.length === 0 && event.template.escapes.length > 0)
    refuse('prints doubled braces as single ones');
  if (event.template.text.includes('{') && generator.hasOldTarget)
    refuse('may write code that an older target cannot compile');
  for (const { hole, value, type } of event.properties) {
    const traits = semantics.traitsOf(type);
    const isDeclared =
      traits?.isValueType === true || isStringLiteral(value) || hasNullableAnnotations(semantics, value.start) === true;
    if (RESERVED_WORDS.has(hole.name)) refuse(`cannot name a variable after ${listHoles([hole.name])}`);
    if (/["\\()]/.test(hole.format ?? '')) refuse(`cannot copy the format of ${listHoles([hole.name])}`);
    if (!traits?.isComplete || traits.isSequence || isExternal(type, 'object'))
      refuse(`prints a list in another way, and ${listHoles([hole.name])} may be one`);
    if (!isDeclared || mayBeNull(value, semantics))
      refuse(`prints nothing in place of "(null)", and ${listHoles([hole.name])} may be null`);
    const isCultureFree = !traits?.isFormattable || traits.isEnum || (isExternal(type, CULTURE_FREE) && !hole.format);
    if (generator.version < FIRST_WITH_INVARIANT_CULTURE && !isCultureFree)
      refuse(`formats ${listHoles([hole.name])} in the current culture before version 10`);
  }
}

function checkForTelemetry({ properties, template, eventName }: MethodEvent, semantics: Semantics): void {
  const generator = 'the generator of Microsoft.Extensions.Telemetry, which this project builds with,';
  if (eventName !== undefined) throw new Refusal(`${generator} warns of an event that has a name (LOGGEN027)`);
  if (properties.length === 0 && template.escapes.length > 0)
    throw new Refusal(`${generator} reads doubled braces its own way`);
  for (const { hole, value, type } of properties) {
    if (!isExternal(type, SCALARS) && !semantics.traitsOf(type)?.isEnum)
      throw new Refusal(
        `${generator} may turn ${listHoles([hole.name])} into text, as it is not known to be a plain value`,
      );
    if (hole.format !== undefined && mayBeNull(value, semantics))
      throw new Refusal(`${generator} cannot be relied on to format ${listHoles([hole.name])}, which may be null`);
  }
}
