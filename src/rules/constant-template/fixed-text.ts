import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Member } from '../../csharp/semantics/symbols/members.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import { alternativesOf, asMember, isThis, lastNameOf, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import { isResource } from '../../logging/values/resources.js';

/** Messages that the compiler does not take for constants, although each call logs the same few texts. */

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
  return members.some(isStaticField) || isEmptyString(node, semantics) || isResource(node, semantics);
}

function isEmptyString(node: Syntax, semantics: Semantics): boolean {
  const { owner, name } = asMember(node) ?? {};
  return name === 'Empty' && owner !== undefined && isExternal(semantics.typeOf(owner), 'string');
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
