import { wordSet } from '../../core/wording.js';
import type { Library } from './library.js';

const NAMESPACE = 'Microsoft.Extensions.Logging';
const LEVEL_METHODS = 'LogTrace LogDebug LogInformation LogWarning LogError LogCritical';

export const MICROSOFT: Library = {
  name: 'microsoft',
  title: NAMESPACE,

  namespace: NAMESPACE,
  // Microsoft.Extensions.Hosting, Microsoft.AspNetCore.Mvc and their like.
  packages: /^Microsoft\.(?:Extensions\.(?:Logging|Hosting)|AspNetCore)\b/i,
  loggerTypes: wordSet(`
    ${NAMESPACE}.ILogger ${NAMESPACE}.Logger ${NAMESPACE}.LoggerExtensions
    ${NAMESPACE}.Abstractions.NullLogger ${NAMESPACE}.Testing.FakeLogger`),
  methods: wordSet(`${LEVEL_METHODS} Log`),
  levelMethod: 'Log',
  distinctiveMethods: wordSet(LEVEL_METHODS),
  methodsNameTheLogger: true,
  // LogLevel.Warning, where NLog has LogLevel.Warn.
  distinctiveLevel: /^LogLevel\.(?:Information|Warning|Critical|Trace|Debug|Error)$/,
  extensionClass: 'LoggerExtensions',
  staticLogger: undefined,
  hasGenericLogger: true,

  leadingParameters: ['eventId', 'exception'],
  takesValueAsMessage: false,
  hasStateOverload: true,
  hasExceptionLastOverload: () => false,

  refusalOfTemplates: () => undefined,
  reservedNames: wordSet('EventId SourceContext Scope OriginalFormat'),
  bindsNumbersByIndex: false,
  sharesValueOfRepeatedName: false,
  parsesMessageWithoutValues: false,
  throwsOnBadTemplate: true,
  allowsSpaceInAlignment: true,
  capturesDottedNames: () => true,
  printsNumberedHolesPlainly: false,
  isFacade: true,
  unquotedFormat: undefined,
  quotesStrings: () => false,
  quotesInUsualOutputs: false,
  culture: 'invariant',
  formatsOnlyScalars: false,
  hasAnalyzers: true,

  scope: { kind: 'logger', method: 'BeginScope' },
  contextMethods: [{ name: 'BeginScope', staticClass: undefined, takes: 'state', returns: 'scope' }],
};
