import { wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { keywordOf } from '../../csharp/semantics/types/generics.js';
import { argumentsIn, asBinary, asInvocation, asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import { isSensitiveName, type Secret } from '../../logging/values/secrets.js';
import { serializedBy } from './bodies.js';
import { type Logged, namesIn } from './logged.js';

/** What shows that a value with a sensitive name gives no secret away. */

const MASKING_STEMS = /mask|redact|obfusc|saniti[sz]e|censor|truncat|scrub|encrypted/;
/** `maskedKey` and `Redact`, but not `unmaskedKey`. */
const MASKED_NAME = new RegExp(`(?<!un)(?:${MASKING_STEMS.source})`, 'i');
/** What is written in place of a secret. */
const BLANK = /\*|x{3}|redact|hidden|removed/i;
const DESCRIPTIONS = wordSet('id name type length count');
const PREPOSITIONS = wordSet('from of for by without');
/** Before a preposition, these stand for the secret itself. */
const CONTENTS = wordSet('value text string key copy');
/** Code in which a token is a piece of text. */
const TEXT_TOKENS = /tokeni[sz]|lexer|TextEditor/i;
/** Code in which a token is a coin. */
const COIN_TOKENS = /erc-?20|blockchain|SmartContract|ContractAddress/i;
const CREDENTIAL_TOKENS = /bearer|jwt|oauth|(?:access|auth|refresh)_?token/i;

/** @param whole The logged expression that the secret stands in. */
export function isHarmless(secret: Secret, whole: Logged, semantics: Semantics): boolean {
  const { name, node } = secret;
  return (
    isConstant(node, semantics) ||
    isNamedConstant(node) ||
    isMasked(secret, whole.value, semantics) ||
    isOnlyAnInput(node, whole.value, semantics) ||
    (node === unwrapped(whole.value) && !whole.isDestructured && printsNoSecret(node, semantics)) ||
    isAboutSecret(name) ||
    namesNoSecret(name, node, semantics)
  );
}

/** `OidcConstants.AuthenticationMethods.Password`, which a package declares. */
function isNamedConstant(node: Syntax): boolean {
  const owner = asMember(node)?.owner;
  return owner !== undefined && namesIn(owner).some((name) => /Constants$|(?:Names|Types)$/.test(name));
}

/** `ownerOfToken` is an owner, whereas `passwordFromSecret` is a password. */
function isAboutSecret(name: string): boolean {
  const words = wordsOf(name);
  const at = words.findIndex((word) => PREPOSITIONS.has(word));
  const subject = words.slice(0, at);
  return at > 0 && !isSensitiveName(subject.join(' '), []) && !CONTENTS.has(subject.at(-1) ?? '');
}

/** `secretName` and `user.TokenId` only describe a secret. */
export function isDescription(name: string): boolean {
  return DESCRIPTIONS.has(wordsOf(name).at(-1) ?? '');
}

/** `token` or `tokenString`, with no word that says which kind. */
export function isBareToken(name: string): boolean {
  return /^_?token(?:String|Text|Value)?$/i.test(name);
}

/** A token where the file uses the word in another sense, or the connection string of SQLite, which is a file's path. */
function namesNoSecret(name: string, at: Syntax, { file }: Semantics): boolean {
  if (isBareToken(name))
    return [TEXT_TOKENS, COIN_TOKENS].some((sense) => sense.test(file.text)) && !CREDENTIAL_TOKENS.test(file.text);
  return /connectionString$/i.test(name) && /sqlite/i.test(file.placeAt(at.start).owner?.name ?? '');
}

/** Its name says so, or the expression or a value that its local was given hides all or most of it. */
function isMasked({ name, node }: Secret, whole: Syntax, semantics: Semantics): boolean {
  if (namesIn(node).some((each) => MASKED_NAME.test(each))) return true;
  const isHidden = (part: Syntax, isSecret: (name: string) => boolean): boolean =>
    (isShortened(part) || isBlanked(part, semantics)) && namesIn(part).some(isSecret);
  // In an object or a longer text, what is done to one secret says nothing of another.
  if ([...whole.descendants()].some((part) => isHidden(part, (each) => each === name))) return true;
  const [local] = semantics.localsOf(node);
  const writes = local ? variableOf(local, semantics.file).writes.filter(({ start }) => start < node.start) : [];
  // What is hidden in an argument is only an input of the value. A short piece of a random text is a new secret.
  return [local?.initializer, ...writes.map(({ parent }) => parent?.last)]
    .flatMap((value) => [...(value?.descendants(({ type }) => type !== 'argument_list') ?? [])])
    .some((part) => isBlanked(part, semantics) || isHidden(part, (each) => isSensitiveName(each, [])));
}

/** `key[..8]`, `key.Substring(0, 8)` or `key[^4..]`. `header.Substring(7)` keeps all the rest. */
function isShortened(node: Syntax): boolean {
  const isSmall = (count: Syntax | undefined): boolean =>
    count !== undefined && (count.type === 'integer_literal' || asInvocation(count)?.name === 'Min');
  const [first, second] = argumentsIn(node.last).map(({ value }) => value);
  if (node.type === 'element_access_expression' && first?.type === 'range_expression')
    return first.fileText[first.start] === '^' || (isSmall(first.last) && first.last?.end === first.end);
  if (asInvocation(node)?.name !== 'Substring' || !first) return false;
  return second ? isSmall(second) : asBinary(first)?.operator === '-';
}

/** `Redact(text)` or `text.Replace(password, "***")`. */
function isBlanked(node: Syntax, semantics: Semantics): boolean {
  const { name = '', arguments: given = [] } = asInvocation(node) ?? {};
  if (name !== 'Replace') return MASKED_NAME.test(name);
  return given.slice(1).some(({ value }) => BLANK.test(constantText(value, semantics) ?? ''));
}

/** `OwnerOf(token)` gives something else. .NET's own methods and serializers only write the value another way. */
function isOnlyAnInput(secret: Syntax, whole: Syntax, semantics: Semantics): boolean {
  const taker = secret.parent?.type === 'argument' && secret !== whole ? secret.parent.parent?.parent : undefined;
  const method = taker && !serializedBy(taker) ? semantics.resolveCall(taker)?.[0] : undefined;
  return method?.declaration !== undefined && !/^(?:To|Format|Encode|Escape|Quote|Decrypt|Decode)/.test(method.name);
}

/** An object of the repository's that prints only its type's name, or whose `ToString()` masks what it holds. */
function printsNoSecret(value: Syntax, semantics: Semantics): boolean {
  const type = semantics.typeOf(value);
  const traits = type.symbol && semantics.traitsOf(type);
  if (!traits?.isComplete || traits.isSequence) return false;
  if (!traits.hasOwnToString) return keywordOf(type) === 'class';
  return semantics.members.find(type, 'ToString').some(({ declaration }) => {
    const source = semantics.sourceOf(declaration);
    // By text: a mask may be in a name, in a literal or in the text of an interpolated string.
    return source !== undefined && (MASKED_NAME.test(source.node.text) || source.node.text.includes('***'));
  });
}
