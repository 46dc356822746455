import type { Violation } from '../../core/finding.js';
import type { Span } from '../../core/source-file.js';
import { listOf } from '../../core/wording.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { TEMPLATE_DECLARERS } from '../../logging/events/declared-events.js';
import { eventsIn, mayHoldEvents } from '../../logging/events/log-event.js';
import { contextCallsIn } from '../../logging/events/scopes.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { isBody } from './bodies.js';
import { type Logged, loggedByContext, loggedByEvent } from './logged.js';
import { declaredSecrets, secretMembersOf, secretOf } from './secret-values.js';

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
            ? reasonFor(loggedByEvent(event, semantics), context)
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
};

function finding(place: Span, reason: string | undefined): Violation[] {
  return reason === undefined ? [] : [{ ...place, risk: 'high', reason, edits: [] }];
}

function reasonFor(logged: readonly Logged[], context: RuleContext): string | undefined {
  const variable = logged.filter(({ value }) => !isConstant(value, context.semantics));
  const secrets = variable.flatMap((each) => secretOf(each, context) ?? []);
  if (secrets.length > 0) return reasonForSecrets(secrets);
  const members = variable.flatMap((each) => secretMembersOf(each, context));
  if (members.length > 0) {
    return `Every member of an object is logged, and with them ${listOf([...new Set(members)])}, which may be secret. Only you know which members the log needs: pass those one by one.`;
  }
  return variable.some((each) => isBody(each, context.semantics))
    ? 'A whole request or response body is logged, and masking by property name does not reach inside it. Only you know what the log needs from it: log an id, the status or the length instead.'
    : undefined;
}

function reasonForSecrets(secrets: readonly string[]): string | undefined {
  const names = [...new Set(secrets)];
  if (names.length === 0) return undefined;
  return names.length === 1
    ? `The value of ${listOf(names)} looks like a secret or personal identifier. Only you know whether the log needs it: remove it, or mask it first.`
    : `The values of ${listOf(names)} look like secrets or personal identifiers. Only you know whether the log needs them: remove them, or mask them first.`;
}
