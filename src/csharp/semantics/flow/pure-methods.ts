import { wordsOf } from '../../../core/name-words.js';
import { wordSet } from '../../../core/wording.js';
import type { Signature } from '../symbols/member-signatures.js';

/** Reference assemblies do not say which methods only compute. This does, by the type that declares them. */

/** Every method and constructor of these only computes, apart from the `EXCEPTIONS`. */
const PURE_TYPES = wordSet(`
  System.Object System.ValueType System.Enum System.Nullable System.String System.Char System.Boolean System.Byte
  System.SByte System.Int16 System.UInt16 System.Int32 System.UInt32 System.Int64 System.UInt64 System.IntPtr
  System.UIntPtr System.Single System.Double System.Decimal System.Numerics.BigInteger System.Guid System.Version
  System.DateTime System.DateTimeOffset System.DateOnly System.TimeOnly System.TimeSpan System.TimeZoneInfo System.Uri
  System.Math System.MathF System.Convert System.BitConverter System.Tuple System.ValueTuple System.FormattableString
  System.MemoryExtensions System.Memory System.ReadOnlyMemory System.Span System.ReadOnlySpan System.Exception
  System.IO.Path System.Text.Encoding System.Text.RegularExpressions.Regex System.Text.Json.JsonElement
  System.Net.IPAddress System.Net.IPEndPoint System.Net.WebUtility System.Web.HttpUtility
  System.Type System.Reflection.AssemblyName System.Reflection.CustomAttributeExtensions
  System.Reflection.IntrospectionExtensions System.Globalization.TextInfo System.Linq.Enumerable
  System.Collections.Generic.KeyValuePair System.Collections.Immutable.ImmutableArray System.Linq.ImmutableArrayExtensions
  Microsoft.AspNetCore.Http.Extensions.UriHelper`);

/** These write to a file or to an argument, or run code that is not theirs. */
const EXCEPTIONS = wordSet(`
  GetTempFileName CopyTo TryCopyTo TryFormat TryWrite TryWriteBytes Fill Clear Sort Intern InvokeMember RegisterProvider
  ClearCachedData Pin`);

const READS =
  'Contains ContainsKey ContainsValue IndexOf Exists Find FindAll FindIndex GetRange ToArray Peek AsReadOnly';

/** Of these types, only some methods do. */
const PURE_MEMBERS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    'System.Array': 'IndexOf Exists Find FindAll ConvertAll GetLength GetValue Empty',
    'System.Environment': 'GetEnvironmentVariable GetFolderPath GetCommandLineArgs ExpandEnvironmentVariables',
    'System.GC': 'CollectionCount',
    'System.Diagnostics.Process': 'GetCurrentProcess',
    'System.Diagnostics.Stopwatch': 'GetElapsedTime',
    'System.IO.Directory': 'GetCurrentDirectory GetParent',
    'System.IO.FileInfo': 'new',
    'System.IO.DirectoryInfo': 'new',
    'System.Reflection.MethodBase': 'GetCurrentMethod GetParameters',
    'System.Reflection.MemberInfo': 'GetCustomAttributes IsDefined',
    'System.Reflection.Assembly': 'GetName GetExecutingAssembly GetEntryAssembly GetCallingAssembly',
    'System.Runtime.InteropServices.Marshal': 'GetLastWin32Error GetLastPInvokeError GetHRForLastWin32Error SizeOf',
    'System.AggregateException': 'Flatten GetBaseException',
    'System.Text.StringBuilder': 'new',
    'System.Collections.Generic.List': `${READS} new`,
    'System.Collections.Generic.Dictionary': `${READS} new`,
    'System.Collections.Generic.HashSet': `${READS} new`,
    'System.Collections.Generic.Queue': READS,
    'System.Collections.Generic.Stack': READS,
    'System.Collections.Generic.ICollection': READS,
    'System.Collections.Generic.IList': READS,
    'System.Collections.Generic.IDictionary': READS,
    'System.Collections.Generic.IReadOnlyDictionary': READS,
    'System.Collections.Generic.CollectionExtensions': 'GetValueOrDefault AsReadOnly',
    'System.Collections.Concurrent.ConcurrentDictionary': READS,
    'System.Text.Json.JsonSerializer': 'Serialize',
    'System.Text.Json.JsonSerializerOptions': 'new',
    'System.Text.Json.Nodes.JsonNode': 'ToJsonString GetValue',
    'Microsoft.Extensions.Configuration.ConfigurationBinder': 'GetValue',
    'Newtonsoft.Json.JsonConvert': 'SerializeObject',
    'Newtonsoft.Json.JsonSerializerSettings': 'new',
    'Newtonsoft.Json.Linq.JToken': 'Value SelectToken',
    'Newtonsoft.Json.Linq.Extensions': 'Value',
  }).map(([type, names]) => [type, wordSet(names)]),
);

/** Whatever type of .NET or a package overrides or overloads these. */
const OBJECT_METHODS = wordSet('ToString GetType GetHashCode Equals');

/** For a method of .NET or of a package. */
export function isPureLibraryMethod({ declaringType, name, parameters }: Signature): boolean {
  if (parameters.some(({ isByReference }) => isByReference)) return false;
  if (OBJECT_METHODS.has(name)) return true;
  return PURE_TYPES.has(declaringType) ? !EXCEPTIONS.has(name) : (PURE_MEMBERS.get(declaringType)?.has(name) ?? false);
}

/** The first words of `GetFiles`, `ToInt64` and `Exists`. */
const READING_VERBS = wordSet('get to as is has contains exists format compare index parse size');
/** With one of these, as in `GetOrAdd` and `GetResult`, a method writes, waits, connects or draws a random number. */
const ACTING_WORDS = wordSet('or async random result awaiter response enumerator consuming temp host stream exchange');
/** A query of these runs on a database. */
const REMOTE_TYPES = /^System\.(?:Linq\.Queryable|Data\.)|EntityFramework|RandomNumberGenerator/;

/** For a method of .NET or of a package. Unlike a pure one, it may read a file or run a lazy sequence. */
export function isReadingLibraryMethod(signature: Signature): boolean {
  const { declaringType, name } = signature;
  if (isPureLibraryMethod(signature)) return true;
  const [verb = '', ...others] = wordsOf(name);
  return READING_VERBS.has(verb) && !others.some((word) => ACTING_WORDS.has(word)) && !REMOTE_TYPES.test(declaringType);
}

/** What LINQ, strings, dates and the helpers of Humanizer and ABP call their methods. */
const WELL_KNOWN_QUERIES = wordSet(`
  Select SelectMany Where OrderBy OrderByDescending Distinct Take Skip Cast OfType GroupBy Except Concat Count Any All
  Sum Min Max Average First FirstOrDefault Last LastOrDefault Single SingleOrDefault ToList ToArray Contains ContainsKey
  Trim TrimStart TrimEnd Substring Replace Split PadLeft PadRight StartsWith EndsWith ToLower ToUpper ToLowerInvariant
  ToUpperInvariant ToLocalTime ToUniversalTime GetValueOrDefault GetHashCode Equals Humanize JoinAsString`);

/** For a call on a value of unknown type. */
export function isWellKnownQuery(name: string): boolean {
  return WELL_KNOWN_QUERIES.has(name);
}

const ACTING_VERBS = wordSet(`
  add advance clear close commit decrement delete dequeue dispose enqueue exchange execute flush increment insert invoke
  move next open pop post publish push put read receive register remove reset run save send set start stop update wait
  write`);

/** `Dequeue`, `TryRemove`, `GetOrAdd` and `LoadAsync`. */
export function isNamedForEffect(name: string): boolean {
  const [verb = ''] = wordsOf(name.replace(/^(?:Try|GetOr)(?=[A-Z])/, ''));
  return ACTING_VERBS.has(verb) || name.endsWith('Async');
}

/** A check that only throws: `ThrowIfNull`, `Debug.Assert`, `Guard.NotNull`. */
export function isGuardName(name: string): boolean {
  return /^(?:ThrowIf|Assert|Check|Requires|NotNull|Null$)/.test(name);
}
