import type { MemberDeclaration } from '../../declarations/member-declarations.js';
import { type Argument, asInvocation, asMember, type Invocation } from '../../syntax/expressions.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { isWrite } from '../../syntax/variable.js';
import type { Semantics } from '../semantics.js';
import { implementationsOf } from '../symbols/implementations.js';
import { isGuardName, isNamedForEffect, isReadingLibraryMethod, isWellKnownQuery } from './pure-methods.js';
import { CREATIONS, effectsIn, isOverridable, isOwnVariable, PurityCheck } from './purity.js';
import { changesOnlyScratch } from './scratch-objects.js';

/**
 * Whether code shows a side effect: it writes state, awaits, or calls something for its effect. Showing none is enough
 * for a value to stay where it runs. It is no proof, so only `onlyComputes` may allow a value to change its place.
 */

export interface Effect {
  /** The call, `new`, `await` or write in the expression itself. */
  readonly node: Syntax;
  /** False where some of the code that it runs could not be read. */
  readonly isSeen: boolean;
}

/** A method's code, with the semantics of its file. */
interface Source {
  readonly node: Syntax;
  readonly semantics: Semantics;
}

/** An effect is `likely` where only a method's name tells of it. Code that is `unread` tells nothing. */
type Outcome = 'none' | 'seen' | 'likely' | 'unread';

/** How many calls deep the repository's methods are followed. */
const MAX_DEPTH = 4;
const NEW_OBJECTS = kindSet(...CREATIONS, 'with_expression');

/** The first effect in an expression. */
export function shownEffectOf(expression: Syntax, semantics: Semantics): Effect | undefined {
  const search = new EffectSearch();
  for (const node of effectsIn(expression)) {
    const outcome = search.inExpression(node, semantics);
    if (outcome !== 'none') return { node, isSeen: outcome === 'seen' };
  }
  return undefined;
}

class EffectSearch {
  private readonly visited = new Set<Syntax>();

  inExpression(node: Syntax, semantics: Semantics): Outcome {
    if (new PurityCheck(semantics, undefined).isHarmless(node)) return 'none';
    const call = asInvocation(node);
    if (!call) return NEW_OBJECTS.has(node.type) || node.type === 'invocation_expression' ? 'unread' : 'seen';
    if (call.arguments.some(({ value }) => isWrite(value))) return 'seen';
    const own = this.ofCall(call, semantics, 0);
    return own === 'none' ? firstOf(call.arguments, ({ value }) => this.ofPassedFunction(value, semantics)) : own;
  }

  /** A lambda's code is part of the expression. That of a method group or a delegate is elsewhere. */
  private ofPassedFunction(argument: Syntax, semantics: Semantics): Outcome {
    if (argument.type === 'lambda_expression') return 'none';
    const sources = sourcesNamedBy(argument, semantics);
    if (sources.length > 0) return this.inBodies(sources, 0);
    return semantics.traitsOf(semantics.typeOf(argument))?.isDelegate === true ? 'unread' : 'none';
  }

  private ofCall(call: Invocation, semantics: Semantics, depth: number): Outcome {
    const signatures = semantics.resolveCall(call);
    if (signatures?.every(({ declaration }) => !declaration))
      return signatures.every(isReadingLibraryMethod) ? 'none' : 'unread';
    const sources = signatures
      ? signatures.flatMap(({ declaration }) => (declaration ? sourcesOf(declaration, call.receiver, semantics) : []))
      : possibleSources(call, semantics);
    if (sources.length > 0) return this.inBodies(sources, depth);
    return !signatures && call.receiver && isWellKnownQuery(call.name) ? 'none' : 'unread';
  }

  private inBodies(sources: readonly Source[], depth: number): Outcome {
    const readable = sources.filter(({ node }) => !node.hasError && node.field('body'));
    if (readable.length === 0 || depth >= MAX_DEPTH) return 'unread';
    return firstOf(readable, (source) => this.inBody(source, depth + 1));
  }

  private inBody({ node: method, semantics }: Source, depth: number): Outcome {
    const body = method.field('body');
    if (!body || this.visited.has(method)) return 'none';
    this.visited.add(method);
    const check = new PurityCheck(semantics, method);
    const writesOut = ({ value }: Argument): boolean =>
      value.type !== 'declaration_expression' && isWrite(value) && !isOwnVariable(value, method, semantics);
    return firstOf(effectsIn(body), (node) => {
      if (NEW_OBJECTS.has(node.type) || check.isHarmless(node)) return 'none';
      const call = asInvocation(node);
      // `Unsafe.AsPointer(ref value)` and its like only give another view of a variable.
      const mayWrite = call !== undefined && !/^As[A-Z]/.test(call.name) && call.arguments.some(writesOut);
      if (changesOnlyScratch(node, method, semantics)) return 'none';
      if (node.type !== 'invocation_expression' || mayWrite) return 'seen';
      const outcome = call ? this.ofCall(call, semantics, depth) : 'unread';
      return outcome === 'unread' ? byItsUse(node, call?.name ?? '') : outcome;
    });
  }
}

function firstOf<Item>(items: readonly Item[], judge: (item: Item) => Outcome): Outcome {
  for (const item of items) {
    const outcome = judge(item);
    if (outcome !== 'none') return outcome;
  }
  return 'none';
}

/** For a call in a method's body that cannot be followed. One whose result is dropped is there for its effect. */
function byItsUse({ parent }: Syntax, name: string): Outcome {
  const isDiscarded = parent?.type === 'assignment_expression' && parent.first?.text === '_';
  const isDropped =
    isDiscarded || parent?.type === 'expression_statement' || parent?.parent?.field('returns')?.text === 'void';
  if (isDropped) return isGuardName(name) || name === 'TryParse' ? 'none' : 'seen';
  return isNamedForEffect(name) ? 'likely' : 'none';
}

/** For a call whose overload, or whose receiver's type, is not known. */
function possibleSources({ node, name, receiver }: Invocation, semantics: Semantics): Source[] {
  const named = node.first ? sourcesNamedBy(node.first, semantics) : [];
  if (named.length > 0 || !receiver) return named;
  return semantics.members
    .extensionsAt(semantics.placeOf(node), name)
    .flatMap((each) => semantics.sourceOf(each) ?? []);
}

/** The local function or the repository's methods that `a` or `a.b` names. */
function sourcesNamedBy(name: Syntax, semantics: Semantics): Source[] {
  const { locals, members } = semantics.referentOf(name);
  return [
    ...locals.flatMap(({ kind, nameNode: { parent } }) =>
      kind === 'function' && parent ? { node: parent, semantics } : [],
    ),
    ...members.flatMap(({ declaration }) =>
      declaration.kind === 'method' ? sourcesOf(declaration, asMember(name)?.owner, semantics) : [],
    ),
  ];
}

function sourcesOf(method: MemberDeclaration, receiver: Syntax | undefined, semantics: Semantics): Source[] {
  const base = (receiver && semantics.typeOf(receiver).symbol?.name) ?? method.place.owner?.name;
  const methods = [method, ...(isOverridable(method) && base ? implementationsOf(method, base, semantics) : [])];
  return methods.flatMap((each) => semantics.sourceOf(each) ?? []);
}
