import type { Place } from '../../syntax/file.js';
import type { Local } from '../../syntax/locals.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Binding } from '../overloads/call-binding.js';
import type { Signature, SignatureResolver } from '../symbols/member-signatures.js';
import type { MemberResolver } from '../symbols/members.js';
import type { Bindings, NameResolver } from '../symbols/name-resolver.js';
import type { PackageKnowledge, Type } from '../types/type.js';

/** The look-ups that need no syntax. */
export interface TypeSystem {
  readonly names: NameResolver;
  readonly members: MemberResolver;
  readonly signatures: SignatureResolver;
  readonly packages: PackageKnowledge;
}

/** What the parts of inference ask of one another, within one file. */
export interface Inference extends TypeSystem {
  placeOf(node: Syntax): Place;
  typeOf(expression: Syntax): Type;
  /** For a call, a `new` or an index. */
  bindingOf(call: Syntax): Binding;
  writtenType(node: Syntax | undefined, bindings?: Bindings): Type;
  /** Empty unless the node is a simple name. */
  localsOf(node: Syntax): readonly Local[];
  /** The members that `a` or `a.b` may mean, nearest level first. Extension members are not among them. */
  membersNamedBy(node: Syntax): Iterable<readonly Signature[]>;
}
