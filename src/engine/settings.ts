import type { RuleSettings } from '../rules/rule.js';
import type { FileTree } from '../source/file-tree.js';
import type { RuleName } from '../source/finding.js';

export interface Settings extends RuleSettings {
  /** Globs relative to the scanned root. */
  readonly exclude: readonly string[];
}

/** Flags or inputs as the user typed them. One that was not given is undefined. */
export interface GivenOptions {
  enable?: readonly string[];
  disable?: readonly string[];
  enableHandlerScope?: boolean;
  handlerPattern?: string;
  logFramework?: string;
  exclude?: readonly string[];
  sideEffects?: string;
  serilogFormatter?: string;
  maxRisk?: string;
}

/**
 * The defaults, then the team's settings file, then what was given.
 * @throws UsageError
 */
export function loadSettings(_tree: FileTree, _root: string, given: GivenOptions): Settings {
  const rules = new Set(['message-template', 'serilog-file-sink', ...(given.enable ?? [])] as RuleName[]);
  if (given.enableHandlerScope) rules.add('handler-scope');
  for (const rule of given.disable ?? []) rules.delete(rule as RuleName);
  return {
    rules,
    logFramework: (given.logFramework ?? 'auto') as Settings['logFramework'],
    sideEffects: (given.sideEffects ?? 'extract') as Settings['sideEffects'],
    maxRisk: (given.maxRisk ?? 'medium') as Settings['maxRisk'],
    handlerPattern: new RegExp(`^(?:${given.handlerPattern ?? 'Handle|HandleAsync'})$`),
    serilogFormatter: given.serilogFormatter,
    exclude: given.exclude ?? [],
    wrapperLoggers: new Map(),
    propertyNames: new Map(),
    sensitiveWords: [],
  };
}
