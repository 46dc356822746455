import type { Resolvers, Semantics } from '../csharp/semantics/semantics.js';
import { fullNameOf, isExternal, isKnown, STRING, type Type } from '../csharp/semantics/types.js';
import { type Invocation, lastNameOf } from '../csharp/syntax/expressions.js';
import { remember } from '../source/memo.js';
import { rolesIn } from './argument-roles.js';
import { LOG_METHODS } from './libraries/index.js';
import { DOUBTS, type LogCall, type Suspect, type Verdict } from './log-call.js';
import { importsOtherLogger, judgeReceiver, looksLikeLogger, type Receiver } from './receiver.js';
import { isExceptionType } from './value-kinds.js';
import { bind, operandOf } from './wrappers/binding.js';
import type { WrapperLoggers } from './wrappers/listed.js';
import { extensionMethods, memberMethods, ownerOf, type OwnMethod } from './wrappers/own-methods.js';
import { asWrapperCall, noParamsArray, type OwnCall } from './wrappers/wrapper-call.js';
import { Wrappers } from './wrappers/wrappers.js';

const judges = new WeakMap<Resolvers, CallJudge>();

/** Tells where a call goes: to a library, to a wrapper of the team's own, or elsewhere. */
export class CallJudge {
  readonly wrappers: Wrappers;

  private constructor(resolvers: Resolvers, listed: WrapperLoggers) {
    this.wrappers = new Wrappers(resolvers, listed, (call, semantics) => this.judge(call, semantics));
  }

  /** The one judge of a run. */
  static of(resolvers: Resolvers, listed: WrapperLoggers): CallJudge {
    return remember(judges, resolvers, () => new CallJudge(resolvers, listed));
  }

  judge(invocation: Invocation, semantics: Semantics): Verdict {
    if (!this.wrappers.mayLog(invocation.name, semantics)) return { cause: 'not-a-log-method' };
    const judged = judgeReceiver(invocation, semantics, this.wrappers.listed);
    const receiver = typeof judged === 'string' ? undefined : judged;
    const own = this.ownCall(invocation, receiver, semantics);
    if (own.bound.length > 0) return judgeOwnCall(own, receiver, semantics);
    return typeof judged === 'string' ? { cause: judged } : judgeLibraryCall(own, judged, semantics);
  }

  private ownCall(invocation: Invocation, receiver: Receiver | undefined, semantics: Semantics): OwnCall {
    const { node, typeArguments } = invocation;
    const extensions = yieldsToExtensions(invocation, receiver, semantics)
      ? extensionMethods(invocation, semantics)
      : [];
    const methods = [...memberMethods(invocation, semantics), ...extensions].filter(
      ({ declaration }) => typeArguments.length === 0 || typeArguments.length === declaration.typeParameters.size,
    );
    const operands = methods.length > 0 ? invocation.arguments.map((each) => operandOf(each, semantics)) : [];
    return {
      invocation,
      methods,
      bound: bind(methods, operands, semantics),
      forwardingOf: ({ declaration }) => this.wrappers.forwardingAt(declaration, node, invocation.receiver, semantics),
    };
  }
}

/**
 * Microsoft's methods are extension methods too, and lose to one that is nearer or has no `params`. A logger's own
 * method loses only a call that it cannot take.
 */
function yieldsToExtensions(call: Invocation, receiver: Receiver | undefined, semantics: Semantics): boolean {
  if (!receiver || receiver.basis === 'evidence') return true;
  const { library, type, isWrapper } = receiver;
  if (isWrapper) return type.symbol !== undefined;
  if (library.extensionClass) return type.name !== library.extensionClass;
  const first = call.arguments[call.name === library.levelMethod ? 1 : 0];
  const firstType = first ? semantics.typeOf(first.value) : STRING;
  const isExpected = isExternal(firstType, 'string') || /Culture|Provider/.test(firstType.name);
  return isKnown(firstType) && !isExpected && !isExceptionType(firstType, semantics);
}

function judgeLibraryCall(own: OwnCall, receiver: Receiver, semantics: Semantics): Verdict {
  const { invocation, methods } = own;
  const roles = rolesIn(invocation, receiver, semantics);
  if (typeof roles === 'string') return { cause: roles };
  const { flaw, ...sorted } = roles;
  const obstacleToValues = (types: readonly Type[]): string | undefined => {
    if (methods.length === 0) return undefined;
    const leading = sorted.leading.map((each) => operandOf(each, semantics));
    return bind(methods, [...leading, ...[STRING, ...types].map((type) => ({ type }))], semantics).length > 0
      ? `With these arguments the call could go to the repository's own ${invocation.name} method. Check which one is meant, and rewrite it by hand.`
      : undefined;
  };
  return {
    call: {
      ...sorted,
      invocation,
      receiver,
      library: receiver.library,
      isConditional: invocation.name.startsWith('Conditional'),
      isOwnMethod: false,
      takesArray: true,
      takesNull: true,
      doubt: receiver.isDoubtful ? DOUBTS.receiver : flaw && DOUBTS[flaw],
      obstacleToValues,
    },
  };
}

function judgeOwnCall(own: OwnCall, receiver: Receiver | undefined, semantics: Semantics): Verdict {
  const { invocation, bound } = own;
  const isSure = bound.every((method) => method.isSure);
  const isLoggerName = looksLikeLogger(invocation.receiver && lastNameOf(invocation.receiver));
  const isCommonName = LOG_METHODS.includes(invocation.name);
  if (!isSure && !receiver && !isLoggerName && isCommonName) return { cause: 'no-evidence' };

  const call = asWrapperCall(own, semantics);
  if (call) {
    // On a receiver whose type is out of sight, a method of its own would win over the extension method.
    const isLikely = receiver
      ? !receiver.isDoubtful && receiver.library === call.library
      : isLoggerName && !isCommonName && !importsOtherLogger(invocation.node, semantics);
    if (!isSure && !isLikely) return { call: withDoubt(call, DOUBTS.receiver) };
    // With values, the library's extension method of the same name may become as good a match.
    const hasRival = receiver?.library.extensionClass && !call.takesArray && bound.some((each) => each.isExtension);
    return { call: hasRival ? withDoubt(call, DOUBTS.overload) : call };
  }
  if (receiver?.isWrapper) {
    // The settings list the type, but this method of it takes no template.
    const listed = judgeLibraryCall(own, receiver, semantics);
    const hasParams = bound.some(({ parameters }) => parameters.at(-1)?.isParams);
    return listed.call
      ? { call: withDoubt(listed.call, hasParams ? DOUBTS.listed : noParamsArray(invocation)) }
      : listed;
  }
  const suspects = bound.flatMap((method) => suspectOf(method, own, semantics) ?? []);
  const unproved = suspects.find(({ mayForward }) => mayForward);
  if (unproved) return { cause: 'unproved-wrapper', suspect: unproved };
  return { cause: bound.some((each) => each.isExtension) ? 'own-extension' : 'own-method', suspect: suspects[0] };
}

function withDoubt(call: LogCall, doubt: string): LogCall {
  return { ...call, doubt: call.doubt ?? doubt };
}

function suspectOf(method: OwnMethod, { forwardingOf }: OwnCall, semantics: Semantics): Suspect | undefined {
  const { kind, library } = forwardingOf(method);
  const typeName = fullNameOf(ownerOf(method.declaration, semantics));
  return library && { typeName, library, mayForward: kind === 'may-forward' };
}
