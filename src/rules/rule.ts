import type { Diagnosis, RuleName } from '../source/finding.js';
import type { SourceFile } from '../source/source-file.js';

export const LIBRARY_NAMES = ['microsoft', 'serilog', 'nlog'] as const;

/** The settings that decide what the rules find. */
export interface RuleSettings {
  readonly rules: ReadonlySet<RuleName>;
  readonly logFramework: 'auto' | (typeof LIBRARY_NAMES)[number];
  readonly sideEffects: 'extract' | 'inline';
  readonly maxRisk: 'low' | 'medium';
  /** Matches a whole method name. */
  readonly handlerPattern: RegExp;
  readonly serilogFormatter: string | undefined;
  /** A logger type of the team's own, by simple or full name, and the library that it forwards to. */
  readonly wrapperLoggers: ReadonlyMap<string, (typeof LIBRARY_NAMES)[number]>;
  /** The property name to give an expression, such as `UserId` for `user.Key`. */
  readonly propertyNames: ReadonlyMap<string, string>;
  readonly sensitiveWords: readonly string[];
}

export interface FileDiagnoses {
  readonly source: SourceFile;
  readonly diagnoses: readonly Diagnosis[];
}
