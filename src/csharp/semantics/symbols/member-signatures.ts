import { remember } from '../../../core/memo.js';
import type { MemberDeclaration } from '../../declarations/member-declarations.js';
import { containerOf, qualify } from '../../declarations/type-symbol.js';
import type { Place } from '../../syntax/file.js';
import { classesExtendingWith, definitionOf } from '../reference/table.js';
import { isValueType, keywordOf, methodSlots, substituteIn } from '../types/generics.js';
import { agreedType, CONFLICTING, isKnown, OBJECT, type Type, typeIn, UNKNOWN } from '../types/type.js';
import type { Member, MemberResolver } from './members.js';
import type { NameResolver } from './name-resolver.js';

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

/** Gives the members of the repository's types and of the table's in one form. */
export class SignatureResolver {
  private readonly declared = new WeakMap<object, Signature>();

  constructor(
    private readonly names: NameResolver,
    private readonly members: MemberResolver,
  ) {}

  /** The members with a name, one list for each type in the lineage that has any, nearest first. */
  *byLevel(type: Type, name: string): Generator<readonly Signature[]> {
    if (!isKnown(type)) return;
    for (const owner of this.ownersOfMembers(type)) {
      const found = this.declaredOn(owner, name, owner !== type);
      if (found.length > 0) yield found;
    }
  }

  nearest(type: Type, name: string): readonly Signature[] {
    const [found = []] = this.byLevel(type, name);
    return found;
  }

  /** The type of a field or property. Undefined when there is none with that name. */
  valueType(type: Type, name: string): Type | undefined {
    const values = this.nearest(type, name).filter(({ kind }) => kind !== 'method');
    return values.length > 0
      ? agreedType(
          values.map((value) => value.type),
          CONFLICTING,
        )
      : undefined;
  }

  /** What an instance method with no parameters returns. */
  resultType(type: Type, name: string): Type | undefined {
    for (const level of this.byLevel(type, name)) {
      const method = level.find(
        ({ kind, parameters }) => kind === 'method' && parameters.every((each) => each.isOptional),
      );
      if (method) return method.type;
    }
    return undefined;
  }

  /** The `Invoke` of a delegate, or of the delegate that an expression tree stands for. */
  invokeOf(type: Type): Signature | undefined {
    const isTree = type.name === 'Expression' && type.namespace === 'System.Linq.Expressions';
    const delegate = isTree ? (type.arguments[0] ?? UNKNOWN) : type;
    return keywordOf(delegate) === 'delegate' ? this.declaredOn(delegate, 'Invoke', false)[0] : undefined;
  }

  /** The extension members with a name that are in scope, one list for each step of the outward search. */
  extensionsByLevel(place: Place, name: string): Signature[][] {
    const own = this.names.compilationAt(place).extensionMethods(name);
    const classes = classesExtendingWith(name);
    if (own.length + classes.length === 0) return [];
    return this.names.extensionScopesAt(place).map((scopes) => {
      const isInScope = (container: string, owner: string): boolean =>
        scopes.has(container) || scopes.has(qualify(container, owner));
      return [
        ...own
          .filter(({ place: { scope, owner } }) => isInScope(scope.name, owner?.name ?? ''))
          .map((declaration) => this.of({ declaration, owner: UNKNOWN })),
        ...classes
          .filter((each) => isInScope(each.container, each.name))
          .flatMap((each) => each.membersNamed(name).filter(({ isExtension }) => isExtension)),
      ];
    });
  }

  declaredOn(owner: Type, name: string, isSeenFromDerived: boolean): readonly Signature[] {
    if (owner.symbol) return this.members.declaredOn(owner, name, isSeenFromDerived).map((member) => this.of(member));
    const found = definitionOf(owner)?.membersNamed(name) ?? [];
    return owner.arguments.length === 0 ? found : found.map((each) => substituteIn(each, 'type', owner.arguments));
  }

  private *ownersOfMembers(type: Type): Generator<Type> {
    if (type.isNullable && isValueType(type)) yield typeIn('System', 'Nullable', { ...type, isNullable: false });
    yield type;
    // A class may implement an interface's member explicitly, and an extension method then takes the call.
    const isInterface = keywordOf(type) === 'interface';
    for (const owner of this.members.ancestorsOf(type)) {
      if (isInterface || owner.symbol || keywordOf(owner) !== 'interface') yield owner;
    }
    if (keywordOf(type) === 'delegate') yield typeIn('System', 'Delegate');
    if (type.name !== OBJECT.name) yield OBJECT;
  }

  of(member: Member): Signature {
    const { declaration, owner } = member;
    return owner.arguments.length > 0
      ? this.read(member)
      : remember(this.declared, declaration, () => this.read(member));
  }

  private read(member: Member): Signature {
    const { declaration } = member;
    const { name, kind, modifiers, parameters, typeParameters, place } = declaration;
    const bindings = this.members.bindingsOf(member, methodSlots(typeParameters.size));
    return {
      name,
      kind,
      declaration,
      declaringType: place.owner ? qualify(containerOf(place.owner), place.owner.name) : '',
      isStatic: modifiers.includes('static') || modifiers.includes('const'),
      isExtension: parameters[0]?.isThis === true,
      typeParameterCount: typeParameters.size,
      constraints: [...typeParameters.values()].flatMap((constraint, index) =>
        constraint ? { index, type: this.names.resolve(constraint, place, bindings) } : [],
      ),
      type: this.names.resolve(declaration.type, place, bindings),
      parameters: parameters.map((each) => ({ ...each, type: this.names.resolve(each.type, place, bindings) })),
    };
  }
}
