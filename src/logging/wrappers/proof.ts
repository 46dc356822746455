import { applyEdits, replace } from '../../core/edit.js';
import { covers } from '../../core/source-file.js';
import type { MemberDeclaration } from '../../csharp/declarations/member-declarations.js';
import { asInvocation, type Invocation, isNameof, nameIn, unwrapped } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { commentsIn } from '../../csharp/text/lexer.js';
import type { LogCall, Classification } from '../calls/log-call.js';
import { type Forwarding, UNRELATED } from './forwarding.js';
import { type TemplateShape, templateShapeOf } from './template-shape.js';

const CLOSURES = kindSet('lambda_expression', 'anonymous_method_expression', 'local_function_statement');

/** Reads from a method's body what becomes of its message. */
export function readBody(
  method: MemberDeclaration,
  body: Syntax,
  classify: (call: Invocation) => Classification,
): Forwarding {
  const nodes = [...body.descendants()];
  const classified = nodes.flatMap((node) => {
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
    const names = [shape.message, ...shape.values].map(({ name }) => name);
    const uses = nodes.filter((node) => isVariable(node) && names.includes(nameIn(node)));
    if (uses.every((use) => passed.has(use)))
      return { kind: 'forwards', basis: 'body', library, shape, effect: effectOf(method, body, passing, nodes) };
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

/** Not a member's name, an argument's label or the operand of `nameof`. */
function isVariable(node: Syntax): boolean {
  const { parent } = node;
  if (node.type !== 'identifier' || !parent) return false;
  if (parent.type === 'member_access_expression') return parent.first === node;
  if (parent.type !== 'argument') return true;
  const call = parent.parent?.parent;
  return parent.field('name') !== node && !(call && isNameof(call));
}

/** The body without the message and values, without layout, and with numbers for the other parameters' names. */
function effectOf(
  method: MemberDeclaration,
  body: Syntax,
  passing: readonly LogCall[],
  nodes: readonly Syntax[],
): string {
  const passed = passing.map(({ message, values }) => ({
    start: message.node.start,
    end: Math.max(message.node.end, values.at(-1)?.node.end ?? 0),
  }));
  const renamed = nodes.filter(isVariable).flatMap((node) => {
    const index = method.parameters.findIndex(({ name }) => name === nameIn(node));
    return index < 0 || passed.some((span) => covers(span, node.start)) ? [] : [replace(node, `#${index}`)];
  });
  const dropped = [...passed, ...commentsIn(body.fileText, body)].filter(
    (span) => !passed.some((outer) => outer !== span && covers(outer, span.start)),
  );
  const text = applyEdits(body.fileText, [...renamed, ...dropped.map((span) => replace(span, ''))], body);
  return text.replace(/^=>|\breturn\b|[\s{};]/g, '');
}
