import { wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NUMBER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isEnum } from '../../csharp/semantics/types/generics.js';
import { isExternal, type Type } from '../../csharp/semantics/types/type.js';
import {
  argumentsIn,
  asBinary,
  asInvocation,
  asMember,
  isNameof,
  lastNameOf,
  unwrapped,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { isResource } from './resources.js';

/** A name is sensitive when it ends in one of these, however its words are split. */
const TERMS = wordSet(`
  password passwd pwd passphrase passcode secret token apikey accesskey secretkey privatekey accountkey sharedkey
  signingkey encryptionkey masterkey subscriptionkey licensekey connectionstring connstring connstr credential jwt
  authorization authheader authorizationheader otp cardnumber cardno jwtkey creditcard creditcardnumber cvv cvc iban ssn
  socialsecuritynumber passportnumber nationalinsurancenumber mnemonic`);
/** Words at the end that leave a secret a secret. */
const FORMS = wordSet('value values string str text hash json base64 bytes raw plain');
/** A token that is one of these is a position, a signal or a piece of syntax. */
const HARMLESS_TOKENS = wordSet(`
  cancellation cancel stopping stop abort shutdown timeout continuation page paging next skip delta sync change lock
  concurrency syntax json j current last previous prev start end unexpected metadata registration event max total
  input output prompt completion`);
const QUESTIONS = wordSet('is has use uses need needs require requires should can include enable allow looks missing');
const HARMLESS_TYPES = wordSet('bool CancellationToken JToken JsonToken JsonTokenType SyntaxToken IChangeToken');
/** Members that give away what their owner holds. */
const REVEALING = wordSet('Value ToString Trim ToUpper ToLower Substring Replace Result RawData Parameter');
/** Methods that look a value up by its key. */
const GETTERS = wordSet(`
  Get GetValue GetString GetValueOrDefault GetEnvironmentVariable GetSection GetRequiredSection GetSetting GetValues
  FindFirstValue`);
/** Environment variables run their words together, as in `PGPASSWORD`. */
const RUN_TOGETHER = /(?:PASSWORD|PASSWD|APIKEY)$/;

export function isSensitiveName(name: string, extraWords: readonly string[]): boolean {
  const words = wordsOf(name);
  if (name.startsWith('ConnectionStrings:')) return true;
  if (QUESTIONS.has(words[0] ?? '')) return false;
  if (RUN_TOGETHER.test(name)) return true;
  const extra = extraWords.map((term) => wordsOf(term).join(''));
  const isTerm = (term: string): boolean => TERMS.has(term) || extra.includes(term);
  for (let end = words.length; end > 0; end--) {
    for (let start = 0; start < end; start++) {
      const term = words.slice(start, end).join('').replace(/\d+$/, '');
      if (!isTerm(term) && !(term !== 'tokens' && isTerm(term.replace(/s$/, '')))) continue;
      return term !== 'token' || !HARMLESS_TOKENS.has(words[start - 1] ?? '');
    }
    if (!FORMS.has(words[end - 1] ?? '')) break;
  }
  return false;
}

export interface Secret {
  readonly name: string;
  readonly node: Syntax;
}

/** The name of the first secret whose value an expression may show. */
export function secretIn(expression: Syntax, semantics: Semantics, extraWords: readonly string[]): string | undefined {
  return secretsIn(expression, semantics, extraWords)[0]?.name;
}

/** `password.Trim()` may show a secret, and `password.Length` does not. */
export function secretsIn(expression: Syntax, semantics: Semantics, extraWords: readonly string[]): Secret[] {
  if (!mayHoldSecret(expression, semantics)) return [];
  return [...expression.descendants((each) => !isNameof(each))].flatMap((node) => {
    const isMemberName = node.parent?.type === 'member_access_expression' && node.parent.last === node;
    const name = keyOf(node, semantics) ?? (isMemberName ? undefined : asMember(node)?.name);
    if (name === undefined || !isSensitiveName(name, extraWords) || !isShown(node, expression)) return [];
    // `Resources.SecretWasAdded` is a text about a secret.
    if (isResource(node, semantics)) return [];
    return mayHoldSecret(node, semantics) && !isIdentifier(name, semantics.typeOf(node)) ? { name, node } : [];
  });
}

/** A token that is a `Guid` or a number names something, such as a checkpoint or a request, and proves nothing. */
export function isIdentifier(name: string, type: Type): boolean {
  return wordsOf(name).at(-1) === 'token' && (isExternal(type, 'Guid') || isExternal(type, NUMBER_TYPES));
}

/** The sensitive key by which an expression's value is looked up, as in `settings["Db:Password"] ?? ""`. */
export function secretKeyOf(
  expression: Syntax,
  semantics: Semantics,
  extraWords: readonly string[],
): string | undefined {
  const fallback = asBinary(expression);
  const node = unwrapped(fallback?.operator === '??' ? fallback.left : expression);
  const member = asMember(node);
  const key = keyOf(member?.name === 'Value' && member.owner ? member.owner : node, semantics);
  const name = asInvocation(node)?.name === 'GetConnectionString' ? 'GetConnectionString' : key;
  return name !== undefined && isSensitiveName(name, extraWords) ? name : undefined;
}

/** The constant key of `map["key"]` or `Environment.GetEnvironmentVariable("key")`. */
function keyOf(node: Syntax, semantics: Semantics): string | undefined {
  const isLookUp = node.type === 'element_access_expression' || GETTERS.has(asInvocation(node)?.name ?? '');
  const key = isLookUp ? argumentsIn(node.last)[0]?.value : undefined;
  return key && constantText(key, semantics);
}

export function mayHoldSecret(expression: Syntax, semantics: Semantics): boolean {
  return canBeSecret(semantics.typeOf(expression));
}

/** False for a flag, an enum, or one of the tokens that are no credentials. */
export function canBeSecret(type: Type): boolean {
  return !isExternal(type, HARMLESS_TYPES) && !isEnum(type);
}

export function isMaskingMethod(name: string): boolean {
  const hides = /mask|redact|obfusc|saniti[sz]e|censor|encrypt/i;
  const digests = /hash|signature|fingerprint|thumbprint/i;
  return hides.test(name) || digests.test(name);
}

function isShown(secret: Syntax, whole: Syntax): boolean {
  for (let node = secret; node !== whole && node.parent; node = node.parent) {
    const { parent } = node;
    // Each member of this configuration section is a connection string.
    if (lastNameOf(node) === 'ConnectionStrings' && lastNameOf(parent) !== 'Count') continue;
    const isFirst = parent.first === node;
    if (parent.type === 'member_access_expression' && isFirst && !REVEALING.has(lastNameOf(parent) ?? '')) return false;
    if ((parent.type === 'conditional_expression' || parent.type === 'switch_expression') && isFirst) return false;
    if (parent.type === 'invocation_expression' && isMaskingMethod(lastNameOf(parent) ?? '')) return false;
  }
  return true;
}

/** The label that stands just before a hole, as in `password={0}`, when it is sensitive. */
export function secretLabel(textBefore: string, extraWords: readonly string[]): string | undefined {
  const label = /((?:\w+[ -])?\w+)['"]?\s*[:=]\s*['"]?$/.exec(textBefore.slice(-80))?.[1];
  return label !== undefined && isSensitiveName(label, extraWords) ? label : undefined;
}
