import type { Semantics } from '../../csharp/semantics/semantics.js';
import { looksLikeLogger } from '../../csharp/semantics/types/guesses.js';
import { CONFLICTING, fullNameOf, isKnown, type Type, UNKNOWN } from '../../csharp/semantics/types/type.js';
import { type Invocation, lastNameOf } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { LIBRARIES } from '../libraries/index.js';
import type { Library } from '../libraries/library.js';
import { isExpectation } from '../mocks.js';
import { listedExtensions, listedLibrary, type WrapperLoggers } from '../wrappers/listed.js';
import { OTHER_LOGGERS } from './package-types.js';

/** Which library a call goes to. */
export interface Receiver {
  readonly library: Library;
  readonly type: Type;
  /** It may be another logger, so no fix can be trusted. */
  readonly isUncertain: boolean;
  /** The call goes to a method of the team's own, which forwards to the library. */
  readonly isWrapper: boolean;
  /**
   * What says so: the receiver's declared type or, where the repository does not declare it, the evidence around it; for a wrapper,
   * the `wrapperLoggers` setting, the method's body or its attribute.
   */
  readonly basis: 'type' | 'evidence' | 'setting' | 'body' | 'attribute';
}

/** No library has the method, the receiver is known to be something else, or nothing says that it is a logger. */
export type ReceiverDismissal = 'not-a-log-method' | 'other-type' | 'no-evidence';

/** Packages whose loggers have `Error` and `Warn` too, and take no message template. ASP.NET Boilerplate uses Castle's. */
const SAME_METHOD_NAMES = /^(?:log4net|Common\.Logging|Castle\.(?:Windsor|LoggingFacility)|Abp\b)/i;

/** Undefined for a call that is not one of the three libraries'. */
export function identifyReceiver(
  call: Invocation,
  semantics: Semantics,
  wrappers: WrapperLoggers,
): Receiver | undefined {
  const receiver = classifyReceiver(call, semantics, wrappers);
  return typeof receiver === 'string' ? undefined : receiver;
}

export function classifyReceiver(
  call: Invocation,
  semantics: Semantics,
  wrappers: WrapperLoggers,
): Receiver | ReceiverDismissal {
  const candidates = LIBRARIES.filter(({ methods }) => methods.has(call.name));
  const [anyCandidate] = candidates;
  if (!anyCandidate) return 'not-a-log-method';
  const type = call.receiver ? typeOfReceiver(call.receiver, semantics) : staticallyImportedLogger(call, semantics);
  if (!type) return 'other-type';
  const found = { type, isUncertain: false, isWrapper: false, basis: 'type' } as const;
  if (type === CONFLICTING) return { ...found, library: anyCandidate, isUncertain: true };
  const wrapped = listedLibrary(type, call.node, semantics, wrappers);
  if (wrapped) return { ...found, library: wrapped, isWrapper: true, basis: 'setting' };
  const library = libraryOf(type, semantics);
  if (library) {
    if (!candidates.includes(library)) {
      const extended = listedExtensions(call.node, semantics, wrappers);
      return extended ? { ...found, library: extended, isWrapper: true, basis: 'setting' } : 'not-a-log-method';
    }
    return { ...found, library, isUncertain: mayBeInherited(call, type, library, semantics) };
  }
  if (isKnown(type) && !isUnplacedLogger(type)) return 'other-type';
  const classification = weighEvidence(call, type, candidates, semantics);
  return classification ? { ...found, ...classification, basis: 'evidence' } : 'no-evidence';
}

/** NLog's `Logger` has no static methods, so that name before a call is a member of a base class from a package. */
function typeOfReceiver(receiver: Syntax, semantics: Semantics): Type {
  const type = semantics.typeOf(receiver);
  const library = !type.symbol && receiver.text === type.name ? libraryOf(type, semantics) : undefined;
  if (!library || [library.staticLogger, library.extensionClass].includes(type.name)) return type;
  const { locals, members } = semantics.referentOf(receiver);
  return locals.length + members.length === 0 &&
    hasBaseFromPackage(receiver, semantics) &&
    mayHaveOtherLogger(receiver, semantics)
    ? UNKNOWN
    : type;
}

/** The library whose logger a type is, or derives from. */
export function libraryOf(type: Type, semantics: Semantics): Library | undefined {
  for (const ancestor of semantics.members.lineage(type)) {
    const library = LIBRARIES.find(({ loggerTypes }) => !ancestor.symbol && loggerTypes.has(fullNameOf(ancestor)));
    if (library) return library;
  }
  return undefined;
}

/** An `ILogger` that no `using` accounts for. */
export function isUnplacedLogger({ name, symbol, namespace }: Type): boolean {
  return (name === 'ILogger' || name === 'Logger') && !symbol && namespace === undefined;
}

/** `Information(...)` after `using static Serilog.Log`. */
function staticallyImportedLogger({ node, nameNode }: Invocation, semantics: Semantics): Type | undefined {
  const imported = semantics.names.staticImportsAt(semantics.placeOf(node));
  const logger = imported.find((type) => libraryOf(type, semantics)?.staticLogger !== undefined);
  if (!logger || hasBaseFromPackage(node, semantics)) return undefined;
  const { locals, members } = semantics.referentOf(nameNode);
  return locals.length + members.length === 0 ? logger : undefined;
}

/** A bare `Log` may be the member of a base class from another logging package, which would hide Serilog's class. */
function mayBeInherited(
  { node, receiver }: Invocation,
  type: Type,
  { staticLogger }: Library,
  semantics: Semantics,
): boolean {
  if (type.name !== staticLogger || receiver?.text !== staticLogger) return false;
  return hasBaseFromPackage(node, semantics) && mayHaveOtherLogger(node, semantics);
}

function mayHaveOtherLogger(node: Syntax, semantics: Semantics): boolean {
  return importsOtherLogger(node, semantics) || semantics.compilation.references(SAME_METHOD_NAMES);
}

function hasBaseFromPackage(node: Syntax, semantics: Semantics): boolean {
  const isForeignClass = ({ symbol, name }: Type): boolean => !symbol && !/^I[A-Z]/.test(name);
  return semantics.members
    .enclosingTypes(semantics.placeOf(node))
    .some((type) => semantics.members.isA(type, isForeignClass));
}

export function importsOtherLogger(node: Syntax, semantics: Semantics): boolean {
  return semantics.names.namespacesAt(semantics.placeOf(node)).some((namespace) => OTHER_LOGGERS.has(namespace));
}

/** Where the repository lacks the declaration: usings, packages, the names in the call, and the repository's methods of that name. */
function weighEvidence(
  call: Invocation,
  type: Type,
  candidates: readonly Library[],
  semantics: Semantics,
): Pick<Receiver, 'library' | 'isUncertain'> | undefined {
  const receiverName = call.receiver && lastNameOf(call.receiver);
  // A guess at the type counts for as much as a name does. It never picks the library.
  const isGuessed = type.guess !== undefined && libraryOf(type.guess, semantics) !== undefined;
  const isLoggerName = isKnown(type) || isGuessed || looksLikeLogger(receiverName);
  if (!isLoggerName && !mayBeRenamedLogger(call)) return undefined;

  const { compilation } = semantics;
  const namespaces = semantics.names.namespacesAt(semantics.placeOf(call.node));
  const imported = candidates.filter(({ namespace }) => namespaces.includes(namespace));
  const hasRival = importsOtherLogger(call.node, semantics);
  if (imported.length === 0 && (hasRival || !isLoggerName)) return undefined;
  const hasNamesake = compilation
    .watchedMethods(call.name)
    .some(
      ({ modifiers, parameters }) =>
        !modifiers.includes('private') && parameters[0]?.isThis !== true && parameters.length > 0,
    );
  const isContested = hasRival || hasNamesake || !isLoggerName;

  const [onlyImport] = imported;
  if (onlyImport) {
    const sharesNames = !onlyImport.distinctiveMethods.has(call.name) && compilation.references(SAME_METHOD_NAMES);
    return { library: onlyImport, isUncertain: isContested || sharesNames || imported.length > 1 };
  }
  const generic = type.arguments.length === 1 && candidates.find(({ hasGenericLogger }) => hasGenericLogger);
  if (generic) return { library: generic, isUncertain: isContested };
  const distinctive = candidates.find(({ distinctiveMethods }) => distinctiveMethods.has(call.name));
  if (compilation.projects.length === 0) {
    const library = distinctive ?? likelyInSnippet(call, candidates, semantics);
    const [anyCandidate] = candidates;
    if (library) return { library, isUncertain: isContested };
    return anyCandidate && !hasNamesake ? { library: anyCandidate, isUncertain: true } : undefined;
  }
  // In a project the usings are known, and without one neither Microsoft's extension methods nor a type can be named.
  const referenced = candidates.find((library) => !library.extensionClass && compilation.references(library.packages));
  if (!referenced || isKnown(type)) return undefined;
  return { library: referenced, isUncertain: isContested || referenced !== distinctive };
}

/** `x.LogError(...)` says logger by the method's name, unless it tells a mock what to expect. */
function mayBeRenamedLogger(call: Invocation): boolean {
  const isTelling = LIBRARIES.some((each) => each.methodsNameTheLogger && each.distinctiveMethods.has(call.name));
  return isTelling && !isExpectation(call);
}

/** With no project, and no using that could bring another logger. */
function likelyInSnippet(call: Invocation, candidates: readonly Library[], semantics: Semantics): Library | undefined {
  const place = semantics.placeOf(call.node);
  const harmless = ['', 'System', place.scope.name.split('.')[0]];
  if (!semantics.names.namespacesAt(place).every((namespace) => harmless.includes(namespace.split('.')[0])))
    return undefined;
  const level = call.arguments[0]?.value.text ?? '';
  return (
    candidates.find(({ staticLogger }) => staticLogger !== undefined && staticLogger === call.receiver?.text) ??
    candidates.find(({ distinctiveLevel }) => distinctiveLevel?.test(level))
  );
}
