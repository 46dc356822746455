import { pascalCase, wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { INTEGER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import { asBinary, asInvocation, asMember, isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { ADJECTIVES, COMMON_NOUNS, isVerb, NUMBERED_NOUNS, singularOf } from './english.js';
import { computedNameFor, namesFor } from './expression-names.js';
import { NeighbouringWords } from './neighbouring-words.js';
import { nameByOrigin } from './origin-names.js';
import {
  GENERIC_MEMBERS,
  isCounter,
  isInitials,
  isVague,
  isVagueOwner,
  joinNames,
  lastWordOf,
  PLAIN_NAMES,
  withUnit,
} from './vocabulary.js';

/** A value with the text on either side of its placeholder. */
export interface Slot {
  readonly expression: Syntax;
  readonly before: string;
  readonly after: string;
}

/** A value with all that may give it a name. */
interface Subject extends Slot {
  /** The best name that its expression gives. */
  readonly own: string;
  readonly words: NeighbouringWords;
  readonly semantics: Semantics;
}

/** A member that says little alone, such as the `Name` of `config.Name`. */
interface GenericMember {
  readonly member: string;
  /** What its own name has before that. */
  readonly qualifier: string;
}

const MAX_WORDS = 3;
/** These only say which one, so the word before them says of what. */
const IDENTIFIERS = /^(?:Id|Guid|Name|Title|Key|Index|Number|Hash)$/;
/** These carry or describe another thing, whose name or ID they mostly have. */
const CARRIERS = wordSet('Request Command Event Notification Client Resource Node Manifest Model');
/** These add nothing to the name of a member. */
const SETTINGS = /^(?:Args|EventArgs|Options|Settings|Info)$/;
const AFTER_ERROR = /(?:error|exception|failed|failure)\W{1,4}$/i;
/** Any list could be said to hold these. */
const ANY_COUNT = /^(?:Item|Entry|Record|Object|Element|Value|Result)Count$/;

/** The ways in which a message betters the name that an expression gives. The first that answers counts. */
const REFINEMENTS: readonly ((subject: Subject) => string | undefined)[] = [
  nameOfScaled,
  nameOfCount,
  nameOfPart,
  nameInFull,
  nameOfMember,
  nameOfBare,
  nameOfShorthand,
];

/** Names for a value, best first. The words of the message count only where they say more than the expression. */
export function namesInMessage(slot: Slot, semantics: Semantics): string[] {
  const names = namesFor(slot.expression, semantics);
  const words = wordsAround(slot, semantics);
  const { label } = words;
  const [own = ''] = names;
  // A label that is one of its names settles which.
  const labelled = names.find((name) => name === label && !isVague(name) && !GENERIC_MEMBERS.has(name));
  if (labelled !== undefined && own !== 'ExceptionMessage') return [labelled, ...names];

  const subject = { ...slot, own, words, semantics };
  let better: string | undefined;
  if (own === '' || (isVerb(own) && asInvocation(unwrapped(slot.expression)))) better = nameOfNameless(subject);
  else if (isVague(own) || isParticiple(subject)) better = nameOfVague(subject);
  else if (own !== 'ExceptionMessage') for (const refine of REFINEMENTS) better ??= refine(subject);
  // Initials would tell nobody anything, even beside a namesake.
  return better === undefined ? names : [better, ...names.filter((name) => !isVague(name))];
}

/** Many messages start with the name of their method, which is no label. */
export function wordsAround({ expression, before, after }: Slot, semantics: Semantics): NeighbouringWords {
  const method = expression.ancestor('method_declaration')?.field('name')?.text;
  const hasMethod = method !== undefined && before.includes(method);
  const text = hasMethod ? before.replace(/\w+/g, (word) => (word === method ? '()' : word)) : before;
  return new NeighbouringWords(text, after, semantics);
}

/** `trimmed` says what was done to a value, and not what it is. Of a flag, that is enough. */
function isParticiple({ own, expression, semantics }: Subject): boolean {
  const isVariable = /^[A-Z][a-z]+[^e]ed$/.test(own) && unwrapped(expression).type === 'identifier';
  return isVariable && !/^(?:Elapsed|Expected)$/.test(own) && semantics.typeOf(expression).name !== 'bool';
}

/** For a sum, a test, or a call that is named for what it does. */
function nameOfNameless(subject: Subject): string | undefined {
  const { expression, words, semantics } = subject;
  const { label, unit } = words;
  if (label !== undefined) return label;
  if (unit !== undefined) return withUnit(words.noun ?? '', unit);
  const isCall = asInvocation(unwrapped(expression))?.name.startsWith('IsNullOr') === false;
  const computed = isCall ? undefined : computedNameFor(expression, semantics);
  if (semantics.typeOf(expression).name === 'bool') return computed;
  // In `Left {a - b} files` the word after says more than the one before.
  return words.counted ?? nounFor(subject) ?? tallyFor(subject) ?? computed;
}

/** For `value`, `item` or `s`. */
function nameOfVague(subject: Subject): string {
  const { own, expression, before, after, words, semantics } = subject;
  const type = semantics.typeOf(expression).name;
  const { label, unit } = words;
  if (label !== undefined) return label;
  if (unit !== undefined) return withUnit('', unit);
  if (!isVague(own) && isInteger(subject)) return `${own}Count`;
  const noun = own === 'Result' ? undefined : nounFor(subject);
  const counted = isInteger(subject) || (isInitials(own) && type !== 'string') ? words.counted : undefined;
  const better = noun ?? counted ?? nameByOrigin(own, expression, semantics) ?? tallyFor(subject);
  if (better !== undefined) return better;
  if (isCounter(own))
    return wordsAround({ ...subject, before: before.replace(/ #?$/, ':') }, semantics).label ?? 'Index';
  if (/^Re[st]$/.test(own)) return 'Result';
  if (own === 'Now') return 'CurrentTime';
  if (words.nounAfter !== undefined && own !== 'Result') return words.nounAfter;
  if (!isInitials(own) && !/^(?:Str|String|Val|Num|Te?mp|\w*Builder)\d*$/.test(own)) return own;
  const plain = own.endsWith('Builder') ? 'Details' : (PLAIN_NAMES.get(type) ?? 'Value');
  return /^(?:Text|Details)$/.test(plain) && before === '' && after === '' ? 'Message' : plain;
}

/** The noun before a value. A whole number after `image ` is no image, but its number. */
function nounFor(subject: Subject): string | undefined {
  const { noun, subject: thing } = subject.words;
  const last = lastWordOf(thing ?? '');
  const isQuantity = isVague(last) || GENERIC_MEMBERS.has(last) || NUMBERED_NOUNS.has(last.toLowerCase());
  if (thing === undefined || isQuantity || !isInteger(subject)) return noun;
  return thing + (isCounter(subject.own) && !asBinary(subject.expression) ? 'Index' : 'Number');
}

function tallyFor(subject: Subject): string | undefined {
  return isInteger(subject) ? subject.words.tally : undefined;
}

function isInteger({ expression, semantics }: Subject): boolean {
  return isExternal(semantics.typeOf(expression), INTEGER_TYPES);
}

/** `UsedMegabytes` for `usedBytes / 1024` before ` MB`. */
function nameOfScaled({ own, expression, words: { unit } }: Subject): string | undefined {
  const isScaled = (node: Syntax): boolean => /^[*/]$/.test(asBinary(node)?.operator ?? '');
  return unit !== undefined && [...expression.descendants()].some(isScaled) ? withUnit(own, unit) : undefined;
}

/** `FileCount` for `list.Count` before ` files`, or after `files=`. */
function nameOfCount(subject: Subject): string | undefined {
  const { member, qualifier = '' } = genericMemberOf(subject) ?? {};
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
function nameOfPart(subject: Subject): string | undefined {
  const { member = '', qualifier = '' } = genericMemberOf(subject) ?? {};
  const isOfTuple = /^Item\d$/.test(member);
  const { words, expression, semantics } = subject;
  const isOfPair = (): boolean => semantics.typeOf(unwrapped(expression).first ?? expression).name === 'KeyValuePair';
  if (!isOfTuple && !(/^(?:Key|Value)$/.test(member) && (isWeak(qualifier) || isOfPair()))) return undefined;
  const name = words.label ?? words.noun ?? tallyFor(subject) ?? words.counted ?? words.nounAfter;
  if (name !== undefined && member === 'Key' && name === qualifier) return undefined;
  return name ?? (isOfTuple && qualifier !== '' ? qualifier : undefined);
}

/** The message has a whole name for it, as in `for user ID ` and `the expected size `. */
function nameInFull(subject: Subject): string | undefined {
  const { own, words } = subject;
  const head = lastWordOf(own);
  const ofSameKind = (name: string | undefined): string | undefined =>
    name !== undefined && name !== head && lastWordOf(name) === head ? name : undefined;
  const phrase = ofSameKind(words.label) ?? ofSameKind(words.nounPhrase && words.noun) ?? ofSameKind(words.word);
  const described = ofSameKind(words.nounPhrase);
  const [adjective = ''] = wordsOf(described ?? '');
  if (ADJECTIVES.has(adjective) && wordsOf(own).length <= 2 && !wordsOf(own).includes(adjective)) return described;
  if (phrase === undefined || phrase === own || wordsOf(phrase).length > MAX_WORDS) return undefined;
  const generic = genericMemberOf(subject);
  // `Container name: ` for `segmentsContainerName`. A property's name is a term of the code, and stays whole.
  if (own.endsWith(phrase)) {
    const isMadeUp = generic !== undefined || !asMember(unwrapped(subject.expression))?.owner;
    const [first = '', ...others] = wordsOf(own);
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
function nameOfMember(subject: Subject): string | undefined {
  const { words } = subject;
  const generic = genericMemberOf(subject);
  if (!generic) return nameOfVariant(subject);
  const { member, qualifier } = generic;
  if (member === 'Count' || member === 'Length') return undefined;
  if (isWeak(qualifier)) {
    const word = words.label ?? words.noun ?? (IDENTIFIERS.test(member) ? words.nounAfter : undefined);
    if (word === undefined || word === member) return SETTINGS.test(qualifier) ? member : undefined;
    return joinNames(singularOf(word) ?? word, member);
  }
  const thing = IDENTIFIERS.test(member) ? words.subject : undefined;
  if (thing === undefined || GENERIC_MEMBERS.has(lastWordOf(thing))) return undefined;
  const owner = lastWordOf(qualifier);
  // In `Sent email {user.Name}`, the name is still the user's.
  const isThing = (COMMON_NOUNS.has(owner.toLowerCase()) && !CARRIERS.has(owner)) || /Type$/.test(owner);
  return isThing || words.mentions(owner) ? undefined : joinNames(thing, member);
}

/** `ProductName` for `productResource.OriginalName`, in a message about a product. */
function nameOfVariant({ own, expression, words, semantics }: Subject): string | undefined {
  const [, member] = /^(?:Original|Internal|Display|Friendly|Short|ShortDisplay|Unique)(Name|Id)$/.exec(own) ?? [];
  const thing = member === undefined ? undefined : (words.subject ?? words.nounAfter);
  const owner = asMember(unwrapped(expression))?.owner;
  if (thing === undefined || !owner) return undefined;
  const isOwner = namesFor(owner, semantics).some((name) => name.includes(thing));
  return isOwner ? joinNames(thing, member ?? '') : undefined;
}

/** `CohortId` for `id` after `cohort `, and `ErrorMessage` for `message` after `Error: `. */
function nameOfBare({ own, expression, before, words, semantics }: Subject): string | undefined {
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
function nameOfShorthand({ own, expression, words }: Subject): string | undefined {
  const [first = '', ...others] = wordsOf(own);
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
