import { wordSet } from '../../../core/wording.js';
import type { TypeSystem } from '../inference/inference.js';
import { isInSight, isWhollyInSight } from '../overloads/convertibility.js';
import { definitionOf } from '../reference/table.js';
import { isEnum, isValueType, keywordOf } from './generics.js';
import { fullNameOf, isDynamic, isExternal, type Type } from './type.js';

/** What a logger cares about in a type. */
export interface Traits {
  /** Every base is known, so a trait that is false is known to be absent. */
  readonly isComplete: boolean;
  readonly isValueType: boolean;
  readonly isEnum: boolean;
  /** It cannot be boxed: a span, another ref struct, or a pointer. */
  readonly isRefStruct: boolean;
  readonly isDynamic: boolean;
  readonly isException: boolean;
  readonly isDelegate: boolean;
  readonly isFormattable: boolean;
  /** It or a base class overrides `ToString()`. */
  readonly hasOwnToString: boolean;
  /** Any `IEnumerable` but a string. */
  readonly isSequence: boolean;
  /** Enumerating it runs code, and may use it up. */
  readonly isLazySequence: boolean;
}

const SEQUENCE = 'System.Collections.IEnumerable';
/** A sequence with one of these knows its count, so it holds its items already. */
const COLLECTIONS = wordSet(`
  System.Collections.ICollection System.Collections.Generic.ICollection System.Collections.Generic.IReadOnlyCollection`);
/** A queue between threads, whose items are for its consumers. */
const HANDOVER = 'System.Collections.Concurrent.BlockingCollection';

/** Undefined for a type that is unknown, guessed, or declared in an unknown package. */
export function traitsOf(type: Type, system: TypeSystem): Traits | undefined {
  if (!isInSight(type)) return undefined;
  const lineage = system.members.lineage(type);
  const names = new Set(lineage.map(fullNameOf));
  const isSequence = names.has(SEQUENCE) && !isExternal(type, 'string');
  const isHeld = [...COLLECTIONS].some((name) => names.has(name)) && !names.has(HANDOVER);
  // The compiler writes one for a record, a tuple and an anonymous type.
  const hasOwnToString = (each: Type): boolean =>
    keywordOf(each) === 'record' ||
    /^[({]/.test(each.name) ||
    system.signatures.declaredOn(each, 'ToString', false).some(({ parameters }) => parameters.length === 0);
  return {
    isComplete: isWhollyInSight(type, system),
    isValueType: isValueType(type),
    isEnum: isEnum(type),
    isRefStruct: type.symbol?.hasModifier('ref') ?? definitionOf(type)?.isRefStruct ?? type.name === '*',
    isDynamic: isDynamic(type),
    isException: names.has('System.Exception'),
    isDelegate: keywordOf(type) === 'delegate',
    isFormattable: names.has('System.IFormattable'),
    hasOwnToString: !isExternal(type, 'object') && lineage.some(hasOwnToString),
    isSequence,
    isLazySequence: isSequence && !isHeld,
  };
}
