import { pascalCase, wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';
import { COMMON_NOUNS, isTelling, isVerb, PREPOSITIONS, singularOf } from './english.js';

// What naming guesses from the usual names in code, and from well-known APIs. A wrong one only costs a poorer name.

const anyOf = (words: string): string => `(?:${[...wordSet(words)].join('|')})`;

/** Members that say little without their owner. */
export const GENERIC_MEMBERS = wordSet(`
  Id Name Count Message Value Length Key Type Status Code Text Path FullName Title State Size Index Number Description
  Result Kind Data Guid Keys Values Item Item1 Item2 Item3 Current Version X Y Z Width Height Sum Min Max Average Next
  Ids Names Hash Label Source Level Display TotalMilliseconds TotalSeconds TotalMinutes TotalHours TotalDays`);

/** Names that could stand for any value. */
const VAGUE_NAMES = wordSet(`
  Value Val Result Res Ret Item Obj Object Temp Tmp Str String Data Arg Var Num Kvp Pair Foo Elem Builder StringBuilder
  Now Split Json Info`);
/** Owners that say how a value is held, and not what it is. */
const CONTAINERS = wordSet(`
  List Array Arr Dict Dictionary Items Results Values Args EventArgs Record Entity Model Dto Entry Info Options Settings
  Context Tuple Config Configuration Payload ViewModel Entities Enumerator Sender`);
/** Members that only give their owner, or a part of it that stands for the whole. */
export const SEE_THROUGH_MEMBERS = wordSet('Current CurrentValue RawValue Instance Span AbsoluteUri OriginalString');
/** In `plugin.Manifest.Name` and `users.Keys.Count`, the owner that matters is the first. */
export const SEE_THROUGH_OWNERS = wordSet(
  'Value Values Keys Info Data Metadata Definition Description Manifest Result Entry Model Entity Options Attributes',
);
/** Short names that are no abbreviation of something in the code. */
const SHORT_WORDS = wordSet('Id Ip Db Os Ui Tx X Y Z');

/** First words that only tell one local from another: `eachName`, `builtUrl`. */
const LOCAL_PREFIXES = wordSet(`
  str my each built bracketed capitalized cleaned escaped formatted normalized parsed quoted replaced sanitized trimmed`);
/** The second of two words that are written as one. */
const LAST_WORD = anyOf('name path id ip count url type number date code hash folder key size');
/** `testname`. But `username` and `hostname` are words of their own. */
const RUN_TOGETHER = new RegExp(`^(?!(?:user|host|file)name$)([a-z]{3,}?)(${LAST_WORD})$`);

const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Cfg: 'Config',
    Cmd: 'Command',
    Cnt: 'Count',
    Conn: 'Connection',
    Cred: 'Credential',
    Ctx: 'Context',
    Def: 'Definition',

    Err: 'Error',
    Evt: 'Event',
    Hr: 'HResult',
    Idx: 'Index',
    K: 'Key',
    Len: 'Length',
    Loc: 'Location',
    Ms: 'Milliseconds',
    Msg: 'Message',
    Pkg: 'Package',
    Proc: 'Process',
    Prov: 'Provider',
    Req: 'Request',
    Resp: 'Response',
    Src: 'Source',
    V: 'Value',
    Ver: 'Version',
  }),
);

export const PAIRS = wordSet('Kvp Pair KeyValuePair KeyValue Tuple');
/** What a type's name has that a property's name does without: `FileInfo`, `OrderDto`. */
export const TYPE_SUFFIX = new RegExp(
  `(?<=.)${anyOf(`
    Info Information Dto ViewModel Entity Base Impl Metadata Definition Descriptor Details Entry Value Obj Options
    Properties Data`)}+$`,
);
/** `errorStr` and `versionString` say how a value is held, but a connection string is a thing of its own. */
export const FORM_SUFFIX = new RegExp(
  `(?<=[a-z]{3}|Ids?|Ur[il]|Key)(?:Str|Val|(?<=Id)(?:Log|Text)|(?:To|For)(?:Log|Use)|(?<!${anyOf('Connection Conn Query Format Search')})String)$`,
);
/** The end of a name such as `ElapsedMilliseconds`. */
const UNIT_SUFFIX = new RegExp(
  `(?:In|Total)?${anyOf(`
    Bytes Kb Mb Gb Kilobytes Megabytes Gigabytes Milliseconds Millis Ms Seconds Secs Sec Minutes Hours Days Ticks Percent
    Percentage`)}$`,
);
/** For a value of one of these types that has no better name. */
export const PLAIN_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    string: 'Text',
    char: 'Character',
    int: 'Number',
    long: 'Number',
    DateTime: 'Time',
    TimeSpan: 'Duration',
    StringBuilder: 'Details',
    Guid: 'Id',
  }),
);

/** What the name of an object that works on other values ends in. */
export const HELPERS = wordSet('Serializer Formatter Sanitizer Redactor Helper Helpers Util Utils Utility Utilities');
const DRESSING_WORDS = wordSet(`
  add beautify clean concat crop cut decode describe dump ellipsis encode escape format friendly humanize indent join
  limit mask normalize obfuscate pad prettify pretty print quote readable redact render repr round safe sanitise
  sanitize scrub serialise serialize shorten show stringify strip substring trim trunc truncate`);
/** What the name of a method says about the name of its result. */
export const METHODS = {
  /** They give their receiver back in another form. The last is from packages with option types. */
  givingReceiver: wordSet(`
    Replace Split Slice Select SelectMany Where OrderBy Distinct Take OrderByDescending Skip Cast OfType Aggregate
    ConfigureAwait GetAwaiter GetResult GetValueOrDefault Invoke Get Left Right GetOrElse`),
  /** The rest of the name says what the method gives: `GetUserName`, `BuildReport`, `GetOrCreateBranch`. */
  producing: new RegExp(
    `^(?:GetOr[A-Z][a-z]+|${anyOf('Get Build Create Generate Make Find Resolve Read Load Fetch')})(?=[A-Z])`,
  ),
  /** They give what is stored under their first argument. */
  takingKey: new RegExp(
    `^(?:Value|Get|GetString|Get\\w*${anyOf('Value ValueOrDefault Variable Setting Attribute Header Property')})$`,
  ),
  withFixedName: new Map([
    ['GetCurrentMethod', 'Method'],
    ['GetExecutingAssembly', 'Assembly'],
    ['GetEntryAssembly', 'Assembly'],
    ['GetFileNameWithoutExtension', 'FileName'],
    ['GetFullPath', 'Path'],
    ['Combine', 'Path'],
    ['GetLastWin32Error', 'ErrorCode'],
    ['NewGuid', 'Id'],
  ]),
};
const CONVERTING_CLASSES = wordSet('string String Math Convert BitConverter int long Guid Uri TimeSpan');
const CONVERTING_METHODS = wordSet('Join Round Floor Ceiling Abs Parse GetString Format');

/** A static method that gives an argument back in another form: `Math.Round`, `JsonConvert.SerializeObject`. */
export function convertsArgument(className: string, method: string): boolean {
  const isConverter = CONVERTING_CLASSES.has(className) || /\b(?:Json\w+|\w*Encoding(?:\.\w+)?)$/.test(className);
  return isConverter && (CONVERTING_METHODS.has(method) || /^(?:Serialize|To[A-Z]|From[A-Z]|Escape)/.test(method));
}

/** `ToCsv`, `RedactPath`, `Pretty` and `JoinAsString` give a value back in a form that is fit to show. */
export function isDressing(method: string): boolean {
  const words = wordsOf(method);
  const isWorded = !METHODS.producing.test(method) && words.some((word) => DRESSING_WORDS.has(word));
  return isWorded || /^(?:To|As|From|Convert)[A-Z]|^Read(?:As|ToEnd)/.test(method);
}

/** `CommandIndex` for `cmdIdx`, and `TestName` for `testname`. */
export function speltOut(name: string): string {
  const words = wordsOf(name).flatMap((word) => {
    const [, noun = '', member = ''] = RUN_TOGETHER.exec(word) ?? [];
    const isWord =
      COMMON_NOUNS.has(noun) || GENERIC_MEMBERS.has(pascalCase(noun)) || ABBREVIATIONS.has(pascalCase(noun));
    return isWord ? [noun, member] : [word];
  });
  // In `stdErr` and `fCnt`, the short word is part of a term.
  if (words.some((word, index) => index < words.length - 1 && (word.length === 1 || word === 'std'))) return name;
  const rest = pascalCase(words.slice(1).join(' '));
  const hasPrefix = LOCAL_PREFIXES.has(words[0] ?? '') && rest !== '' && !isVague(rest) && !GENERIC_MEMBERS.has(rest);
  return (hasPrefix ? words.slice(1) : words)
    .map(pascalCase)
    .map((word) => (words.length === 1 || word.length > 2 ? (ABBREVIATIONS.get(word) ?? word) : word))
    .join('');
}

/** One or two letters that only the code around them explains, as `fi` and `p` are. */
export function isInitials(name: string): boolean {
  return /^[A-Z][a-z]?\d*$/.test(name) && !SHORT_WORDS.has(name);
}

export function isVague(name: string): boolean {
  return isInitials(name) || VAGUE_NAMES.has(name.replace(/\d+$/, ''));
}

/** For the owner of a member that says little, as in `list.Count` and `args.Name`. */
export function isVagueOwner(name: string): boolean {
  return isVague(name) || CONTAINERS.has(name);
}

/** `User` and `Id` give `UserId`, and so do `UserId` and `Id`. `FromSha` and `ShortSha` give `FromShortSha`. */
export function joinNames(owner: string, member: string): string {
  if (owner.endsWith(member)) return owner;
  if (member.startsWith(owner)) return member;
  const repeated = new Set(wordsOf(member));
  const words = wordsOf(owner);
  if (!words.some((word) => repeated.has(word))) return owner + member;
  return pascalCase(words.filter((word) => !repeated.has(word)).join(' ')) + member;
}

/** `TimeoutSeconds` for `TimeoutMs` and `Seconds`. Where nothing else is left, the unit says what is measured. */
export function withUnit(name: string, unit: string): string {
  const stem = name.replace(UNIT_SUFFIX, '');
  if (stem !== '' && !isVague(stem) && !/^(?:Time|TimeSpan|Span|Total)$/.test(stem)) return stem + unit;
  return unit === 'Percent' ? unit : `${/bytes$/i.test(unit) ? 'Size' : 'Duration'}${unit}`;
}

/** What a long name is the name of: `Subscription` for `ConflictingFlowSubscription`, `Files` for `OldFilesToDelete`. */
export function headOf(name: string): string {
  const words = wordsOf(name);
  const end = words.findIndex(
    (word, index) => index > 0 && PREPOSITIONS.has(word) && !(index === 1 && isVerb(words[0] ?? '')),
  );
  const [last = '', previous = ''] = (end < 0 ? words : words.slice(0, end)).map(pascalCase).reverse();
  const standsAlone = COMMON_NOUNS.has(last.toLowerCase()) || (singularOf(last) !== undefined && last.length > 4);
  const isEnough = standsAlone && !/^(?:Guids|Infos|Collections|Lists|Items|Results|Values)$/.test(last);
  return isEnough || !isTelling(previous) ? last : previous + last;
}

export function lastWordOf(name: string): string {
  return pascalCase(wordsOf(name).at(-1) ?? '');
}

/** The `i` or `j` of a loop. */
export function isCounter(name: string): boolean {
  return name === 'I' || name === 'J';
}
