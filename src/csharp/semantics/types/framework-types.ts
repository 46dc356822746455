import { wordSet } from '../../../core/wording.js';

/** The types that the language itself, or every logging library, treats in a way of its own. */

export const KEYWORD_FOR_TYPE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    String: 'string',
    Object: 'object',
    Boolean: 'bool',
    Char: 'char',
    Byte: 'byte',
    SByte: 'sbyte',
    Int16: 'short',
    UInt16: 'ushort',
    Int32: 'int',
    UInt32: 'uint',
    Int64: 'long',
    UInt64: 'ulong',
    IntPtr: 'nint',
    UIntPtr: 'nuint',
    Single: 'float',
    Double: 'double',
    Decimal: 'decimal',
  }),
);

export const KEYWORD_TYPES = new Set([...KEYWORD_FOR_TYPE.values(), 'void', 'dynamic']);
export const INTEGER_TYPES = wordSet('byte sbyte short ushort int uint long ulong');
export const NUMBER_TYPES: ReadonlySet<string> = new Set([...INTEGER_TYPES, 'float', 'double', 'decimal']);
/** Every logging library keeps these, and enums, as they are, so a format still applies to them. */
export const SCALAR_TYPES = new Set([
  ...NUMBER_TYPES,
  ...wordSet('string char bool DateTime DateTimeOffset TimeSpan Guid Uri'),
]);
export const SPAN_TYPES = wordSet('Span ReadOnlySpan');
