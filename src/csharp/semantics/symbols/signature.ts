import type { MemberDeclaration } from '../../declarations/declarations.js';
import type { Type } from '../types/type.js';

/** A member as seen on one type, whether the repository declares it or the type table does. */
export interface Signature {
  /** `this` for an indexer, and `new` for a constructor. */
  readonly name: string;
  readonly kind: MemberDeclaration['kind'];
  /** The full name, without type arguments: `System.String`, `System.Linq.Enumerable`. */
  readonly declaringType: string;
  /** Set for a member that the repository declares. */
  readonly declaration: MemberDeclaration | undefined;
  readonly isStatic: boolean;
  /** Its first parameter is then the receiver. */
  readonly isExtension: boolean;
  readonly typeParameterCount: number;
  /** The types that its type parameters must derive from, each with its parameter's position. */
  readonly constraints: readonly { readonly index: number; readonly type: Type }[];
  /** A field's or property's type, or what a method returns. */
  readonly type: Type;
  readonly parameters: readonly SignatureParameter[];
}

export interface SignatureParameter {
  readonly name: string;
  readonly type: Type;
  readonly isOptional: boolean;
  readonly isParams: boolean;
  /** `out` or `ref`, which the argument must repeat. */
  readonly isByReference: boolean;
}
