import type { Semantics } from '../../csharp/semantics/semantics.js';
import { argumentsIn, isNameof, lastNameOf } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';

/** The name for a `nameof` that says where an event comes from. Any other `nameof` is only wording. */
export function nameofRole(node: Syntax, semantics: Semantics): 'MethodName' | 'TypeName' | undefined {
  const target = isNameof(node) ? argumentsIn(node.last)[0]?.value : undefined;
  if (!target) return undefined;
  const { locals, members } = semantics.referentOf(target);
  if (members.some(({ declaration }) => declaration.kind === 'method') || locals[0]?.kind === 'function')
    return 'MethodName';
  return lastNameOf(target) === semantics.placeOf(node).owner?.name ? 'TypeName' : undefined;
}
