import { remember } from '../../../core/memo.js';
import type { MemberDeclaration, TypeParameters } from '../../declarations/member-declarations.js';
import { qualify } from '../../declarations/type-symbol.js';
import type { Place } from '../../syntax/file.js';
import { definitionOf } from '../reference/table.js';
import { isEnum, substitute } from '../types/generics.js';
import { isExternal, isSameDefinition, type Type, typeIn, UNKNOWN } from '../types/type.js';
import { type Bindings, type NameResolver, typeOfSymbol } from './name-resolver.js';

/** A member as seen on one type, which gives its type parameters their meaning. */
export interface Member {
  readonly declaration: MemberDeclaration;
  readonly owner: Type;
}

/** No real hierarchy is this large; a cyclic one stops here. */
const MAX_ANCESTORS = 64;

/** Finds members on the repository's types: through partial declarations, base types and extension methods. */
export class MemberResolver {
  private readonly enclosing = new WeakMap<object, Type[]>();
  private readonly knownAncestors = new WeakMap<object, Type[]>();
  private readonly knownBases = new WeakMap<object, Type[]>();

  constructor(private readonly names: NameResolver) {}

  /** A type, then its base classes and interfaces, nearest first. `object` is not among those. */
  lineage(type: Type): readonly Type[] {
    return [type, ...this.ancestorsOf(type)];
  }

  isA(type: Type, test: (ancestor: Type) => boolean): boolean {
    return this.ancestorOf(type, test) !== undefined;
  }

  /** The nearest in a type's lineage that passes a test. */
  ancestorOf(type: Type, test: (ancestor: Type) => boolean): Type | undefined {
    return test(type) ? type : this.ancestorsOf(type).find(test);
  }

  /** The repository's members with a name on the nearest type that has any. */
  find(type: Type, name: string): Member[] {
    // Most members are the type's own, and its bases then need not be read.
    const own = this.declaredOn(type, name, false);
    if (own.length > 0) return own;
    for (const owner of this.ancestorsOf(type)) {
      const inherited = this.declaredOn(owner, name, true);
      if (inherited.length > 0) return inherited;
    }
    return [];
  }

  /** Every name that may be a member's on the repository's types in a lineage, without parsing those. */
  namesOn(type: Type): string[] {
    return this.lineage(type).flatMap(({ symbol }) => [...(symbol?.memberNames ?? [])]);
  }

  /** Those of one type, without its bases. */
  declaredOn(owner: Type, name: string, isSeenFromDerived: boolean): Member[] {
    const declarations = owner.symbol?.membersNamed(name) ?? [];
    const visible = isSeenFromDerived ? declarations.filter(isInherited) : declarations;
    return visible.map((declaration) => ({ declaration, owner }));
  }

  /** What a name with no qualifier means: a member of an enclosing type, or of one imported with `using static`. */
  findAround(place: Place, name: string): Member[] {
    for (const type of this.typesAround(place)) {
      const members = this.find(type, name);
      if (members.length > 0) return members;
    }
    return [];
  }

  /** The types whose members need no qualifier, in the order in which they are searched. */
  *typesAround(place: Place): Generator<Type> {
    yield* this.enclosingTypes(place);
    yield* this.names.staticImportsAt(place);
  }

  /** Innermost first. */
  enclosingTypes({ file, owner, scope }: Place): Type[] {
    if (!owner) return [];
    return remember(this.enclosing, owner, () => [
      typeOfSymbol(this.names.compilationAt({ file, owner, scope }).symbolOf(file, owner)),
      ...this.enclosingTypes({ file, scope, owner: owner.outer }),
    ]);
  }

  /** The repository's extension members with a name that are in scope. */
  extensionsAt(place: Place, name: string): MemberDeclaration[] {
    const all = this.names.compilationAt(place).extensionMethods(name);
    if (all.length === 0) return [];
    const inScope = this.names.namespacesAt(place);
    return all.filter(
      ({ place: { scope, owner } }) =>
        inScope.includes(scope.name) || inScope.includes(qualify(scope.name, owner?.name ?? '')),
    );
  }

  /** A field's or property's type, or what a method returns. */
  typeOf(member: Member, typeArguments: readonly Type[] = []): Type {
    const { type, place } = member.declaration;
    return this.names.resolve(type, place, this.bindingsOf(member, typeArguments));
  }

  bindingsOf({ declaration, owner }: Member, typeArguments: readonly Type[]): Bindings {
    const { typeParameters } = declaration;
    const ofMethod = Array.from(typeParameters, (_, index) => typeArguments[index] ?? UNKNOWN);
    return new Map([...bind(owner.symbol?.typeParameters, owner.arguments), ...bind(typeParameters, ofMethod)]);
  }

  /** A type's lineage without the type itself. */
  ancestorsOf(type: Type): readonly Type[] {
    return remember(this.knownAncestors, identityOf(type), () => {
      const all = [type];
      for (const member of all) {
        for (const base of this.basesOf(member)) {
          if (all.length < MAX_ANCESTORS && !all.some((seen) => isSameDefinition(seen, base))) all.push(base);
        }
      }
      return all.slice(1);
    });
  }

  private basesOf(type: Type): Type[] {
    const { symbol, arguments: given } = type;
    return remember(this.knownBases, identityOf(type), () => {
      if (isEnum(type)) return [typeIn('System', 'Enum')];
      if (isExternal(type, '[]')) return basesOfArray(type);
      if (!symbol) return definitionOf(type)?.bases.map((base) => substitute(base, 'type', given)) ?? [];
      const bindings = bind(symbol.typeParameters, given);
      return symbol.bases.map(({ name, place }) => this.names.resolve(name, place, bindings));
    });
  }
}

/** All uses of a type without type arguments share its bases. */
function identityOf(type: Type): object {
  return (type.arguments.length === 0 && (type.symbol ?? definitionOf(type))) || type;
}

function basesOfArray({ arguments: [element = UNKNOWN], rank = 1 }: Type): Type[] {
  const lists = rank === 1 ? ['IList', 'IReadOnlyList'] : [];
  return [typeIn('System', 'Array'), ...lists.map((name) => typeIn('System.Collections.Generic', name, element))];
}

function bind(parameters: TypeParameters | undefined, given: readonly Type[]): Bindings {
  const bindings = new Map<string, Type>();
  [...(parameters ?? [])].forEach(([name, constraint], index) => {
    const argument = given[index];
    if (!argument) return;
    bindings.set(name, argument);
    if (constraint?.isStruct) bindings.set(`${name}?`, { ...argument, isNullable: true });
  });
  return bindings;
}

export function isInherited({ modifiers }: MemberDeclaration): boolean {
  return modifiers.some((modifier) => ['public', 'protected', 'internal'].includes(modifier));
}
