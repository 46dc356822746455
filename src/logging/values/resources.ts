import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { argumentsIn, asInvocation, asMember, lastNameOf } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';

/** The usual names of what holds an application's texts. `ConnectionStrings` holds settings. */
const RESOURCE_HOLDER = /resources?$|(?<!connection)strings$|locali[sz]er$|^_?(?:sr|l)$/i;

/** `Resources.Started`, `Strings.Get("Started")` or `_localizer["Started"]`. */
export function isResource(node: Syntax, semantics: Semantics): boolean {
  const isLookUp = node.type === 'element_access_expression' || node.type === 'invocation_expression';
  if (isLookUp && !argumentsIn(node.last).every(({ value }) => isConstant(value, semantics))) return false;
  const holder =
    node.type === 'element_access_expression' ? node.first : (asInvocation(node)?.receiver ?? asMember(node)?.owner);
  return holder !== undefined && RESOURCE_HOLDER.test(lastNameOf(holder) ?? '');
}
