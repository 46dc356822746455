import { definitionOf } from '../../csharp/semantics/reference/table.js';
import { type PackageKnowledge, type Type, typeIn } from '../../csharp/semantics/types/type.js';

/**
 * The namespaces of other packages' loggers, which share type or method names with the three libraries. With each are
 * the types that the type table lacks, as for Unity, whose assemblies are in no package.
 */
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
    'Cake.Core.Diagnostics': [],
    'Castle.Core.Logging': [],
    'Common.Logging': [],
    log4net: [],
    'log4net.Core': [],
    'Microsoft.Build.Framework': [],
    'Microsoft.Build.Utilities': [],
    'NuGet.Common': [],
    'ServiceStack.Logging': ['LogManager'],
    Splat: ['ILogger'],
    UnityEngine: ['ILogger', 'Logger', 'Debug'],
    Verse: ['Log'],
  }),
);

/** For a member that a further package adds, or that the table does not describe. */
function memberType(owner: Type): Type | undefined {
  const { name, namespace = '', symbol } = owner;
  if (symbol) return undefined;
  // Every step of a configuration chain leads back to the configuration, as in `WriteTo.Seq(...)`.
  if (namespace === 'Serilog.Configuration' || (namespace === 'Serilog' && name === 'LoggerConfiguration'))
    return typeIn('Serilog', 'LoggerConfiguration');
  if (namespace === 'NLog.Config' && name === 'ISetupBuilder') return owner;
  // Whatever comes from another logging package is that package's own.
  const isOtherLogger = OTHER_LOGGERS.has(namespace) && name.includes('Log') && !definitionOf(owner);
  return isOtherLogger ? typeIn(namespace, 'ILog') : undefined;
}

export const LOGGING_PACKAGES: PackageKnowledge = { types: OTHER_LOGGERS, memberType };
