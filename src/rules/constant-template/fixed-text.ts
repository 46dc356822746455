import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Member } from '../../csharp/semantics/symbols/members.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import {
  alternativesOf,
  argumentsIn,
  asInvocation,
  asMember,
  isThis,
  lastNameOf,
  unwrapped,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';

/** Messages that the compiler does not take for constants, although each call logs the same few texts. */

const RESOURCE_HOLDER = /resources?$|strings$|locali[sz]er$|^_?(?:sr|l)$/i;

/** `string.Empty`, a choice between constants, a resource, or a static field or local that holds one text. */
export function isFixedText(expression: Syntax, semantics: Semantics): boolean {
  const node = unwrapped(expression);
  const choices = alternativesOf(node);
  if (choices) return choices.every((choice) => isConstant(choice, semantics) || isFixedText(choice, semantics));
  const { locals, members } = semantics.referentOf(node);
  const [local] = locals;
  if (local) {
    const { initializer } = local;
    if (!initializer || variableOf(local, semantics.file).isReassigned || initializer.end > node.start) return false;
    return constantText(initializer, semantics) !== undefined || isFixedText(initializer, semantics);
  }
  const isStaticField = ({ declaration: { kind, modifiers, isReadOnly } }: Member): boolean =>
    kind === 'field' && isReadOnly && modifiers.includes('static');
  return members.some(isStaticField) || isResource(node, semantics);
}

/** `Resources.Started`, `Strings.Get("Started")`, `_localizer["Started"]`, or `string.Empty`. */
function isResource(node: Syntax, semantics: Semantics): boolean {
  const isLookUp = node.type === 'element_access_expression' || node.type === 'invocation_expression';
  if (isLookUp && !argumentsIn(node.last).every(({ value }) => isConstant(value, semantics))) return false;
  const owner =
    node.type === 'element_access_expression' ? node.first : (asInvocation(node)?.receiver ?? asMember(node)?.owner);
  if (!owner) return false;
  const isEmpty = asMember(node)?.name === 'Empty' && isExternal(semantics.typeOf(owner), 'string');
  return isEmpty || RESOURCE_HOLDER.test(lastNameOf(owner) ?? '');
}

/** `Texts.Started`, where no name is declared in the repository. Only a type's name can lead to a constant. */
export function mayBeConstant(expression: Syntax, semantics: Semantics): boolean {
  const node = unwrapped(expression);
  const member = asMember(node);
  const { locals, members } = semantics.referentOf(node);
  if (!member || isThis(node) || locals.length + members.length > 0 || !/^\p{Lu}/u.test(member.name)) return false;
  return (
    !member.owner ||
    mayBeConstant(member.owner, semantics) ||
    (semantics.typeOf(member.owner).name === lastNameOf(member.owner) &&
      semantics.referentOf(member.owner).members.length === 0)
  );
}
