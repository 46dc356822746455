import type { LibraryName } from '../logging/libraries/index.js';
import type { Diagnosis, RuleName } from '../source/finding.js';
import type { SourceFile } from '../source/source-file.js';
import type { RuleContext } from '../rewriting/context.js';

/** The settings that decide what the rules find. */
export interface RuleSettings {
  readonly rules: ReadonlySet<RuleName>;
  readonly logFramework: 'auto' | LibraryName;
  readonly sideEffects: 'extract' | 'inline';
  readonly maxRisk: 'low' | 'medium';
  /** Matches a whole method name. */
  readonly handlerPattern: RegExp;
  readonly serilogFormatter: string | undefined;
  /** A logger type of the team's own, by simple or full name, and the library that it forwards to. */
  readonly wrapperLoggers: ReadonlyMap<string, LibraryName>;
  /** The property name to give an expression, such as `UserId` for `user.Key`. */
  readonly propertyNames: ReadonlyMap<string, string>;
  readonly sensitiveWords: readonly string[];
}

export interface FileDiagnoses {
  readonly source: SourceFile;
  readonly diagnoses: readonly Diagnosis[];
}

/** A rule that reads C#. */
export interface CSharpRule {
  readonly name: RuleName;
  /** It also finds things in files that call no logging method. */
  readonly readsEveryFile?: boolean;
  /** A cheap test of a file's text. It must pass every file in which `check` would find something. */
  mayApply(text: string, settings: RuleSettings): boolean;
  check(context: RuleContext): Diagnosis[];
}
