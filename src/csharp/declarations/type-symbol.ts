import { remember } from '../../core/memo.js';
import type { Place } from '../syntax/file.js';
import type { TypeName } from '../syntax/type-name.js';
import type { TypeOutline } from '../text/outline.js';
import type { TypeDeclaration } from './declarations.js';
import type { MemberDeclaration, TypeParameters } from './member-declarations.js';

/** A type that the repository declares. What it gathers from its parts it gathers once, however many they are. */
export class TypeSymbol {
  readonly name: string;
  /** The full name of the namespace or type that it lies in. */
  readonly container: string;
  readonly arity: number;
  private knownBases: { name: TypeName; place: Place }[] | undefined;
  private knownTypeParameters: TypeParameters | undefined;
  private modifiers: Set<string> | undefined;
  private paths: Set<string> | undefined;
  private knownPartsByMember: Map<string, TypeDeclaration[]> | undefined;
  private readonly members = new Map<string, MemberDeclaration[]>();

  constructor(readonly parts: readonly [TypeDeclaration, ...TypeDeclaration[]]) {
    const { outline } = parts[0];
    ({ name: this.name, arity: this.arity } = outline);
    this.container = containerOf(outline);
  }

  /** The bases of all parts. One that several parts name is listed once. */
  get bases(): readonly { name: TypeName; place: Place }[] {
    if (this.knownBases) return this.knownBases;
    const byText = new Map<string, { name: TypeName; place: Place }>();
    for (const { bases, place } of this.parts) {
      for (const name of bases) remember(byText, JSON.stringify(name), () => ({ name, place }));
    }
    return (this.knownBases = [...byText.values()]);
  }

  /** Only one part need state the constraints. */
  get typeParameters(): TypeParameters {
    const isConstrained = ({ typeParameters }: TypeDeclaration): boolean => [...typeParameters.values()].some(Boolean);
    return (this.knownTypeParameters ??= (this.parts.find(isConstrained) ?? this.parts[0]).typeParameters);
  }

  /** A modifier such as `ref` or `public`, on any part. */
  hasModifier(modifier: string): boolean {
    this.modifiers ??= new Set(this.parts.flatMap(({ outline }) => outline.modifiers));
    return this.modifiers.has(modifier);
  }

  hasPartIn(path: string): boolean {
    this.paths ??= new Set(this.parts.map(({ file }) => file.source.path));
    return this.paths.has(path);
  }

  membersNamed(name: string): readonly MemberDeclaration[] {
    return remember(this.members, name, () =>
      this.partsThatMayDeclare(name).flatMap((part) => part.membersNamed(name)),
    );
  }

  /** Every name that may be a member's, without parsing them. */
  get memberNames(): Iterable<string> {
    return this.partsByMember.keys();
  }

  private partsThatMayDeclare(name: string): readonly TypeDeclaration[] {
    return this.parts.length === 1 || name === 'new' ? this.parts : (this.partsByMember.get(name) ?? []);
  }

  private get partsByMember(): Map<string, TypeDeclaration[]> {
    if (this.knownPartsByMember) return this.knownPartsByMember;
    const byMember = new Map<string, TypeDeclaration[]>();
    for (const part of this.parts) {
      for (const name of new Set(part.memberNames)) remember(byMember, name, () => []).push(part);
    }
    return (this.knownPartsByMember = byMember);
  }
}

export function containerOf({ outer, scope }: TypeOutline): string {
  return outer ? qualify(containerOf(outer), outer.name) : scope.name;
}

export function qualify(container: string, name: string): string {
  return container === '' ? name : `${container}.${name}`;
}
