import type { Parameter } from '../../csharp/declarations/member-declarations.js';
import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { STRING, type Type, UNKNOWN } from '../../csharp/semantics/types/type.js';
import type { Invocation } from '../../csharp/syntax/expressions.js';
import { sortAround } from '../calls/argument-roles.js';
import { REFUSALS, type LogCall } from '../calls/log-call.js';
import { mayBeException } from '../values/value-kinds.js';
import { bind, operandOf } from './binding.js';
import type { Forwarder, Forwarding } from './forwarding.js';
import type { OwnMethod } from './own-methods.js';
import { isNamed } from './template-shape.js';

/** A call, the repository's methods that it could mean, and those of them that may take its arguments. */
export interface OwnCall {
  readonly invocation: Invocation;
  readonly methods: readonly OwnMethod[];
  readonly bound: readonly OwnMethod[];
  readonly forwardingOf: (method: OwnMethod) => Forwarding;
}

type Overload = OwnMethod & Forwarder & { readonly messageAt: number };

/** Undefined when none of the methods that may take the call is a wrapper. */
export function asWrapperCall(own: OwnCall, semantics: Semantics): LogCall | undefined {
  const { invocation, methods, bound } = own;
  const before = forwardersAmong(bound, own).sort((a, b) => b.messageAt - a.messageAt);
  const [chosen] = before;
  // A method that only ever passes on text is no wrapper: a template has values.
  const takesValues = ({ shape, basis }: Overload): boolean => shape.values.length > 0 || basis === 'setting';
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
    refusalOfValues(types: readonly Type[]): string | undefined {
      const leading = sorted.leading.map((each) => operandOf(each, semantics));
      const operands = [...leading, ...[STRING, ...types].map((each) => ({ type: each }))];
      return refusalAmong(bind(methods, operands, semantics), before, own);
    },
  };
}

export function noParamsArray({ name }: Invocation): string {
  return `The wrapper's ${name} has no params array for template arguments. Add one, then run again.`;
}

/** Whichever overload takes the new arguments must do what the old one did. */
function refusalAmong(bound: readonly OwnMethod[], before: readonly Overload[], own: OwnCall): string | undefined {
  if (bound.length === 0) return noParamsArray(own.invocation);
  const after = forwardersAmong(bound, own);
  const hasMatch = (among: readonly Overload[]) => (one: Overload) => among.some((other) => isAlike(one, other));
  if (after.length === bound.length && after.every(hasMatch(before)) && before.every(hasMatch(after))) return undefined;
  return `With these arguments the call could go to another overload of ${own.invocation.name}, which does something else. Check which one is meant, and rewrite it by hand.`;
}

function forwardersAmong(methods: readonly OwnMethod[], { forwardingOf }: OwnCall): Overload[] {
  return methods.flatMap((method) => {
    const forwarding = forwardingOf(method);
    if (forwarding.kind !== 'forwards') return [];
    return [{ ...method, ...forwarding, messageAt: method.parameters.length - forwarding.shape.values.length - 1 }];
  });
}

function takesNull({ declaration: { place, start = 0 }, shape }: Overload, { names }: Semantics): boolean {
  const isStrict = ({ type, isParams }: Parameter): boolean => {
    const value = isParams ? type?.arguments[0] : type;
    return isNamed(value, 'object') && value?.isNullable !== true;
  };
  const declaredIn = { file: place.file, compilation: names.compilationAt(place) };
  return !shape.values.some(isStrict) || hasNullableAnnotations(declaredIn, start) !== true;
}

function isAlike(a: Overload, b: Overload): boolean {
  const outline = (overload: Overload): string => {
    const { declaration, parameters, messageAt, library } = overload;
    const leading = parameters.slice(0, messageAt).map(({ resolved }) => resolved.name);
    return [library.name, declaration.type?.path, declaration.isObsolete, isConditional(overload), ...leading].join();
  };
  return outline(a) === outline(b) && (a.effect === undefined || b.effect === undefined || a.effect === b.effect);
}

function isConditional({ declaration }: OwnMethod): boolean {
  return declaration.attributes.includes('Conditional');
}
