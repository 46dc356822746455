import { type Command, CommanderError } from 'commander';
import { UsageError } from '../core/errors.js';
import { quoted } from '../core/wording.js';
import type { GivenOptions } from '../engine/settings.js';
import { DEFAULT_VERIFY_RUNS, defineCommand } from './flags.js';
import { pointerFor } from './foreign-flags.js';

export interface Arguments {
  /** The command line as it was given. */
  readonly words: readonly string[];
  /** Files, folders, projects and solutions, relative to the current folder. */
  readonly paths: readonly string[];
  readonly path?: string;
  readonly staged?: boolean;
  readonly since?: string;
  readonly uncommitted?: boolean;
  readonly apply?: boolean;
  readonly previewFile: readonly string[];
  readonly backupDir?: string;
  readonly commitMsg?: string;
  readonly verify?: string;
  readonly verifyRuns: number;
  readonly updateBaseline?: boolean;
  /** Whether to leave out the findings that a baseline records. */
  readonly baseline: boolean;
  readonly undo?: boolean;
  readonly check?: boolean;
  readonly explain?: string;
  readonly format: 'text' | 'msbuild' | 'json';
  /** Whether to write report files. */
  readonly reports: boolean;
  readonly outputDir?: string;
  readonly sarif?: boolean;
  readonly html?: boolean;
  readonly verbose?: boolean;
  readonly quiet?: boolean;
  /** Relative to the current folder. */
  readonly catalog?: readonly string[];
  readonly options: GivenOptions;
}

/** As commander gives them. */
type Flags = Omit<Arguments, 'words' | 'paths' | 'previewFile' | 'format' | 'verifyRuns' | 'options'> & {
  verifyRuns?: string;
  previewFile?: string[];
  format?: string;
};

/** The flags that the settings file has too. */
const OPTION_FLAGS: readonly string[] = [
  'exclude',
  'enable',
  'disable',
  'only',
  'includeTests',
  'enableHandlerScope',
  'handlerPattern',
  'scopeKeys',
  'logFramework',
  'sideEffects',
  'serilogFormatter',
  'maxRisk',
] satisfies (keyof GivenOptions)[];
const FORMATS = ['text', 'msbuild', 'json'] as const;

/**
 * Undefined when the words asked for the help or the version, which is then printed.
 * @throws UsageError
 */
export async function parseArguments(words: readonly string[]): Promise<Arguments | undefined> {
  const command = defineCommand()
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  try {
    command.parse(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    // Listing the rules means loading them, so it waits until the help is asked for.
    if (error.code === 'commander.helpDisplayed') process.stdout.write((await import('./help.js')).EPILOGUE);
    if (error.exitCode === 0) return undefined;
    throw new UsageError(describeMistake(error));
  }
  const flags = command.opts<Flags>();
  checkCombination(flags);
  if (flags.undo) checkUndo(command);
  const format = FORMATS.find((name) => name === (flags.format ?? 'text'));
  if (!format)
    throw new UsageError(`--format cannot be ${quoted(flags.format ?? '')}. Use one of: ${FORMATS.join(', ')}.`);
  return {
    ...flags,
    words,
    paths: command.args,
    previewFile: flags.previewFile ?? [],
    format,
    verifyRuns: Number(flags.verifyRuns ?? DEFAULT_VERIFY_RUNS),
    reports: flags.reports && (flags.outputDir !== undefined || !isOnChangedLines(flags)),
    options: Object.fromEntries(Object.entries(flags).filter(([name]) => OPTION_FLAGS.includes(name))),
  };
}

function describeMistake({ message }: CommanderError): string {
  const unknown = /^error: unknown option '([^'=]+)/.exec(message)?.[1] ?? '';
  const pointer = pointerFor(unknown);
  if (pointer !== undefined) return `There is no option ${unknown}. ${pointer}`;
  const problem = message
    .replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
    .replace(/\n\((.*)\)$/, '. $1');
  return `${problem}${problem.endsWith('?') ? '' : '.'} See --help for the options.`;
}

export function isOnChangedLines({
  staged = false,
  uncommitted = false,
  since,
}: Pick<Arguments, 'staged' | 'since' | 'uncommitted'>): boolean {
  return staged || uncommitted || since !== undefined;
}

/** Anything else would suggest that only a part is undone. */
function checkUndo(command: Command): void {
  const allowed = ['undo', 'path', 'backupDir', 'quiet', 'reports'];
  const stray = command.options.find((option) => {
    const name = option.attributeName();
    return !allowed.includes(name) && command.getOptionValueSource(name) === 'cli';
  });
  const word = stray?.long ?? command.args[0];
  if (word !== undefined)
    throw new UsageError(
      `--undo takes back the whole of the last --apply, and needs only --path and --backup-dir. Leave out ${word}.`,
    );
}

function checkCombination(flags: Flags): void {
  const { commitMsg, apply, staged, since, outputDir, sarif, html, verify, verifyRuns } = flags;
  if (verify !== undefined && !apply)
    throw new UsageError('--verify checks the fixes that --apply writes. Add --apply, or leave it out.');
  if (verify?.trim() === '') throw new UsageError('--verify is empty. Give a command, such as "dotnet build".');
  if (verifyRuns !== undefined && verify === undefined)
    throw new UsageError('--verify-runs limits --verify. Add --verify, or leave it out.');
  if (verifyRuns !== undefined && !(/^\d+$/.test(verifyRuns) && Number(verifyRuns) >= 2))
    throw new UsageError(
      '--verify-runs must be a whole number of 2 or more: one run without the fixes, and one with them.',
    );
  if (commitMsg !== undefined && !apply)
    throw new UsageError('--commit-msg commits what was applied. Add --apply, or leave it out.');
  if (commitMsg?.trim() === '') throw new UsageError('--commit-msg is empty. Give the text of the commit message.');
  if (commitMsg !== undefined && (staged ?? flags.uncommitted))
    throw new UsageError(
      '--commit-msg would also commit your own changes. Leave it out, and commit the fixes yourself.',
    );
  if (since?.trim() === '') throw new UsageError('--since is empty. Give a branch or commit, such as origin/main.');
  if (isOnChangedLines(flags) && outputDir === undefined && (sarif ?? html))
    throw new UsageError('--staged, --since and --uncommitted write no report unless you say where. Add --output-dir.');
}
