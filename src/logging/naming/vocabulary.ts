import { wordSet } from '../../core/wording.js';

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
