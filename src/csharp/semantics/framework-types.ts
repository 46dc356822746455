import { wordSet } from '../../source/word-set.js';
import { isExternal, isKnown, named, STRING, type Type, UNKNOWN } from './types.js';

/** What is known of .NET's own types, and of the few package types that every code base uses. */

export const KEYWORD_FOR_TYPE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    String: 'string',
    Object: 'object',
    Boolean: 'bool',
    Char: 'char',
    Byte: 'byte',
    SByte: 'sbyte',
    Int16: 'short',
    UInt16: 'ushort',
    Int32: 'int',
    UInt32: 'uint',
    Int64: 'long',
    UInt64: 'ulong',
    Single: 'float',
    Double: 'double',
    Decimal: 'decimal',
  }),
);

export const KEYWORD_TYPES = new Set([...KEYWORD_FOR_TYPE.values(), 'nint', 'nuint', 'void', 'dynamic']);
export const NUMBER_TYPES = wordSet('byte sbyte short ushort int uint long ulong float double decimal');
/** Every logging library keeps these as they are, so a format still applies to them. */
export const SCALAR_TYPES = new Set([
  ...NUMBER_TYPES,
  ...wordSet('string char bool DateTime DateTimeOffset TimeSpan Guid Uri HttpStatusCode DayOfWeek'),
]);
export const SPAN_TYPES = wordSet('Span ReadOnlySpan');
/** Enumerating one of these runs code, and may use it up. */
export const LAZY_SEQUENCE_TYPES = wordSet(
  'IEnumerable IOrderedEnumerable IQueryable IOrderedQueryable DbSet ParallelQuery',
);
/** Sequences with a `ToString` of their own, which says more than their items do. */
export const SELF_DESCRIBING_SEQUENCES = wordSet(`
  JToken JObject JArray JValue JProperty JContainer JsonNode JsonObject JsonArray BsonDocument BsonArray BsonValue
  StringValues HttpHeaders HttpRequestHeaders HttpResponseHeaders HttpContentHeaders WebHeaderCollection
  NameValueCollection ByteString RepeatedField DbConnectionStringBuilder SqlConnectionStringBuilder
  IHeaderDictionary IQueryCollection IFormCollection`);
export const COLLECTION_TYPES = wordSet(`
  [] List IList IReadOnlyList ICollection IReadOnlyCollection Collection ReadOnlyCollection ObservableCollection
  HashSet ISet IReadOnlySet SortedSet Queue Stack LinkedList ImmutableArray ImmutableList IImmutableList
  ImmutableHashSet ConcurrentBag ConcurrentQueue ArraySegment`);
export const DICTIONARY_TYPES = wordSet(`
  Dictionary IDictionary IReadOnlyDictionary ConcurrentDictionary SortedDictionary ImmutableDictionary
  IImmutableDictionary FrozenDictionary`);

/** Names that mean the same in nearly every program that does not declare them. */
export const WELL_KNOWN_NAMES: ReadonlyMap<string, Type> = new Map([
  ['String', STRING],
  ['Request', named('HttpRequest')],
  ['HttpContext', named('HttpContext')],
  ['ViewBag', named('dynamic')],
  ['args', named('[]', STRING)],
  ...[
    'Environment',
    'DateTime',
    'DateTimeOffset',
    'Guid',
    'JObject',
    'JArray',
    'JToken',
    'JsonNode',
    'JsonConvert',
    'BigInteger',
    'WebApplication',
  ].map((name): [string, Type] => [name, named(name)]),
]);

const TASK_TYPES = wordSet('Task ValueTask');
const WRAPPER_TYPES = wordSet('Lazy IOptions IOptionsSnapshot IOptionsMonitor AsyncLocal ThreadLocal');
const STRING_VALUES_OWNERS = wordSet('IHeaderDictionary IQueryCollection IFormCollection');
const SPAN_MEMBERS = wordSet('AsSpan Span ValueSpan WrittenSpan UnreadSpan FirstSpan');
const SPAN_KEEPING = wordSet('Slice Trim TrimStart TrimEnd');
const LAZY_OPERATORS = wordSet(`
  Where OrderBy OrderByDescending ThenBy Distinct Skip Take Concat Except Intersect Union AsEnumerable AsQueryable`);
const LAZY_PROJECTIONS = wordSet(
  'Select SelectMany GroupBy Zip Cast OfType EnumerateFiles EnumerateDirectories ReadLines',
);
const ELEMENT_PICKERS = wordSet(
  'First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt Find Peek Dequeue Pop',
);
const STRING_ARRAY_MEMBERS = wordSet(
  'Split GetFiles GetDirectories GetCommandLineArgs ReadAllLines GetNames Segments AllKeys',
);
const STRING_MEMBERS = wordSet('ToString Substring ToUpper ToLower ToUpperInvariant ToLowerInvariant PadLeft PadRight');
const STRING_KEEPING = wordSet('Trim TrimStart TrimEnd Replace Remove Insert Format Join Concat Empty');
const INT_MEMBERS = wordSet('Count Length IndexOf HResult');
/** Windows Runtime results carry their exception as `ExtendedError`. */
const EXCEPTION_MEMBERS = wordSet('InnerException Exception GetBaseException ExtendedError');
/** Methods that return their type argument. */
const TYPED_GETTERS = wordSet(`
  GetService GetRequiredService GetKeyedService GetRequiredKeyedService LazyGetService LazyGetRequiredService Resolve
  GetInstance Deserialize DeserializeObject ToObject GetValue Get Value CreateInstance`);

export function isExceptionName(type: Type): boolean {
  return !type.symbol && type.name.endsWith('Exception');
}

export function elementTypeOf(sequence: Type): Type {
  if (isExternal(sequence, DICTIONARY_TYPES)) return named('KeyValuePair', ...sequence.arguments);
  if (isExternal(sequence, 'dynamic') || isExternal(sequence, 'JArray')) return indexedTypeOf(sequence);
  const hasElements = [COLLECTION_TYPES, LAZY_SEQUENCE_TYPES, SPAN_TYPES].some((names) => isExternal(sequence, names));
  return (hasElements ? sequence.arguments[0] : undefined) ?? UNKNOWN;
}

export function indexedTypeOf(owner: Type): Type {
  if (isExternal(owner, 'dynamic')) return owner;
  if (isExternal(owner, 'string')) return named('char');
  if (isExternal(owner, STRING_VALUES_OWNERS)) return named('StringValues');
  if (isExternal(owner, SELF_DESCRIBING_SEQUENCES) && /^(?:J|Bson)/.test(owner.name)) return named('JToken');
  return isExternal(owner, DICTIONARY_TYPES) ? (owner.arguments[1] ?? UNKNOWN) : elementTypeOf(owner);
}

export function awaitedTypeOf(task: Type): Type {
  if (isExternal(task, 'dynamic')) return task;
  return (isExternal(task, TASK_TYPES) ? task.arguments[0] : undefined) ?? UNKNOWN;
}

/** The type of a property, or what a method returns, on an owner whose declaration does not say. */
export function frameworkMemberType(owner: Type, member: string, typeArguments: readonly Type[]): Type | undefined {
  if (isExternal(owner, 'dynamic')) return owner;
  return (owner.symbol ? undefined : memberOfKnownOwner(owner, member)) ?? memberByName(owner, member, typeArguments);
}

function memberOfKnownOwner(owner: Type, member: string): Type | undefined {
  const { name, arguments: typeArguments } = owner;
  if (name === '()')
    return typeArguments[owner.elementNames?.indexOf(member) ?? -1] ?? typeArguments[Number(member.slice(4)) - 1];
  if (name === 'string' && STRING_KEEPING.has(member)) return STRING;
  if (SPAN_TYPES.has(name) && SPAN_KEEPING.has(member)) return owner;
  if (SPAN_TYPES.has(name) && /^Split(?:Any)?$/.test(member)) return named('List', named('Range'));
  if (WRAPPER_TYPES.has(name) && /^(?:Current)?Value$/.test(member)) return typeArguments[0];
  if (TASK_TYPES.has(name))
    return member === 'ConfigureAwait' ? owner : member === 'Result' ? typeArguments[0] : undefined;
  if (name === 'KeyValuePair') return typeArguments[['Key', 'Value'].indexOf(member)];
  if (isExceptionName(owner) && /^(?:Message|StackTrace|Source)$/.test(member)) return STRING;
  if (name === 'JsonConvert' && member.startsWith('Serialize')) return STRING;
  if (name === 'BigInteger' && /^(?:Pow|Parse|Zero|One|Add|Multiply|Divide)$/.test(member)) return owner;
  if (name === 'WebApplication' && /^(?:Create\w*|Build)$/.test(member)) return owner;
  if (name === 'HttpRequest' && /^(?:Query|Form)$/.test(member)) return named('IQueryCollection');
  if (name === 'Environment' && member === 'NewLine') return STRING;
  if (/^(?:J|Json)(?:Object|Array|Token|Node)$/.test(name) && /^(?:Parse|SelectToken|FromObject)$/.test(member))
    return named('JToken');
  if (/^(?:DateTime(?:Offset)?|Guid)$/.test(name) && /^(?:Now|UtcNow|Today|NewGuid|Empty)$/.test(member)) return owner;
  return undefined;
}

function memberByName(owner: Type, member: string, typeArguments: readonly Type[]): Type | undefined {
  if (member === 'Value' && owner.isNullable && (owner.symbol || SCALAR_TYPES.has(owner.name)))
    return { ...owner, isNullable: false };
  if (STRING_MEMBERS.has(member)) return STRING;
  if (INT_MEMBERS.has(member)) return named('int');
  if (EXCEPTION_MEMBERS.has(member)) return named('Exception');
  if (SPAN_MEMBERS.has(member)) return named('ReadOnlySpan', named('char'));
  if (STRING_ARRAY_MEMBERS.has(member)) return named('[]', STRING);
  if (TYPED_GETTERS.has(member) && typeArguments.length === 1) return typeArguments[0];
  if (LAZY_OPERATORS.has(member)) return named('IEnumerable', elementTypeOf(owner));
  if (LAZY_PROJECTIONS.has(member)) return named('IEnumerable', typeArguments[0] ?? UNKNOWN);
  if (ELEMENT_PICKERS.has(member) && isKnown(elementTypeOf(owner))) return elementTypeOf(owner);
  if (member === 'DeserializeObject') return named('JToken');
  if (member === 'ParseQueryString') return named('NameValueCollection');
  if (member === 'Headers') return named('IHeaderDictionary');
  if (member === 'Request' && owner.name === 'HttpContext') return named('HttpRequest');
  if (member === 'ToArray') return named('[]', elementTypeOf(owner));
  if (member === 'ToList') return named('List', elementTypeOf(owner));
  if (member === 'GetType') return named('Type');
  return undefined;
}
