import { wordSet } from '../../core/wording.js';
import type { Library } from './library.js';

const BEFORE_4_2 = /^\W*(?:[0-3]\.|4\.[01](?!\d))/;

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
  takesValueAsMessage: false,
  hasStateOverload: false,
  hasExceptionLastOverload: () => false,

  refusalOfTemplates: () => undefined,
  reservedNames: wordSet('SourceContext'),
  bindsNumbersByIndex: true,
  sharesValueOfRepeatedName: true,
  parsesMessageWithoutValues: true,
  throwsOnBadTemplate: false,
  allowsSpaceInAlignment: false,
  capturesDottedNames: (compilation) => !compilation.versionsOf('Serilog').some((each) => BEFORE_4_2.test(each)),
  printsNumberedHolesPlainly: false,
  isFacade: false,
  unquotedFormat: 'l',
  quotesStrings: () => true,
  quotesInUsualOutputs: false,
  culture: 'invariant',
  formatsOnlyScalars: true,
  hasAnalyzers: false,

  scope: {
    kind: 'context',
    namespace: 'Serilog.Context',
    className: 'LogContext',
    method: 'PushProperty',
  },
  contextMethods: [
    { name: 'PushProperty', staticClass: 'Serilog.Context.LogContext', takes: 'property', returns: 'scope' },
    { name: 'ForContext', staticClass: undefined, takes: 'property', returns: 'logger' },
  ],
};
