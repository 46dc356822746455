import { remember } from '../../source/memo.js';
import { qualify } from '../declarations/compilation.js';
import type { MemberDeclaration, TypeDeclaration } from '../declarations/declarations.js';
import type { Place } from '../syntax/file.js';
import { type Bindings, type NameResolver, typeOfSymbol } from './name-resolver.js';
import { fullNameOf, type Type, UNKNOWN } from './types.js';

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
  private readonly knownBases = new WeakMap<Type, Type[]>();

  constructor(private readonly names: NameResolver) {}

  /** A type, then its base classes and interfaces, nearest first. Those from packages end their branch. */
  *lineage(type: Type): Generator<Type> {
    const all = [type];
    for (const member of all) {
      yield member;
      for (const base of this.basesOf(member)) {
        const isNew = !all.some(
          (seen) => fullNameOf(seen) === fullNameOf(base) && seen.symbol?.arity === base.symbol?.arity,
        );
        if (isNew && all.length < MAX_ANCESTORS) all.push(base);
      }
    }
  }

  isA(type: Type, test: (ancestor: Type) => boolean): boolean {
    for (const ancestor of this.lineage(type)) if (test(ancestor)) return true;
    return false;
  }

  /** The members with a name on the nearest type that has any. */
  find(type: Type, name: string): Member[] {
    for (const owner of this.lineage(type)) {
      const declarations = (owner.symbol?.parts ?? []).flatMap((part) => part.membersNamed(name));
      const visible = owner === type ? declarations : declarations.filter(isInherited);
      if (visible.length > 0) return visible.map((declaration) => ({ declaration, owner }));
    }
    return [];
  }

  /** What a name with no qualifier means: a member of an enclosing type, or of one imported with `using static`. */
  findAround(place: Place, name: string): Member[] {
    const among = (types: readonly Type[]): Member[] | undefined => {
      for (const type of types) {
        const members = this.find(type, name);
        if (members.length > 0) return members;
      }
      return undefined;
    };
    return among(this.enclosingTypes(place)) ?? among(this.names.staticImportsAt(place)) ?? [];
  }

  /** Innermost first. */
  enclosingTypes({ file, owner, scope }: Place): Type[] {
    if (!owner) return [];
    return remember(this.enclosing, owner, () => [
      typeOfSymbol(this.names.compilationAt({ file, owner, scope }).symbolOf(file, owner)),
      ...this.enclosingTypes({ file, scope, owner: owner.outer }),
    ]);
  }

  /** The repository's extension methods with a name that are in scope. */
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
  typeOf({ declaration, owner }: Member, typeArguments: readonly Type[] = []): Type {
    const part = owner.symbol?.parts.find(({ outline }) => outline === declaration.place.owner);
    const bindings = new Map(part && bindingsOf(part, owner));
    [...declaration.typeParameters.keys()].forEach((name, index) =>
      bindings.set(name, typeArguments[index] ?? UNKNOWN),
    );
    return this.names.resolve(declaration.type, declaration.place, bindings);
  }

  private basesOf(type: Type): Type[] {
    const { symbol } = type;
    if (!symbol) return [];
    return remember(this.knownBases, type, () =>
      symbol.parts.flatMap((part) =>
        part.bases.map((base) => this.names.resolve(base, part.place, bindingsOf(part, type))),
      ),
    );
  }
}

function bindingsOf(part: TypeDeclaration, type: Type): Bindings {
  return new Map(
    [...part.typeParameters.keys()].flatMap((name, index) => {
      const argument = type.arguments[index];
      return argument ? [[name, argument]] : [];
    }),
  );
}

export function isInherited({ modifiers }: MemberDeclaration): boolean {
  return modifiers.some((modifier) => ['public', 'protected', 'internal'].includes(modifier));
}
