import { isConstant } from '../csharp/semantics/effects.js';
import { isExternal, isKnown } from '../csharp/semantics/types.js';
import { asInvocation, asMember, type Invocation, lastNameOf, unwrapped } from '../csharp/syntax/expressions.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { logCallOffsets, scopeCallOffsets } from '../logging/candidates.js';
import { readLiteralTemplate } from '../logging/literal-template.js';
import { isSensitiveName, mayHoldSecret, secretIn } from '../logging/secrets.js';
import { wordsOf } from '../logging/words.js';
import type { RuleContext } from '../rewriting/context.js';
import { valuesShownBy } from '../rewriting/message/logged-values.js';
import type { Violation } from '../source/finding.js';
import { wordSet } from '../source/word-set.js';
import type { CSharpRule } from './rule.js';

/** A logged expression, with the property name that it is logged under, if any. */
interface Logged {
  readonly value: Syntax;
  readonly name?: string | undefined;
  readonly isDestructured?: boolean;
}

const MESSAGES = /^(?:request|response|req|resp|res)$/;
const BODIES = /^(?:body|content|payload|json|string|text)$/;
const BODY_READERS = wordSet('ReadAsStringAsync GetStringAsync DownloadString DownloadStringTaskAsync');
const TEXT_TYPES = wordSet('string object');

export const sensitiveData: CSharpRule = {
  name: 'sensitive-data',
  title: 'Keep sensitive data out of the log',
  why: 'Logs are kept longer, and read by more people, than the data that they quote.',
  isOnByDefault: false,
  isRecommended: true,
  mayApply: (text) => logCallOffsets(text).length + scopeCallOffsets(text).length > 0,
  check(context) {
    const logCalls = context.sureLogCalls.flatMap(({ invocation, message, values }) =>
      diagnose(
        invocation,
        loggedBy(
          message.value,
          values.map(({ value }) => value),
          context,
        ),
        context,
      ),
    );
    return [
      ...logCalls,
      ...context.scopeCalls.flatMap((call) => diagnose(call, loggedByScope(call, context), context)),
    ];
  },
};

function loggedBy(message: Syntax, values: readonly Syntax[], { semantics }: RuleContext): Logged[] {
  const holes = readLiteralTemplate(message)?.holes ?? [];
  return [
    ...valuesShownBy(message, semantics).map((value) => ({ value })),
    ...values.map((value, index) => ({
      value,
      name: holes[index]?.name,
      isDestructured: holes[index]?.operator === '@',
    })),
  ];
}

function loggedByScope({ name, arguments: given }: Invocation, context: RuleContext): Logged[] {
  const [first, ...rest] = given.map(({ value }) => value);
  if (!first) return [];
  if (name === 'PushProperty') {
    return rest.slice(0, 1).map((value) => ({ value, name: first.text, isDestructured: rest[1]?.text === 'true' }));
  }
  // The state of a scope is often a dictionary that was filled just above.
  return loggedBy(context.semantics.referentOf(first).locals[0]?.initializer ?? first, rest, context);
}

function diagnose(call: Invocation, logged: readonly Logged[], context: RuleContext): Violation[] {
  const variable = logged.filter(({ value }) => !isConstant(value, context.semantics));
  const [secret] = variable.flatMap((each) => secretName(each, context) ?? []);
  if (secret === undefined && !variable.some((each) => isBody(each, context))) return [];
  const reason =
    secret === undefined
      ? 'A whole request or response body is logged, and masking by property name does not reach inside it. Log an id, the status or the length instead.'
      : `The value of ${secret} looks like a secret or personal identifier. Remove it from the log, or mask it first.`;
  return [{ ...context.spanOf(call), risk: 'high', reason, edits: [] }];
}

function secretName(
  { value, name }: Logged,
  { semantics, settings: { sensitiveWords } }: RuleContext,
): string | undefined {
  const own = secretIn(value, semantics, sensitiveWords);
  if (own !== undefined || name === undefined || !isSensitiveName(name, sensitiveWords)) return own;
  // Under a sensitive name, a call has usually masked or shortened the value.
  const isPlain =
    asMember(unwrapped(value)) !== undefined && !/(?:id|name|type|length|count)$|mask|redact/i.test(value.text);
  return isPlain && mayHoldSecret(value, semantics) ? name.replaceAll('"', '') : undefined;
}

function isBody({ value, isDestructured = false }: Logged, { semantics }: RuleContext): boolean {
  const node = unwrapped(value);
  const source = semantics.referentOf(node).locals[0]?.initializer ?? node;
  if (isDestructured) return isWholeMessage(node);
  const call = asInvocation(unwrapped(source.type === 'await_expression' ? (source.first ?? source) : source));
  if (call && BODY_READERS.has(call.name)) return true;
  const serialized =
    call && /^(?:Serialize(?:Object)?|ToJson\w*)$/.test(call.name) && (call.arguments[0]?.value ?? call.receiver);
  if (serialized) return isWholeMessage(serialized);

  const type = semantics.typeOf(node);
  const member = asMember(node);
  // `response.Content` of an HttpResponseMessage prints only its type's name.
  const isText = isKnown(type) ? isExternal(type, TEXT_TYPES) : member?.name !== 'Content';
  const words = [
    ...wordsOf((member?.owner && lastNameOf(member.owner)) ?? '').slice(-1),
    ...wordsOf(member?.name ?? ''),
  ];
  const body = words.findLastIndex((word) => !BODIES.test(word));
  return isText && body < words.length - 1 && MESSAGES.test(words[body] ?? '');
}

function isWholeMessage(node: Syntax): boolean {
  return /^(?:request|response|body)$/.test(wordsOf(lastNameOf(node) ?? '').at(-1) ?? '');
}
