import { covers } from '../../core/source-file.js';
import { NAMES } from '../../csharp/semantics/types/guesses.js';
import { asBinary, asInvocation, asMember, isThis } from '../../csharp/syntax/expressions.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { nullTestOf, variableNamed } from '../../csharp/syntax/variable.js';

/** The null guards with which a block starts. */
export function leadingGuards(block: Syntax): readonly Syntax[] {
  const end = block.children.findIndex((statement) => !isNullGuard(statement));
  return end < 0 ? block.children : block.children.slice(0, end);
}

function isNullGuard(statement: Syntax): boolean {
  const { type, first } = statement;
  if (type === 'if_statement' && first) {
    const consequence = statement.field('consequence');
    const last = consequence?.type === 'block' ? consequence.last : consequence;
    const leaves = last?.type === 'throw_statement' || last?.type === 'return_statement';
    return leaves && !statement.field('alternative') && [...first.descendants()].some(isNullComparison);
  }
  if (type !== 'expression_statement' || !first) return false;
  const checked = first.type === 'assignment_expression' ? first.last?.first : undefined;
  if (checked && asMember(checked) && isFollowedByThrow(checked)) return true;
  for (let call = asInvocation(first); call; call = call.receiver && asInvocation(call.receiver)) {
    if (NAMES.throwsOnNull.test(call.name) || NAMES.guard.test(call.name)) return true;
  }
  return false;
}

function isNullComparison(node: Syntax): boolean {
  const test = nullTestOf(node);
  return test === 'is null' || test === 'is not null' || NAMES.testsForNull.test(asInvocation(node)?.name ?? '');
}

/** The `a` of `a ?? throw`. */
function isFollowedByThrow(node: Syntax): boolean {
  return nullTestOf(node) === 'fallback' && node.parent?.last?.type === 'throw_expression';
}

/**
 * How to reach a member of a variable after the guards, so that it neither throws nor warns. A needless `?.` is not
 * harmless: it makes the compiler warn about every plain use that follows.
 */
export function accessOperator(code: string, isNullable: boolean, body: Syntax, file: CSharpFile): '.' | '!.' | '?.' {
  const uses = variableNamed(code, body, file).uses.filter(
    (use) => covers(body, use.start) && (use.type === 'identifier' || isThis(use.first)),
  );
  const guards = leadingGuards(body);
  const isGuarded = (test: (use: Syntax, guard: Syntax) => boolean): boolean =>
    guards.some((guard) => uses.some((use) => covers(guard, use.start) && test(use, guard)));

  if (isGuarded(provesNotNull)) return '.';
  // The compiler may not know that a guard method of the team's own throws.
  if (isGuarded(isCheckedByMethod)) return isNullable ? '!.' : '.';
  if (isNullable || isGuarded((use) => nullTestOf(use) === 'is null')) return '?.';
  const next = uses.find(({ start }) => start >= (guards.at(-1)?.end ?? 0));
  return next && (isPassedToThrowIfNull(next) || (nullTestOf(next) ?? 'possible') !== 'possible') ? '?.' : '.';
}

function provesNotNull(use: Syntax, { type, first }: Syntax): boolean {
  if (type !== 'if_statement' || !first) return isPassedToThrowIfNull(use) || isFollowedByThrow(use);
  const needsMore = [...first.descendants()].some((node) => asBinary(node)?.operator === '&&');
  return covers(first, use.start) && nullTestOf(use) === 'is null' && !needsMore;
}

function isCheckedByMethod(use: Syntax, guard: Syntax): boolean {
  const calledOnIt = use.parent && asMember(use.parent)?.name;
  const isChecked = use.parent?.type === 'argument' || nullTestOf(use) === 'is not null';
  return guard.type !== 'if_statement' && (isChecked || calledOnIt?.startsWith('ThrowIf') === true);
}

function isPassedToThrowIfNull({ parent }: Syntax): boolean {
  const call = parent?.type === 'argument' ? parent.parent?.parent : undefined;
  return call !== undefined && asInvocation(call)?.name === 'ThrowIfNull';
}
