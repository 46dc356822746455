import { named, type PackageKnowledge, type Type, UNKNOWN } from '../csharp/semantics/types.js';
import { wordSet } from '../source/word-set.js';

const EXTENSIONS = 'Microsoft.Extensions.Logging';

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
const SERILOG_FACTORIES = wordSet('Logger None ForContext CreateLogger CreateBootstrapLogger');
const NLOG_FACTORIES = wordSet('GetLogger GetCurrentClassLogger CreateNullLogger WithProperty WithProperties');

function memberType(owner: Type, member: string, typeArguments: readonly Type[]): Type | undefined {
  if (owner.symbol) return undefined;
  const namespace = owner.namespace ?? '';
  if (namespace.startsWith('Serilog')) {
    if (SERILOG_FACTORIES.has(member)) return SERILOG_LOGGER;
    // Every step of a configuration chain leads back to the configuration.
    return owner.name === 'LoggerConfiguration' ? owner : undefined;
  }
  if (namespace.startsWith('NLog')) {
    if (NLOG_FACTORIES.has(member)) return NLOG_LOGGER;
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
