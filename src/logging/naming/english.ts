import { wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';

// What naming knows of English. A wrong guess only costs a poorer name.

const FILLER_WORDS = wordSet(`
  a an and are as at be been but by for from got had has have in into is it its no not now of on or than that the then
  this to was were will with via after before using about all could did does if new out over so up when while because
  between can cannot due during each off only should since some still till under until within without`);
/** Those that messages often have just before or after a value. */
const VERBS = wordSet(`
  add apply begin call cancel check close connect contain copy create delete do download end enter exceed execute exist exit
  fail fetch find finish found get give go handle ignore init install invoke leave load make mean merge move need open parse read
  receive remain remove require resolve return run save see seem send sent set show skip start stop take took try update use
  wait write`);
/** Verbs that also describe a noun, as in `exit code`. */
export const MODIFIERS = wordSet('call download end exit install load read run start update wait write');
/** They say which of two values of one kind is meant, as in `expected size`. */
export const ADJECTIVES = wordSet('actual expected new old previous maximum minimum max min remaining requested');
/** Neither verbs nor the names of things. */
const REMARKS = wordSet(`
  again already also approximately complete debug done false here info invalid just left more note null ok okay success
  successful successfully true unexpected unknown unsupported vs warn warning yes`);
const BEFORE_VERB = wordSet('to not cannot t will should must could can');

/** Common nouns that are seldom verbs. */
const PLACES = wordSet(`
  account agent bucket channel client cluster collection container customer database device directory endpoint folder
  group guild host instance machine module node partition peer player plugin pool project provider repository room
  server service session subscription table tenant topic user wallet worker workspace`);

/** Things that messages name, whether or not the code around them does. */
export const COMMON_NOUNS = wordSet(`
  account action address agent api app application archive argument artifact assembly asset attempt backup batch blob
  book bot branch bucket build cache certificate channel character chunk client cluster collection column command commit
  component config configuration connection consumer container conversation credential culture customer database
  dependency deployment device directory disk document domain email endpoint entity environment episode event extension
  feature field file folder function game group guild handler host image instance invoice issue job language library
  line location machine manifest member method migration model module movie namespace network node notification offset
  operation order organization package page parameter partition payment peer pipeline player plugin policy pool port
  position process product profile project property protocol provider queue region release repo repository request
  resource retry role room row rule schema script series server service session setting site slot step stream
  subscription table tag task team template tenant test theme thread ticket topic track transaction trigger uri url user
  variable video volume wallet webhook worker workflow workspace zone`);
/** A number after one of these is the thing itself: `port 80`. */
export const NUMBERED_NOUNS = wordSet(`
  attempt batch channel column line offset page port position retry row slot step level limit depth total timeout year
  error amount balance delay duration priority score iteration round revision`);
/** Words that give a value its part in a pair, as in `from {0} to {1}`. */
export const ROLE_WORDS = wordSet('from to after before new old');
/** Each ends the part of a name that says what the thing is, as in `filesToDelete`. */
export const PREPOSITIONS = wordSet('to for from in by with without on of out at per');

/** The word after a value, and what it adds to the value's name. */
export const UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Percent: '%',
    Milliseconds: 'ms msec millis milliseconds',
    Seconds: 's sec secs seconds',
    Minutes: 'min mins minutes',
    Hours: 'hours',
    Days: 'days',
    Bytes: 'bytes',
    Kilobytes: 'kb kib',
    Megabytes: 'mb mib',
    Gigabytes: 'gb gib',
  }).flatMap(([unit, words]) => words.split(' ').map((word) => [word, unit] as const)),
);

/** `Loading` and `Loaded` say what happens to a value, and not what it is. */
export function isVerb(word: string): boolean {
  const lower = word.toLowerCase();
  return VERBS.has(lower) || /(?:[^e]ed|(?<!str|sett|warn|mapp|bind|encod|rat|^p|^r|th)ing)$/.test(lower);
}

export function isTelling(word: string): boolean {
  return word.length > 1 && !FILLER_WORDS.has(word.toLowerCase());
}

/** It may name a thing. A method's name, such as `GetOrders`, does not. */
export function isNounLike(word: string, previous = ''): boolean {
  const lower = word.toLowerCase();
  const [first = '', ...others] = wordsOf(word);
  const isAction = others.length > 0 ? VERBS.has(first) : isVerb(lower) || VERBS.has(lower.replace(/s$/, ''));
  // `to` also leads to a place, as in `sent to device`.
  const isInfinitive = BEFORE_VERB.has(previous.toLowerCase()) && !(previous === 'to' && PLACES.has(lower));
  const mayBeVerb = isInfinitive || (lower.endsWith('ing') && /^(?:error|exception|while|when)$/i.test(previous));
  return isTelling(word) && !isAction && !REMARKS.has(lower) && !mayBeVerb;
}

/** Undefined for a name that is no regular plural. */
export function singularOf(name: string): string | undefined {
  if (/.(?:List|Array)$/.test(name)) return name.replace(/(?:List|Array)$/, '');
  if (/(?:[Aa]nalys|thes)es$/.test(name)) return `${name.slice(0, -2)}is`;
  if (name.endsWith('ies'))
    return /[Ss]eries$/.test(name) ? undefined : name.replace(/(?<=[Cc]ookie|[Mm]ovie)s$/, '').replace(/ies$/, 'y');
  if (/(?:ss|sh|tch|x|tus|lias)es$/.test(name)) return name.slice(0, -2);
  return /[^siu]s$/.test(name) && !/[Aa]lias$/.test(name) ? name.slice(0, -1) : undefined;
}

export function pluralOf(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  if (/(?:ss|us|sh|ch|x)$/.test(name)) return `${name}es`;
  return name.endsWith('s') ? name : `${name}s`;
}
