import type { Compilation } from '../../csharp/declarations/compilation.js';
import type { Repository } from '../../workspace/repository.js';

/** All that the rules know of a logging library. No field is optional, so the compiler lists what a new one must answer. */
export interface Library {
  /** As the options name it. */
  readonly name: string;
  readonly title: string;

  // Recognising its calls.
  readonly namespace: string;
  /** Matches the packages that bring the library with them. */
  readonly packages: RegExp;
  /** The full names of the types that the logging methods are called on. */
  readonly loggerTypes: ReadonlySet<string>;
  readonly methods: ReadonlySet<string>;
  /** The one of them that takes the level as its first argument. */
  readonly levelMethod: string;
  /** Those of them that no other well-known logger has. */
  readonly distinctiveMethods: ReadonlySet<string>;
  /** Those methods say "logger" whatever their receiver is called. */
  readonly methodsNameTheLogger: boolean;
  /** Matches a level argument that tells this library from the others. */
  readonly distinctiveLevel: RegExp | undefined;
  /** The class of the logging methods, if they are extension methods. Those need a `using`, and lose to nearer ones. */
  readonly extensionClass: string | undefined;
  /** The static class that logs with no logger at hand. */
  readonly staticLogger: string | undefined;
  /** Its logger may have a type argument, as in `ILogger<T>`. */
  readonly hasGenericLogger: boolean;

  // Its overloads.
  /** What may stand between the level and the message, in order, by parameter name. */
  readonly leadingParameters: readonly string[];
  /** Its level method also takes `(level, eventId, state, exception, formatter)`, whose state is no template. */
  readonly hasStateOverload: boolean;
  /** A logging method also takes any one value, or a function that makes the text, in place of a message. */
  readonly takesValueAsMessage: boolean;
  /** Whether a logger of this type has `(message, exception)`. Undefined when that cannot be told. */
  hasExceptionLastOverload(loggerType: string, compilation: Compilation): boolean | undefined;

  // Its templates.
  /** Why it would not understand a named hole in this project, as a reason for a reviewer. */
  refusalOfTemplates(compilation: Compilation, repository: Repository): string | undefined;
  /** Properties that the library, or one behind it, sets itself. */
  readonly reservedNames: ReadonlySet<string>;
  /** `{1} {0}` takes its values by number, and not from left to right. */
  readonly bindsNumbersByIndex: boolean;
  /** `{A} {A}` is content with one value. */
  readonly sharesValueOfRepeatedName: boolean;
  /** It reads a message as a template even when no value follows, so that `{{` prints as `{`. */
  readonly parsesMessageWithoutValues: boolean;
  /** A template that is malformed, or has more holes than values, throws when it is logged. */
  readonly throwsOnBadTemplate: boolean;
  /** `{Total, 5}` is a hole in spite of the space. */
  readonly allowsSpaceInAlignment: boolean;
  /** Whether `{http.route}` is a hole in this project. */
  capturesDottedNames(compilation: Compilation): boolean;
  /** With only numbered holes it prints as `String.Format` does, and with a named one in its own way. */
  readonly printsNumberedHolesPlainly: boolean;
  /** It hands its templates to a provider, which may be another of the libraries. */
  readonly isFacade: boolean;
  /** The format that keeps it from putting a string in quotes. Undefined where there is none, or no need. */
  readonly unquotedFormat: string | undefined;
  /** Whether it would put a string in quotes in this project, were there no such format. */
  quotesStrings(compilation: Compilation): boolean;
  /** Its outputs show those quotes unless they are set up not to. */
  readonly quotesInUsualOutputs: boolean;
  /** The culture in which it formats numbers and dates. */
  readonly culture: 'invariant' | 'current';
  /** It turns any value but a primitive, date, Guid or enum to text before it looks at the format. */
  readonly formatsOnlyScalars: boolean;
  /** The .NET SDK's logging analyzers, such as CA2017, check its calls. */
  readonly hasAnalyzers: boolean;

  // Its scopes.
  /** How a fix opens a scope. Undefined where none should. */
  readonly scope: ScopeSupport | undefined;
  readonly contextMethods: readonly ContextMethod[];
}

/** A method that puts properties on other events than its own. */
export interface ContextMethod {
  readonly name: string;
  /** The full name of its static class. Undefined for a method of the logger. */
  readonly staticClass: string | undefined;
  /** One property by name and value, or a state: a template with its values, or an object that holds properties. */
  readonly takes: 'property' | 'state';
  /** A scope that must be disposed, or another logger. */
  readonly returns: 'scope' | 'logger';
}

/** How code puts properties on all the events that follow. */
export type ScopeSupport = { readonly method: string } &
  /** A method of the logger takes all the properties at once. */
  (
    | { readonly kind: 'logger' }
    /** A method of a static class takes one property, by name and value. */
    | { readonly kind: 'context'; readonly namespace: string; readonly className: string }
  );

export function unreserved(name: string, { reservedNames }: Library): string {
  return reservedNames.has(name) ? `${name}Value` : name;
}
