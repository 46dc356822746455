import { covers, type Span } from '../core/source-file.js';
import { constantText } from '../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../csharp/semantics/semantics.js';
import { kindSet, type Syntax } from '../csharp/syntax/syntax.js';
import { takesSoleException } from '../logging/calls/log-call.js';
import { eventIdOf } from '../logging/events/event-ids.js';
import { type Level, levelNamedBy } from '../logging/events/levels.js';
import {
  closedEventsIn,
  eventsIn,
  type GeneratedEvent,
  type LogEvent,
  loggedPropertiesOf,
  parameterName,
} from '../logging/events/log-event.js';
import { originOf } from '../logging/events/logger-origin.js';
import { keysGivenBy, type ScopeKey } from '../logging/events/scope-keys.js';
import { type ContextCall, contextCallsIn } from '../logging/events/scopes.js';
import { typeText } from '../logging/properties/type-text.js';
import type { RuleContext } from '../logging/rule-context.js';
import { fixedValueOf } from '../logging/values/stored-values.js';
import { isExceptionType } from '../logging/values/value-kinds.js';
import type { CatalogEvent, CatalogProperty, CatalogScope } from './catalog.js';

type Unplaced<Entry> = Omit<Entry, 'project' | 'files'>;

/** What one file logs, call by call. It holds no syntax. */
export interface FileEntries {
  readonly events: readonly Unplaced<CatalogEvent>[];
  readonly scopes: readonly Unplaced<CatalogScope>[];
  readonly messagesWithoutTemplate: number;
  /** Calls that may or may not go to a logger, and calls that could not be parsed. */
  readonly unsureCalls: number;
}

interface OpenScope extends Span {
  readonly keys: readonly CatalogProperty[];
}

const SCOPE_ENDS = kindSet(
  'using_statement',
  'block',
  'switch_section',
  'arrow_expression_clause',
  'lambda_expression',
  'compilation_unit',
);

export function entriesIn(context: RuleContext): FileEntries {
  const { semantics } = context;
  const all = [...eventsIn(context), ...closedEventsIn(context)];
  const opensScope = (event: LogEvent): boolean =>
    event.kind === 'scope' || (event.kind === 'definition' && event.eventId === undefined);
  const logged = all.filter((event) => !opensScope(event));
  const given = contextCallsIn(context).map((call) => ({
    call,
    keys: keysGivenBy(call, semantics).flatMap((key) => propertyOfKey(key, semantics)),
  }));
  const open = given.flatMap(({ call, keys }) => (call.method.returns === 'scope' ? { ...reachOf(call), keys } : []));
  const defined = all.filter((event) => event.kind === 'definition' && opensScope(event));
  const calls = context.possibleLogCalls.flatMap((invocation) => context.logCall(invocation) ?? []);
  return {
    events: logged.flatMap((event) => (event.template ? describe(event, event.template.text, open, context) : [])),
    scopes: [...given.map(({ keys }) => keys), ...defined.map((event) => placeholdersOf(event, semantics))]
      .filter((keys) => keys.length > 0)
      .map((keys) => ({ keys })),
    messagesWithoutTemplate: logged.filter(
      (event) => !event.template && !(event.kind === 'call' && context.isPassThrough(event.call)),
    ).length,
    unsureCalls: calls.length - logged.filter(({ kind }) => kind === 'call').length,
  };
}

function describe(
  event: LogEvent,
  template: string,
  open: readonly OpenScope[],
  { semantics }: RuleContext,
): Unplaced<CatalogEvent> {
  const origin = event.kind === 'call' && event.logger ? originOf(event.logger, semantics) : undefined;
  const keys = [
    ...(origin?.keys ?? []).flatMap(({ key, semantics: own }) => propertyOfKey(key, own)),
    ...open.flatMap((scope) => (covers(scope, event.place.start) ? scope.keys : [])),
  ];
  const id = event.eventId && eventIdOf(event.eventId, semantics);
  const name = event.kind === 'attribute' ? (constantText(event.eventName, semantics) ?? event.methodName) : id?.name;
  return {
    // The parsed template keeps one unit for each character, and so lacks those that need two.
    template: constantText(event.message, semantics) ?? template,
    level: event.level ?? storedLevelOf(event, semantics) ?? null,
    eventId: id?.id ?? event.eventId?.text.replace(/\s+/g, ' ') ?? null,
    eventName: name ?? null,
    category: origin?.category ?? null,
    exception: hasException(event, semantics),
    properties: [
      ...placeholdersOf(event, semantics),
      ...(event.kind === 'attribute' ? unshownParametersOf(event, semantics) : []),
    ],
    // An inner scope's key replaces an outer one's.
    scopeKeys: [...new Map(keys.map((key) => [key.name, key])).values()],
  };
}

/** A level that a constant, or a field that never changes, gives to a method such as `Log`. */
function storedLevelOf(event: LogEvent, semantics: Semantics): Level | undefined {
  const given = event.kind === 'call' ? event.levelArgument : undefined;
  return levelNamedBy(given && fixedValueOf(given, semantics)?.node);
}

function placeholdersOf(event: LogEvent, semantics: Semantics): CatalogProperty[] {
  return loggedPropertiesOf(event, semantics).map(({ hole, type }) => ({
    name: hole.name,
    type: typeText(type) ?? null,
  }));
}

/** The generator makes a property of each parameter, whether or not the template shows it. */
function unshownParametersOf({ parameters, template }: GeneratedEvent, semantics: Semantics): CatalogProperty[] {
  const shown = new Set(template?.holes.map(({ name }) => name.trim().toLowerCase()));
  return parameters.flatMap((parameter) => {
    const [name, type] = [parameterName(parameter), semantics.writtenType(parameter.field('type'))];
    const isSpecial = /^(?:ILogger|LogLevel)$/.test(type.name) || isExceptionType(type, semantics);
    return isSpecial || shown.has(name.toLowerCase()) ? [] : { name, type: typeText(type) ?? null };
  });
}

function hasException(event: LogEvent, semantics: Semantics): boolean {
  if (event.kind === 'call') {
    const isGiven = event.exception !== undefined && event.exception.type !== 'null_literal';
    return isGiven || takesSoleException(event.call, semantics) === true;
  }
  const isException = (parameter: Syntax): boolean =>
    isExceptionType(semantics.writtenType(parameter.field('type')), semantics);
  return event.kind === 'attribute' && event.parameters.some(isException);
}

function propertyOfKey({ name, value }: ScopeKey, semantics: Semantics): CatalogProperty[] {
  return name === undefined ? [] : [{ name, type: typeText(semantics.typeOf(value)) ?? null }];
}

/** From the call that opens a scope to the end of its `using` statement or block. */
function reachOf({ invocation: { node } }: ContextCall): Span {
  return { start: node.end, end: node.ancestor(SCOPE_ENDS)?.end ?? node.end };
}
