import { scopeCallOffsets } from '../logging/candidates.js';
import { asContextCall, type ContextCall } from '../logging/scopes.js';
import { remember } from '../source/memo.js';
import type { RuleContext } from './context.js';

const callsByContext = new WeakMap<RuleContext, ContextCall[]>();

/** Every `BeginScope`, `PushProperty`, `ForContext` and the like in a file, where its syntax is sound. */
export function contextCallsIn(context: RuleContext): readonly ContextCall[] {
  return remember(callsByContext, context, () =>
    context
      .invocationsAt(scopeCallOffsets(context.file.text))
      .flatMap((invocation) => asContextCall(invocation, context.semantics) ?? [])
      .filter(({ library, invocation }) => context.includes(library) && !context.syntaxDoubt(invocation.node)),
  );
}
