import type { Semantics } from '../../csharp/semantics/semantics.js';
import { argumentsIn, asInvocation, isNameof } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { keysInAnyFile } from '../../logging/events/scope-keys.js';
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
  const calls = prologue.flatMap(scopeCallsIn);
  if (calls.some((call) => hasUnreadState(call, semantics))) return true;
  const given = calls.flatMap((call) => keysInAnyFile(call, semantics));
  return keys.every((key) => given.some(({ name }) => name?.toLowerCase() === key.toLowerCase()));
}

/** A helper method whose keys cannot be read may well give them all. */
function hasUnreadState(call: ContextCall, semantics: Semantics): boolean {
  const [state, ...values] = call.invocation.arguments;
  const made = state && (semantics.localsOf(state.value)[0]?.initializer ?? state.value);
  const isFromHelper = made !== undefined && values.length === 0 && asInvocation(made) !== undefined && !isNameof(made);
  return isFromHelper && semantics.typeOf(made).name !== 'string' && keysInAnyFile(call, semantics).length === 0;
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
