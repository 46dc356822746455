import { asInvocation, asMember, type Invocation, isIncrement } from '../../syntax/expressions.js';
import type { Syntax } from '../../syntax/syntax.js';
import { rootOf } from '../inference/data-source.js';
import type { Semantics } from '../semantics.js';
import { keepsNewObject } from './purity.js';

/** Work that a method does on objects of its own making, which its caller cannot notice. */

/** Types that only hold data in memory. A new `StreamWriter` or `HttpClient` reaches beyond the method. */
const HOLDS_DATA = /(?:Builder|Options|Settings|StringWriter|MemoryStream|\[\])$/;
/** `JObject` and `XElement`. */
const DOCUMENT = /^[JX](?:Object|Array|Element|Document)$/;
/** The position of the array that one of `Array`'s methods changes. */
const CHANGED_ARGUMENT: ReadonlyMap<string, number> = new Map(
  Object.entries({ Resize: 0, Reverse: 0, Sort: 0, Fill: 0, Copy: 2 }),
);

/** For a call or a write in a method's body. */
export function changesOnlyScratch(node: Syntax, method: Syntax, semantics: Semantics): boolean {
  const isScratch = (value: Syntax | undefined): boolean =>
    value !== undefined && isScratchObject(rootOf(value), method, semantics);
  const call = asInvocation(node);
  if (call) return isArrayMethod(call) ? changesOwnArray(call, method, semantics) : isScratch(call.receiver);
  if (node.type !== 'assignment_expression' && !isIncrement(node)) return false;
  const target = node.first;
  const isDiscard = target?.text === '_' && semantics.referentOf(target).members.length === 0;
  // Only the object's own members: in `builder.Shared.Count++`, another object changes.
  return isDiscard || (target !== undefined && asMember(target)?.owner?.type === 'identifier' && isScratch(target));
}

function isScratchObject(variable: Syntax, method: Syntax, semantics: Semantics): boolean {
  const [local] = semantics.referentOf(variable).locals;
  if (!local || !keepsNewObject(local, method, semantics)) return false;
  const type = semantics.typeOf(variable);
  // A type of the repository is judged by its code.
  return !type.symbol && (HOLDS_DATA.test(type.name) || DOCUMENT.test(type.name));
}

function isArrayMethod({ receiver, name }: Invocation): boolean {
  return receiver?.text === 'Array' && CHANGED_ARGUMENT.has(name);
}

/** `Resize` leaves the array as it is, and gives the variable a new one. */
function changesOwnArray({ name, arguments: given }: Invocation, method: Syntax, semantics: Semantics): boolean {
  // `Copy(source, destination, length)`.
  const position = name === 'Copy' && given.length === 3 ? 1 : CHANGED_ARGUMENT.get(name);
  const array = given[position ?? 0]?.value;
  const [local] = array ? semantics.referentOf(array).locals : [];
  if (!array || !local) return false;
  return name === 'Resize' ? local.kind === 'variable' : isScratchObject(array, method, semantics);
}
