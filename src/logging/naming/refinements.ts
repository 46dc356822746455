import { pascalCase, wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';
import { asBinary, asInvocation, asMember, isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { ADJECTIVES, COMMON_NOUNS, isVerb, singularOf } from './english.js';
import { nameByOrigin } from './origin-names.js';
import { type Subject, tallyFor } from './slot.js';
import { GENERIC_MEMBERS, isVague, isVagueOwner, joinNames, lastWordOf, METHODS, withUnit } from './vocabulary.js';

/** A member that says little alone, such as the `Name` of `config.Name`. */
interface GenericMember {
  readonly member: string;
  /** What its own name has before that. */
  readonly qualifier: string;
}

/** A value whose expression gives a fair name. */
interface Named extends Subject {
  /** The words of that name, in lower case. */
  readonly ownWords: readonly string[];
  readonly generic: GenericMember | undefined;
}

const MAX_WORDS = 3;
/** These only say which one, so the word before them says of what. */
const IDENTIFIERS = /^(?:Id|Guid|Name|Title|Key|Index|Number|Hash)$/;
/** These carry or describe another thing, whose name or ID they mostly have. */
const CARRIERS = wordSet('Request Command Event Notification Client Resource Node Manifest Model');
/** These add nothing to the name of a member. */
const SETTINGS = /^(?:Args|EventArgs|Options|Settings|Info)$/;
/** As in `Payment error - `. */
const AFTER_ERROR = /(?:error|exception|failed|failure)\W{1,4}$/i;
/** Any list could be said to hold these. */
const ANY_COUNT = /^(?:Item|Entry|Record|Object|Element|Value|Result)Count$/;

/** The ways in which a message betters the name that an expression gives. The first that answers counts. */
const REFINEMENTS: readonly ((subject: Named) => string | undefined)[] = [
  nameOfScaled,
  nameOfCount,
  nameOfPart,
  nameWithRole,
  nameInFull,
  nameOfMember,
  nameOfBare,
  nameOfShorthand,
];

/** Undefined where the name that the expression gives is the best. */
export function refinedName(subject: Subject): string | undefined {
  const named = { ...subject, ownWords: wordsOf(subject.own), generic: genericMemberOf(subject) };
  for (const refine of REFINEMENTS) {
    const name = refine(named);
    if (name !== undefined) return name;
  }
  return undefined;
}

/** `UsedMegabytes` for `usedBytes / 1024` before ` MB`. */
function nameOfScaled({ own, expression, words: { unit } }: Named): string | undefined {
  const isScaled = (node: Syntax): boolean => /^[*/]$/.test(asBinary(node)?.operator ?? '');
  return unit !== undefined && [...expression.descendants()].some(isScaled) ? withUnit(own, unit) : undefined;
}

/** `FileCount` for `list.Count` before ` files`, or after `files=`. */
function nameOfCount(subject: Named): string | undefined {
  const { member, qualifier = '' } = subject.generic ?? {};
  if (member !== 'Count' && member !== 'Length') return undefined;
  const { words } = subject;
  const { counted, label } = words;
  const items = lastWordOf(qualifier);
  const item = singularOf(items);
  const saysLittle = isWeak(qualifier) || (member === 'Count' && (item ?? items).length <= 2);
  const isAbout = (name: string): boolean => !saysLittle && name.replace(/Count$/, '').includes(item ?? items);
  if (counted !== undefined && (member === 'Count' || saysLittle)) {
    // `SwapChainCount` for `{chains.Count} swap chains`, but `{widgets.Count} widgets` keeps its name.
    if (isAbout(counted)) return counted.endsWith(subject.own) ? counted : undefined;
    return saysLittle || !ANY_COUNT.test(counted) ? counted : undefined;
  }
  if (label === undefined || label === member) return saysLittle && member === 'Count' ? words.tally : undefined;
  if (!saysLittle && (!words.isKey || isAbout(label) || GENERIC_MEMBERS.has(label))) return undefined;
  return /(?:Count|Length|Size)$/.test(label) ? label : (singularOf(label) ?? label) + member;
}

/** The parts of a pair or a tuple are whatever the message calls them. */
function nameOfPart(subject: Named): string | undefined {
  const { member = '', qualifier = '' } = subject.generic ?? {};
  const isOfTuple = /^Item\d$/.test(member);
  const { words, expression, semantics } = subject;
  const isOfPair = (): boolean => semantics.typeOf(unwrapped(expression).first ?? expression).name === 'KeyValuePair';
  if (!isOfTuple && !(/^(?:Key|Value)$/.test(member) && (isWeak(qualifier) || isOfPair()))) return undefined;
  const name = words.label ?? words.noun ?? tallyFor(subject) ?? words.counted ?? words.nounAfter;
  // `SettingKey` says more than `Setting`.
  if (member === 'Key' && name === qualifier) return undefined;
  // In `foreach (var url in files)`, the key is the URL.
  const isKeyItself = member === 'Key' && /(?:Url|Uri|Path|Name|Id)$/.test(qualifier);
  return name ?? ((isOfTuple && qualifier !== '') || isKeyItself ? qualifier : undefined);
}

/** `ExpectedSize` for `fileSize` after `the expected size `. */
function nameWithRole({ ownWords, words: { nounPhrase } }: Named): string | undefined {
  if (nounPhrase === undefined || ownWords.length > 2) return undefined;
  const [adjective = '', ...nouns] = wordsOf(nounPhrase);
  const addsRole = ADJECTIVES.has(adjective) && !ownWords.includes(adjective);
  return addsRole && nouns.at(-1) === ownWords.at(-1) ? nounPhrase : undefined;
}

/** The message has a whole name for it, as in `for user ID ` and `Container name: `. */
function nameInFull(subject: Named): string | undefined {
  const { own, ownWords, generic, expression, words } = subject;
  const head = pascalCase(ownWords.at(-1) ?? '');
  // A whole name ends in the same word.
  if (!words.word?.endsWith(head)) return undefined;
  const isOfSameKind = (name = head): boolean => name !== head && lastWordOf(name) === head;
  const phrase = [words.label, words.nounPhrase && words.noun, words.word].find(isOfSameKind);
  if (phrase === undefined || phrase === own || wordsOf(phrase).length > MAX_WORDS) return undefined;
  // `getUserName:` only says where the event comes from.
  if (METHODS.producing.test(phrase)) return undefined;
  if (own.endsWith(phrase)) {
    // A property's name is a term of the code, and stays whole.
    const isMadeUp = generic !== undefined || !asMember(unwrapped(expression))?.owner;
    const [first = '', ...others] = ownWords;
    return isMadeUp && others.length > 1 && !isRole(first) && !words.mentions(first) ? phrase : undefined;
  }
  if (!generic) return GENERIC_MEMBERS.has(own) && !isVerb(wordsOf(phrase)[0] ?? '') ? phrase : undefined;
  return isWeak(generic.qualifier) || !phrase.endsWith(own) ? phrase : undefined;
}

/** `oldUserId` says more than `user ID` does. */
function isRole(word: string): boolean {
  return ADJECTIVES.has(word) || /^(?:current|source|target|destination|parent|child|from|to)$/.test(word);
}

/** `CredentialName` for `config.Name` after `credential `. */
function nameOfMember(subject: Named): string | undefined {
  const { words, generic } = subject;
  if (!generic) return undefined;
  const { member, qualifier } = generic;
  if (member === 'Count' || member === 'Length') return undefined;
  if (isWeak(qualifier)) {
    const word = words.label ?? words.noun ?? (IDENTIFIERS.test(member) ? words.nounAfter : undefined);
    if (word === undefined || word === member) return SETTINGS.test(qualifier) ? member : undefined;
    return word.startsWith(member) ? word : joinNames(singularOf(word) ?? word, member);
  }
  const thing = IDENTIFIERS.test(member) ? words.subject : undefined;
  if (thing === undefined || GENERIC_MEMBERS.has(lastWordOf(thing))) return undefined;
  const owner = lastWordOf(qualifier);
  // In `Sent email {user.Name}`, the name is still the user's.
  const isThing = (COMMON_NOUNS.has(owner.toLowerCase()) && !CARRIERS.has(owner)) || owner === 'Type';
  return isThing || words.mentions(owner) ? undefined : joinNames(thing, member);
}

/** `CohortId` for `id` after `cohort `, and `ErrorMessage` for `message` after `Error: `. */
function nameOfBare({ own, expression, before, words, semantics }: Named): string | undefined {
  if (!GENERIC_MEMBERS.has(own)) return undefined;
  if (own === 'Count') return words.counted;
  const isContent = /^(?:Message|Text)$/.test(own);
  const takesNoun = IDENTIFIERS.test(own) || /^(?:Type|State|Status)$/.test(own);
  const word = isContent ? words.label : takesNoun ? (words.label ?? words.noun) : undefined;
  const isOwner = word !== undefined && !GENERIC_MEMBERS.has(lastWordOf(word)) && singularOf(word) === undefined;
  const byOrigin = (): string | undefined => nameByOrigin(own, expression, semantics);
  if (!isOwner) return byOrigin() ?? (own === 'Message' && AFTER_ERROR.test(before) ? 'ErrorMessage' : undefined);
  if (isContent) return byOrigin() ?? (/(?:Error|Warning|Exception)$/.test(word) ? word + own : word);
  return IDENTIFIERS.test(own) ? word + own : (byOrigin() ?? word + own);
}

/** `Category` for `cat` after `category: `, and `SubmoduleName` for `subName` after `submodule `. */
function nameOfShorthand({ own, ownWords, expression, words }: Named): string | undefined {
  const [first = '', ...others] = ownWords;
  const isShort = first.length <= 4 && !GENERIC_MEMBERS.has(pascalCase(first)) && !COMMON_NOUNS.has(first);
  if (!isShort || others.length > 1) return undefined;
  const { label, word = '' } = words;
  const isSpeltOut =
    first.length > 2 &&
    word.toLowerCase().startsWith(first) &&
    word.length > first.length + 2 &&
    word.toLowerCase() !== own.toLowerCase();
  const isTerm = others.length > 0 && asMember(unwrapped(expression))?.owner && !GENERIC_MEMBERS.has(lastWordOf(own));
  if (isSpeltOut && !isTerm && (words.noun === word || label === word))
    return joinNames(word, pascalCase(others.join(' ')));
  return own.length <= 3 && label !== undefined && !isVague(label) && label.length > own.length ? label : undefined;
}

function genericMemberOf({ own, expression }: Subject): GenericMember | undefined {
  let node = unwrapped(expression);
  // `items.Count - 1` and `order?.Id ?? 0`.
  node = asBinary(node)?.left ?? node;
  const { owner, name = '' } = asMember(asInvocation(node) ? (node.first ?? node) : node) ?? {};
  const member = name === 'Length' && own.endsWith('Count') ? 'Count' : pascalCase(name);
  const isGeneric = owner && !isThis(owner) && GENERIC_MEMBERS.has(member) && own.endsWith(member);
  return isGeneric ? { member, qualifier: own.slice(0, -member.length) } : undefined;
}

/** Whether an owner leaves open what its member belongs to. */
function isWeak(qualifier: string): boolean {
  const isCryptic = qualifier.length > 2 && wordsOf(qualifier).every((word) => word.length <= 2);
  return qualifier === '' || isCryptic || isVagueOwner(qualifier);
}
