import { remember } from '../../core/memo.js';
import { Refusal } from '../../core/refusal.js';
import { covers } from '../../core/source-file.js';
import { code } from '../../core/wording.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import { withoutLayout } from '../../fixes/layout/list-layout.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { eventOf } from '../../logging/events/log-event.js';
import { testWithDisabledLogger } from '../../logging/mocked-loggers.js';
import { testThatVerifies } from '../../logging/mocks.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Draft } from '../draft.js';
import { allOf, conditionsAt, conditionsBeyond, partsOf } from './class-parts.js';
import { checkLimits } from './generator-limits.js';
import type { SourceGenerator } from './generator.js';
import { type Host, hostFor } from './host.js';
import { type MethodEvent, methodEventOf } from './method-event.js';
import { parametersOf } from './method-parameters.js';
import { methodNameOf } from './method-style.js';
import type { MethodNames } from './names/method-names.js';
import { nameGiver } from './names/name-giver.js';
import { freeNameTest, wishesFor } from './names/name-wishes.js';
import type { Loggers } from './static-initializers.js';
import { guardedStatement, statementUnderPragma } from './write-call.js';
import { type Method, methodLine, type NamedMethod, writeMethod } from './write-methods.js';

/** The calls of one file: by class those that can be converted, each with the method that it needs, and the rest. */
export interface Conversions {
  readonly byHost: Map<Host, Method[]>;
  /** Each cause follows "as". */
  readonly left: { readonly call: LogCall; readonly cause: string }[];
}

/** @param calls In file order. */
export function convertCalls(calls: readonly LogCall[], generator: SourceGenerator, draft: Draft): Conversions {
  const { context } = draft;
  const { file, semantics } = context;
  const hosts = new Map<TypeOutline, Host>();
  const eventNames = new Map<string, string>();
  const conversions: Conversions = { byHost: new Map(), left: [] };

  const byOwner = new Map<TypeOutline | undefined, LogCall[]>();
  for (const call of calls) remember(byOwner, semantics.placeOf(call.invocation.node).owner, () => []).push(call);
  const loggersOf = (owner: TypeOutline): Loggers =>
    (byOwner.get(owner) ?? []).map((call) => eventOf(call, context).logger);

  const convert = (call: LogCall, next: LogCall | undefined): void => {
    const { node } = call.invocation;
    const { owner } = semantics.placeOf(node);
    if (file.isRazor)
      throw new Refusal('the generator cannot see a method in a Razor file. Move the code to a .cs file first');
    if (!owner) throw new Refusal('top-level statements have no class to hold the method. Move them into one first');
    if (next && covers(node, next.invocation.node.start)) throw new Refusal('another log call stands inside it');
    const event = methodEventOf(eventOf(call, context), semantics, generator);
    checkLimits(event, semantics, generator);
    guardedStatement(event, context);
    checkTests(event, owner, context);
    const host = remember(hosts, owner, () => hostFor(owner, loggersOf(owner), hosts.size === 0, generator, draft));
    const conditions = conditionsBeyond(conditionsAt(node.start, file), conditionsAt(host.offset, file));
    if (!conditions) throw new Refusal('the end of its class stands under another #if');
    const method = { event, parameters: parametersOf(event, semantics, host, generator), condition: allOf(conditions) };
    statementUnderPragma(method, context);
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

/** @throws Refusal where a test would fail. */
function checkTests({ call, template, level }: MethodEvent, owner: TypeOutline, context: RuleContext): void {
  const { text, holes } = template;
  const texts = [...holes.map(({ start }) => start), text.length].map((end, at) =>
    text.slice(holes[at - 1]?.end ?? 0, end),
  );
  const expecting = testThatVerifies(texts, call, context);
  if (expecting !== undefined)
    throw new Refusal(
      `${code(expecting)} expects this very call on a mock. Make that test check the logged text first`,
    );
  const event = { className: owner.name, level: typeof level === 'string' ? level : undefined, texts };
  const test = testWithDisabledLogger(event, context);
  if (test !== undefined) {
    throw new Refusal(
      `the method would ask ${code('IsEnabled')} first, and the test logger in ${code(test)} does not return true. Make it return true first`,
    );
  }
}

/** Looks in the existing methods, and in other files' parts of the class, whose calls may be converted too. */
function isNamedElsewhere(eventName: string, { owner, existing }: Host, context: RuleContext): boolean {
  const others = partsOf(owner, context).flatMap(({ file }) => (file === context.file ? [] : file.text));
  const declarations = existing.map(({ start, end }) => context.file.text.slice(start, end));
  return [...others, ...declarations].some((text) => text.includes(eventName));
}

/** Calls with the same identity share a method. Its parameter is nullable if any of them may pass null. */
function identityOf({ event, parameters, condition }: Method): string {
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

/** A method, and the calls that will use it. */
export interface SharedMethod extends NamedMethod {
  readonly uses: readonly Method[];
  /** False for one that the class already has. */
  readonly isNew: boolean;
}

const NO_NAME = 'no name for the method can be made from its message. Write this method yourself';
const NO_OWN_NAME =
  'no name made from its message would tell it from another call in the same member. Reword one, or write this method yourself';

/**
 * Gives identical calls one method, and each method a name. A call that can have no telling name is left.
 * @param taken Names that other fixes give out in the same class or one around it. The new ones are added.
 */
export function planMethods(
  needed: readonly Method[],
  host: Host,
  taken: Set<string>,
  context: RuleContext,
): Pick<Conversions, 'left'> & { methods: SharedMethod[] } {
  const byIdentity = new Map<string, Method[]>();
  const wishesByUse = new Map(needed.map((method) => [method, wishesFor(method.event, host, context)]));
  for (const [method, wishes] of wishesByUse) {
    // A method that is named after a member cannot serve another. But an event's name allows only one method.
    const name = method.event.eventName === undefined ? wishes?.worded[0] : undefined;
    remember(byIdentity, `${identityOf(method)} ${name ?? ''}`, () => []).push(method);
  }
  const existing = existingNames(host, context);
  const line = methodLine(host, context);
  const shared = [...byIdentity.values()].flatMap((uses) => {
    const method = merged(uses);
    if (!method) return [];
    const mayExist = existing.size > 0 && method.condition === '';
    const nameless = mayExist ? writeMethod({ ...method, name: '' }, host, line, context) : '';
    const known = existing.get(withoutLayout(nameless));
    const wishes = known === undefined ? commonWishes(uses.map((use) => wishesByUse.get(use))) : undefined;
    return { ...method, uses, known, wishes };
  });
  const takeName = nameGiver(
    shared.flatMap(({ wishes }) => wishes ?? []),
    taken,
    freeNameTest(host, context),
  );
  const left: Conversions['left'] = [];
  const methods = shared.flatMap(({ known, wishes, ...method }) => {
    const name = known ?? (wishes && takeName(wishes));
    if (name !== undefined) return { ...method, name, isNew: known === undefined };
    left.push(...method.uses.map(({ event }) => ({ call: event.call, cause: wishes ? NO_OWN_NAME : NO_NAME })));
    return [];
  });
  return { methods, left };
}

/** The names that are true of every call. */
function commonWishes([first, ...others]: readonly (MethodNames | undefined)[]): MethodNames | undefined {
  const qualified = first?.qualified.filter((name) => others.every((other) => other?.qualified.includes(name)));
  return first && qualified && { ...first, qualified };
}

function merged(uses: readonly Method[]): Method | undefined {
  const [first] = uses;
  const parameters = first?.parameters.map((parameter, index) => {
    const isNullable = uses.some((use) => use.parameters[index]?.type.isNullable);
    return { ...parameter, type: { ...parameter.type, isNullable } };
  });
  return first && parameters && { ...first, parameters };
}

/** The name of each existing method, keyed by its declaration without the name. */
function existingNames({ existing, offset }: Host, { file }: RuleContext): Map<string, string> {
  const everywhere = existing.filter(
    ({ start }) => conditionsAt(start, file).length === conditionsAt(offset, file).length,
  );
  return new Map(
    everywhere.map((member) => {
      const name = methodNameOf(member);
      const nameless = file.text.slice(member.start, member.end).replace(`partial void ${name}(`, 'partial void (');
      return [withoutLayout(nameless), name];
    }),
  );
}
