import type { Semantics } from '../../csharp/semantics/semantics.js';
import { argumentsIn, asInvocation } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { keysGivenBy } from '../../logging/events/scope-keys.js';
import { type ContextCall, contextCallsNamed } from '../../logging/events/scopes.js';
import { leadingGuards } from './guards.js';

/** Tells whether the statements before the handler's real work already open a scope with all the keys. */
export function opensScopeWith(block: Syntax, keys: readonly string[], semantics: Semantics): boolean {
  const prologue: Syntax[] = [];
  let statements = block.children.slice(leadingGuards(block).length);
  for (let [statement] = statements; statement; [statement] = statements) {
    const inner =
      statement.type === 'using_statement' || statement.type === 'try_statement' ? statement.field('body') : undefined;
    const isSetUp = statement.type === 'local_declaration_statement' || isScopeStatement(statement);
    if (!inner && !isSetUp) break;
    prologue.push(...statement.children.filter(({ start }) => start < (inner?.start ?? Infinity)));
    statements = inner ? (inner.type === 'block' ? [...inner.children] : [inner]) : statements.slice(1);
  }
  const given = prologue.flatMap(scopeCallsIn).flatMap((call) => keysGivenBy(call, semantics));
  return keys.every((key) => given.some(({ name }) => name?.toLowerCase() === key.toLowerCase()));
}

/** One that opens a scope and drops it, or fills the dictionary for one. */
function isScopeStatement(statement: Syntax): boolean {
  const { type, first } = statement;
  if (type !== 'expression_statement' || !first) return false;
  const call = asInvocation(first);
  const target = first.type === 'assignment_expression' ? first.first : undefined;
  const entry = call?.name === 'Add' ? first : target?.type === 'element_access_expression' ? target : undefined;
  return argumentsIn(entry?.last)[0]?.value.type === 'string_literal' || scopeCallsIn(statement).length > 0;
}

function scopeCallsIn(code: Syntax): ContextCall[] {
  const calls = [...code.descendants()].flatMap((node) => asInvocation(node) ?? []);
  return calls.flatMap(contextCallsNamed).filter(({ method }) => method.returns === 'scope');
}
