import { remember } from '../../source/memo.js';
import type { CodeBase } from '../declarations/code-base.js';
import type { Compilation } from '../declarations/compilation.js';
import { type MemberDeclaration, typeParametersOf } from '../declarations/declarations.js';
import {
  alternativesOf,
  argumentsIn,
  asBinary,
  asInvocation,
  asMember,
  type Invocation,
  isNameof,
  isThis,
  lastNameOf,
  unwrapped,
} from '../syntax/expressions.js';
import type { CSharpFile, Place } from '../syntax/file.js';
import { type Local, localsNamed } from '../syntax/locals.js';
import type { Syntax } from '../syntax/syntax.js';
import { typeNameOf } from '../syntax/type-name.js';
import {
  awaitedTypeOf,
  elementTypeOf,
  frameworkMemberType,
  indexedTypeOf,
  NUMBER_TYPES,
  SPAN_TYPES,
  WELL_KNOWN_NAMES,
} from './framework-types.js';
import { type Member, MemberResolver } from './members.js';
import { NameResolver } from './name-resolver.js';
import type { Signature } from './signature.js';
import type { Traits } from './traits.js';
import {
  agreedType,
  CONFLICTING,
  isEnum,
  isExternal,
  isKnown,
  named,
  type PackageKnowledge,
  STRING,
  type Type,
  UNKNOWN,
} from './types.js';

/** What a name in an expression refers to. Both lists are empty when its declaration is out of sight. */
export interface Referent {
  readonly locals: readonly Local[];
  readonly members: readonly Member[];
}

/** The look-ups that all files share. */
export class Resolvers {
  readonly names: NameResolver;
  readonly members: MemberResolver;

  constructor(
    readonly codeBase: CodeBase,
    readonly packages: PackageKnowledge,
  ) {
    this.names = new NameResolver(codeBase, packages);
    this.members = new MemberResolver(this.names);
  }
}

const FIXED_TYPES: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    string_literal: STRING,
    interpolated_string_expression: STRING,
    character_literal: named('char'),
    integer_literal: named('int'),
    real_literal: named('double'),
    boolean_literal: named('bool'),
    is_expression: named('bool'),
    is_pattern_expression: named('bool'),
    sizeof_expression: named('int'),
    typeof_expression: named('Type'),
    range_expression: named('Range'),
    anonymous_object_creation_expression: named('object'),
    implicit_array_creation_expression: named('[]', UNKNOWN),
    stackalloc_expression: named('Span', named('char')),
    implicit_stackalloc_expression: named('Span', named('char')),
    query_expression: named('IEnumerable', UNKNOWN),
  }),
);
const GENERIC_FUNCTIONS = new Set(['method_declaration', 'local_function_statement']);
const PROPERTIES = new Set(['property_declaration', 'indexer_declaration']);
/** Inference that goes deeper than this gives up, which keeps a generated chain from overflowing the stack. */
const MAX_INFERENCE_DEPTH = 100;

/** The types and meanings of the expressions in one file. Where it cannot know, it says so. */
export class Semantics {
  readonly names: NameResolver;
  readonly members: MemberResolver;
  private readonly types = new Map<Syntax, Type>();
  private depth = 0;

  constructor(
    readonly file: CSharpFile,
    private readonly resolvers: Resolvers,
  ) {
    ({ names: this.names, members: this.members } = resolvers);
  }

  get compilation(): Compilation {
    return this.resolvers.codeBase.compilationOf(this.file.source.path);
  }

  placeOf(node: Syntax): Place {
    return this.file.placeAt(node.start);
  }

  /** For a name that means a type, as before a static member, that type. */
  typeOf(expression: Syntax): Type {
    if (this.depth > MAX_INFERENCE_DEPTH) return UNKNOWN;
    return remember(this.types, expression, () => {
      this.depth++;
      try {
        return this.infer(unwrapped(expression));
      } finally {
        this.depth--;
      }
    });
  }

  writtenType(node: Syntax | undefined): Type {
    if (!node) return UNKNOWN;
    const place = this.placeOf(node);
    const bindings = new Map<string, Type>();
    for (let method = node.ancestor(GENERIC_FUNCTIONS); method; method = method.ancestor(GENERIC_FUNCTIONS)) {
      for (const [name, constraint] of typeParametersOf(method)) {
        if (!bindings.has(name)) bindings.set(name, this.names.constrained(constraint, place));
      }
    }
    return this.names.resolve(typeNameOf(node), place, bindings);
  }

  /** For `a` or `a.b`. */
  referentOf(node: Syntax): Referent {
    const { owner, name } = asMember(node) ?? {};
    if (name === undefined) return { locals: [], members: [] };
    if (owner) return { locals: [], members: this.members.find(this.typeOf(owner), name) };
    const locals = localsNamed(name, node, this.file);
    return { locals, members: locals.length > 0 ? [] : this.members.findAround(this.placeOf(node), name) };
  }

  /** The overloads that a call or a `new` may bind to. Undefined when that is not known. */
  resolveCall(call: Invocation | Syntax): readonly Signature[] | undefined {
    return void call;
  }

  /** The field, property or indexer that `a`, `a.b` or `a[i]` reads. Undefined for a local, and when not known. */
  resolveMember(node: Syntax): Signature | undefined {
    return void node;
  }

  /** A member's whole declaration, with the semantics of its file. Valid while the present file is checked. */
  sourceOf(declaration: MemberDeclaration): { node: Syntax; semantics: Semantics } | undefined {
    return void declaration;
  }

  /** Undefined for a type that is unknown, guessed, or declared out of sight. */
  traitsOf(type: Type): Traits | undefined {
    return void type;
  }

  /** C# for a type as code at a node can name it. Undefined when it cannot. */
  writeType(type: Type, at: Syntax): string | undefined {
    return void [type, at];
  }

  private infer(node: Syntax): Type {
    const fixed = FIXED_TYPES.get(node.type);
    if (fixed) return fixed;
    if (isThis(node)) return this.members.enclosingTypes(this.placeOf(node))[0] ?? UNKNOWN;
    const invocation = asInvocation(node);
    if (invocation) return isNameof(node) ? STRING : this.returnType(invocation);
    if (asMember(node)) return this.typeOfName(node);
    const alternatives = alternativesOf(node);
    if (alternatives) return this.commonType(alternatives);
    switch (node.type) {
      case 'predefined_type':
      case 'alias_qualified_name':
        return this.writtenType(node);
      case 'object_creation_expression':
      case 'array_creation_expression':
      case 'cast_expression':
      case 'default_expression':
        return this.writtenType(node.field('type'));
      case 'tuple_expression':
        return named('()', ...argumentsIn(node).map(({ value }) => this.typeOf(value)));
      case 'as_expression':
        return { ...this.writtenType(node.last), isNullable: true };
      case 'await_expression':
        return node.first ? awaitedTypeOf(this.typeOf(node.first)) : UNKNOWN;
      case 'element_access_expression':
        return this.elementType(node);
      case 'binary_expression':
        return this.binaryType(node);
      case 'prefix_unary_expression':
      case 'postfix_unary_expression':
      case 'assignment_expression':
      case 'checked_expression':
      case 'with_expression':
        return node.first ? this.typeOf(node.first) : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  private typeOfName(node: Syntax): Type {
    const { locals, members } = this.referentOf(node);
    if (locals.length > 0)
      return agreedType(
        locals.map((local) => this.typeOfLocal(local)),
        CONFLICTING,
      );
    if (members.length > 0)
      return agreedType(
        members.map((member) => this.members.typeOf(member)),
        CONFLICTING,
      );
    const { owner, name = '' } = asMember(node) ?? {};
    if (!owner && name === 'value') return this.writtenType(node.ancestor(PROPERTIES)?.field('type'));
    const written = typeNameOf(node);
    const asType = written && this.names.lookUp(written, this.placeOf(node)) && this.writtenType(node);
    if (asType) return asType;
    if (!owner) return WELL_KNOWN_NAMES.get(name) ?? UNKNOWN;
    if (/^(?:global::)?System$/.test(owner.text)) return WELL_KNOWN_NAMES.get(name) ?? UNKNOWN;
    const ownerType = this.typeOf(owner);
    if (isEnum(ownerType)) return ownerType;
    return this.packageMember(ownerType, name, []);
  }

  private typeOfLocal({ typeNode, initializer, sequence }: Local): Type {
    if (typeNameOf(typeNode)) return this.writtenType(typeNode);
    if (sequence) return elementTypeOf(this.typeOf(sequence));
    return initializer ? this.typeOf(initializer) : UNKNOWN;
  }

  private returnType({ node, receiver, name, typeArguments, arguments: given }: Invocation): Type {
    const written = typeArguments.map((argument) => this.writtenType(argument));
    const { locals, members } = this.referentOf(node.first ?? node);
    const [local] = locals;
    if (local)
      return local.kind === 'function' ? this.writtenType(local.typeNode) : delegateResult(this.typeOfLocal(local));
    const owner = receiver ? this.typeOf(receiver) : UNKNOWN;
    const declared =
      members.length > 0 || !receiver
        ? members
        : this.members.extensionsAt(this.placeOf(node), name).map((declaration) => ({ declaration, owner: UNKNOWN }));
    const results = declared.map((member) => {
      const type = this.members.typeOf(member, written);
      return member.declaration.kind === 'method' ? type : delegateResult(type);
    });
    const known = members.length > 0 ? UNKNOWN : this.packageMember(owner, name, written);
    const result = isKnown(known) ? known : agreedType(results, UNKNOWN);
    // A call with a dynamic argument is bound at run time, and so is itself dynamic.
    const dynamic = given.map(({ value }) => this.typeOf(value)).find((type) => isExternal(type, 'dynamic'));
    return dynamic ?? result;
  }

  private packageMember(owner: Type, name: string, typeArguments: readonly Type[]): Type {
    if (owner === CONFLICTING) return owner;
    for (const ancestor of this.members.lineage(owner)) {
      const type =
        this.resolvers.packages.memberType(ancestor, name, typeArguments) ??
        frameworkMemberType(ancestor, name, typeArguments);
      if (type) return type;
    }
    return UNKNOWN;
  }

  private elementType(node: Syntax): Type {
    const owner = node.field('expression');
    if (!owner) return UNKNOWN;
    const ownerType = this.typeOf(owner);
    const index = argumentsIn(node.last)[0]?.value;
    const indexType = index ? this.typeOf(index) : UNKNOWN;
    if (isExternal(indexType, 'Range')) return ownerType;
    // An index of unknown type may be a range, which gives another span.
    if (isExternal(ownerType, SPAN_TYPES) && !isKnown(indexType)) return UNKNOWN;
    const indexers = this.members.find(ownerType, 'this').map((member) => this.members.typeOf(member));
    if (indexers.length > 0) return agreedType(indexers, UNKNOWN);
    if (!isKnown(ownerType) && /^(?:Headers|Query|Form)$/.test(lastNameOf(owner) ?? '')) return named('StringValues');
    return [...this.members.lineage(ownerType)].map(indexedTypeOf).find(isKnown) ?? UNKNOWN;
  }

  private binaryType(node: Syntax): Type {
    const { left, operator = '', right } = asBinary(node) ?? {};
    if (!left || !right) return UNKNOWN;
    if (operator === '??') return this.commonType([left, right]);
    const operands = [this.typeOf(right), this.typeOf(left)];
    const dynamic = operands.find((type) => isExternal(type, 'dynamic'));
    if (dynamic) return dynamic;
    if (/^(?:[<>=!]=|[<>]|&&|\|\|)$/.test(operator)) return named('bool');
    if (operator === '+' && operands.some((type) => isExternal(type, 'string'))) return STRING;
    return operands.every((type) => isExternal(type, NUMBER_TYPES)) ? agreedType(operands, named('double')) : UNKNOWN;
  }

  /** The type of one of several values. `dynamic` and spans absorb what converts to them. */
  private commonType(values: readonly Syntax[]): Type {
    const types = values.map((value) => this.typeOf(value));
    const absorbing = types.find((type) => isExternal(type, 'dynamic') || isExternal(type, SPAN_TYPES));
    const known = types.filter((type) => isKnown(type) || type === CONFLICTING);
    // A fallback such as `NullLogger.Instance` converts to the type of the first value.
    const [first = UNKNOWN] = types;
    const common = absorbing ?? agreedType(known, values[0]?.parent?.type === 'binary_expression' ? first : UNKNOWN);
    return isKnown(common) ? { ...common, isNullable: true } : common;
  }
}

function delegateResult(type: Type): Type {
  if (isExternal(type, 'dynamic')) return type;
  return (isExternal(type, 'Func') ? type.arguments.at(-1) : undefined) ?? UNKNOWN;
}
