export type Convention =
  /** A property name has the one spelling that the repository prefers. */
  | 'one-spelling'
  /** Within an application, a property name has values that a log store can keep in one field. */
  | 'one-type';

/** The settings that decide what the rules find. */
export interface RuleSettings {
  /** Those that the rules which are on enforce. */
  readonly conventions: ReadonlySet<Convention>;
  /** `auto`, or the name of one library. */
  readonly logFramework: string;
  readonly sideEffects: 'auto' | 'extract' | 'inline';
  readonly maxRisk: 'low' | 'medium';
  /** Matches a whole method name. */
  readonly handlerPattern: RegExp;
  /** The members of a command that its handler's scope takes, in order. `*` stands for any letters. */
  readonly scopeKeys: readonly string[];
  readonly serilogFormatter: string | undefined;
  /** A logger type of the team's own, by simple or full name, and the library that it forwards to. */
  readonly wrapperLoggers: ReadonlyMap<string, string>;
  /** The property name to give an expression, such as `UserId` for `user.Key`. */
  readonly propertyNames: ReadonlyMap<string, string>;
  readonly sensitiveWords: readonly string[];
}
