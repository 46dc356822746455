import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { fullNameOf, isKnown, type Type } from '../../csharp/semantics/types/type.js';
import { asBinary, asInvocation, type Invocation, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { libraryOf } from '../calls/receiver.js';
import { storedValuesOf } from '../values/stored-values.js';
import { keysGivenBy, type ScopeKey } from './scope-keys.js';
import { asContextCall } from './scopes.js';

/** What a logger puts on each of its events. */
export interface LoggerOrigin {
  /** Undefined where it has none, or the code does not show which. */
  readonly category: string | undefined;
  readonly keys: readonly { key: ScopeKey; semantics: Semantics }[];
}

/** The methods of the libraries that make a logger for a category. */
export const LOGGER_FACTORIES: readonly string[] = ['CreateLogger', 'ForContext', 'GetLogger'];
const NOTHING_KNOWN: LoggerOrigin = { category: undefined, keys: [] };
/** Fields may be given each other. */
const MAX_STEPS = 12;

/** Follows a logger back, through locals and fields, to where it is made or injected. */
export function originOf(logger: Syntax, semantics: Semantics, steps = 0): LoggerOrigin {
  const node = unwrapped(logger);
  if (steps > MAX_STEPS) return NOTHING_KNOWN;
  const declared = categoryTypeOf(semantics.typeOf(node), semantics);
  if (declared) return { category: nameOfCategory(declared), keys: [] };
  const call = asInvocation(node);
  if (call) return originOfCall(call, semantics, steps);
  // What stands after `??` is a throw, or a logger that writes nothing.
  const { left, operator } = asBinary(node) ?? {};
  if (left && operator === '??') return originOf(left, semantics, steps + 1);

  const [first, ...others] = (storedValuesOf(node, semantics) ?? []).map((value) =>
    originOf(value.node, value.semantics, steps + 1),
  );
  if (!first || others.length === 0) return first ?? NOTHING_KNOWN;
  return others.every(({ category }) => category === first.category) ? { ...first, keys: [] } : NOTHING_KNOWN;
}

/** The `T` of `ILogger<T>`. */
export function categoryTypeOf(type: Type, semantics: Semantics): Type | undefined {
  const isGeneric = !type.symbol && type.arguments.length === 1 && libraryOf(type, semantics)?.hasGenericLogger;
  return isGeneric ? type.arguments[0] : undefined;
}

/** The `T` of `CreateLogger<T>()` and of `ForContext(typeof(T))`, as it is written. */
export function typeGivenTo({ typeArguments, arguments: given }: Invocation): Syntax | undefined {
  const sole = given.length === 1 ? given[0]?.value : undefined;
  return typeArguments[0] ?? (sole?.type === 'typeof_expression' ? sole.first : undefined);
}

function originOfCall(call: Invocation, semantics: Semantics, steps: number): LoggerOrigin {
  const { name, receiver, node, arguments: given } = call;
  const isLibraryMethod = !semantics.resolveCall(call)?.some(({ declaration }) => declaration);
  if (!isLibraryMethod) return NOTHING_KNOWN;
  if (name === 'GetCurrentClassLogger' && given.length === 0) {
    const [own] = semantics.members.enclosingTypes(semantics.placeOf(node));
    return { category: own && nameOfCategory(own), keys: [] };
  }
  const context = asContextCall(call, semantics);
  const parent =
    context?.method.returns === 'logger' && receiver ? originOf(receiver, semantics, steps + 1) : undefined;
  const type = LOGGER_FACTORIES.includes(name) ? typeGivenTo(call) : undefined;
  if (type) return { category: nameOfCategory(semantics.writtenType(type)), keys: parent?.keys ?? [] };
  if (!context || !parent) {
    const isNamed = LOGGER_FACTORIES.includes(name) && given.length === 1;
    return { category: isNamed ? constantText(given[0]?.value, semantics) : undefined, keys: [] };
  }
  const keys = keysGivenBy(context, semantics);
  const source = keys.find((key) => key.name === 'SourceContext');
  // With one argument, `ForContext` may be given a type that is known only at run time.
  const inherited = name === 'ForContext' && given.length === 1 ? undefined : parent.category;
  return {
    category: source ? constantText(source.value, semantics) : inherited,
    keys: [...parent.keys, ...keys.flatMap((key) => (key === source ? [] : { key, semantics }))],
  };
}

function nameOfCategory(type: Type): string | undefined {
  return isKnown(type) && !type.isConstraint ? fullNameOf(type) : undefined;
}
