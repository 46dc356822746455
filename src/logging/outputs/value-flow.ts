import type { MemberDeclaration } from '../../csharp/declarations/member-declarations.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import {
  alternativesOf,
  argumentsIn,
  asInvocation,
  asMember,
  CLOSURES,
  invocationNamedBy,
  nameIn,
  unwrapped,
  withWrappers,
} from '../../csharp/syntax/expressions.js';
import { localsNamed } from '../../csharp/syntax/locals.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { nullTestOf, variableOf } from '../../csharp/syntax/variable.js';
import { type Application, type Call, type Code, siteOf } from './application.js';
import { keyOf } from './output.js';

/** What code does with an object of a library, once variables and the repository's own methods are looked through. */
export type Use =
  /** The node is the call, or else the member access. */
  | (Code & { readonly kind: 'member'; readonly name: string; readonly call: Call | undefined })
  /** It is passed to a method or a constructor that the repository does not declare. The node is that call. */
  | (Code & { readonly kind: 'argument' })
  /** It goes where it cannot be followed. */
  | (Code & { readonly kind: 'lost' });

interface Method extends Code {
  readonly isExtension: boolean;
}

const FUNCTIONS = kindSet(...CLOSURES, 'method_declaration', 'property_declaration');
const PASS_THEIR_VALUE_ON = kindSet('conditional_expression', 'switch_expression', 'cast_expression');
const MAX_SOURCE_DEPTH = 8;

/** Follows objects of some types forwards through an application's code. Conditions are not evaluated. */
export class ValueFlow {
  private readonly seen = new Set<string>();

  /** @param types Matches the names of the types, which tell the overloads that can take such an object. */
  constructor(
    private readonly application: Application,
    private readonly types: RegExp,
  ) {}

  /** No use is given twice, so a chain that leads back to its own variable ends. */
  usesOf(value: Code): Use[] {
    const uses: Use[] = [];
    const pending = [value];
    for (let next = pending.shift(); next; next = pending.shift()) {
      const key = `${keyOf(siteOf(next))}-${next.node.end}`;
      if (this.seen.has(key)) continue;
      this.seen.add(key);
      for (const step of this.stepsFrom(next) ?? [{ ...next, kind: 'lost' }]) {
        if ('kind' in step) uses.push(step);
        else pending.push({ node: step.node, semantics: step.semantics });
      }
    }
    return uses;
  }

  /** Undefined where the value cannot be followed. */
  private stepsFrom({ node: inner, semantics }: Code): (Code | Use)[] | undefined {
    const node = withWrappers(inner);
    const { parent } = node;
    if (!parent || parent.hasError) return undefined;
    if (PASS_THEIR_VALUE_ON.has(parent.type)) return [{ node: parent, semantics }];
    switch (parent.type) {
      case 'expression_statement':
      case 'lambda_expression':
        return [];
      case 'switch_expression_arm':
        return parent.parent && [{ node: parent.parent, semantics }];
      case 'member_access_expression':
        return this.throughMember({ node: parent, semantics });
      case 'argument':
        return this.throughArgument({ node: parent, semantics });
      case 'variable_declarator':
      case 'assignment_expression':
        return parent.first?.text === '_' ? [] : parent.first && this.readsOf({ node: parent.first, semantics });
      case 'return_statement':
      case 'arrow_expression_clause':
        return this.callsOf({ node: parent.ancestor(FUNCTIONS) ?? parent, semantics });
      default:
        return nullTestOf(node) === 'is null' || nullTestOf(node) === 'is not null' ? [] : undefined;
    }
  }

  private throughMember({ node, semantics }: Code): (Code | Use)[] | undefined {
    const invocation =
      node.last && invocationNamedBy(node.last.type === 'generic_name' ? (node.last.first ?? node) : node.last);
    const call = invocation && { ...invocation, semantics };
    const own = call ? this.parametersAt(0, undefined, extensionsNamed(call.name, semantics)) : [];
    if (own.length > 0) return readsOfParameters(own);
    return [{ kind: 'member', name: asMember(node)?.name ?? '', call, node: call?.node ?? node, semantics }];
  }

  private throughArgument({ node, semantics }: Code): (Code | Use)[] | undefined {
    const called = node.parent?.parent;
    if (!called) return undefined;
    const given = argumentsIn(node.parent);
    const index = given.findIndex((each) => each.node === node);
    const callee = called.type === 'invocation_expression' ? called.first : undefined;
    const own = (callee ? methodsNamedBy({ node: callee, semantics }) : []).flatMap((method) =>
      this.parametersAt(index + Number(method.isExtension), given[index]?.label, [method]),
    );
    return own.length > 0 ? readsOfParameters(own) : [{ kind: 'argument', node: called, semantics }];
  }

  private parametersAt(index: number, label: string | undefined, methods: readonly Method[]): Code[] {
    return methods.flatMap(({ node, semantics }) => {
      const parameters = parametersOf(node);
      const parameter = label ? parameters.find((each) => each.field('name')?.text === label) : parameters[index];
      const type = parameter?.field('type');
      if (!parameter || !type) return [];
      // The type may be a type parameter, as in `this TBuilder builder`.
      const constraints = node
        .childrenOf('type_parameter_constraints_clause')
        .filter(({ first }) => first?.text === type.text);
      return [type, ...constraints].some(({ text }) => this.types.test(text)) ? { node: parameter, semantics } : [];
    });
  }

  private readsOf({ node, semantics }: Code): Code[] | undefined {
    const { locals, members } = semantics.referentOf(node);
    if (locals.length > 0) return readsOfLocal({ node, semantics });
    const declaration = members[0]?.declaration;
    if (declaration?.kind !== 'field') return undefined;
    return this.application.namesAnywhere(new RegExp(String.raw`\b${declaration.name}\b`)).flatMap((name) => {
      const { parent } = name.node;
      const read = parent?.type === 'member_access_expression' && parent.last === name.node ? parent : name.node;
      const isGivenValue =
        read.parent?.first === read && /^(?:assignment_expression|variable_declarator)$/.test(read.parent.type);
      const isSame = name.semantics.referentOf(read).members[0]?.declaration === declaration;
      return isSame && !isGivenValue ? { ...name, node: read } : [];
    });
  }

  /** What a function returns is the value of each call to it. A callback returns only what it was given to set up. */
  private callsOf({ node, semantics }: Code): Code[] | undefined {
    if (node.type === 'lambda_expression' || node.type === 'anonymous_method_expression') return [];
    const name = node.type === 'property_declaration' ? undefined : node.field('name');
    if (!name) return undefined;
    const own = keyOf(siteOf({ node, semantics }));
    return this.application.namesAnywhere(new RegExp(String.raw`\b${nameIn(name)}\s*[(<]`)).flatMap((mention) => {
      const call = invocationNamedBy(mention.node)?.node;
      const methods = call?.first ? methodsNamedBy({ ...mention, node: call.first }) : [];
      return call && methods.some((method) => keyOf(siteOf(method)) === own) ? { ...mention, node: call } : [];
    });
  }
}

/** The reads of a callback's last parameter, which is the object to set up. Undefined where its body is not known. */
export function readsInCallback({ node: written, semantics }: Code): Code[] | undefined {
  const node = unwrapped(written);
  const functions = CLOSURES.has(node.type) ? [{ node, semantics }] : methodsNamedBy({ node, semantics });
  const parameters = functions.flatMap((each) => {
    const parameter = each.node.child('implicit_parameter') ?? parametersOf(each.node).at(-1);
    return parameter ? { node: parameter, semantics: each.semantics } : [];
  });
  return parameters.length > 0 ? readsOfParameters(parameters) : undefined;
}

/** The argument that is a lambda or names one of the repository's methods. */
export function callbackOf({ arguments: given, semantics }: Call): Code | undefined {
  return given
    .map(({ value }) => ({ node: unwrapped(value), semantics }))
    .findLast((code) => CLOSURES.has(code.node.type) || methodsNamedBy(code).length > 0);
}

export function isOwnMethod({ node, semantics }: Call): boolean {
  return node.first !== undefined && methodsNamedBy({ node: node.first, semantics }).length > 0;
}

/** The expressions that a value may come from, through conditions and through variables that never change. */
export function sourcesOf({ node: written, semantics }: Code, depth = 0): Code[] {
  const node = unwrapped(written);
  const origins =
    alternativesOf(node)?.map((each) => ({ node: each, semantics })) ?? initializerOf({ node, semantics });
  return origins && depth < MAX_SOURCE_DEPTH
    ? origins.flatMap((each) => sourcesOf(each, depth + 1))
    : [{ node, semantics }];
}

/** Undefined for a string that is not constant. */
export function textOf({ node, semantics }: Code): string | undefined {
  return constantText(node, semantics);
}

/** The simple name of the type that a `new` makes. */
export function createdType({ node, semantics }: Code): string | undefined {
  if (node.type === 'implicit_object_creation_expression') {
    const declared = node.parent?.type === 'variable_declarator' ? node.parent.parent?.first : undefined;
    return declared ? asMember(declared)?.name : semantics.typeOf(node).name;
  }
  return node.type === 'object_creation_expression' && node.first ? asMember(node.first)?.name : undefined;
}

/** What is called: a method's name, or the type of a `new`. */
export function calledName(code: Code): string {
  return asInvocation(code.node)?.name ?? createdType(code) ?? '';
}

function initializerOf({ node, semantics }: Code): Code[] | undefined {
  const { locals, members } = semantics.referentOf(node);
  if (locals.length + members.length !== 1) return undefined;
  const [local] = locals;
  if (local) {
    const isFixed = !variableOf(local, semantics.file).isReassigned;
    return local.initializer && isFixed ? [{ node: local.initializer, semantics }] : undefined;
  }
  const declaration = members[0]?.declaration;
  const source = declaration?.kind === 'field' && declaration.isReadOnly ? semantics.sourceOf(declaration) : undefined;
  const declarators = source?.node.child('variable_declaration')?.childrenOf('variable_declarator');
  const initializer = declarators?.find(({ first }) => first?.text === declaration?.name)?.children[1];
  return source && initializer && [{ node: initializer, semantics: source.semantics }];
}

/** Those of the repository's methods that `Name` or `owner.Name` may mean, and whose bodies are sure to be what runs. */
function methodsNamedBy({ node, semantics }: Code): Method[] {
  const { locals, members } = semantics.referentOf(node);
  const functions = locals.flatMap(({ kind, nameNode }) => (kind === 'function' && nameNode.parent) || []);
  if (locals.length > 0) return functions.map((each) => ({ node: each, semantics, isExtension: false }));
  if (members.length > 0) return members.flatMap(({ declaration }) => bodyOf(declaration, false, semantics));
  const member = asMember(node);
  return member?.owner ? extensionsNamed(member.name, semantics) : [];
}

function extensionsNamed(name: string, semantics: Semantics): Method[] {
  return semantics.compilation.extensionMethods(name).flatMap((declaration) => bodyOf(declaration, true, semantics));
}

function bodyOf(declaration: MemberDeclaration, isExtension: boolean, semantics: Semantics): Method[] {
  const isFinal = declaration.kind === 'method' && !declaration.modifiers.includes('virtual');
  const source = isFinal ? semantics.sourceOf(declaration) : undefined;
  return source && (source.node.child('block') ?? source.node.child('arrow_expression_clause'))
    ? [{ ...source, isExtension }]
    : [];
}

function parametersOf(method: Syntax): Syntax[] {
  return method.child('parameter_list')?.childrenOf('parameter') ?? [];
}

function readsOfParameters(parameters: readonly Code[]): Code[] {
  return parameters.flatMap(({ node, semantics }) => readsOfLocal({ node: node.field('name') ?? node, semantics }));
}

function readsOfLocal({ node, semantics }: Code): Code[] {
  return localsNamed(nameIn(node), node, semantics.file)
    .flatMap((local) => variableOf(local, semantics.file).reads)
    .map((read) => ({ node: read, semantics }));
}
