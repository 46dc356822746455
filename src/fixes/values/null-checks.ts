import type { Semantics } from '../../csharp/semantics/semantics.js';
import {
  asBinary,
  asInvocation,
  asMember,
  CLOSURES,
  hasConditionalAccess,
  unwrapped,
} from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { nullTestOf, variableNamed } from '../../csharp/syntax/variable.js';

const JUMPS = kindSet('return_statement', 'throw_statement', 'continue_statement', 'break_statement');

/** Whether a check around a value, or a guard before it, has told the compiler that it is not null. */
export function isUnderNullCheck(value: Syntax, { file }: Semantics): boolean {
  const names = namesIn(unwrapped(value));
  if (names.length === 0 || hasConditionalAccess(value)) return false;
  if (names.some(({ text }) => variableNamed(text, value, file).isReassigned)) return false;
  const { text } = unwrapped(value);
  for (let node = value; node.parent && !CLOSURES.has(node.type); node = node.parent) {
    const { parent } = node;
    const condition = parent.type === 'if_statement' ? parent.field('condition') : undefined;
    if (condition && condition !== node && proves(condition, parent.field('consequence') === node, text)) return true;
    const earlier = parent.type === 'block' ? parent.children.slice(0, parent.children.indexOf(node)) : [];
    if (earlier.some((statement) => isGuard(statement, text))) return true;
  }
  return false;
}

/** `a.b.c`, `a.b` and `a`. Empty for any other kind of expression. */
function namesIn(node: Syntax): Syntax[] {
  const member = asMember(node);
  if (!member?.owner || member.owner.text === 'this') return member ? [node] : [];
  const owners = namesIn(member.owner);
  return owners.length > 0 ? [node, ...owners] : [];
}

function isGuard(statement: Syntax, value: string): boolean {
  const [condition, body] =
    statement.type === 'if_statement' ? [statement.field('condition'), statement.field('consequence')] : [];
  const last = body?.type === 'block' ? body.last : body;
  return condition !== undefined && last !== undefined && JUMPS.has(last.type) && proves(condition, false, value);
}

/** Whether a condition with this outcome means that a value is not null. */
function proves(written: Syntax, outcome: boolean, value: string): boolean {
  const condition = unwrapped(written);
  if (condition.type === 'prefix_unary_expression')
    return condition.hasToken('!') && condition.last !== undefined && proves(condition.last, !outcome, value);
  const binary = asBinary(condition);
  if (binary?.operator === (outcome ? '&&' : '||'))
    return [binary.left, binary.right].some((each) => proves(each, outcome, value));
  const call = asInvocation(condition);
  if (call)
    return (
      !outcome &&
      call.receiver?.text.toLowerCase() === 'string' &&
      call.name.startsWith('IsNullOr') &&
      call.arguments[0]?.value.text === value
    );
  // The grammar may take what follows a pattern for a part of it, as in `a is not null || b`.
  const hasMore = [...(condition.last?.descendants() ?? [])].some(
    (each) => asBinary(each) !== undefined || each.type === 'or_pattern' || each.type === 'and_pattern',
  );
  const tested = condition.children.find(({ text }) => text === value);
  return tested !== undefined && !hasMore && nullTestOf(tested) === (outcome ? 'is not null' : 'is null');
}
