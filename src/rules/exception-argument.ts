import { asMember, unwrapped } from '../csharp/syntax/expressions.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { logCallOffsets } from '../logging/candidates.js';
import { readLiteralTemplate } from '../logging/literal-template.js';
import type { LogCall } from '../logging/log-call.js';
import { isException } from '../logging/value-kinds.js';
import type { RuleContext } from '../rewriting/context.js';
import { bindArguments } from '../rewriting/message/bind-arguments.js';
import { builtParts, valuesShownBy } from '../rewriting/message/logged-values.js';
import { canBePassed, moveExceptionFirst, passException } from '../rewriting/move-exception.js';
import { unlessRefused } from '../rewriting/refusal.js';
import type { Edit } from '../source/edit.js';
import type { Violation } from '../source/finding.js';
import { wordSet } from '../source/word-set.js';
import type { CSharpRule } from './rule.js';

const CATCH = wordSet('catch_clause');
/** Below this level, a bare message usually marks a failure that is expected. */
const SERIOUS = /Warn|Error|Critical|Fatal/;
const EXPECTED_EXCEPTION = /(?:Cancell?ed|Timeout|Validation)Exception$/;

export const exceptionArgument: CSharpRule = {
  name: 'exception-argument',
  title: 'Pass the exception first',
  why: "Only an exception before the message reaches the event's exception field, with its type and stack trace.",
  isOnByDefault: false,
  isRecommended: true,
  enforces: 'exception-first',
  mayApply: (text) => logCallOffsets(text).length > 0,
  check(context) {
    const handled = new Set<Syntax>();
    return context.sureLogCalls.flatMap((call) => {
      if (call.exception) return [];
      return afterMessage(call, context) ?? onlyItsMessage(call, handled, context) ?? [];
    });
  },
};

function afterMessage(call: LogCall, context: RuleContext): Violation | undefined {
  const { semantics } = context;
  const last = call.values.at(-1);
  if (last && isException(last.value, semantics) && isSpare(call, context)) {
    const problem = 'The exception after the message has no hole and is not logged as an exception.';
    return diagnosis(call, problem, moveExceptionFirst(last, call, context), context);
  }
  const shown = [...valuesShownBy(call.message.value, semantics), ...call.values.map(({ value }) => value)];
  const exception = shown.find((value) => value !== call.message.value && isException(value, semantics));
  if (!exception) return undefined;
  const edit = canBePassed(exception, context) ? passException(exception.text, call, context) : undefined;
  return diagnosis(
    call,
    'The exception is logged only as a value of the message, and not as an exception.',
    edit && [edit],
    context,
  );
}

function isSpare(call: LogCall, { semantics }: RuleContext): boolean {
  const template = readLiteralTemplate(call.message.value);
  if (template) return template.holes.length < call.values.length;
  const parts = builtParts(call.message.value, semantics);
  return (
    parts !== undefined && unlessRefused(() => bindArguments(parts, call, semantics).trailingException) !== undefined
  );
}

/** @param handled The catch clauses that have their finding; one call with the exception is enough. */
function onlyItsMessage(call: LogCall, handled: Set<Syntax>, context: RuleContext): Violation | undefined {
  const { node, name } = call.invocation;
  const clause = node.ancestor(CATCH);
  const declaration = clause?.child('catch_declaration');
  const variable = declaration?.field('name');
  if (!clause || !variable || handled.has(clause)) return undefined;
  const level = name === call.library.levelMethod ? (call.leading[0]?.value.text ?? '') : name;
  if (!SERIOUS.test(level) || EXPECTED_EXCEPTION.test(declaration?.first?.text ?? '')) return undefined;

  const usesIn = (root: Syntax): Syntax[] =>
    [...root.descendants()].filter(
      (each) =>
        each.type === 'identifier' &&
        each.text === variable.text &&
        context.semantics.referentOf(each).locals[0]?.nameNode === variable,
    );
  const body = clause.last ?? clause;
  const isRethrown = [...body.descendants()].some(
    ({ type, children }) => type === 'throw_statement' && children.length === 0,
  );
  if (isRethrown || usesIn(node).length === 0 || !usesIn(body).every(readsOnlyText)) return undefined;
  handled.add(clause);
  const edit = passException(variable.text, call, context);
  return diagnosis(
    call,
    "Only the exception's message is logged, so its type and stack trace are lost.",
    edit && [edit],
    context,
  );
}

/** `ex.Message` or `ex.InnerException.Message`. */
function readsOnlyText(use: Syntax): boolean {
  const access = use.parent && asMember(unwrapped(use.parent));
  if (access?.name === 'InnerException' && use.parent) return readsOnlyText(use.parent);
  return access?.name === 'Message';
}

function diagnosis(
  call: LogCall,
  problem: string,
  edits: readonly Edit[] | undefined,
  context: RuleContext,
): Violation {
  const advice = edits
    ? 'It is now passed first; check that its stack trace is wanted at this level.'
    : 'Pass it before the message by hand.';
  const span = context.spanOf(call.invocation);
  return {
    ...span,
    risk: edits ? 'medium' : 'high',
    reason: `${problem} ${advice}`,
    edits: edits ?? [],
  };
}
