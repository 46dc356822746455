import { Facts, remember } from '../../core/memo.js';
import type { CodeBase } from '../declarations/code-base.js';
import type { Compilation } from '../declarations/compilation.js';
import { type MemberDeclaration, typeParametersOf } from '../declarations/member-declarations.js';
import { asMember, type Invocation, unwrapped } from '../syntax/expressions.js';
import type { CSharpFile, Place } from '../syntax/file.js';
import { type Local, localsNamed } from '../syntax/locals.js';
import { kindSet, type Syntax } from '../syntax/syntax.js';
import { typeNameOf } from '../syntax/type-name.js';
import { hasNullableAnnotations } from './flow/nullable-context.js';
import { receiverTypeOf } from './inference/access.js';
import { inferType, liftedByNullTests } from './inference/expression-types.js';
import type { Inference, TypeSystem } from './inference/inference.js';
import { typeOfLocal } from './inference/local-types.js';
import { bindCall, bindExtensionProperty, type Binding } from './overloads/call-binding.js';
import { type Signature, SignatureResolver } from './symbols/member-signatures.js';
import { type Member, MemberResolver } from './symbols/members.js';
import { type Bindings, NameResolver } from './symbols/name-resolver.js';
import { type Traits, traitsOf } from './types/traits.js';
import { agreedType, CONFLICTING, type PackageKnowledge, type Type, UNKNOWN } from './types/type.js';
import { writeType } from './types/write-type.js';

/** What a name in an expression refers to in the repository. Both lists are empty when it is declared elsewhere. */
export interface Referent {
  readonly locals: readonly Local[];
  readonly members: readonly Member[];
}

/** The look-ups that all files share. */
export class Resolvers implements TypeSystem {
  readonly facts: Facts<Resolvers> = new Facts<Resolvers>(this);
  readonly names: NameResolver;
  readonly members: MemberResolver;
  readonly signatures: SignatureResolver;

  constructor(
    readonly codeBase: CodeBase,
    readonly packages: PackageKnowledge,
  ) {
    this.names = new NameResolver(codeBase, packages);
    this.members = new MemberResolver(this.names);
    this.signatures = new SignatureResolver(this.names, this.members);
  }
}

const GENERIC_SCOPES = kindSet('method_declaration', 'local_function_statement', 'extension_declaration');
/** Inference that goes deeper than this gives up, which keeps a generated chain from overflowing the stack. */
const MAX_INFERENCE_DEPTH = 100;

/** The types and meanings of the expressions in one file. Where it cannot know, it says so. */
export class Semantics implements Inference {
  readonly facts: Facts<Semantics> = new Facts<Semantics>(this);
  readonly names: NameResolver;
  readonly members: MemberResolver;
  readonly signatures: SignatureResolver;
  readonly packages: PackageKnowledge;
  private readonly types = new Map<Syntax, Type>();
  private readonly localTypes = new Map<Syntax, Type>();
  private readonly locals = new Map<Syntax, readonly Local[]>();
  private readonly otherFiles = new Map<CSharpFile, Semantics>();
  private depth = 0;

  constructor(
    readonly file: CSharpFile,
    private readonly resolvers: Resolvers,
  ) {
    ({ names: this.names, members: this.members, signatures: this.signatures, packages: this.packages } = resolvers);
  }

  get compilation(): Compilation {
    return this.resolvers.codeBase.compilationOf(this.file.source.path);
  }

  placeOf(node: Syntax): Place {
    return this.file.placeAt(node.start);
  }

  /** For a name that means a type, as before a static member, that type. */
  typeOf(expression: Syntax): Type {
    return this.inferOnce(this.types, expression, () => {
      const node = unwrapped(expression);
      if (node !== expression) return this.typeOf(node);
      const locals = this.localsOf(node);
      if (locals.length === 0) return liftedByNullTests(node, inferType(node, this));
      const types = locals.map((local) =>
        this.inferOnce(this.localTypes, local.nameNode, () => typeOfLocal(local, this)),
      );
      return agreedType(types, CONFLICTING);
    });
  }

  bindingOf(call: Syntax): Binding {
    return this.facts.about(call, bindCall);
  }

  writtenType(node: Syntax | undefined, given?: Bindings): Type {
    if (!node) return UNKNOWN;
    const place = this.placeOf(node);
    const bindings = new Map(given);
    for (let scope = node.ancestor(GENERIC_SCOPES); scope; scope = scope.ancestor(GENERIC_SCOPES)) {
      for (const [name, constraint] of typeParametersOf(scope)) {
        if (!bindings.has(name)) bindings.set(name, this.names.constrained(constraint, place));
      }
    }
    return this.names.resolve(typeNameOf(node), place, bindings);
  }

  /** For `a` or `a.b`. */
  referentOf(node: Syntax): Referent {
    return this.facts.about(node, findReferent);
  }

  localsOf(node: Syntax): readonly Local[] {
    const { owner, name } = asMember(node) ?? {};
    return name === undefined || owner ? [] : remember(this.locals, node, () => localsNamed(name, node, this.file));
  }

  *membersNamedBy(node: Syntax): Generator<readonly Signature[]> {
    const { owner, name } = asMember(node) ?? {};
    if (name === undefined || this.localsOf(node).length > 0) return;
    for (const type of owner ? [receiverTypeOf(owner, this)] : this.members.typesAround(this.placeOf(node))) {
      yield* this.signatures.byLevel(type, name);
    }
  }

  /** The overloads that a call or a `new` may bind to. Undefined when that is not known, and for a local function. */
  resolveCall(call: Invocation | Syntax): readonly Signature[] | undefined {
    const node = 'nameNode' in call ? call.node : call;
    const isLocalFunction = node.first && this.localsOf(node.first).some(({ kind }) => kind === 'function');
    return isLocalFunction ? undefined : signaturesOf(this.bindingOf(node));
  }

  /** The field, property or indexer that `a`, `a.b` or `a[i]` reads. Undefined for a local, and when not known. */
  resolveMember(node: Syntax): Signature | undefined {
    if (node.type === 'element_access_expression') return this.resolveCall(node)?.[0];
    const [members] = this.membersNamedBy(node);
    return (members ?? signaturesOf(bindExtensionProperty(node, this)))?.find(({ kind }) => kind !== 'method');
  }

  /** A member's whole declaration, with the semantics of its file. Valid while the present file is checked. */
  sourceOf({ place: { file }, start }: MemberDeclaration): { node: Syntax; semantics: Semantics } | undefined {
    let node = start === undefined ? undefined : file.syntaxAt(start);
    while (node && node.parent?.type !== 'declaration_list' && node.parent?.type !== 'extension_body')
      node = node.parent;
    const semantics =
      file === this.file ? this : remember(this.otherFiles, file, () => new Semantics(file, this.resolvers));
    return node && { node, semantics };
  }

  /** Undefined for a type that is unknown, guessed, or declared out of sight. */
  traitsOf(type: Type): Traits | undefined {
    return traitsOf(type, this);
  }

  /** C# for a type as code at a node can name it. Undefined when it cannot. */
  writeType(type: Type, at: Syntax): string | undefined {
    return writeType(type, { place: this.placeOf(at), hasAnnotations: hasNullableAnnotations(this, at.start) }, this);
  }

  private inferOnce(known: Map<Syntax, Type>, node: Syntax, infer: () => Type): Type {
    let type = known.get(node);
    if (type || this.depth > MAX_INFERENCE_DEPTH) return type ?? UNKNOWN;
    // Code that does not compile may lead back to itself, as `var a = a` does.
    known.set(node, UNKNOWN);
    this.depth++;
    try {
      known.set(node, (type = infer()));
      return type;
    } finally {
      this.depth--;
    }
  }
}

function findReferent(node: Syntax, semantics: Semantics): Referent {
  const { owner, name } = asMember(node) ?? {};
  const { members } = semantics;
  if (name === undefined) return { locals: [], members: [] };
  if (owner) return { locals: [], members: members.find(semantics.typeOf(owner), name) };
  const locals = semantics.localsOf(node);
  return { locals, members: locals.length > 0 ? [] : members.findAround(semantics.placeOf(node), name) };
}

function signaturesOf({ overloads, isSure }: Binding): Signature[] | undefined {
  return isSure && overloads.length > 0 ? overloads.map(({ signature }) => signature) : undefined;
}
