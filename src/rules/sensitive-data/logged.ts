import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import { type LogEvent, propertiesOf } from '../../logging/events/log-event.js';
import { keysGivenBy, type ScopeKey } from '../../logging/events/scope-keys.js';
import type { ContextCall } from '../../logging/events/scopes.js';
import { itemsOfArguments } from '../../logging/events/spread-arguments.js';
import { textsAround, valuesIn } from '../../logging/messages/parts.js';
import { builtParts } from '../../logging/messages/read-message.js';

/** A logged expression, with the name of the property that it is logged as. */
export interface Logged extends Partial<ScopeKey> {
  readonly value: Syntax;
  /** The message's text just before it. */
  readonly textBefore?: string | undefined;
}

export function loggedByEvent(event: LogEvent, semantics: Semantics): Logged[] {
  const holes = new Map(
    propertiesOf(event, semantics)
      .map(({ hole, value }) => [value, hole] as const)
      .reverse(),
  );
  const values = (itemsOfArguments(event.values) ?? event.values).map((value): Logged => {
    const hole = holes.get(value);
    const textBefore = event.template?.text.slice(0, hole?.start ?? 0);
    return { value, name: hole?.name, textBefore, isDestructured: hole?.operator === '@' };
  });
  return [{ value: event.message }, ...values].flatMap((each) => withPieces(each, semantics));
}

/** For a call without a template. A state in which no keys can be seen is logged as it is. */
export function loggedByContext(call: ContextCall, semantics: Semantics): Logged[] {
  const keys = keysGivenBy(call, semantics);
  const isWhole = keys.length === 0 && call.method.takes === 'state';
  const logged = isWhole ? call.invocation.arguments.map(({ value }) => ({ value })) : keys;
  return logged.flatMap((each) => withPieces(each, semantics));
}

/** The initializer of a local that is never assigned again. For any other expression, the expression itself. */
export function sourceOf(value: Syntax, semantics: Semantics): Syntax {
  const node = unwrapped(value);
  const [local] = node.type === 'identifier' ? semantics.referentOf(node).locals : [];
  return local?.initializer && !variableOf(local, semantics.file).isReassigned ? unwrapped(local.initializer) : node;
}

/** Takes an interpolated or concatenated string apart into its values, also where a local holds the string. */
function withPieces(logged: Logged, semantics: Semantics): Logged[] {
  const parts = builtParts(sourceOf(logged.value, semantics), semantics);
  if (!parts) return [logged];
  const texts = textsAround(parts);
  const pieces = valuesIn(parts).map(({ expression }, index) => ({ value: expression, textBefore: texts[index] }));
  return unwrapped(logged.value).type === 'identifier' ? [logged, ...pieces] : pieces;
}

/** Of the variables, members and methods that an expression mentions. */
export function namesIn(expression: Syntax): string[] {
  return [...expression.descendants()].flatMap((node) => asMember(node)?.name ?? []);
}
