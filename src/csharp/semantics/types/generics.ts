import { definitionOf } from '../reference/table.js';
import type { Signature } from '../symbols/member-signatures.js';
import { isExternal, type Slot, type Type, UNKNOWN, withNullability } from './type.js';

/** `class`, `struct`, `interface`, `enum`, `record` or `delegate`. Undefined where no declaration is known. */
export function keywordOf(type: Type): string | undefined {
  return type.symbol ? type.symbol.parts[0].outline.keyword : definitionOf(type)?.keyword;
}

export function isEnum(type: Type): boolean {
  return keywordOf(type) === 'enum';
}

export function isValueType(type: Type): boolean {
  if (type.symbol) return type.symbol.parts[0].isValueType;
  return isExternal(type, '()') || keywordOf(type) === 'struct' || isEnum(type);
}

/** What `T?` means where `T` need not be a struct. */
export function annotated(type: Type): Type {
  if (type.slot) return { ...type, slot: { ...type.slot, isAnnotated: true } };
  return isValueType(type) ? type : withNullability(type, true);
}

export function methodSlots(count: number): Type[] {
  return Array.from({ length: count }, (_, index) => ({
    ...UNKNOWN,
    slot: { of: 'method', index, isAnnotated: false },
  }));
}

export function hasSlots(type: Type): boolean {
  return type.slot !== undefined || type.arguments.some(hasSlots);
}

/** Puts type arguments into the slots of a type's or a method's type parameters. */
export function substitute(type: Type, of: Slot['of'], given: readonly (Type | undefined)[]): Type {
  const { slot, isNullable } = type;
  if (slot?.of === of) {
    const argument = given[slot.index] ?? UNKNOWN;
    return isNullable ? withNullability(argument, true) : slot.isAnnotated ? annotated(argument) : argument;
  }
  if (type.arguments.length === 0) return type;
  return { ...type, arguments: type.arguments.map((each) => substitute(each, of, given)) };
}

export function substituteIn(signature: Signature, of: Slot['of'], given: readonly (Type | undefined)[]): Signature {
  return {
    ...signature,
    type: substitute(signature.type, of, given),
    constraints: signature.constraints.map((each) => ({ ...each, type: substitute(each.type, of, given) })),
    parameters: signature.parameters.map((each) => ({ ...each, type: substitute(each.type, of, given) })),
  };
}
