import { covers } from '../../../core/source-file.js';
import type { MemberDeclaration } from '../../declarations/member-declarations.js';
import { asInvocation, asMember, type Invocation, isIncrement, isNameof, unwrapped } from '../../syntax/expressions.js';
import type { Local } from '../../syntax/locals.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { variableOf } from '../../syntax/variable.js';
import type { Semantics } from '../semantics.js';
import type { Signature } from '../symbols/member-signatures.js';
import { isExternal } from '../types/type.js';
import { isPureLibraryMethod } from './pure-methods.js';

/**
 * Whether an expression is known only to compute its value, so that it may run at another time. A call is judged by the
 * method that it resolves to.
 */

export const CREATIONS = kindSet('object_creation_expression', 'implicit_object_creation_expression');
/** These only hold what is inside them. */
const CONTAINERS = kindSet(
  'array_creation_expression',
  'implicit_array_creation_expression',
  'anonymous_object_creation_expression',
);
const OTHER_EFFECTS = kindSet('invocation_expression', 'with_expression', 'await_expression', 'assignment_expression');
const MAY_HAVE_EFFECT = /[(=]|\+\+|--|\b(?:new|await)\b/;
const OVERRIDABLE = ['virtual', 'abstract', 'override'];
const ENUMERABLE = 'System.Linq.Enumerable';

const purityByMethod = (): Map<MemberDeclaration, boolean> => new Map();

/** Every call, `new`, `await`, `++`, `--` and assignment in an expression. */
export function effectsIn(expression: Syntax): Syntax[] {
  if (!MAY_HAVE_EFFECT.test(expression.text)) return [];
  const isEffect = (node: Syntax): boolean =>
    CREATIONS.has(node.type) || CONTAINERS.has(node.type) || OTHER_EFFECTS.has(node.type) || isIncrement(node);
  return [...expression.descendants((node) => !isNameof(node))].filter((node) => isEffect(node) && !isNameof(node));
}

export function onlyComputes(expression: Syntax, semantics: Semantics): boolean {
  return effectsIn(expression).every((node) => isHarmlessEffect(node, semantics));
}

/** For one of the nodes that `effectsIn` gives, leaving aside those inside it. */
export function isHarmlessEffect(node: Syntax, semantics: Semantics): boolean {
  return new PurityCheck(semantics, undefined).isHarmless(node);
}

/** Reads a property of the repository whose getter has code of its own. */
export function runsGetter(expression: Syntax, semantics: Semantics): boolean {
  for (const node of expression.descendants((each) => !isNameof(each))) {
    const isRead = asMember(node) && !(node.parent?.type === 'member_access_expression' && node.parent.last === node);
    if (isRead && semantics.referentOf(node).members.some(({ declaration }) => declaration.isComputed)) return true;
  }
  return false;
}

/** Another body than its own may run. */
export function isOverridable({ modifiers, place }: MemberDeclaration): boolean {
  return place.owner?.keyword === 'interface' || OVERRIDABLE.some((modifier) => modifiers.includes(modifier));
}

/** A local or a parameter of a method that is no `ref`. An `out` parameter is judged where it is passed. */
export function isOwnVariable(target: Syntax, method: Syntax, semantics: Semantics): boolean {
  const [local] = semantics.referentOf(target).locals;
  return local !== undefined && covers(method, local.nameNode.start) && !variableOf(local, semantics.file).hasAlias;
}

export class PurityCheck {
  /** @param method The one whose body is being judged. It may change its own locals, and the objects that it made. */
  constructor(
    private readonly semantics: Semantics,

    private readonly method: Syntax | undefined,
  ) {}

  isHarmless(node: Syntax): boolean {
    if (CONTAINERS.has(node.type)) return true;
    if (CREATIONS.has(node.type)) return this.isPlainCreation(node);
    const call = asInvocation(node);
    if (call) return this.isPureCall(call);
    const isWrite = node.type === 'assignment_expression' || isIncrement(node);
    return isWrite && (node.parent?.type === 'initializer_expression' || this.isOwn(node.first));
  }

  private isPlainCreation(node: Syntax): boolean {
    if (this.method && node.parent?.type.startsWith('throw_')) return true;
    return this.semantics.resolveCall(node)?.every((each) => !each.declaration && isPureLibraryMethod(each)) ?? false;
  }

  private isPureCall(call: Invocation): boolean {
    const signatures = this.semantics.resolveCall(call);
    if (!signatures) return this.isObjectMethod(call);
    const passesOnlyLambdas = call.arguments.every(({ value }) => !this.isOpaqueFunction(value));
    return passesOnlyLambdas && signatures.every((signature) => this.isPureMethod(signature, call));
  }

  /** `GetType` and `ToString` only compute on any receiver, unless an extension method of the repository takes the call. */
  private isObjectMethod({ node, name, receiver, arguments: given }: Invocation): boolean {
    if (name === 'GetType' && given.length === 0) return true;
    if (name !== 'ToString' || !receiver) return false;
    return given.length === 0 || this.semantics.members.extensionsAt(this.semantics.placeOf(node), name).length === 0;
  }

  private isPureMethod(signature: Signature, call: Invocation): boolean {
    const { declaration, declaringType, name } = signature;
    if (declaration) {
      if (signature.parameters.some(({ isByReference }) => isByReference)) return false;
      if (name === 'ToString') return !this.writesState(declaration);
      return !isOverridable(declaration) && this.hasPureBody(declaration);
    }
    if (this.isOwnObject(call.receiver) && /^System\.(?:Text\.|Collections\.|Span$)/.test(declaringType)) return true;
    if (declaringType === ENUMERABLE && !this.method && !this.runsOverCollection(call)) return false;
    return isPureLibraryMethod(signature);
  }

  /** A query over anything else may run a database query, or use up a stream. */
  private runsOverCollection({ receiver }: Invocation): boolean {
    return receiver !== undefined && this.isCollection(receiver);
  }

  /** A collection or a query over one, also by way of a variable that is never given another value. */
  private isCollection(sequence: Syntax): boolean {
    const source = unwrapped(sequence);
    const traits = this.semantics.traitsOf(this.semantics.typeOf(source));
    if (traits && (!traits.isLazySequence || isExternal(this.semantics.typeOf(source), 'IGrouping'))) return true;
    // The step before is judged in its own turn.
    if (this.semantics.resolveCall(source)?.[0]?.declaringType === ENUMERABLE) return true;
    const [local] = this.semantics.referentOf(source).locals;
    if (!local?.initializer || local.initializer.end > source.start) return false;
    const { isReassigned, hasUnparsedUse } = variableOf(local, this.semantics.file);
    if (isReassigned || hasUnparsedUse) return false;
    return this.isCollection(local.initializer) && effectsIn(local.initializer).every((node) => this.isHarmless(node));
  }

  /** A delegate or a method group, whose code is not in sight as a lambda's is. */
  private isOpaqueFunction(argument: Syntax): boolean {
    if (argument.type === 'lambda_expression') return false;
    const { locals, members } = this.semantics.referentOf(argument);
    return (
      locals.some(({ kind }) => kind === 'function') ||
      members.some(({ declaration }) => declaration.kind === 'method') ||
      this.semantics.traitsOf(this.semantics.typeOf(argument))?.isDelegate === true
    );
  }

  private hasPureBody(declaration: MemberDeclaration): boolean {
    const purity = declaration.place.file.facts.get(purityByMethod);
    const known = purity.get(declaration);
    if (known !== undefined) return known;
    // A method that leads back to itself is not followed.
    purity.set(declaration, false);
    const source = this.semantics.sourceOf(declaration);
    const body = source?.node.hasError === false ? source.node.field('body') : undefined;
    if (!source || !body) return false;
    const check = new PurityCheck(source.semantics, source.node);
    const isPure = effectsIn(body).every((node) => check.isHarmless(node)) && !runsGetter(body, source.semantics);
    purity.set(declaration, isPure);
    return isPure;
  }

  /** A hole calls `ToString` anyway, so one of the repository's counts unless it is seen to change something. */
  private writesState(declaration: MemberDeclaration): boolean {
    const source = this.semantics.sourceOf(declaration);
    const body = source?.node.field('body');
    if (!source || !body) return false;
    const check = new PurityCheck(source.semantics, source.node);
    return effectsIn(body).some(
      (node) => (node.type === 'assignment_expression' || isIncrement(node)) && !check.isHarmless(node),
    );
  }

  private isOwn(target: Syntax | undefined): boolean {
    if (!target || !this.method) return false;
    if (target.type === 'element_access_expression') return this.isOwnObject(target.first);
    return isOwnVariable(target, this.method, this.semantics);
  }

  /** `builder` in `var builder = new StringBuilder()`, and what a chain of calls on it gives. */
  private isOwnObject(receiver: Syntax | undefined): boolean {
    let root = receiver;
    while (root && asInvocation(root)?.name.startsWith('Append')) root = asInvocation(root)?.receiver;
    if (!root || !this.method) return false;
    const [local] = this.semantics.referentOf(root).locals;
    return local ? keepsNewObject(local, this.method, this.semantics) : isNewObject(root);
  }
}

/** A local of a method that starts with a new object, and is never given another. */
export function keepsNewObject(local: Local, method: Syntax, { file }: Semantics): boolean {
  const isNew = local.initializer !== undefined && isNewObject(local.initializer);
  return isNew && covers(method, local.nameNode.start) && !variableOf(local, file).isReassigned;
}

function isNewObject({ type }: Syntax): boolean {
  return (
    CREATIONS.has(type) || CONTAINERS.has(type) || type === 'collection_expression' || type === 'stackalloc_expression'
  );
}
