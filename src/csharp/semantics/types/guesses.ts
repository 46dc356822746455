import { wordsOf } from '../../../core/name-words.js';
import { wordSet } from '../../../core/wording.js';
import { definitionsNamed, typeOfDefinition, usualTypeOf } from '../reference/table.js';
import { guessed, named, type Type, typeIn, UNKNOWN } from './type.js';

/** What names suggest where no declaration says more. Every type that comes from here is marked as a guess. */

/** Patterns for a whole name. */
export const NAMES = {
  /** A generic method that mostly returns its type argument. */
  getter: /^(?:Get|Resolve|Deserialize|ToObject|Value$)/,
  /** A method that leaves its receiver as it is. */
  query: /^(?:Get|To|Is|Has)[A-Z]/,
  /** `hasException` holds no exception. */
  flag: /^(?:has|is)[A-Z]/,
  exceptionVariable: /^(?:e|ex|exception)$/,
  /** `Slice`, `span` and `WrittenSpan`, but not `TimeSpan`. */
  span: /^(?:Slice|span)$|(?<![Tt]ime)Span$/,
  /** An enum, or an identifier such as `PackageURL`. */
  plainType: /(?:Status|State|Type|Kind|Mode|Level|Reason|Code|Flags|Id|Ur[il]|UR[IL])$/,
  /** As in `LogLevel.Error` and `Events.Started`. */
  holderOfConstants: /(?:Level|Events?|EventIds|CultureInfo)$/,
  message: /(?:message|msg|template|format)$/i,
  /** A parameter that is passed on as a template, such as `formatString`. */
  template: /message|msg|template|format/i,
  /** An argument that comes before the message: an event id or a format provider. */
  leadingArgument: /event(?:id|s\b)|culture|provider/i,
  /** `ThrowIfNullOrEmpty`, `CheckNotNull` or `ArgumentNull`. */
  throwsOnNull: /^ThrowIf\w*Null|NotNull|ArgumentNull/,
  /** As in `Guard.Against.Null` and `Contract.Requires`. */
  guard: /^(?:Null|NullOrEmpty|NullOrWhiteSpace|Requires|Assert)$/,
  testsForNull: /^ReferenceEquals$|IsNullOr/,
  /** Packages that hand out sequences as `dynamic`: Json.NET its tokens, and Dapper its rows. */
  packageWithDynamicSequences: /Newtonsoft|^Dapper/i,
} as const;

/** Single words of a name, in lower case. */
export const WORDS = {
  exception: wordSet('e ex exc exp exn exception'),
  failure: wordSet('err error failure fault cause inner reason'),
  logging: wordSet('log logger logging trace verbose debug info information warn warning error fatal critical'),
  /** `MaxRequests` counts them. */
  counting: wordSet('max min num number total'),
} as const;

const TIME_UNITS = /seconds|secs|minutes|hours|days|months|years|ticks/;
/** As in `address`, `status` and `elapsedMs`. */
const SINGULAR_ENDINGS = /ss|us|is|(?<![aeiou])[mn]s|alias|gas|canvas|os/;
/** Plurals that count something, and words that only end in s. */
const NOT_A_LIST = new RegExp(`(?:${TIME_UNITS.source}|times|retries|attempts|${SINGULAR_ENDINGS.source})$`);

const ASP_NET = 'Microsoft.AspNetCore.Http';
/** Members of ASP.NET's base classes, in every version of it. */
const INHERITED_MEMBERS: ReadonlyMap<string, Type> = new Map([
  ['Request', typeIn(ASP_NET, 'HttpRequest')],
  ['HttpContext', typeIn(ASP_NET, 'HttpContext')],
  ['Headers', typeIn(ASP_NET, 'IHeaderDictionary')],
  ['ViewBag', named('dynamic')],
]);

/** For a name with no qualifier. */
export function guessName(name: string, mayBeType: boolean): Type {
  return guessed(INHERITED_MEMBERS.get(name) ?? (mayBeType ? soleNamesake(named(name)) : undefined));
}

/** For a member of an owner that is not known to have it. A generic getter mostly returns its type argument. */
export function guessMember(name: string, isCall: boolean, typeArguments: readonly Type[] = []): Type {
  if (typeArguments.length === 1 && NAMES.getter.test(name) && !name.endsWith('Async'))
    return guessed(typeArguments[0]);
  return guessed((isCall ? undefined : INHERITED_MEMBERS.get(name)) ?? usualTypeOf(name, isCall));
}

/** The table's only type with the name of one that no `using` accounts for. */
export function soleNamesake({ name, symbol, namespace, arguments: given }: Type): Type | undefined {
  if (symbol || namespace !== undefined || name === UNKNOWN.name) return undefined;
  const [only, ...others] = definitionsNamed(name).filter(({ arity }) => arity === given.length);
  return only && others.length === 0 ? { ...typeOfDefinition(only), arguments: given } : undefined;
}

export function looksLikeList(name = ''): boolean {
  const words = wordsOf(name);
  const last = words.at(-1) ?? '';
  if (WORDS.counting.has(words[0] ?? '')) return false;
  return last === 'array' || (last.length > 2 && last.endsWith('s') && !NOT_A_LIST.test(last));
}

export function looksLikeLogger(name = ''): boolean {
  return wordsOf(name).some((word) => /^(?:log|logs|logging)$|logger$/.test(word));
}
