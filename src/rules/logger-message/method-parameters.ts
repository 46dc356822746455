import { wordSet } from '../../core/wording.js';
import { mayBeNull } from '../../csharp/semantics/flow/null-state.js';
import { definitionOf } from '../../csharp/semantics/reference/table.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { RESERVED_WORDS } from '../../csharp/semantics/symbols/fresh-names.js';
import { isExternal, type Type, typeIn } from '../../csharp/semantics/types/type.js';
import { hasConditionalAccess, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { typesAround } from './class-parts.js';
import { formatsByItself, isKnownException } from './generator-limits.js';
import type { SourceGenerator } from './generator.js';
import type { MethodEvent } from './method-event.js';
import type { NewUsings } from './new-usings.js';

export interface MethodParameter {
  readonly name: string;
  readonly type: WrittenType;
  /** What the call passes for it. */
  readonly argument: Syntax;
}

const FIRST_WITH_KEYWORD_NAMES = 8;

/** In the order in which the call evaluates its arguments. */
export function parametersOf(
  event: MethodEvent,
  semantics: Semantics,
  destination: Destination,
  generator: SourceGenerator,
): MethodParameter[] {
  const { logger, level, exception, properties } = event;
  // Where the generator writes the formatting itself, it would name the property of `@class` with its `@`.
  const allowsKeywords =
    generator.version >= FIRST_WITH_KEYWORD_NAMES && !generator.isTelemetry && !formatsByItself(event);
  // The generator matches parameters to placeholders in any letter case, so the placeholders have first choice.
  const holeNames = new Set(properties.map(({ hole }) => hole.name.toLowerCase()));
  const own = (argument: Syntax, type: WrittenType, wishes: readonly [string, string]): MethodParameter => {
    let name = wishes.find((wish) => !holeNames.has(wish.toLowerCase())) ?? wishes[0];
    while (holeNames.has(name.toLowerCase())) name += '1';
    return { name, type, argument };
  };
  const levelType = { name: loggingName('LogLevel', logger, semantics), isNullable: false };
  return [
    own(logger, loggerType(logger, semantics, destination), ['logger', 'log']),
    ...(typeof level === 'string' ? [] : [own(level, levelType, ['level', 'logLevel'])]),
    ...(exception ? [own(exception, exceptionType(exception, semantics, destination), ['exception', 'ex'])] : []),
    ...properties.map(({ hole, value }) => {
      const argument = withoutNeedlessCast(value, semantics);
      return {
        name: parameterNameFor(hole.name, allowsKeywords),
        // Only the first exception among the parameters is taken for the event's own.
        type:
          exception && isKnownException(argument, semantics)
            ? exceptionType(argument, semantics, destination)
            : valueType(argument, semantics, destination),
        argument,
      };
    }),
  ];
}

/** `ipAddress` for `IPAddress`. Only the letter case may differ from the placeholder's name. */
function parameterNameFor(hole: string, allowsKeywords: boolean): string {
  const name = hole.replace(/^(?:[A-Z]+(?=s?(?![a-z]))|[A-Z])/, (capitals) => capitals.toLowerCase());
  if (!RESERVED_WORDS.has(name)) return name;
  return allowsKeywords ? `@${name}` : name.charAt(0).toUpperCase() + name.slice(1);
}

/** The cast in `(object)tags` only keeps an array from being taken for the `params` array. The new method has none. */
function withoutNeedlessCast(expression: Syntax, semantics: Semantics): Syntax {
  const operand = expression.type === 'cast_expression' ? expression.last : undefined;
  const isNeedless =
    operand && isExternal(semantics.typeOf(expression), 'object') && isExternal(semantics.typeOf(operand), '[]');
  return isNeedless ? operand : expression;
}

/** A parameter's type. */
export interface WrittenType {
  /** Without the outermost `?`. */
  readonly name: string;
  readonly isNullable: boolean;
  /** The namespaces that the file must import for that name. */
  readonly usings?: readonly string[];
}

/** What decides how a type can be written where the methods go. */
export interface Destination {
  readonly hasAnnotations: boolean;
  /** Code outside the class can see the methods, so their signatures cannot name its private types. */
  readonly isExposed: boolean;
  /** Undefined where no `using` can be added. */
  readonly newUsings: NewUsings | undefined;
  /** Those that another rule's fix imports. This fix must be right without that one. */
  readonly unsureImports: readonly string[];
}

const LOGGING = 'Microsoft.Extensions.Logging';
/** Namespaces that are often imported beside Microsoft's, and have a `LogLevel` too. */
const OTHER_LEVELS = wordSet(`
  Akka.Event Amazon.Lambda.Core Common.Logging Google.Apis.Logging Hangfire.Logging LibGit2Sharp
  Microsoft.Identity.Client NLog NServiceBus.Logging OpenQA.Selenium Quartz.Logging Rebus.Logging`);
/** The generator takes a parameter of such a type for the event's own exception, logger or level. */
const HAS_A_ROLE = /(?:Exception|Logger)$|^LogLevel$/;

/** `ILogger`, `LogLevel` or the attribute, qualified where the simple name would mean something else. */
export function loggingName(
  name: 'ILogger' | 'LogLevel' | 'LoggerMessage',
  near: Syntax,
  semantics: Semantics,
): string {
  const place = semantics.placeOf(near);
  const namespaces = semantics.names.namespacesAt(place);
  const typeName = name === 'LoggerMessage' ? 'LoggerMessageAttribute' : name;
  const written = semantics.writeType({ name: typeName, namespace: LOGGING, arguments: [] }, near);
  const isContested =
    name === 'LogLevel' &&
    (namespaces.some((each) => OTHER_LEVELS.has(each)) || semantics.members.findAround(place, name).length > 0);
  return written === typeName && !isContested ? name : `${LOGGING}.${name}`;
}

/** Where `ILogger` would mean another library's, `ILogger<Worker>` often does not. */
function loggerType(logger: Syntax, semantics: Semantics, destination: Destination): WrittenType {
  const name = loggingName('ILogger', logger, semantics);
  return {
    name: name.includes('.') ? (ownSimpleType(logger, semantics, destination) ?? name) : name,
    isNullable: false,
  };
}

function exceptionType(expression: Syntax, semantics: Semantics, destination: Destination): WrittenType {
  const type = typeIn('System', 'Exception');
  const written = semantics.writeType(type, expression) ?? 'System.Exception';
  const name = destination.newUsings?.shorten(written, type) ?? { name: written };
  const own = name.name.includes('.') ? ownSimpleType(expression, semantics, destination) : undefined;
  return {
    ...(own === undefined ? name : { name: own }),
    isNullable: destination.hasAnnotations && mayBeNull(expression, semantics),
  };
}

/** The expression's own type, if the file can name it without a namespace. */
function ownSimpleType(expression: Syntax, semantics: Semantics, destination: Destination): string | undefined {
  const type = { ...semantics.typeOf(expression), isNullable: false };
  const written = isFitForSignature(type, destination) ? semantics.writeType(type, expression) : undefined;
  return written === undefined || /[.:?]/.test(written) ? undefined : written;
}

/** The value's own type where that is known and can be named, and otherwise `object?`. */
function valueType(expression: Syntax, semantics: Semantics, destination: Destination): WrittenType {
  const { hasAnnotations } = destination;
  const anything = { name: 'object', isNullable: hasAnnotations };
  const type = semantics.typeOf(expression);
  const traits = semantics.traitsOf(type);
  const hasRole = traits?.isException === true || semantics.members.isA(type, ({ name }) => HAS_A_ROLE.test(name));
  const parameter = hasRole ? undefined : classTypeParameter(expression, type, semantics);
  if (parameter !== undefined) return { name: parameter, isNullable: hasAnnotations };
  if (hasRole || isExternal(type, 'object') || !isFitForSignature(type, destination)) return anything;
  if (hasAnnotations && hasInferredArguments(expression, type, semantics)) return anything;
  const written = semantics.writeType({ ...type, isNullable: false }, expression);
  // Where annotations are off, a `?` among the type arguments is a warning unless it is on a value type.
  if (written === undefined || (!hasAnnotations && hasAnnotatedArgument(type, semantics))) return anything;
  const takesMark = hasAnnotations || traits?.isValueType === true;
  const mayBeNullableValue = !traits && (type.isNullable === true || hasConditionalAccess(unwrapped(expression)));
  if (!takesMark && mayBeNullableValue) return anything;
  const name = destination.newUsings?.shorten(written, type) ?? { name: written };
  return { ...name, isNullable: takesMark && mayBeNull(expression, semantics) };
}

/** The `T` of `Cache<T>`, for a local or parameter that is declared with it. A method's own cannot be named. */
function classTypeParameter(expression: Syntax, { isConstraint }: Type, semantics: Semantics): string | undefined {
  const name = isConstraint ? semantics.referentOf(expression).locals[0]?.typeNode?.text : undefined;
  const { owner } = semantics.placeOf(expression);
  const declared = owner && semantics.compilation.symbolOf(semantics.file, owner).typeParameters;
  return name !== undefined && declared?.has(name) ? name : undefined;
}

function isFitForSignature(type: Type, destination: Destination): boolean {
  const isUnfit =
    definitionOf(type)?.drawsWarning === true ||
    destination.unsureImports.includes(type.symbol?.container ?? type.namespace ?? '') ||
    type.symbol?.parts.some(({ file, outline }) =>
      typesAround(outline).some(({ header, modifiers, outer }) => {
        const isHidden = outer !== undefined && !modifiers.includes('public') && !modifiers.includes('internal');
        const drawsWarning = /\b(?:Obsolete|Experimental)/.test(file.text.slice(header.start, header.end));
        return modifiers.includes('file') || drawsWarning || (isHidden && destination.isExposed);
      }),
    );
  return !isUnfit && type.name !== 'dynamic' && type.arguments.every((each) => isFitForSignature(each, destination));
}

function hasAnnotatedArgument(type: Type, semantics: Semantics): boolean {
  return type.arguments.some(
    (each) =>
      (each.isNullable === true && !semantics.traitsOf(each)?.isValueType) || hasAnnotatedArgument(each, semantics),
  );
}

/** In `names.Select(...)` or `(a, b)`, the flow of the code decides whether the items may be null. */
function hasInferredArguments(expression: Syntax, type: Type, semantics: Semantics): boolean {
  if (type.arguments.every((each) => each.arguments.length === 0 && semantics.traitsOf(each)?.isValueType))
    return false;
  const [local] = semantics.referentOf(unwrapped(expression)).locals;
  const source = local?.typeNode?.text === 'var' ? (local.initializer ?? local.sequence) : expression;
  return [...(source?.descendants() ?? [])].some(({ type: kind }) =>
    /^(?:lambda|query|tuple|implicit_array_creation)_expression$/.test(kind),
  );
}
