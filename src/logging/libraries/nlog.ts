import { wordSet } from '../../core/wording.js';
import type { Compilation } from '../../csharp/declarations/compilation.js';
import { consultText } from '../../workspace/files/file-tree.js';
import type { Repository } from '../../workspace/repository.js';
import type { Library } from './library.js';

export const NLOG: Library = {
  name: 'nlog',
  title: 'NLog',

  namespace: 'NLog',
  packages: /^NLog(?:\.|$)/i,
  loggerTypes: wordSet('NLog.ILogger NLog.ILoggerBase NLog.Logger NLog.NullLogger'),
  methods: wordSet('Trace Debug Info Warn Error Fatal ConditionalTrace ConditionalDebug Log'),
  levelMethod: 'Log',
  distinctiveMethods: wordSet('ConditionalTrace ConditionalDebug'),
  methodsNameTheLogger: false,
  distinctiveLevel: undefined,
  extensionClass: undefined,
  staticLogger: undefined,
  hasGenericLogger: false,

  leadingParameters: ['exception', 'formatProvider'],
  takesValueAsMessage: true,
  hasStateOverload: false,
  hasExceptionLastOverload,

  refusalOfTemplates,
  reservedNames: new Set(),
  bindsNumbersByIndex: true,
  sharesValueOfRepeatedName: false,
  parsesMessageWithoutValues: false,
  throwsOnBadTemplate: false,
  allowsSpaceInAlignment: true,
  capturesDottedNames: () => true,
  printsNumberedHolesPlainly: true,
  isFacade: false,
  unquotedFormat: 'l',
  quotesStrings,
  quotesInUsualOutputs: true,
  culture: 'current',
  formatsOnlyScalars: false,
  hasAnalyzers: false,

  scope: undefined,
  contextMethods: [
    { name: 'PushProperty', staticClass: 'NLog.ScopeContext', takes: 'property', returns: 'scope' },
    { name: 'PushProperties', staticClass: 'NLog.ScopeContext', takes: 'state', returns: 'scope' },
    { name: 'PushNestedState', staticClass: 'NLog.ScopeContext', takes: 'state', returns: 'scope' },
    { name: 'SetScoped', staticClass: 'NLog.MappedDiagnosticsLogicalContext', takes: 'property', returns: 'scope' },
    { name: 'PushScopeProperty', staticClass: undefined, takes: 'property', returns: 'scope' },
    { name: 'PushScopeProperties', staticClass: undefined, takes: 'state', returns: 'scope' },
    { name: 'PushScopeNested', staticClass: undefined, takes: 'state', returns: 'scope' },
    { name: 'WithProperty', staticClass: undefined, takes: 'property', returns: 'logger' },
    { name: 'WithProperties', staticClass: undefined, takes: 'state', returns: 'logger' },
  ],
};

/** `NLog.config`, `nlog.prod.json` and `App.exe.nlog`. */
const OWN_FILES = /nlog[^/]*\.(?:config|json)|[^/]*\.nlog/;
const HOST_FILES = /(?:app|web)\.config|appsettings\.json/;
const CONFIGURATION_FILES = new RegExp(`(?:^|/)(?:${OWN_FILES.source}|${HOST_FILES.source})$`, 'i');
const TEMPLATES_OFF = /parseMessageTemplates["'\s]*[=:]\s*["']?false/i;

function refusalOfTemplates(compilation: Compilation, repository: Repository): string | undefined {
  if (compilation.versionsOf('NLog').some((version) => /^\W*(?:[0-3]\.|4\.[0-4](?!\d))/.test(version))) {
    return 'NLog understands named placeholders only from version 4.5. Upgrade it, then run again.';
  }
  return repository.facts.get(switchesTemplatesOff)
    ? "NLog's configuration sets parseMessageTemplates to false. Remove that setting, then run again."
    : undefined;
}

function switchesTemplatesOff({ paths, tree }: Repository): boolean {
  const configurations = paths.filter((path) => CONFIGURATION_FILES.test(path));
  tree.prefetch?.(configurations);
  return configurations.some((path) => TEMPLATES_OFF.test(consultText(tree, path)));
}

function majorVersions(compilation: Compilation): number[] {
  return compilation.versionsOf('NLog').map((version) => Number(/^[[(]?(\d+)/.exec(version)?.[1]));
}

/** It stopped in 6.0. A version that is not known may be older. */
function quotesStrings(compilation: Compilation): boolean {
  const majors = majorVersions(compilation);
  return majors.length === 0 || !majors.every((major) => major >= 6);
}

/** The interfaces have that overload in every version, and `Logger` before 5.0. */
function hasExceptionLastOverload(loggerType: string, compilation: Compilation): boolean | undefined {
  if (loggerType === 'ILogger' || loggerType === 'ILoggerBase') return true;
  const majors = majorVersions(compilation);
  if (majors.length === 0) return undefined;
  if (majors.every((major) => major < 5)) return true;
  return loggerType === 'Logger' && majors.every((major) => major >= 5) ? false : undefined;
}
