import { wordsOf } from '../../core/name-words.js';
import { wordSet } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal, isKnown } from '../../csharp/semantics/types/type.js';
import { asInvocation, asMember, lastNameOf, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { type Logged, namesIn, sourceOf } from './logged.js';

const MESSAGES = wordSet('request response req resp res');
const BODIES = wordSet('body content payload json string text');
/** What stands before `Request` in the name of a message, and not in that of an entity such as a leave request. */
const TRANSPORTS = wordSet('http web rest api raw grpc rpc soap graphql incoming outgoing');
const BODY_READERS = wordSet('ReadAsStringAsync GetStringAsync DownloadString DownloadStringTaskAsync');
const SERIALIZERS = /^(?:Serialize(?:Object)?|ToJson\w*)$/;
const TEXT_TYPES = wordSet('string object');
/** `[FromBody]`, or the `[HttpPost]` of an action, whose object parameter is the body. */
const BINDS_BODY = wordSet('FromBody HttpPost HttpPut HttpPatch');

/** Whether a value is the whole of a request or of a response. */
export function bodyIn({ value, isDestructured }: Logged, semantics: Semantics): 'request' | 'response' | undefined {
  const source = sourceOf(value, semantics);
  const whole = serializedBy(source) ?? (isDestructured ? value : undefined);
  const isText = readsBody(source) || isBodyText(unwrapped(value), semantics);
  if (!isText && !(whole && isWholeMessage(unwrapped(whole), semantics))) return undefined;
  const names = [value, source].flatMap(namesIn).flatMap(wordsOf);
  const isRequest = names.some((word) => word === 'req' || word === 'request') && !names.includes('response');
  return isRequest || (whole && isBoundFromBody(unwrapped(whole), semantics)) ? 'request' : 'response';
}

/** The `order` of `JsonSerializer.Serialize(order)` or `order.ToJson()`. */
export function serializedBy(node: Syntax): Syntax | undefined {
  const call = asInvocation(node);
  if (!call || !SERIALIZERS.test(call.name)) return undefined;
  return call.name.startsWith('To')
    ? (call.receiver ?? call.arguments[0]?.value)
    : (call.arguments[0]?.value ?? call.receiver);
}

/** Also through `await`, `.Result` and `.ConfigureAwait(false)`. */
function readsBody(source: Syntax): boolean {
  for (let node: Syntax | undefined = source; node;) {
    const name = lastNameOf(node) ?? '';
    if (BODY_READERS.has(name)) return true;
    if (!/^(?:Result|ConfigureAwait|GetAwaiter|GetResult)$/.test(name)) return false;
    const inner: Syntax = unwrapped(node.type === 'await_expression' ? (node.first ?? node) : node);
    node = asInvocation(inner)?.receiver ?? asMember(inner)?.owner;
  }
  return false;
}

/** `responseBody` or `response.ContentString`. */
function isBodyText(node: Syntax, semantics: Semantics): boolean {
  const type = semantics.typeOf(node);
  const member = asMember(node);
  // `response.Content` of an HttpResponseMessage prints only its type's name.
  const isText = isKnown(type) ? isExternal(type, TEXT_TYPES) : member?.name !== 'Content';
  const owner = member?.owner && unwrapped(member.owner);
  const ownWords = wordsOf(member?.name ?? '');
  const subject = ownWords.findLastIndex((word) => !BODIES.has(word));
  if (!isText || subject === ownWords.length - 1) return false;
  if (subject >= 0) return MESSAGES.has(ownWords[subject] ?? '');
  return (
    owner !== undefined &&
    (MESSAGES.has(lastNameOf(owner) ?? '') || isWholeMessage(owner, semantics)) &&
    !isEntity(owner, semantics)
  );
}

function isWholeMessage(node: Syntax, semantics: Semantics): boolean {
  return isBoundFromBody(node, semantics) || (isMessageName(lastNameOf(node) ?? '') && !isEntity(node, semantics));
}

/** A class of the repository's whose name is not that of a message: a command, a query, a `LeaveRequest`. */
function isEntity(node: Syntax, semantics: Semantics): boolean {
  const { symbol, name } = semantics.typeOf(node);
  const isOfRequest = wordsOf(lastNameOf(node) ?? '').some((word) => word.startsWith('req'));
  return symbol !== undefined && (isOfRequest ? !isMessageName(name) : !/Response|Result|Reply/.test(name));
}

function isMessageName(name: string): boolean {
  const [last, before] = wordsOf(name).reverse();
  return last === 'request' ? before === undefined || TRANSPORTS.has(before) : last === 'response' || last === 'body';
}

function isBoundFromBody(node: Syntax, semantics: Semantics): boolean {
  const parameter = semantics.referentOf(node).locals.find(({ kind }) => kind === 'parameter')?.nameNode.parent;
  const isObject = semantics.typeOf(node).symbol !== undefined;
  const bearer = isObject && !parameter?.child('attribute_list') ? parameter?.parent?.parent : parameter;
  const attributes = bearer?.childrenOf('attribute_list').flatMap((list) => list.childrenOf('attribute')) ?? [];
  return attributes.some(({ first }) => first && BINDS_BODY.has(lastNameOf(first) ?? ''));
}
