import { wordSet } from '../../source/word-set.js';
import type { Library } from './library.js';

export const SERILOG: Library = {
  name: 'serilog',
  title: 'Serilog',

  namespace: 'Serilog',
  packages: /(?:^|\.)Serilog(?:\.|$)/i,
  loggerTypes: wordSet('Serilog.ILogger Serilog.Log Serilog.Core.Logger'),
  methods: wordSet('Verbose Debug Information Warning Error Fatal Write'),
  levelMethod: 'Write',
  distinctiveMethods: wordSet('Information'),
  methodsNameTheLogger: false,
  distinctiveLevel: undefined,
  extensionClass: undefined,
  staticLogger: 'Log',
  hasGenericLogger: false,

  leadingParameters: ['exception'],
  hasStateOverload: false,
  hasExceptionLastOverload: () => false,

  obstacleToTemplates: () => undefined,
  reservedNames: wordSet('SourceContext'),
  bindsNumbersByIndex: true,
  sharesValueOfRepeatedName: true,
  parsesMessageWithoutValues: true,
  isFacade: false,
  unquotedFormat: 'l',
  quotesStrings: () => true,
  culture: 'invariant',
  formatsOnlyScalars: true,
  hasAnalyzers: false,

  scope: {
    kind: 'context',
    namespace: 'Serilog.Context',
    className: 'LogContext',
    method: 'PushProperty',
    setUp: 'the logger is configured with Enrich.FromLogContext()',
  },
  contextMethods: [
    { name: 'PushProperty', staticClass: 'Serilog.Context.LogContext', takes: 'property', returns: 'scope' },
    { name: 'ForContext', staticClass: undefined, takes: 'property', returns: 'logger' },
  ],
};
