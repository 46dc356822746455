import { wordSet } from '../../core/wording.js';
import { isConstant, runsCode } from '../../csharp/semantics/flow/effects.js';
import { isOverridable } from '../../csharp/semantics/flow/purity.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Signature } from '../../csharp/semantics/symbols/member-signatures.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import {
  asInvocation,
  asMember,
  declaresVariable,
  type Invocation,
  isThis,
  unwrapped,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';

/** The static methods of these depend on their arguments alone, unlike `Stopwatch.GetElapsedTime`. */
const FUNCTION_CLASSES = wordSet('System.String System.Math System.Convert System.IO.Path');

/** A property of one of these types describes its object, where a number or a time may measure something. */
const DESCRIBING_TYPES = wordSet('string HttpStatusCode');

/**
 * Whether an expression has the same value when the next statement evaluates it again. That it changes nothing is not
 * enough: a clock moves on by itself, and another thread may write a field.
 */
export function readsTheSameTwice(expression: Syntax, semantics: Semantics): boolean {
  return !runsCode(expression, semantics) && !declaresVariable(expression) && isSteady(expression, semantics);
}

function isSteady(expression: Syntax, semantics: Semantics): boolean {
  const node = unwrapped(expression);
  if (isThis(node) || isConstant(node, semantics)) return true;
  const call = asInvocation(node);
  if (call) return isSteadyCall(call, semantics);
  const member = asMember(node);
  if (!member) return node.children.every((part) => part === node.field('type') || isSteady(part, semantics));
  const [local] = semantics.localsOf(node);
  if (local) {
    const { hasAlias, writingClosures } = variableOf(local, semantics.file);
    return !hasAlias && writingClosures.size === 0;
  }
  const signature = semantics.resolveMember(node);
  if (!signature) return false;
  const holder = signature.isStatic || isThis(member.owner) ? undefined : member.owner;
  return isStored(signature, holder, semantics) && (!holder || isSteady(holder, semantics));
}

/** @param holder The object that has the member. Undefined for `this` and for a class, which threads may share. */
function isStored({ declaration, type }: Signature, holder: Syntax | undefined, semantics: Semantics): boolean {
  if (declaration) return !isOverridable(declaration) && (declaration.isReadOnly || holder !== undefined);
  if (!holder) return false;
  const holderType = semantics.typeOf(holder);
  const traits = semantics.traitsOf(holderType);
  const isCollection = traits?.isSequence === true && holderType.namespace !== 'System.Collections.Concurrent';
  return (
    isExternal(type, DESCRIBING_TYPES) ||
    isExternal(holderType, 'string') ||
    isCollection ||
    traits?.isValueType === true
  );
}

/** The body of one of the repository's methods may read a clock. */
function isSteadyCall(call: Invocation, semantics: Semantics): boolean {
  const [method] = semantics.resolveCall(call) ?? [];
  const isOfClass = method?.isStatic === true && !method.isExtension;
  const inputs = [...(isOfClass || !call.receiver ? [] : [call.receiver]), ...call.arguments.map(({ value }) => value)];
  const isFunction = isOfClass
    ? FUNCTION_CLASSES.has(method.declaringType) && inputs.length > 0
    : !method?.declaration || call.name === 'ToString';
  return isFunction && inputs.every((input) => isSteady(input, semantics));
}
