import * as z from 'zod/mini';
import { UsageError } from '../core/errors.js';
import { expressionKey } from '../logging/naming/expression-names.js';
import type { RuleSettings } from '../logging/rule-settings.js';
import { RULE_NAMES, RULES } from '../rules/index.js';
import type { Exclusions } from '../workspace/files/exclusions.js';
import { type FileTree, folderOf } from '../workspace/files/file-tree.js';
import { describeIssue, type Options, OPTIONS_SCHEMA } from './options.js';
import { readTeamSettings } from './team-settings.js';

const RULE_SETS: Readonly<Record<string, readonly string[]>> = {
  recommended: RULES.filter((rule) => rule.isRecommended).map(({ name }) => name),
  all: RULE_NAMES,
};
const DEFAULT_SCOPE_KEYS = ['UserId', 'TransactionId', 'TransferId', 'VerificationId', 'SessionId', 'Id'];

export interface Settings extends RuleSettings {
  /** The names of the rules that are on. */
  readonly rules: ReadonlySet<string>;
  /** The rules of `recommended` also run on test projects. */
  readonly includeTests: boolean;
  /** The team's globs and then those given, each list with the tree path of the folder that they are relative to. */
  readonly exclusions: readonly Exclusions[];
  /** The tree path of the team's settings file, if there is one. */
  readonly file: string | undefined;
}

/** Flags or inputs as the user typed them. One that was not given is undefined. */
export type GivenOptions = { readonly [Key in keyof Options]?: unknown };

/**
 * The defaults, then the team's settings file, then what was given. Lists add up.
 * @param root The scanned folder, as a path of the tree.
 * @throws UsageError
 */
export function loadSettings(tree: FileTree, root: string, given: GivenOptions): Settings {
  const own = checkOptions(given);
  const { team, file } = readTeamSettings(tree, root);
  const rules = rulesOn([team, own]);
  // A run that --only narrows must still write the names that the team's usual run accepts.
  const usualRules = new Set([...rules, ...rulesOn([team, { ...own, only: undefined }])]);
  return {
    file,
    rules,
    conventions: new Set(RULES.flatMap(({ name, enforces }) => (usualRules.has(name) && enforces) || [])),
    includeTests: own.includeTests ?? team.includeTests ?? false,
    logFramework: own.logFramework ?? team.logFramework ?? 'auto',
    sideEffects: own.sideEffects ?? team.sideEffects ?? 'auto',
    maxRisk: own.maxRisk ?? team.maxRisk ?? 'medium',
    handlerPattern: new RegExp(`^(?:${own.handlerPattern ?? team.handlerPattern ?? 'Handle|HandleAsync'})$`),
    scopeKeys: own.scopeKeys ?? team.scopeKeys ?? DEFAULT_SCOPE_KEYS,
    serilogFormatter: own.serilogFormatter ?? team.serilogFormatter,
    exclusions: [
      { folder: folderOf(file ?? ''), globs: team.exclude ?? [] },
      { folder: root, globs: own.exclude ?? [] },
    ],
    wrapperLoggers: new Map(
      Object.entries(team.wrapperLoggers ?? {}).map(([type, library]) => [type.replace(/<.*/, ''), library]),
    ),
    propertyNames: new Map(Object.entries(team.propertyNames ?? {}).map(([code, name]) => [expressionKey(code), name])),
    sensitiveWords: team.sensitiveWords ?? [],
  };
}

/** @param layers Each wins over those before it. */
function rulesOn(layers: readonly Options[]): Set<string> {
  const rules = new Set(RULES.filter((rule) => rule.isOnByDefault).map(({ name }) => name));
  for (const { only = [], enable = [], disable = [], enableHandlerScope } of layers) {
    if (only.length > 0) rules.clear();
    if (enableHandlerScope === true) rules.add('handler-scope');
    if (enableHandlerScope === false) rules.delete('handler-scope');
    for (const rule of [...only, ...enable].flatMap((name) => RULE_SETS[name] ?? name)) rules.add(rule);
    for (const rule of disable) rules.delete(rule);
  }
  return rules;
}

/** @throws UsageError */
export function checkOptions(given: GivenOptions): Options {
  const result = z.safeParse(OPTIONS_SCHEMA, given, { reportInput: true });
  if (result.success) return result.data;
  const descriptions = result.error.issues.map((issue) => {
    const option = String(issue.path[0]).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return describeIssue(issue, option);
  });
  throw new UsageError(descriptions.join(' '));
}
