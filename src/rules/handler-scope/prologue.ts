import { wordSet } from '../../core/wording.js';
import { argumentsIn, asInvocation } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { leadingGuards } from './guards.js';

const OPENS_SCOPE = wordSet('BeginScope PushProperty');

/** Tells whether the statements before the handler's real work already open a scope with all the keys. */
export function opensScopeWith(block: Syntax, keys: readonly string[]): boolean {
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
  const names = (key: string): RegExp =>
    new RegExp(String.raw`"${key}"|\{@?${key}[}:,]|\.${key}\)[\],]|new\s*\{[^}]*\b${key}\b`, 'i');
  // By text: a key counts in any form, also as a placeholder inside a string.
  return prologue.some(opensScope) && keys.every((key) => prologue.some(({ text }) => names(key).test(text)));
}

/** One that opens a scope and drops it, or fills the dictionary for one. */
function isScopeStatement(statement: Syntax): boolean {
  const { type, first } = statement;
  if (type !== 'expression_statement' || !first) return false;
  const call = asInvocation(first);
  const target = first.type === 'assignment_expression' ? first.first : undefined;
  const entry = call?.name === 'Add' ? first : target?.type === 'element_access_expression' ? target : undefined;
  return argumentsIn(entry?.last)[0]?.value.type === 'string_literal' || opensScope(statement);
}

function opensScope(code: Syntax): boolean {
  return [...code.descendants()].some((node) => OPENS_SCOPE.has(asInvocation(node)?.name ?? ''));
}
