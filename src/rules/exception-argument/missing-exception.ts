import { unlessRefused } from '../../core/refusal.js';
import { covers } from '../../core/source-file.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asInvocation, asMember } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { canBePassed, wholeExceptionIn } from '../../fixes/exceptions/move-exception.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { isSerious, type Level } from '../../logging/events/levels.js';
import { type CallEvent, eventOf, propertiesOf } from '../../logging/events/log-event.js';
import { bindArguments } from '../../logging/messages/bind-arguments.js';
import { messageLocalOf } from '../../logging/messages/message-local.js';
import { builtParts, valuesShownBy } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { isException } from '../../logging/values/value-kinds.js';

/** An exception that a call has at hand, and does not pass as the event's own. */
export interface MissingException {
  readonly kind: 'spare' | 'value' | 'destructured' | 'only its message' | 'not logged';
  /** What to pass. Undefined where that has no name, or is not safe to evaluate again. */
  readonly code: string | undefined;
}

const FUNCTIONS = kindSet('lambda_expression', 'anonymous_method_expression', 'local_function_statement');
const EXPECTED_EXCEPTION = /(?:Cancell?ed|Timeout|Validation)Exception$/;

export function missingException(event: CallEvent, context: RuleContext): MissingException | undefined {
  if (event.exception) return undefined;
  const own = amongValues(event, context);
  const clause = event.call.invocation.node.ancestor('catch_clause');
  if (own || !clause) return own;
  const found = context.facts.about(clause, callThatLosesIt);
  return found?.call === event.call ? found.missing : undefined;
}

function amongValues(event: CallEvent, context: RuleContext): MissingException | undefined {
  const { semantics } = context;
  const { call, values } = event;
  const codeOf = (exception: Syntax): string | undefined =>
    canBePassed(exception, context) ? exception.text : undefined;
  const last = values.at(-1);
  const spare = last && isException(last, semantics) && isSpare(event, semantics) ? last : undefined;
  const shown = [...valuesShownBy(messageOf(call, semantics), semantics), ...values.filter((each) => each !== spare)]
    .flatMap((value) => wholeExceptionIn(value, semantics) ?? [])
    .filter((each) => each !== call.message.value);
  const exception = spare ? shown.find(({ text }) => text === spare.text) : shown[0];
  if (spare && !exception) return { kind: 'spare', code: codeOf(spare) };
  // An argument that only repeats a placeholder's exception is one too many, which template-arguments reports.
  if (spare && event.template) return undefined;
  return (
    exception && {
      kind: isDestructured(exception, event, semantics) ? 'destructured' : 'value',
      code: codeOf(exception),
    }
  );
}

/** Until a message is a template, any `{@` in it may be the placeholder of an argument. */
function isDestructured(exception: Syntax, event: CallEvent, semantics: Semantics): boolean {
  if (event.template)
    return propertiesOf(event, semantics).some(({ hole, value }) => value === exception && hole.operator === '@');
  // By text: the message is not a template yet, so it has no placeholders to ask.
  return event.values.includes(exception) && event.message.text.includes('{@');
}

/** A local that only holds the message is looked through, so that the answer is the same once a fix has removed it. */
function messageOf(call: LogCall, semantics: Semantics): Syntax {
  return messageLocalOf(call, semantics)?.initializer ?? call.message.value;
}

function isSpare({ call, template }: CallEvent, semantics: Semantics): boolean {
  if (template) return template.holes.length < call.values.length;
  const parts = builtParts(messageOf(call, semantics), semantics);
  return (
    parts !== undefined && unlessRefused(() => bindArguments(parts, call, semantics).trailingException) !== undefined
  );
}

/** In a catch that keeps at most the exception's message: the one call that should pass it. */
function callThatLosesIt(
  clause: Syntax,
  context: RuleContext,
): { call: LogCall; missing: MissingException } | undefined {
  const declaration = clause.child('catch_declaration');
  const [type, variable] = [declaration?.first?.text, declaration?.field('name')];
  const body = clause.last ?? clause;
  const nodes = [...body.descendants()];
  const isRethrown = nodes.some((node) => node.type === 'throw_statement' && node.children.length === 0);
  const uses = nodes.filter(
    (node) =>
      node.type === 'identifier' &&
      node.text === variable?.text &&
      context.semantics.referentOf(node).locals[0]?.nameNode === variable,
  );
  if (isRethrown || EXPECTED_EXCEPTION.test(type ?? '') || !uses.every(readsOnlyText)) return undefined;

  const calls = nodes
    .flatMap((node) => (node.ancestor('catch_clause') === clause && asInvocation(node)) || [])
    .flatMap((invocation) => context.logCall(invocation) ?? [])
    .filter((call) => call.refusal === undefined);
  const showsMessage = (call: LogCall): boolean =>
    [call.invocation.node, messageOf(call, context.semantics)].some((code) =>
      uses.some(({ start }) => covers(code, start)),
    );
  const levelOf = (call: LogCall): Level | undefined => eventOf(call, context).level;
  // Below Warning, a bare message usually marks a failure that is expected.
  const showing = calls.find((call) => !call.exception && showsMessage(call) && isSerious(levelOf(call)));
  if (showing) return { call: showing, missing: { kind: 'only its message', code: variable?.text } };

  // Whoever catches one type and gives it no name has all that they want to know of it.
  const isDeliberate = !variable && type !== undefined && !/^(?:System\.)?Exception$/.test(type);
  if (isDeliberate || calls.some((call) => call.exception)) return undefined;
  const silent = calls.find(
    (call) =>
      isSerious(levelOf(call)) &&
      levelOf(call) !== 'Warning' &&
      !covers(body, call.invocation.node.ancestor(FUNCTIONS)?.start ?? -1),
  );
  return silent && { call: silent, missing: { kind: 'not logged', code: variable?.text } };
}

/** `ex.Message`, `ex.InnerException.Message` or `ex.GetBaseException().Message`. */
function readsOnlyText(use: Syntax): boolean {
  const access = use.parent && asMember(use.parent);
  if (!use.parent || access?.owner !== use) return false;
  if (access.name === 'InnerException') return readsOnlyText(use.parent);
  if (access.name === 'GetBaseException' && use.parent.parent) return readsOnlyText(use.parent.parent);
  return access.name === 'Message';
}
