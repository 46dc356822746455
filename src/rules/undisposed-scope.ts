import { hasUsingDeclarations } from '../csharp/declarations/project-options.js';
import type { Invocation } from '../csharp/syntax/expressions.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { scopeCallOffsets } from '../logging/candidates.js';
import { camelCase, pascalCase } from '../logging/words.js';
import type { RuleContext } from '../rewriting/context.js';
import { replace } from '../source/edit.js';
import type { Violation } from '../source/finding.js';
import { wordSet } from '../source/word-set.js';
import type { CSharpRule } from './rule.js';

const FUNCTIONS = wordSet('method_declaration local_function_statement lambda_expression anonymous_method_expression');

export const undisposedScope: CSharpRule = {
  name: 'undisposed-scope',
  title: 'Dispose the logging scope',
  why: 'A scope that is never closed puts its properties on later events that have nothing to do with it.',
  isOnByDefault: false,
  isRecommended: true,
  mayApply: (text) => scopeCallOffsets(text).length > 0,
  check(context) {
    const dropped = context.scopeCalls.flatMap((call) => {
      const statement = statementThatDrops(call.node);
      // Top-level statements last as long as the program, and so may their scope.
      return statement && statement.parent?.type !== 'global_statement' ? [{ call, statement }] : [];
    });
    const statements = new Set(dropped.map(({ statement }) => statement));
    return dropped.map(({ call, statement }) => diagnose(call, statement, statements, context));
  },
};

/** `Open();` or `_ = Open();`. */
function statementThatDrops({ parent }: Syntax): Syntax | undefined {
  const isDiscarded = parent?.type === 'assignment_expression' && parent.first?.text === '_';
  const statement = isDiscarded ? parent.parent : parent;
  return statement?.type === 'expression_statement' ? statement : undefined;
}

function diagnose(
  call: Invocation,
  statement: Syntax,
  allDropped: ReadonlySet<Syntax>,
  context: RuleContext,
): Violation {
  const place = { start: statement.start, end: statement.end };
  const problem = `The result of ${call.name} is dropped, so the scope is never closed.`;
  const obstacle = obstacleTo(statement, allDropped, context);
  if (obstacle !== undefined) return { ...place, risk: 'high', reason: `${problem} ${obstacle}`, edits: [] };

  const key = call.name === 'PushProperty' ? call.arguments[0]?.value : undefined;
  const stem =
    key?.type === 'string_literal' && /^"[A-Za-z][\w .-]*"$/.test(key.text)
      ? `${camelCase(pascalCase(key.text))}Scope`
      : 'scope';
  const name = context.freshNames.take(statement, [stem, `log${pascalCase(stem)}`]);
  return {
    ...place,
    risk: 'medium',
    reason: `${problem} It now ends with its block; check that no caller relies on its properties afterwards.`,
    edits: [replace({ start: statement.start, end: call.node.start }, `using var ${name} = `)],
  };
}

function obstacleTo(
  statement: Syntax,
  allDropped: ReadonlySet<Syntax>,
  { semantics }: RuleContext,
): string | undefined {
  const block = statement.parent;
  const advice = 'Put the code that it is meant for in a using statement.';
  if (block?.type !== 'block' || /\bgoto\b/.test(block.text) || !hasUsingDeclarations(semantics.compilation.projects))
    return advice;
  const coversCode = block.children.some((later) => later.start > statement.start && !allDropped.has(later));
  const isWholeRest =
    FUNCTIONS.has(block.parent?.type ?? '') || /^(?:try|foreach|for|while)_statement$/.test(block.parent?.type ?? '');
  return coversCode && isWholeRest ? undefined : `It seems meant to outlive its block. ${advice}`;
}
