import type { Violation } from '../../core/finding.js';
import { code, listOf } from '../../core/wording.js';
import { hasUsingDeclarations } from '../../csharp/declarations/project-options.js';
import { CLOSURES } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { hasConditional } from '../../csharp/text/conditionals.js';
import { LIBRARIES } from '../../logging/libraries/index.js';
import type { ScopeSupport } from '../../logging/libraries/library.js';
import { destinationOf } from '../../logging/outputs/destination.js';
import { describeOutput } from '../../logging/outputs/output.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { opensScopeWith } from './existing-scope.js';
import { leadingGuards } from './guards.js';
import { findHandlers, type Handler, METHOD_NAME } from './handlers.js';
import { keysOf } from './keys.js';
import { loggerOf } from './logger.js';
import { CAUSES, summarize, whyNoKey } from './passed-over.js';
import { indentUnit, insertAtStart } from './placement.js';
import { scopeStatements } from './statements.js';

export const handlerScope: CSharpRule = {
  name: 'handler-scope',
  title: "Open a logging scope with the command's ids",
  problem: "The handler opens no logging scope with the command's ids",
  why: 'A scope puts the ids on every event that the handler causes, so one command can be followed through the logs.',
  isOnByDefault: false,
  readsEveryFile: true,
  // A class may get the interface from its base class or another of its parts.
  mayApply: (text, { handlerPattern }) =>
    /\b(?:class|record|struct)\s[^{;]*:|\bpartial\s/.test(text) ||
    [...text.matchAll(METHOD_NAME)].some(([, name = '']) => handlerPattern.test(name)),
  check: (context) => findHandlers(context).flatMap((handler) => diagnose(handler, context) ?? []),
  summarize,
};

function diagnose(handler: Handler, context: RuleContext): Violation | undefined {
  const { body, nameNode } = handler;
  const logger = loggerOf(handler, context);
  const keys = logger ? keysOf(handler, context.settings.scopeKeys, context) : [];
  const names = keys.map(({ name }) => name);
  const whole = { start: nameNode.start, end: body.end };
  if (!logger || keys.length === 0) {
    context.passOver(logger ? whyNoKey(handler, context) : CAUSES.noLogger, whole);
    return undefined;
  }
  if (body.type === 'block' && opensScopeWith(body, names, context.semantics)) {
    context.passOver(CAUSES.hasScope, whole);
    return undefined;
  }

  const place = { start: nameNode.start };
  const refusal = refusalOf(body, context);
  if (refusal !== undefined) {
    const reason = `This handler's events could carry ${listOf(names.map(code))}, but ${refusal}. Open the scope in a \`using\` statement by hand.`;
    return { ...place, end: nameNode.end, risk: 'high', reason, edits: [] };
  }
  const guards = leadingGuards(body);
  const unit = indentUnit(handler, context.file.source);
  const lines = scopeStatements({ handler, keys, logger, guards, unit }, context);
  const edit = insertAtStart(lines, body, guards.at(-1), unit, context.file.source);
  const advice = adviceOn(logger.scope, context);
  const reason = `Events in this handler now carry ${listOf(names.map(code))}. ${advice ?? 'Check that these ids may be logged.'}`;
  return { ...place, end: edit.end, risk: 'medium', reason, edits: [edit] };
}

/** What the set-up lacks for the scope to show. Undefined where it lacks nothing, or is not known. */
function adviceOn(scope: ScopeSupport, context: RuleContext): string | undefined {
  const library = LIBRARIES.find((each) => each.scope === scope);
  const destination = library && destinationOf(library, context);
  if (scope.kind === 'context' && destination?.every(({ readsLogContext }) => readsLogContext === false))
    return 'To see them, add `Enrich.FromLogContext()` to the logger.';
  const output = destination?.every(({ keepsScopes }) => keepsScopes === false)
    ? destination.find(() => true)
    : undefined;
  if (!output) return undefined;
  const remedy = {
    provider: 'set `IncludeScopes` on',
    sink: 'add `{Properties}` to',
    target: 'add the scope properties to',
  };
  return `To see them, ${remedy[output.kind]} ${describeOutput(output)}.`;
}

function refusalOf(body: Syntax, { semantics }: RuleContext): string | undefined {
  if (body.type !== 'block') return 'it has an expression body';
  if (!hasUsingDeclarations(semantics.compilation.projects)) return '`using var` needs C# 8';
  const prologue = body.fileText.slice(body.start, leadingGuards(body).at(-1)?.end ?? body.start);
  if (hasConditional(prologue)) return 'its guards depend on `#if`';
  if ([...body.descendants((node) => !CLOSURES.has(node.type))].some(({ type }) => type === 'yield_statement'))
    return 'a scope does not last across a `yield`';
  return body.child('labeled_statement') ? 'a `goto` may not jump past `using var`' : undefined;
}
