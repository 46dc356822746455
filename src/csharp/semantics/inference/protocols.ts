import { SPAN_TYPES } from '../types/framework-types.js';
import { substitute } from '../types/generics.js';
import { agreedType, derived, fullNameOf, isDynamic, isExternal, OBJECT, type Type, UNKNOWN } from '../types/type.js';
import type { TypeSystem } from './inference.js';

/** What `foreach`, `await` and deconstruction make of a type. */

/** For `foreach` and `await foreach`. */
export function elementTypeOf(sequence: Type, system: TypeSystem): Type {
  return derived(sequence, (type) => {
    if (isDynamic(type)) return type;
    if (isExternal(type, '[]') || isExternal(type, SPAN_TYPES)) return type.arguments[0] ?? UNKNOWN;
    const { signatures } = system;
    const plain = { ...type, isNullable: false };
    const enumerator =
      signatures.resultType(plain, 'GetEnumerator') ?? signatures.resultType(plain, 'GetAsyncEnumerator');
    return (enumerator && signatures.valueType(enumerator, 'Current')) ?? itemTypeOf(type, system);
  });
}

/** By the interface alone, as LINQ sees it. */
export function itemTypeOf(type: Type, { members }: TypeSystem): Type {
  const implemented = (name: string): Type | undefined => members.ancestorOf(type, (each) => fullNameOf(each) === name);
  const generic = implemented('System.Collections.Generic.IEnumerable');
  return generic?.arguments[0] ?? (!generic && implemented('System.Collections.IEnumerable') ? OBJECT : UNKNOWN);
}

export function awaitedTypeOf(awaitable: Type, { signatures }: TypeSystem): Type {
  return derived(awaitable, (type) => {
    if (isDynamic(type)) return type;
    const awaiter = signatures.resultType({ ...type, isNullable: false }, 'GetAwaiter');
    return (awaiter && signatures.resultType(awaiter, 'GetResult')) ?? UNKNOWN;
  });
}

/** One of the values that `var (a, b) = whole` gives. */
export function deconstructedType(whole: Type, index: number, count: number, { signatures }: TypeSystem): Type {
  return derived(whole, (type) => {
    if (isExternal(type, '()') || fullNameOf(type) === 'System.Tuple') return type.arguments[index] ?? UNKNOWN;
    const methods = [...signatures.byLevel(type, 'Deconstruct')].flat();
    // A record deconstructs into the parameters of its primary constructor.
    const primary = signatures
      .declaredOn(type, 'new', false)
      .filter(({ declaration }) => declaration?.start === undefined);
    const fitting = (methods.length > 0 || !type.symbol ? methods : primary).filter(
      ({ parameters }) => parameters.length === count,
    );
    return agreedType(
      fitting.map(({ parameters }) => substitute(parameters[index]?.type ?? UNKNOWN, 'method', [])),
      UNKNOWN,
    );
  });
}
