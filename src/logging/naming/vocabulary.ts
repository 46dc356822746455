import { wordSet } from '../../core/wording.js';

// Every guess that naming makes from an English word or from a well-known API. A wrong one only costs a poorer name.

/** Members that say little without their owner. */
export const GENERIC_MEMBERS = wordSet(`
  Id Name Count Message Value Length Key Type Status Code Text Path FullName Title State Size Index Number Description
  Result Kind Data Guid Keys Values Item Item1 Item2 Item3 Current Version X Y Z Width Height Sum Min Max Average Next
  Ids Names TotalMilliseconds TotalSeconds TotalMinutes TotalHours TotalDays`);

/** Names that could stand for any value. */
const VAGUE_NAMES = wordSet(
  'Value Val Result Res Ret Item Obj Object Temp Tmp Str String Data Arg Var Num Kvp Pair Foo',
);
/** Owners that say how a value is held, and not what it is. */
const CONTAINERS = wordSet(
  'List Array Collection Set Dict Dictionary Items Results Values Args Record Entity Model Dto Entry',
);
/** Short names that are no abbreviation of something in the code. */
const SHORT_WORDS = wordSet('Id Ip Db Os Ui Tx X Y Z');

export const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Cfg: 'Config',
    Cmd: 'Command',
    Cnt: 'Count',
    Conn: 'Connection',
    Ctx: 'Context',
    Err: 'Error',
    Evt: 'Event',
    Hr: 'HResult',
    Idx: 'Index',
    K: 'Key',
    Len: 'Length',
    Ms: 'Milliseconds',
    Msg: 'Message',
    Pkg: 'Package',
    Req: 'Request',
    Resp: 'Response',
    V: 'Value',
  }),
);

export const PAIRS = wordSet('Kvp Pair KeyValuePair KeyValue Tuple');
/** What a type's name has that a property's name does without: `FileInfo`, `OrderDto`. */
export const TYPE_SUFFIX = /(?<=.)(?:Info|Dto|DTO|ViewModel|Model|Entity|Base|Impl)$/;
/** The end of a name such as `ElapsedMilliseconds`, which no longer holds once the value is multiplied or divided. */
export const UNIT_SUFFIX = /(?:In)?(?:Bytes|Milliseconds|Ms|Seconds|Minutes|Ticks)$/;
/** For a value of one of these types that has no better name. */
export const PLAIN_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    string: 'Text',
    char: 'Character',
    int: 'Number',
    long: 'Number',
    DateTime: 'Time',
    TimeSpan: 'Duration',
  }),
);

const FORMATTING_VERB = /(?:To|As)[A-Z]|Format|(?:Sanit|Serial)i[sz]e|Escape|Trunc/;
/** What the name of a method says about the name of its result. */
export const METHODS = {
  /** They give their receiver back in another form. The last line is from packages: option types, and Humanizer. */
  givingReceiver: wordSet(`
    Trim TrimStart TrimEnd Substring Replace PadLeft PadRight Split Slice Select SelectMany Where OrderBy Distinct Take
    OrderByDescending Skip Cast OfType Aggregate Join ConfigureAwait GetAwaiter GetResult GetValueOrDefault Invoke Get
    GetOrElse Show Humanize`),
  /** `ToCsv`, `FormatSize`, `SanitizeForLog` and `JoinAsString`. They may also be static, and take the value. */
  formatting: new RegExp(`^(?:${FORMATTING_VERB.source})|(?:To|As)(?:String|Json)$`),
  takingKey: wordSet('Get GetValue GetValueOrDefault GetEnvironmentVariable GetString Value'),
  withFixedName: new Map([
    ['GetCurrentMethod', 'Method'],
    ['GetFileNameWithoutExtension', 'FileName'],
    ['GetFullPath', 'Path'],
    ['Combine', 'Path'],
  ]),
};
const CONVERTING_CLASSES = wordSet('string String Math Convert BitConverter int long Guid Uri');
const CONVERTING_METHODS = wordSet('Join Round Floor Ceiling Abs Parse GetString Format');

const FILLER_WORDS = wordSet(`
  a an and are as at be been but by for from got had has have in into is it its no not now of on or than that the then
  this to was were will with via after before using about all could did does if new out over so up when while`);
/** Words that give a value its part in a pair, as in `from {0} to {1}`. */
export const ROLE_WORDS = wordSet('from to after before new old');
/** The word after a value, and what it adds to the value's name. */
export const UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '%': 'Percent',
    ms: 'Milliseconds',
    milliseconds: 'Milliseconds',
    s: 'Seconds',
    sec: 'Seconds',
    secs: 'Seconds',
    seconds: 'Seconds',
    min: 'Minutes',
    minutes: 'Minutes',
    hours: 'Hours',
    days: 'Days',
    bytes: 'Bytes',
    kb: 'Kilobytes',
    mb: 'Megabytes',
    gb: 'Gigabytes',
  }),
);

const ENDED = /(?:fail|succeed|complet|finish|start|stopp|skipp|cancell?|expir|reject)ed/;
/** The words of a message, in lower case, as they count in the name of a generated method. */
export const PROSE = {
  fillers: wordSet('a an the is are was were has have had been be will please this that there we it its s'),
  units: wordSet('ms milliseconds seconds secs minutes bytes'),
  /** Each opens a phrase that the name can do without. */
  phraseOpeners: wordSet(`
    about after against and as at because before but by due during for from in into of on or since so to under using via
    when where which while with within without`),
  beforeVerb: wordSet('while when'),
  /** `logged in` and `turned on`. */
  phrasalVerb: /^(?:log|sign|check|opt|turn|switch)\w* (?:in|on)$/,
  /** What a name must still say when the end of its message is cut off: `failed`, `not found` or `timed out`. */
  outcome: new RegExp(String.raw`\b(?:${ENDED.source}|not \w+|timed out)\b`),
  /** `an error occurred`, as all that follows a heading. */
  mishap: /^(?:error|exception)(?: occurr?ed)?$/,
};

/** A static method that gives an argument back in another form: `Math.Round`, `JsonConvert.SerializeObject`. */
export function convertsArgument(className: string, method: string): boolean {
  const isConverter = CONVERTING_CLASSES.has(className) || /^(?:Json\w+|\w*Encoding(?:\.\w+)?)$/.test(className);
  return isConverter && (CONVERTING_METHODS.has(method) || /^(?:Serialize|To[A-Z]|Escape)/.test(method));
}

/** `Loading` and `Loaded` say what happens to a value, and not what it is. */
export function isVerb(word: string): boolean {
  return /(?:[^e]ed|(?<![Ss]tr|[Ss]ett|[Ww]arn)ing)$|^(?:found|sent|took|got)$/i.test(word);
}

export function isTelling(word: string): boolean {
  return word.length > 1 && !FILLER_WORDS.has(word.toLowerCase());
}

/** One or two letters that only the code around them explains, as `fi` and `p` are. */
export function isInitials(name: string): boolean {
  return /^\p{Lu}\p{Ll}?\d*$/u.test(name) && !SHORT_WORDS.has(name);
}

export function isVague(name: string): boolean {
  return isInitials(name) || VAGUE_NAMES.has(name.replace(/\d+$/, ''));
}

/** For the owner of a member that says little, as in `list.Count` and `args.Name`. */
export function isVagueOwner(name: string): boolean {
  return isVague(name) || CONTAINERS.has(name);
}

/** `User` and `Id` give `UserId`, and so do `UserId` and `Id`. */
export function joinNames(owner: string, member: string): string {
  if (owner.endsWith(member)) return owner;
  return member.startsWith(owner) && /^\p{Lu}/u.test(member.slice(owner.length)) ? member : owner + member;
}

/** Undefined for a name that is no regular plural. */
export function singularOf(name: string): string | undefined {
  if (name.endsWith('List') && name.length > 4) return name.slice(0, -4);
  if (name.endsWith('ies')) return /(?:[Cc]ook|[Mm]ov|[Ss]er)ies$/.test(name) ? undefined : `${name.slice(0, -3)}y`;
  if (/(?:ss|sh|tch|x)es$/.test(name)) return name.slice(0, -2);
  return /[^siu]s$/.test(name) ? name.slice(0, -1) : undefined;
}

export function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  if (/(?:ss|us|sh|ch|x)$/.test(name)) return `${name}es`;
  return name.endsWith('s') ? name : `${name}s`;
}
