import { named, type PackageKnowledge, type Type, UNKNOWN, wordSet } from '../../csharp/semantics/types.js';

export const LIBRARY_NAMES = ['microsoft', 'serilog', 'nlog'] as const;
export type LibraryName = (typeof LIBRARY_NAMES)[number];

export interface Library {
  readonly name: LibraryName;
  readonly title: string;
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
  /** What may stand between the level and the message, in order, by parameter name. */
  readonly leadingParameters: readonly string[];
  /** Properties that the library, or one behind it, sets itself. */
  readonly reservedNames: ReadonlySet<string>;
}

const EXTENSIONS = 'Microsoft.Extensions.Logging';
const MICROSOFT_LEVELS = 'LogTrace LogDebug LogInformation LogWarning LogError LogCritical';

export const MICROSOFT: Library = {
  name: 'microsoft',
  title: EXTENSIONS,
  namespace: EXTENSIONS,
  packages: /^Microsoft\.(?:Extensions\.(?:Logging|Hosting)|AspNetCore)\b/i,
  loggerTypes: wordSet(`
    ${EXTENSIONS}.ILogger ${EXTENSIONS}.Logger ${EXTENSIONS}.LoggerExtensions
    ${EXTENSIONS}.Abstractions.NullLogger ${EXTENSIONS}.Testing.FakeLogger`),
  methods: wordSet(`${MICROSOFT_LEVELS} Log`),
  levelMethod: 'Log',
  distinctiveMethods: wordSet(MICROSOFT_LEVELS),
  leadingParameters: ['eventId', 'exception'],
  reservedNames: wordSet('EventId SourceContext Scope OriginalFormat'),
};

export const SERILOG: Library = {
  name: 'serilog',
  title: 'Serilog',
  namespace: 'Serilog',
  packages: /(?:^|\.)Serilog(?:\.|$)/i,
  loggerTypes: wordSet('Serilog.ILogger Serilog.Log Serilog.Core.Logger'),
  methods: wordSet('Verbose Debug Information Warning Error Fatal Write'),
  levelMethod: 'Write',
  distinctiveMethods: wordSet('Information'),
  leadingParameters: ['exception'],
  reservedNames: wordSet('SourceContext'),
};

export const NLOG: Library = {
  name: 'nlog',
  title: 'NLog',
  namespace: 'NLog',
  packages: /^NLog(?:\.|$)/i,
  loggerTypes: wordSet('NLog.ILogger NLog.Logger NLog.NullLogger'),
  methods: wordSet('Trace Debug Info Warn Error Fatal ConditionalTrace ConditionalDebug Log'),
  levelMethod: 'Log',
  distinctiveMethods: wordSet('ConditionalTrace ConditionalDebug'),
  leadingParameters: ['exception', 'formatProvider'],
  reservedNames: new Set(),
};

export const LIBRARIES: readonly Library[] = [MICROSOFT, SERILOG, NLOG];
export const LOG_METHODS: readonly string[] = [...new Set(LIBRARIES.flatMap(({ methods }) => [...methods]))];
export const SCOPE_METHODS: readonly string[] = ['BeginScope', 'PushProperty'];

export function unreserved(name: string, { reservedNames }: Library): string {
  return reservedNames.has(name) ? `${name}Value` : name;
}

/** Other packages' loggers, which share type or method names with the three libraries. */
export const OTHER_LOGGERS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    'Akka.Event': [],
    'Amazon.Lambda.Core': [],
    'Amazon.Runtime.Internal.Util': ['ILogger', 'Logger'],
    'Android.Util': ['Log'],
    'AWS.Lambda.Powertools.Logging': ['Logger'],
    'BenchmarkDotNet.Loggers': ['ILogger'],
    BepInEx: [],
    'BepInEx.Logging': ['Logger'],
    'Castle.Core.Logging': ['ILogger', 'NullLogger'],
    'Common.Logging': ['LogManager'],
    log4net: ['LogManager'],
    'log4net.Core': ['ILogger'],
    'Microsoft.Build.Framework': ['ILogger'],
    'Microsoft.Build.Utilities': ['Logger'],
    'NuGet.Common': ['ILogger', 'NullLogger'],
    'ServiceStack.Logging': ['LogManager'],
    Splat: ['ILogger'],
    UnityEngine: ['ILogger', 'Logger', 'Debug'],
    Verse: ['Log'],
  }),
);

function typeIn(namespace: string, name: string): Type {
  return { ...named(name), namespace };
}

const MICROSOFT_LOGGER = typeIn(EXTENSIONS, 'ILogger');
const SERILOG_LOGGER = typeIn('Serilog', 'ILogger');
const NLOG_LOGGER = typeIn('NLog', 'Logger');

function memberType(owner: Type, member: string, typeArguments: readonly Type[]): Type | undefined {
  if (owner.symbol) return undefined;
  const namespace = owner.namespace ?? '';
  if (namespace.startsWith('Serilog')) {
    if (/^(?:Logger|None|ForContext|CreateLogger|CreateBootstrapLogger)$/.test(member)) return SERILOG_LOGGER;
    // Every step of a configuration chain leads back to the configuration.
    return owner.name === 'LoggerConfiguration' ? owner : undefined;
  }
  if (namespace.startsWith('NLog')) {
    if (/^(?:Get(?:CurrentClass)?Logger|CreateNullLogger|WithPropert(?:y|ies))$/.test(member)) return NLOG_LOGGER;
    return /^Log(?:Manager|Factory)$/.test(owner.name) ? typeIn('NLog', 'LogFactory') : undefined;
  }
  if (namespace.startsWith(EXTENSIONS)) {
    if (member === 'CreateLogger') return { ...MICROSOFT_LOGGER, arguments: typeArguments };
    return member === 'Instance' || member === 'Create' ? owner : undefined;
  }
  if (owner.name === 'WebApplication' && member === 'Logger') return MICROSOFT_LOGGER;
  // Whatever comes from another logging package is that package's own.
  if (OTHER_LOGGERS.has(namespace)) return owner.name === 'Debug' ? UNKNOWN : typeIn(namespace, 'ILog');
  return member === 'ForContext' && owner.name === '?' ? SERILOG_LOGGER : undefined;
}

export const LOGGING_PACKAGES: PackageKnowledge = {
  types: new Map([
    ...OTHER_LOGGERS,
    ...Object.entries({
      [EXTENSIONS]: [
        ...wordSet(
          'ILogger ILogger<> Logger<> ILoggerFactory ILoggerProvider LoggerFactory LoggerExtensions LogLevel EventId',
        ),
      ],
      [`${EXTENSIONS}.Abstractions`]: ['NullLogger', 'NullLogger<>', 'NullLoggerFactory'],
      [`${EXTENSIONS}.Testing`]: ['FakeLogger', 'FakeLogger<>'],
      Serilog: ['ILogger', 'Log', 'LoggerConfiguration'],
      'Serilog.Core': ['Logger'],
      'Serilog.Context': ['LogContext'],
      NLog: ['ILogger', 'Logger', 'NullLogger', 'LogManager', 'LogFactory'],
    }),
  ]),
  memberType,
};
