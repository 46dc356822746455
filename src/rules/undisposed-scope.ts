import { type Edit, insert, replace } from '../core/edit.js';
import type { Violation } from '../core/finding.js';
import { camelCase, pascalCase } from '../core/name-words.js';
import { hasUsingDeclarations } from '../csharp/declarations/project-options.js';
import { constantText } from '../csharp/semantics/flow/constant-text.js';
import { nameIn, withWrappers } from '../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../csharp/syntax/syntax.js';
import { typeNameOf } from '../csharp/syntax/type-name.js';
import { variableOf } from '../csharp/syntax/variable.js';
import { scopeCallOffsets } from '../logging/calls/call-offsets.js';
import { type ContextCall, contextCallsIn } from '../logging/events/scopes.js';
import type { RuleContext } from '../logging/rule-context.js';
import type { CSharpRule } from './rule.js';

/** A scope that nothing can close. */
interface Leak {
  readonly call: ContextCall;
  /** A statement, or the `=>` clause of a method that returns nothing. */
  readonly statement: Syntax;
  /** The local that holds the scope. Undefined where the result is dropped. */
  readonly local: string | undefined;
}

/** Their block is all the code that a scope in it can be meant for. */
const WHOLE_UNITS = kindSet(
  'method_declaration',
  'local_function_statement',
  'lambda_expression',
  'anonymous_method_expression',
  'try_statement',
  'foreach_statement',
  'for_statement',
  'while_statement',
  'do_statement',
);

export const undisposedScope: CSharpRule = {
  name: 'undisposed-scope',
  title: 'Dispose the logging scope',
  why: 'A scope that is never closed puts its properties on later events that have nothing to do with it.',
  isOnByDefault: false,
  isRecommended: true,
  mayApply: (text) => scopeCallOffsets(text).length > 0,
  check(context) {
    const leaks = contextCallsIn(context)
      .flatMap((call) => (call.method.returns === 'scope' && asLeak(call, context)) || [])
      // Top-level statements last as long as the program, and so may their scope.
      .filter(({ statement }) => statement.parent?.type !== 'global_statement');
    const statements = new Set(leaks.map(({ statement }) => statement));
    return leaks.map((leak) => diagnose(leak, statements, context));
  },
};

function asLeak(call: ContextCall, context: RuleContext): Leak | undefined {
  const { node } = call.invocation;
  const holder = withWrappers(node).parent;
  if (holder?.type === 'expression_statement' || (holder && isBodyOfVoid(holder)))
    return { call, statement: holder, local: undefined };

  const isDeclared = holder?.type === 'variable_declarator';
  const target = isDeclared || holder?.type === 'assignment_expression' ? holder.first : undefined;
  const statement = isDeclared ? holder.parent?.parent : holder?.parent;
  if (!target || statement?.type !== (isDeclared ? 'local_declaration_statement' : 'expression_statement'))
    return undefined;
  if (!isDeclared && target.text === '_') return { call, statement, local: undefined };
  return isNeverDisposed(target, context) ? { call, statement, local: nameIn(target) } : undefined;
}

function isBodyOfVoid({ type, parent }: Syntax): boolean {
  return type === 'arrow_expression_clause' && (parent?.field('returns') ?? parent?.field('type'))?.text === 'void';
}

/** Any read of the local may hand it to code that disposes it. */
function isNeverDisposed(name: Syntax, { semantics, file }: RuleContext): boolean {
  const [local] = semantics.referentOf(name).locals;
  const declaration = local?.nameNode.parent?.parent?.parent;
  if (local?.kind !== 'variable' || declaration?.type !== 'local_declaration_statement') return false;
  return !declaration.hasToken('using') && variableOf(local, file).reads.length === 0;
}

function diagnose(leak: Leak, leaking: ReadonlySet<Syntax>, context: RuleContext): Violation {
  const { call, statement, local } = leak;
  const place = { start: statement.start, end: statement.end };
  const fate = local === undefined ? 'is dropped' : `is kept in ${local}, which nothing disposes`;
  const problem = `The result of ${call.invocation.name} ${fate}, so the scope is never closed.`;
  const refusal = refusalOf(leak, leaking, context);
  if (refusal !== undefined) {
    const reason = `${problem} There is no fix, as ${refusal}; put the code that the scope is meant for in a using statement.`;
    return { ...place, risk: 'high', reason, edits: [] };
  }
  const reason = `${problem} It now ends with its block; check that no caller relies on its properties afterwards.`;
  return { ...place, risk: 'medium', reason, edits: [disposal(leak, context)] };
}

function disposal({ call: { invocation, method }, statement, local }: Leak, context: RuleContext): Edit {
  if (local !== undefined) return insert(statement.start, 'using ');
  const key = method.takes === 'property' ? invocation.arguments[0]?.value : undefined;
  const text = (key && constantText(key, context.semantics)) ?? '';
  const stem = /^[A-Za-z][\w .-]*$/.test(text) ? `${camelCase(pascalCase(text))}Scope` : 'scope';
  const name = context.freshNames.take(statement, [stem, `log${pascalCase(stem)}`]);
  const result = statement.first?.type === 'assignment_expression' ? statement.first.last : statement;
  return replace({ start: statement.start, end: result?.start ?? statement.start }, `using var ${name} = `);
}

/** Why `using var` cannot serve, to follow "as". */
function refusalOf({ statement, local }: Leak, leaking: ReadonlySet<Syntax>, context: RuleContext): string | undefined {
  const block = statement.parent;
  if (local !== undefined && !isSoleValueOfLocal(statement, context))
    return `${local} is assigned apart from its declaration, or shares that with another local`;
  const coversCode = block?.children.some((later) => later.start > statement.start && !leaking.has(later));
  const declaredType = typeNameOf(statement.child('variable_declaration')?.first)?.path.at(-1);
  if (declaredType?.toLowerCase() === 'object') return `${local} is not declared as disposable`;
  if (block?.type === 'switch_section') return 'using var cannot stand directly in a switch section';
  if (block?.type !== 'block' || !coversCode || !WHOLE_UNITS.has(block.parent?.type ?? 'ERROR'))
    return 'it seems meant to outlive its block';
  if (block.child('labeled_statement')) return 'a goto may not jump past using var';
  return hasUsingDeclarations(context.semantics.compilation.projects) ? undefined : 'using var needs C# 8';
}

/** A local of a using declaration cannot be assigned again, and all that the statement declares are disposed. */
function isSoleValueOfLocal(statement: Syntax, { semantics, file }: RuleContext): boolean {
  const [declarator, ...others] = statement.child('variable_declaration')?.childrenOf('variable_declarator') ?? [];
  const [local] = declarator?.first ? semantics.referentOf(declarator.first).locals : [];
  return local !== undefined && others.length === 0 && variableOf(local, file).uses.length === 0;
}
