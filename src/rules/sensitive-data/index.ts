import type { Violation } from '../../core/finding.js';
import type { Span } from '../../core/source-file.js';
import { code, listOf } from '../../core/wording.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { TEMPLATE_DECLARERS } from '../../logging/events/declared-events.js';
import { eventsIn, type LogEvent, mayHoldEvents } from '../../logging/events/log-event.js';
import { contextCallsIn } from '../../logging/events/scopes.js';
import { countsNotReported } from '../../logging/not-reported.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { bodyIn } from './bodies.js';
import { explainsResponse, hasKnownContent } from './intended-responses.js';
import { type Logged, loggedByContext, loggedByEvent } from './logged.js';
import { declaredSecrets, secretMembersOf, secretOf } from './secret-values.js';

/** The calls that are only counted, each to follow "3 calls". */
const PASSED_OVER = {
  explaining: 'with a response body that explains a failure or is logged at Trace',
  known: 'with a response body whose name or class shows what it holds',
} as const;

export const sensitiveData: CSharpRule = {
  name: 'sensitive-data',
  title: 'Keep sensitive data out of the log',
  why: 'Logs are kept longer, and read by more people, than the data that they quote.',
  isOnByDefault: false,
  isRecommended: true,
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayHoldEvents,
  check(context) {
    const { semantics } = context;
    const events = eventsIn(context);
    const messages = new Set<Syntax | undefined>(events.map(({ message }) => message));
    const withoutTemplate = contextCallsIn(context).filter(
      ({ invocation }) => !messages.has(invocation.arguments[0]?.value),
    );
    return [
      ...events.flatMap((event) => {
        const reason =
          event.kind === 'call' || event.kind === 'scope'
            ? reasonFor(loggedByEvent(event, semantics), context, event)
            : reasonForSecrets(declaredSecrets(event, context));
        return finding(event.place, reason);
      }),
      ...withoutTemplate.flatMap((call) => {
        // In a chain of ForContext, each link has a finding of its own.
        const { node, nameNode, receiver } = call.invocation;
        const start =
          receiver?.type === 'invocation_expression' ? nameNode.start : context.spanOf(call.invocation).start;
        return finding({ start, end: node.end }, reasonFor(loggedByContext(call, semantics), context));
      }),
    ];
  },
  summarize: countsNotReported('sensitive-data', 'call'),
};

function finding(place: Span, reason: string | undefined): Violation[] {
  return reason === undefined ? [] : [{ ...place, risk: 'high', reason, edits: [], showsSecret: true }];
}

function reasonFor(logged: readonly Logged[], context: RuleContext, event?: LogEvent): string | undefined {
  const variable = logged.filter(({ value }) => !isConstant(value, context.semantics));
  const secrets = variable.flatMap((each) => secretOf(each, context) ?? []);
  if (secrets.length > 0) return reasonForSecrets(secrets);
  const members = new Set(variable.flatMap((each) => secretMembersOf(each, context)));
  if (members.size > 0)
    return `Every member of an object is logged, including ${listOf([...members].map(code))}. Pass only the members that the log needs.`;
  const bodies = variable.filter((each) => bodyIn(each, context.semantics));
  if (bodies.length === 0) return undefined;
  const kind = bodies.some((each) => bodyIn(each, context.semantics) === 'request') ? 'request' : 'response';
  if (kind === 'response' && event?.kind === 'call') {
    const isKnown = bodies.every((each) => hasKnownContent(each, context.semantics));
    if (isKnown || explainsResponse(event)) {
      context.passOver(isKnown ? PASSED_OVER.known : PASSED_OVER.explaining, event.place);
      return undefined;
    }
  }
  return `A whole ${kind} body is logged, with any personal data or secrets in it. Log an id, the status or the length instead.`;
}

function reasonForSecrets(secrets: readonly string[]): string | undefined {
  const names = [...new Set(secrets)].map(code);
  if (names.length === 0) return undefined;
  return names.length === 1
    ? `${listOf(names)} looks like a secret or personal identifier, and is written to the log. Remove it, or mask it first.`
    : `${listOf(names)} look like secrets or personal identifiers, and are written to the log. Remove them, or mask them first.`;
}
