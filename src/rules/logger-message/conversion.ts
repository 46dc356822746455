import { remember } from '../../core/memo.js';
import { Refusal } from '../../core/refusal.js';
import { covers } from '../../core/source-file.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { partsOf } from './class-parts.js';
import type { SourceGenerator } from './generator.js';
import { type Host, hostFor } from './host.js';
import { withoutLayout } from './layout.js';
import { checkLimits } from './limits.js';
import { readEvent } from './method-event.js';
import { parametersOf } from './signature.js';
import { allOf, conditionsAt, conditionsBeyond } from './type-body.js';
import { guardedStatement } from './write-call.js';
import type { Method } from './write-methods.js';

/** The calls of one file: by class those that can be converted, each with the method that it needs, and the rest. */
export interface Conversions {
  readonly byHost: Map<Host, Method[]>;
  /** Each cause follows "as". */
  readonly left: { readonly call: LogCall; readonly cause: string }[];
}

/** @param calls In file order. */
export function convertCalls(calls: readonly LogCall[], generator: SourceGenerator, context: RuleContext): Conversions {
  const { file, semantics } = context;
  const hosts = new Map<TypeOutline, Host>();
  const eventNames = new Map<string, string>();
  const conversions: Conversions = { byHost: new Map(), left: [] };

  const convert = (call: LogCall, next: LogCall | undefined): void => {
    const { node } = call.invocation;
    const { owner } = semantics.placeOf(node);
    if (file.isRazor)
      throw new Refusal('the generator cannot see a method in a Razor file. Move the code to a .cs file first');
    if (!owner) throw new Refusal('top-level statements have no class to hold the method. Move them into one first');
    if (next && covers(node, next.invocation.node.start)) throw new Refusal('another log call stands inside it');
    const event = readEvent(call, semantics, generator);
    checkLimits(event, semantics, generator);
    guardedStatement(event, context);
    const host = remember(hosts, owner, () => hostFor(owner, context));
    const conditions = conditionsBeyond(conditionsAt(node.start, file), conditionsAt(host.offset, file));
    if (!conditions) throw new Refusal('the end of its class stands under another #if');
    const method = { event, parameters: parametersOf(event, semantics, host, generator), condition: allOf(conditions) };
    const { eventName } = event;
    if (eventName !== undefined) {
      const first = remember(eventNames, `${owner.header.start} ${eventName}`, () => identityOf(method));
      if (first !== identityOf(method) || isNamedElsewhere(eventName, host, context))
        throw new Refusal('the generator warns of two methods with one event name (SYSLIB1025)');
    }
    remember(conversions.byHost, host, () => []).push(method);
  };

  for (const [index, call] of calls.entries()) {
    try {
      convert(call, calls[index + 1]);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      conversions.left.push({ call, cause: error.message });
    }
  }
  return conversions;
}

/** In a method that is there, or in another file's part of the class, whose calls may be converted too. */
function isNamedElsewhere(eventName: string, { owner, existing }: Host, context: RuleContext): boolean {
  const others = partsOf(owner, context).flatMap(({ file }) => (file === context.file ? [] : file.text));
  const declarations = existing.map(({ start, end }) => context.file.text.slice(start, end));
  return [...others, ...declarations].some((text) => text.includes(eventName));
}

/** Calls with the same identity share a method. A parameter of that may be null if it may be in one of them. */
export function identityOf({ event, parameters, condition }: Method): string {
  const { eventId, eventName, level, message } = event;
  const types = parameters.map(({ name, type }) => `${type.name} ${name}`);
  return JSON.stringify([
    condition,
    eventId,
    eventName,
    typeof level === 'string' && level,
    withoutLayout(message),
    types,
  ]);
}
