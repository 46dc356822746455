import { applyEdits, replace } from '../../core/edit.js';
import { covers } from '../../core/source-file.js';
import type { MemberDeclaration } from '../../csharp/declarations/member-declarations.js';
import {
  asInvocation,
  CLOSURES,
  type Invocation,
  isNameof,
  nameIn,
  unwrapped,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableNamed } from '../../csharp/syntax/variable.js';
import { commentsIn } from '../../csharp/text/lexer.js';
import type { Classification, LogCall } from '../calls/log-call.js';
import { type Forwarding, type TemplateShape, templateShapeOf, UNRELATED } from './forwarding.js';

/** Reads from a method's body what becomes of its message. */
export function readBody(
  method: MemberDeclaration,
  body: Syntax,
  classify: (call: Invocation) => Classification,
): Forwarding {
  const classified = [...body.descendants()].flatMap((node) => {
    const invocation = asInvocation(node);
    return invocation ? [{ invocation, classification: classify(invocation) }] : [];
  });
  const shape = templateShapeOf(method);
  const calls = classified.flatMap(({ classification }) => classification.call ?? []);
  const passing = shape ? calls.filter((call) => passesOn(call, shape)) : [];
  const library = passing[0]?.library;
  if (shape && library && !body.hasError && passing.every((call) => call.library === library)) {
    const passed = new Set(
      passing.flatMap(({ message, values }) => [message, ...values].map(({ value }) => unwrapped(value))),
    );
    const uses = [shape.message, ...shape.values].flatMap(({ name }) => usesOfParameter(name, method, body));
    if (uses.every((use) => passed.has(use)))
      return { kind: 'forwards', basis: 'body', library, shape, effect: effectOf(method, body, passing) };
  }

  let best = UNRELATED;
  for (const { invocation, classification } of classified) {
    const reached = classification.call ? classification.call.library : classification.ownLogger?.library;
    if (!reached) continue;
    const takesValues = classification.call
      ? classification.call.values.length > 0
      : classification.cause === 'unproved-wrapper';
    const last = invocation.arguments.at(-1)?.value;
    if (shape?.hasParams && takesValues && last && isName(last, shape.values[0]?.name))
      return { kind: 'may-forward', library: reached };
    best = { kind: 'logs-text', library: reached };
  }
  return best;
}

/** A call in a closure may run later, when the values have changed. */
function passesOn({ refusal, message, values, invocation, takesArray }: LogCall, shape: TemplateShape): boolean {
  return (
    refusal === undefined &&
    !invocation.node.ancestor(CLOSURES) &&
    isName(message.value, shape.message.name) &&
    values.length === shape.values.length &&
    values.every(({ value }, index) => isName(value, shape.values[index]?.name)) &&
    (takesArray || !shape.hasParams)
  );
}

function isName(expression: Syntax, name: string | undefined): boolean {
  const node = unwrapped(expression);
  return node.type === 'identifier' && nameIn(node) === name;
}

/** `nameof(message)` does nothing with the value, so it is left out. */
function usesOfParameter(name: string, { place: { file } }: MemberDeclaration, body: Syntax): Syntax[] {
  const isNamedOnly = ({ parent }: Syntax): boolean => {
    const call = parent?.type === 'argument' ? parent.parent?.parent : undefined;
    return call !== undefined && isNameof(call);
  };
  const { uses } = variableNamed(name, body, file);
  return uses.filter((use) => covers(body, use.start) && !isNamedOnly(use));
}

/** The body without the message and values, without layout, and with numbers for the other parameters' names. */
function effectOf(method: MemberDeclaration, body: Syntax, passing: readonly LogCall[]): string {
  const passed = passing.map(({ message, values }) => ({
    start: message.node.start,
    end: Math.max(message.node.end, values.at(-1)?.node.end ?? 0),
  }));
  const renamed = method.parameters.flatMap(({ name }, index) =>
    usesOfParameter(name, method, body)
      .filter((use) => !passed.some((span) => covers(span, use.start)))
      .map((use) => replace(use, `#${index}`)),
  );
  const dropped = [...passed, ...commentsIn(body.fileText, body)].filter(
    (span) => !passed.some((outer) => outer !== span && covers(outer, span.start)),
  );
  const text = applyEdits(body.fileText, [...renamed, ...dropped.map((span) => replace(span, ''))], body);
  return text.replace(/^=>|\breturn\b|[\s{};]/g, '');
}
