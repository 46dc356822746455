import type { Resolvers, Semantics } from '../../csharp/semantics/semantics.js';
import { looksLikeLogger } from '../../csharp/semantics/types/guesses.js';
import { fullNameOf, isExternal, isKnown, STRING, type Type } from '../../csharp/semantics/types/type.js';
import { type Invocation, lastNameOf } from '../../csharp/syntax/expressions.js';
import { LOG_METHODS } from '../libraries/index.js';
import { isExceptionType } from '../values/value-kinds.js';
import type { WrapperLoggers } from '../wrappers/listed.js';
import {
  extensionMethods,
  memberMethods,
  methodsTaking,
  methodsTakingTemplate,
  ownerOf,
  type OwnMethod,
} from '../wrappers/own-methods.js';
import { asWrapperCall, noParamsArray, type OwnCall } from '../wrappers/wrapper-call.js';
import { Wrappers } from '../wrappers/wrappers.js';
import { rolesIn } from './argument-roles.js';
import { type Classification, type LogCall, type OwnLogger, REFUSALS } from './log-call.js';
import { classifyReceiver, importsOtherLogger, type Receiver } from './receiver.js';

/** Tells where a call goes: to a library, to a wrapper of the team's own, or elsewhere. */
export class CallClassifier {
  readonly wrappers: Wrappers;

  constructor(resolvers: Resolvers, listed: WrapperLoggers) {
    this.wrappers = new Wrappers(resolvers, listed, (call, semantics) => this.classify(call, semantics));
  }

  /** All files of a run share one, so that each wrapper is read once. */
  static of(resolvers: Resolvers, listed: WrapperLoggers): CallClassifier {
    return resolvers.facts.about(listed, newClassifier);
  }

  classify(invocation: Invocation, semantics: Semantics): Classification {
    if (!this.wrappers.mayLog(invocation.name, semantics)) return { cause: 'not-a-log-method' };
    const classified = classifyReceiver(invocation, semantics, this.wrappers.listed);
    const receiver = typeof classified === 'string' ? undefined : classified;
    const own = this.ownCall(invocation, receiver, semantics);
    if (own.bound.length > 0) return classifyOwnCall(own, receiver, semantics);
    return typeof classified === 'string' ? { cause: classified } : classifyLibraryCall(own, classified, semantics);
  }

  private ownCall(invocation: Invocation, receiver: Receiver | undefined, semantics: Semantics): OwnCall {
    const { node, typeArguments } = invocation;
    const extensions = yieldsToExtensions(invocation, receiver, semantics)
      ? extensionMethods(invocation, semantics)
      : [];
    const methods = [...memberMethods(invocation, semantics), ...extensions].filter(
      ({ declaration }) => typeArguments.length === 0 || typeArguments.length === declaration.typeParameters.size,
    );
    return {
      invocation,
      methods,
      bound: methods.length > 0 ? methodsTaking(methods, invocation.arguments, semantics) : [],
      forwardingOf: ({ declaration }) => this.wrappers.forwardingAt(declaration, node, invocation.receiver, semantics),
    };
  }
}

function newClassifier(listed: WrapperLoggers, resolvers: Resolvers): CallClassifier {
  return new CallClassifier(resolvers, listed);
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

function classifyLibraryCall(own: OwnCall, receiver: Receiver, semantics: Semantics): Classification {
  const { invocation, methods } = own;
  const roles = rolesIn(invocation, receiver, semantics);
  if (typeof roles === 'string') return { cause: roles };
  const { flaw, ...sorted } = roles;
  const refusalOfValues = (types: readonly Type[]): string | undefined =>
    methodsTakingTemplate(methods, sorted.leading, types, semantics).length > 0
      ? `With these arguments the call could go to the repository's own ${invocation.name} method. Check which one is meant, and rewrite it by hand.`
      : undefined;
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
      refusal: receiver.isUncertain ? REFUSALS.receiver : flaw && REFUSALS[flaw],
      refusalOfValues,
    },
  };
}

function classifyOwnCall(own: OwnCall, receiver: Receiver | undefined, semantics: Semantics): Classification {
  const { invocation, bound } = own;
  const isSure = bound.every((method) => method.isSure);
  const isLoggerName = looksLikeLogger(invocation.receiver && lastNameOf(invocation.receiver));
  const isCommonName = LOG_METHODS.includes(invocation.name);
  if (!isSure && !receiver && !isLoggerName && isCommonName) return { cause: 'no-evidence' };

  const call = asWrapperCall(own, semantics);
  if (call) {
    // On a receiver whose type is unknown, a method of its own would win over the extension method.
    const isLikely = receiver
      ? !receiver.isUncertain && receiver.library === call.library
      : isLoggerName && !isCommonName && !importsOtherLogger(invocation.node, semantics);
    if (!isSure && !isLikely) return { call: withRefusal(call, REFUSALS.receiver) };
    // With values, the library's extension method of the same name may become as good a match.
    const hasRival = receiver?.library.extensionClass && !call.takesArray && bound.some((each) => each.isExtension);
    return { call: hasRival ? withRefusal(call, REFUSALS.overload) : call };
  }
  if (receiver?.isWrapper) {
    // The settings list the type, but this method of it takes no template.
    const listed = classifyLibraryCall(own, receiver, semantics);
    const hasParams = bound.some(({ parameters }) => parameters.at(-1)?.isParams);
    return listed.call
      ? { call: withRefusal(listed.call, hasParams ? REFUSALS.listed : noParamsArray(invocation)) }
      : listed;
  }
  const ownLoggers = bound.flatMap((method) => ownLoggerOf(method, own, semantics) ?? []);
  const unproved = ownLoggers.find(({ mayForward }) => mayForward);
  if (unproved) return { cause: 'unproved-wrapper', ownLogger: unproved };
  return { cause: bound.some((each) => each.isExtension) ? 'own-extension' : 'own-method', ownLogger: ownLoggers[0] };
}

function withRefusal(call: LogCall, refusal: string): LogCall {
  return { ...call, refusal: call.refusal ?? refusal };
}

function ownLoggerOf(method: OwnMethod, { forwardingOf }: OwnCall, semantics: Semantics): OwnLogger | undefined {
  const { kind, library } = forwardingOf(method);
  const typeName = fullNameOf(ownerOf(method.declaration, semantics));
  return library && { typeName, library, mayForward: kind === 'may-forward' };
}
