import type { Parameter } from '../../csharp/declarations/member-declarations.js';
import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { UNKNOWN } from '../../csharp/semantics/types/type.js';
import type { Invocation } from '../../csharp/syntax/expressions.js';
import { sortAround } from '../calls/argument-roles.js';
import { type LogCall, REFUSALS } from '../calls/log-call.js';
import { mayBeException } from '../values/value-kinds.js';
import { type Forwarder, type Forwarding, isNamed } from './forwarding.js';
import { methodsTakingTemplate, type OwnMethod } from './own-methods.js';

/** A call, the repository's methods that it could mean, and those of them that may take its arguments. */
export interface OwnCall {
  readonly invocation: Invocation;
  readonly methods: readonly OwnMethod[];
  readonly bound: readonly OwnMethod[];
  readonly forwardingOf: (method: OwnMethod) => Forwarding;
}

type Wrapper = OwnMethod & Forwarder & { readonly messageAt: number };

/** Undefined when none of the methods that may take the call is a wrapper. */
export function asWrapperCall(own: OwnCall, semantics: Semantics): LogCall | undefined {
  const { invocation, methods, bound } = own;
  const before = forwardersAmong(bound, own).sort((a, b) => b.messageAt - a.messageAt);
  const [chosen] = before;
  // A method that only ever passes on text is no wrapper: a template has values.
  const takesValues = ({ shape, basis }: Wrapper): boolean => shape.values.length > 0 || basis === 'setting';
  if (!chosen || !forwardersAmong(methods, own).some(takesValues)) return undefined;
  const { library, basis, messageAt, parameters, shape } = chosen;
  const given = invocation.arguments;
  const message = given.find(({ label }) => label === shape.message.name) ?? given[messageAt];
  if (!message || (message.label ?? shape.message.name) !== shape.message.name) return undefined;

  const leadingNames = parameters.slice(0, messageAt).map(({ name }) => name);
  const sorted = sortAround(message, given, leadingNames);
  const isUncertain = {
    overload: before.length < bound.length || before.some((each) => each.library !== library),
    position: before.some((each) => each.messageAt !== messageAt),
    labels: sorted.leading.length !== messageAt || sorted.values.some(({ label }) => label),
  };
  const cause = (['overload', 'position', 'labels'] as const).find((key) => isUncertain[key]);
  const type = invocation.receiver ? semantics.typeOf(invocation.receiver) : UNKNOWN;
  return {
    ...sorted,
    invocation,
    library,
    receiver: { library, type, basis, isWrapper: true, isUncertain: false },
    exception: sorted.leading.find(({ value }) => mayBeException(value, semantics)),
    isConditional: before.some(isConditional),
    isOwnMethod: true,
    takesArray: before.some((each) => each.shape.hasParams),
    takesNull: forwardersAmong(methods, own).every((each) => takesNull(each, semantics)),
    refusal: cause && REFUSALS[cause],
    refusalOfValues: (types) =>
      refusalAmong(methodsTakingTemplate(methods, sorted.leading, types, semantics), before, own),
  };
}

export function noParamsArray({ name }: Invocation): string {
  return `The wrapper's ${name} has no params array for template arguments. Add one, then run again.`;
}

/** Whichever overload takes the new arguments must do what the old one did. */
function refusalAmong(bound: readonly OwnMethod[], before: readonly Wrapper[], own: OwnCall): string | undefined {
  if (bound.length === 0) return noParamsArray(own.invocation);
  const after = forwardersAmong(bound, own);
  const hasMatch = (among: readonly Wrapper[]) => (one: Wrapper) => among.some((other) => isAlike(one, other));
  if (after.length === bound.length && after.every(hasMatch(before)) && before.every(hasMatch(after))) return undefined;
  return `With these arguments the call could go to another overload of ${own.invocation.name}, which does something else. Check which one is meant, and rewrite it by hand.`;
}

function forwardersAmong(methods: readonly OwnMethod[], { forwardingOf }: OwnCall): Wrapper[] {
  return methods.flatMap((method) => {
    const forwarding = forwardingOf(method);
    if (forwarding.kind !== 'forwards') return [];
    return [{ ...method, ...forwarding, messageAt: method.parameters.length - forwarding.shape.values.length - 1 }];
  });
}

function takesNull({ declaration: { place, start = 0 }, shape }: Wrapper, { names }: Semantics): boolean {
  const isStrict = ({ type, isParams }: Parameter): boolean => {
    const value = isParams ? type?.arguments[0] : type;
    return isNamed(value, 'object') && value?.isNullable !== true;
  };
  const declaredIn = { file: place.file, compilation: names.compilationAt(place) };
  return !shape.values.some(isStrict) || hasNullableAnnotations(declaredIn, start) !== true;
}

function isAlike(a: Wrapper, b: Wrapper): boolean {
  const outline = (overload: Wrapper): string => {
    const { declaration, parameters, messageAt, library } = overload;
    const leading = parameters.slice(0, messageAt).map(({ type }) => type.name);
    return [library.name, declaration.type?.path, declaration.isObsolete, isConditional(overload), ...leading].join();
  };
  return outline(a) === outline(b) && (a.effect === undefined || b.effect === undefined || a.effect === b.effect);
}

function isConditional({ declaration }: OwnMethod): boolean {
  return declaration.attributes.includes('Conditional');
}
