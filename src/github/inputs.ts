import path from 'node:path';
import * as core from '@actions/core';
import { UsageError } from '../core/errors.js';
import { checkOptions, type GivenOptions } from '../engine/settings.js';
import { isOutside } from '../workspace/files/work-tree.js';

const SCOPES = ['changed-lines', 'changed-files', 'repository'] as const;
export type Scope = (typeof SCOPES)[number];

export interface Inputs {
  /** The scanned folder, as a path of the repository. */
  readonly root: string;
  readonly mode: 'preview' | 'apply';
  readonly applyCommand: string | undefined;
  readonly pullRequest: number | undefined;
  readonly scope: Scope | undefined;
  readonly maxComments: number;
  readonly artifactName: string;
  readonly retentionDays: number | undefined;
  readonly commitMessage: string;
  readonly openPullRequest: boolean;
  readonly failOnFindings: boolean;
  readonly outputDir: string;
  readonly baseline: boolean;
  readonly sarif: boolean;
  readonly html: boolean;
  readonly catalog: boolean;
  readonly options: GivenOptions;
}

/**
 * Inputs that the settings file can also give have no default in action.yml, so that an empty one means "not given".
 * @throws UsageError
 */
export function readInputs(workspace: string): Inputs {
  const options = {
    enable: list('enable', /[\s,]+/),
    disable: list('disable', /[\s,]+/),
    includeTests: flag('include-tests'),
    enableHandlerScope: flag('enable-handler-scope'),
    handlerPattern: text('handler-pattern'),
    scopeKeys: list('scope-keys', /[\s,]+/),
    logFramework: text('log-framework'),
    exclude: list('exclude', /\s*\n\s*/),
    sideEffects: text('side-effects'),
    serilogFormatter: text('serilog-formatter'),
    maxRisk: text('max-risk'),
  };
  checkOptions(options);
  const inputs = {
    root: repositoryPath(text('path') ?? '.', workspace),
    mode: choice('mode', ['preview', 'apply']) ?? 'preview',
    applyCommand: readApplyCommand(),
    pullRequest: wholeNumber('pull-request', 1),
    scope: choice('scope', SCOPES),
    maxComments: wholeNumber('max-comments', 0) ?? 100,
    artifactName: text('artifact-name') ?? 'structured-logs',
    retentionDays: wholeNumber('retention-days', 1),
    commitMessage: text('commit-message') ?? 'Move to structured logging',
    openPullRequest: flag('open-pull-request') ?? false,
    failOnFindings: flag('fail-on-findings') ?? false,
    outputDir: path.resolve(workspace, text('output-dir') ?? '.'),
    baseline: flag('baseline') ?? true,
    sarif: flag('sarif') ?? false,
    html: flag('html') ?? false,
    catalog: flag('catalog') ?? false,
    options,
  };
  if (/["\\/:<>|*?\r\n]/.test(inputs.artifactName))
    throw new UsageError('artifact-name cannot hold any of " \\ / : < > | * ?. Choose another name.');
  if (inputs.openPullRequest && inputs.mode !== 'apply' && inputs.applyCommand === undefined)
    throw new UsageError('open-pull-request needs mode: apply or apply-command. Add one of those, or leave it out.');
  return inputs;
}

/** @throws UsageError */
export function readToken(): string {
  const token = text('github-token') ?? '';
  if (/^[!-~]+$/.test(token)) return token;
  throw new UsageError("github-token is empty or malformed. Leave it out to use the workflow's token.");
}

/** @throws UsageError */
export function readApplyCommand(): string | undefined {
  const command = text('apply-command');
  if (!command?.includes('\n')) return command;
  throw new UsageError('apply-command cannot have several lines. Give one, such as /fix-logs.');
}

function text(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

function list(name: string, separator: RegExp): string[] | undefined {
  return text(name)?.split(separator).filter(Boolean);
}

function choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
  const given = text(name);
  const value = values.find((each) => each === given?.toLowerCase());
  if (given === undefined || value !== undefined) return value;
  throw new UsageError(`${name} cannot be ${JSON.stringify(given)}. Use one of: ${values.join(', ')}.`);
}

function flag(name: string): boolean | undefined {
  const value = choice(name, ['true', 'false']);
  return value === undefined ? undefined : value === 'true';
}

function wholeNumber(name: string, least: number): number | undefined {
  const given = text(name);
  if (given === undefined) return undefined;
  if (/^\d{1,9}$/.test(given) && Number(given) >= least) return Number(given);
  throw new UsageError(`${name} cannot be ${JSON.stringify(given)}. Use a whole number from ${least} up.`);
}

function repositoryPath(given: string, workspace: string): string {
  const relative = path.relative(workspace, path.resolve(workspace, given.replaceAll('\\', '/')));
  if (isOutside(relative))
    throw new UsageError(`path ${JSON.stringify(given)} lies outside the repository. Give a folder inside it.`);
  return relative.split(path.sep).join('/');
}
