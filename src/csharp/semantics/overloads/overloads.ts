import { isStringLiteral, unwrapped } from '../../syntax/expressions.js';
import type { NodeKind } from '../../syntax/node-kind.js';
import { Syntax } from '../../syntax/syntax.js';
import { receiverTypeOf } from '../inference/access.js';
import type { Inference } from '../inference/inference.js';
import { fitOfFunction, isFunction, mayBecome } from '../inference/lambdas.js';
import type { Signature, SignatureParameter } from '../symbols/member-signatures.js';
import { hasSlots, isValueType, substitute, substituteIn } from '../types/generics.js';
import { isExternal, isKnown, isSameDefinition, type Type, UNKNOWN } from '../types/type.js';
import { type Fit, FIT, fitOf, isInSight, standardFitOf, takesSmallConstant, worstOf } from './convertibility.js';
import { inferTypeArguments, type Operand, type Pairing, typeOfOperand } from './type-arguments.js';

/** What a call, a `new` or an index gives to the member that it binds to. */
export interface CallSite {
  /** Passed first, to an extension member. */
  readonly receiver: Syntax | undefined;
  readonly arguments: readonly { readonly value: Operand; readonly label?: string | undefined }[];
  readonly typeArguments: readonly Type[];
  /** An argument whose type is being asked for: a lambda, or an `out var`. Nothing that depends on it is looked at. */
  readonly pending?: Syntax | undefined;
  /** Keeps the overloads that lose only for being generic, or for their `params` or default values. */
  readonly keepsTies?: boolean;
}

/** A member that may take a call, with its type arguments filled in. */
export interface Overload {
  readonly signature: Signature;
  readonly pairings: readonly (Pairing & { readonly fit: Fit })[];
  /** The worst of the pairings'. */
  readonly fit: Fit;
  /** Between equal fits, the lower wins, compared from the left. */
  readonly handicaps: readonly number[];
}

/** Those that may take the call, without any that another surely beats. */
export function bestOverloads(signatures: readonly Signature[], site: CallSite, inference: Inference): Overload[] {
  const applicable = signatures.flatMap((signature) => apply(signature, site, inference) ?? []);
  const sure = applicable.filter(({ fit }) => fit >= FIT.converted);
  const best = applicable.filter(
    (each) => !sure.some((rival) => rival !== each && beats(rival, each, site, inference)),
  );
  return best.length > 0 ? best : applicable;
}

function apply(signature: Signature, site: CallSite, inference: Inference): Overload | undefined {
  const { typeParameterCount: count } = signature;
  const { receiver, typeArguments: written, pending } = site;
  if (written.length > 0 && written.length !== count) return undefined;
  const paired = pair(signature.parameters.slice(receiver ? 1 : 0), site.arguments, inference);
  if (!paired) return undefined;
  const self = receiver ? [{ value: receiver, target: signature.parameters[0]?.type ?? UNKNOWN }] : [];
  const open = [...self, ...paired.pairings];
  const isMisfit = ({ value, target }: Pairing): boolean =>
    value instanceof Syntax && isFunction(value, inference) && !mayBecome(value, target, inference);
  if (open.some(isMisfit)) return undefined;

  const given = written.length > 0 || count === 0 ? written : inferTypeArguments(count, open, inference, pending);
  const pairings = open.map(({ value, target: wanted }) => {
    const target = substitute(wanted, 'method', given);
    if (!(value instanceof Syntax)) return { value, target, fit: fitOfType(value, target, inference) };
    if (value === receiver)
      return { value, target, fit: standardFitOf(receiverTypeOf(value, inference), target, inference) };
    const isWaiting = pending !== undefined && value.end > pending.start && isFunction(value, inference);
    return { value, target, fit: isWaiting ? FIT.converted : fitOfValue(value, target, inference) };
  });
  const fit = worstOf([...pairings.map((each) => each.fit), fitOfConstraints(signature, given, inference)]);
  if (fit === FIT.none) return undefined;
  const specificity = open.reduce((sum, { target }) => sum + (hasSlots(target) ? sizeOf(target) : 0), 0);
  const handicaps = [Math.min(count, 1), Number(paired.isExpanded), Number(paired.usesDefaults), -specificity];
  return { signature: count > 0 ? substituteIn(signature, 'method', given) : signature, pairings, fit, handicaps };
}

function fitOfConstraints({ constraints }: Signature, given: readonly Type[], inference: Inference): Fit {
  // No lineage holds these two, which the language gives to every struct and delegate.
  const checked = constraints.filter(
    ({ index, type }) => isKnown(given[index] ?? UNKNOWN) && !/^(?:ValueType|Delegate)$/.test(type.name),
  );
  return worstOf(
    checked.map(({ index, type }) =>
      standardFitOf(given[index] ?? UNKNOWN, substitute(type, 'method', given), inference),
    ),
  );
}

function pair(
  parameters: readonly SignatureParameter[],
  given: CallSite['arguments'],
  inference: Inference,
): { pairings: Pairing[]; isExpanded: boolean; usesDefaults: boolean } | undefined {
  const rest = parameters.find(({ isParams }) => isParams);
  const taken = given.map(({ label }, index) =>
    label === undefined ? (parameters[index] ?? rest) : parameters.find(({ name }) => name === label),
  );
  const missing = parameters.filter((parameter) => !taken.includes(parameter));
  if (missing.some(({ isOptional }) => !isOptional)) return undefined;
  const [sole, ...more] = given.filter((_, index) => taken[index] === rest);
  const isExpanded = rest !== undefined && (!sole || more.length > 0 || !isWholeList(sole.value, rest.type, inference));
  const pairings: Pairing[] = [];
  for (const [index, { value }] of given.entries()) {
    const parameter = taken[index];
    if (!parameter || !isPassedRightly(value, parameter)) return undefined;
    const isItem = isExpanded && parameter === rest;
    pairings.push({ value, target: isItem ? (parameter.type.arguments[0] ?? UNKNOWN) : parameter.type });
  }
  return { pairings, isExpanded, usesDefaults: missing.some((parameter) => parameter !== rest) };
}

/** Whether the only argument for a `params` parameter is the list itself. */
function isWholeList(value: Operand, list: Type, inference: Inference): boolean {
  const type = typeOfOperand(value, inference);
  const least = isSameDefinition(type, list) ? FIT.perhaps : FIT.converted;
  return isOfKind(value, 'collection_expression') || fitOf(type, list, inference) >= least;
}

/** `ref` may also be given to an `in` parameter, and is left out before an interpolated string. */
function isPassedRightly(value: Operand, { isByReference, type }: SignatureParameter): boolean {
  const keyword = value instanceof Syntax ? value.fileText.slice(value.parent?.start, value.start) : '';
  return isByReference ? /\b(?:out|ref)\b/.test(keyword) || type.name.endsWith('Handler') : !/\bout\b/.test(keyword);
}

function fitOfValue(value: Syntax, target: Type, inference: Inference): Fit {
  if (isFunction(value, inference)) return fitOfFunction(value, target, inference);
  const inner = unwrapped(value);
  if (inner.type === 'null_literal' && isValueType(target)) return target.isNullable ? FIT.converted : FIT.perhaps;
  if (inner.type === 'null_literal' || inner.text === 'default') return FIT.converted;
  const isInferred = inner.type === 'declaration_expression' && inner.first?.text === 'var';
  if (isInferred || inner.text === '_') return FIT.exact;
  const fit = fitOfType(inference.typeOf(inner), target, inference);
  const mayBeHandled = isStringLiteral(inner) && /Handler$|^I?Formattable/.test(target.name);
  return fit === FIT.none && mayBeHandled ? FIT.perhaps : fit;
}

/** An `int` may be a constant, which converts to more than its type does. */
function fitOfType(type: Type, target: Type, inference: Inference): Fit {
  const fit = fitOf(type, target, inference);
  return fit === FIT.none && isExternal(type, 'int') && takesSmallConstant(target) ? FIT.perhaps : fit;
}

/** No argument suits the rival better, and one suits this better or the tie goes to it. */
function beats(overload: Overload, rival: Overload, { keepsTies }: CallSite, inference: Inference): boolean {
  const isNarrower = (a: Type, b: Type): boolean => fitOf(a, b, inference) >= FIT.converted;
  const comparisons = overload.pairings.map((own, index) => {
    const { value } = own;
    const other = rival.pairings[index] ?? own;
    if (isSameType(own.target, other.target)) return 'equal';
    // An interpolated string prefers a handler even to `string`. In .NET itself, both overloads do the same.
    const mayBeHandled = isOfKind(value, 'interpolated_string_expression') && other.target.name.endsWith('Handler');
    if (mayBeHandled && rival.signature.declaration) return 'open';
    const isCode = value instanceof Syntax && isFunction(value, inference);
    if (own.fit === FIT.exact && other.fit < FIT.exact)
      return isCode || isKnown(typeOfOperand(value, inference)) ? 'better' : 'open';
    if (isCode) return own.fit === other.fit && own.fit === FIT.exact ? 'equal' : 'open';
    if (other.fit === FIT.exact || isNarrower(other.target, own.target)) return 'open';
    if (isNarrower(own.target, other.target)) return 'better';
    return isOfKind(value, 'null_literal') && isInSight(own.target) && isInSight(other.target) ? 'equal' : 'open';
  });
  if (comparisons.includes('open')) return false;
  const lead = overload.handicaps.map((each, index) => each - (rival.handicaps[index] ?? 0)).find((each) => each !== 0);
  return comparisons.includes('better') || (!keepsTies && (lead ?? 0) < 0);
}

function isOfKind(operand: Operand, kind: NodeKind): boolean {
  return operand instanceof Syntax && unwrapped(operand).type === kind;
}

export function isSameType(a: Type, b: Type): boolean {
  if (!isSameDefinition(a, b) || (Boolean(a.isNullable) !== Boolean(b.isNullable) && isValueType(a))) return false;
  return a.arguments.every((each, index) => isSameType(each, b.arguments[index] ?? UNKNOWN));
}

function sizeOf(type: Type): number {
  return type.arguments.reduce((sum, each) => sum + sizeOf(each), type.slot && !type.isNullable ? 0 : 1);
}
