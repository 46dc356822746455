import { type Edit, insert, replace } from '../../core/edit.js';
import type { Violation } from '../../core/finding.js';
import { camelCase, pascalCase, wordsOf } from '../../core/name-words.js';
import { orRefusal, Refusal, refuseIf } from '../../core/refusal.js';
import { covers } from '../../core/source-file.js';
import { code, wordSet } from '../../core/wording.js';
import { hasUsingDeclarations } from '../../csharp/declarations/project-options.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import { hasModifier, nameIn, withWrappers } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { typeNameOf } from '../../csharp/syntax/type-name.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import { scopeCallOffsets } from '../../logging/calls/call-offsets.js';
import { type ContextCall, contextCallsIn } from '../../logging/events/scopes.js';
import { countsNotReported } from '../../logging/not-reported.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { usingBlock } from './using-block.js';

/** A scope that nothing can close. */
interface Leak {
  readonly call: ContextCall;
  /** A statement, or the `=>` clause of a method that returns nothing. */
  readonly statement: Syntax;
  /** The local that holds the scope. Undefined where the result is dropped. */
  readonly local: string | undefined;
}

type Row = readonly [Leak, ...Leak[]];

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

const ENRICHING_WORDS = wordSet('enrich push log logs logging context');
const FOR_THE_CALLER = "in a method that only adds properties to its caller's events";

export const undisposedScope: CSharpRule = {
  name: 'undisposed-scope',
  title: 'Dispose the logging scope',
  why: 'A scope that is never closed puts its properties on later events that have nothing to do with it.',
  isOnByDefault: false,
  isRecommended: true,
  mayApply: (text) => scopeCallOffsets(text).length > 0,
  check(context) {
    const found = contextCallsIn(context)
      .flatMap((call) => (call.method.returns === 'scope' && asLeak(call, context)) || [])
      // Top-level statements last as long as the program, and so may their scope.
      .filter(({ statement }) => statement.parent?.type !== 'global_statement');
    const statements = new Set(found.map(({ statement }) => statement));
    const leaks = found.filter(({ statement }) => {
      const isIntended = enrichesCaller(statement, statements);
      if (isIntended) context.passOver(FOR_THE_CALLER, statement);
      return !isIntended;
    });
    if (hasUsingDeclarations(context.semantics.compilation.projects))
      return leaks.map((leak) => diagnose([leak], statements, () => [disposal(leak, context)], context));
    const rows = rowsOf(leaks);
    return rows.map((row) => diagnose(row, statements, () => blockFor(row, rows, context), context));
  },
  summarize: countsNotReported('undisposed-scope', 'scope'),
};

/** A method such as `EnrichLogs` that does nothing but open scopes can only mean them for its caller. */
function enrichesCaller(statement: Syntax, leaking: ReadonlySet<Syntax>): boolean {
  const body = statement.parent;
  const method = body?.parent?.type === 'method_declaration' ? body.parent : undefined;
  const name = method?.field('name');
  if (!body || !name || hasModifier(method, 'async')) return false;
  return (
    wordsOf(nameIn(name)).some((word) => ENRICHING_WORDS.has(word)) && body.children.every((each) => leaking.has(each))
  );
}

/** Scopes that are opened one after another share a block. */
function rowsOf(leaks: readonly Leak[]): Row[] {
  const rows: [Leak, ...Leak[]][] = [];
  for (const leak of leaks) {
    const siblings = leak.statement.parent?.children ?? [];
    const row = rows.at(-1);
    if (row && row.at(-1)?.statement === siblings[siblings.indexOf(leak.statement) - 1]) row.push(leak);
    else rows.push([leak]);
  }
  return rows;
}

/** @throws Refusal */
function blockFor(row: Row, rows: readonly Row[], context: RuleContext): Edit[] {
  const reaches = ([from]: Row, [to]: Row): boolean =>
    from.statement.start < to.statement.start && to.statement.start < (from.statement.parent?.end ?? 0);
  if (rows.some((other) => reaches(row, other) || reaches(other, row)))
    throw new Refusal('its using block would nest with that of another scope');
  return usingBlock(
    row.map((leak) => ({ statement: leak.statement, resource: resourceOf(leak) })),
    context,
  );
}

/** The declaration of a local, or else the call. */
function resourceOf({ statement, local }: Leak): Syntax {
  const { first = statement } = statement;
  return local === undefined && first.type === 'assignment_expression' ? (first.last ?? first) : first;
}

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

function diagnose(row: Row, leaking: ReadonlySet<Syntax>, fix: () => Edit[], context: RuleContext): Violation {
  const [{ call, statement, local }] = row;
  const place = { start: statement.start, end: (row.at(-1)?.statement ?? statement).end };
  const edits = orRefusal(() => {
    for (const leak of row) refuseIf(refusalOf(leak, leaking, context));
    return fix();
  });
  if (!(edits instanceof Refusal)) {
    const reason =
      'This scope was never disposed, and now ends with its block. Check that no caller relies on its properties afterwards.';
    return { ...place, risk: 'medium', reason, edits };
  }
  const fate = local === undefined ? 'is dropped' : `is kept in ${code(local)}, which nothing disposes`;
  const problem = `The result of ${code(call.invocation.name)} ${fate}, so the scope never ends.`;
  const reason = `${problem} There is no automatic fix, as ${edits.message}. Put the code that it is meant for in a using statement.`;
  return { ...place, risk: 'high', reason, edits: [] };
}

function disposal(leak: Leak, context: RuleContext): Edit {
  const {
    call: { invocation, method },
    statement,
    local,
  } = leak;
  if (local !== undefined) return insert(statement.start, 'using ');
  const key = method.takes === 'property' ? invocation.arguments[0]?.value : undefined;
  const text = (key && constantText(key, context.semantics)) ?? '';
  const stem = /^[A-Za-z][\w .-]*$/.test(text) ? `${camelCase(pascalCase(text))}Scope` : 'scope';
  const name = context.freshNames.take(statement, [stem, `log${pascalCase(stem)}`]);
  return replace({ start: statement.start, end: resourceOf(leak).start }, `using var ${name} = `);
}

/** Why the scope cannot end with its block, to follow "as". */
function refusalOf({ statement, local }: Leak, leaking: ReadonlySet<Syntax>, context: RuleContext): string | undefined {
  const block = statement.parent;
  if (local !== undefined && !isSoleValueOfLocal(statement, context))
    return `${code(local)} is assigned apart from its declaration, or shares that with another local`;
  const coversCode = block?.children.some((later) => later.start > statement.start && !leaking.has(later));
  const declaredType = typeNameOf(statement.child('variable_declaration')?.first)?.path.at(-1);
  if (declaredType?.toLowerCase() === 'object') return 'its local is not declared as disposable';
  if (block?.type === 'switch_section') return 'it stands directly in a switch section';
  if (block?.type !== 'block' || !coversCode || !WHOLE_UNITS.has(block.parent?.type ?? 'ERROR'))
    return 'it seems meant to outlive its block';
  const handlers = block.parent?.type === 'try_statement' ? { start: block.end, end: block.parent.end } : undefined;
  if (handlers && context.sureLogCalls.some(({ invocation }) => covers(handlers, invocation.node.start)))
    return `the log calls after its ${code('try')} block would lose its properties`;
  return block.child('labeled_statement') ? `a goto may not jump past ${code('using')}` : undefined;
}

/** A local of a using declaration cannot be assigned again, and all that the statement declares are disposed. */
function isSoleValueOfLocal(statement: Syntax, { semantics, file }: RuleContext): boolean {
  const [declarator, ...others] = statement.child('variable_declaration')?.childrenOf('variable_declarator') ?? [];
  const [local] = declarator?.first ? semantics.referentOf(declarator.first).locals : [];
  return local !== undefined && others.length === 0 && variableOf(local, file).uses.length === 0;
}
