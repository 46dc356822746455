import { Command, CommanderError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { UsageError } from '../core/errors.js';
import type { GivenOptions } from '../engine/settings.js';
import { DEFAULT_BACKUP_DIR } from '../workspace/files/excluded-folders.js';

export interface Arguments {
  /** The command line as it was given. */
  readonly words: readonly string[];
  /** Files, folders, projects and solutions, relative to the current folder. */
  readonly paths: readonly string[];
  readonly path?: string;
  readonly staged?: boolean;
  readonly since?: string;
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
const DEFAULT_VERIFY_RUNS = 30;

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** PowerShell passes `a,b` on as the one word `a b`. */
function collectList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.trim().split(/\s*,\s*|\s+/)];
}

function defineCommand(): Command {
  return new Command('structured-logs')
    .description(
      'Turns C# log calls that build their message into message templates. A run writes preview-report.json and patch.diff.',
    )
    .argument('[paths...]', 'only these files, folders, projects (.csproj) or solutions (.sln, .slnx, .slnf)')
    .optionsGroup('What to scan:')
    .option('--path <dir>', 'the folder to scan (default: the current one)')
    .option('--preview-file <file>', 'only this file: absolute, or relative to the folder (repeatable)', collect)
    .addOption(new Option('--staged', 'only the lines that are staged for the next commit').conflicts('since'))
    .option('--since <ref>', 'only the lines that were committed or staged since the branch left this one')
    .option('--exclude <glob>', 'leave these files alone (repeatable)', collect)
    .optionsGroup('What to find:')
    .option('--enable <rule>', 'turn a rule on, or several with "recommended" (repeatable)', collectList)
    .option('--disable <rule>', 'turn a rule off (repeatable)', collectList)
    .option('--only <rule>', 'run just this rule (repeatable)', collectList)
    .option('--include-tests', 'also run the rules of "recommended" on test projects')
    .option('--no-baseline', 'also report and fix the findings that the baseline records')
    .option('--enable-handler-scope', 'add logging scopes to command handlers')
    .option('--handler-pattern <regex>', 'the whole name of a handler method (default: Handle|HandleAsync)')
    .option(
      '--scope-keys <names>',
      "the members that a handler's scope takes, such as OrderId,*Key (repeatable)",
      collectList,
    )
    .option('--log-framework <name>', 'auto (default), microsoft, serilog or nlog')
    .option(
      '--side-effects <how>',
      'which values move to a local: auto (default) those with side effects, extract every call, inline none',
    )
    .option('--serilog-formatter <type>', 'the formatter for file sinks, as "Type, Assembly"')
    .option('--max-risk <level>', 'medium (default) or low: riskier fixes are only reported')
    .optionsGroup('What to do:')
    .addOption(new Option('--dry-run', 'change no source file (default)').conflicts('apply'))
    .option('--apply', 'back up the files, then write the fixes')
    .option(
      '--verify <command>',
      'with --apply, keep only the fixes with which this command passes, such as "dotnet build"',
    )
    .option('--verify-runs <count>', `how often --verify may run its command (default: ${DEFAULT_VERIFY_RUNS})`)
    .option('--undo', 'restore the files that the last --apply changed')
    .addOption(
      new Option('--update-baseline', "record today's findings, so that later runs report only new ones").conflicts([
        'apply',
        'check',
        'staged',
        'since',
        'explain',
        'outputDir',
        'sarif',
        'html',
      ]),
    )
    .option('--backup-dir <dir>', `default: ${DEFAULT_BACKUP_DIR} in the scanned folder`)
    .option('--commit-msg <text>', 'with --apply, commit the changed files')
    .option('--check', 'exit with 1 when there is a finding')
    .addOption(new Option('--explain <file:line>', 'only say why this line has or lacks a finding').conflicts('apply'))
    .optionsGroup('Output:')
    .option('--format <name>', 'what to print: text (default), msbuild or json')
    .option('--output-dir <dir>', 'where reports go (default: the scanned folder; none with --staged or --since)')
    .addOption(new Option('--no-reports', 'write no report').conflicts(['outputDir', 'sarif', 'html']))
    .option('--sarif', 'also write report.sarif')
    .option('--html', 'also write report.html')
    .option('--verbose', 'print every finding, not just the first')
    .version(manifest.version, '--version', 'print the version')
    .helpOption('-h, --help', 'print this help');
}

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
    const problem = error.message
      .replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
      .replace(/\n\((.*)\)$/, '. $1');
    throw new UsageError(`${problem}${problem.endsWith('?') ? '' : '.'} See --help for the options.`);
  }
  const flags = command.opts<Flags>();
  checkCombination(flags);
  if (flags.undo) checkUndo(command);
  const format = FORMATS.find((name) => name === (flags.format ?? 'text'));
  if (!format)
    throw new UsageError(`--format cannot be ${JSON.stringify(flags.format)}. Use one of: ${FORMATS.join(', ')}.`);
  return {
    ...flags,
    words,
    paths: command.args,
    previewFile: flags.previewFile ?? [],
    format,
    verifyRuns: Number(flags.verifyRuns ?? DEFAULT_VERIFY_RUNS),
    reports: flags.reports && (flags.outputDir !== undefined || !readsIndex(flags)),
    options: Object.fromEntries(Object.entries(flags).filter(([name]) => OPTION_FLAGS.includes(name))),
  };
}

export function readsIndex({ staged = false, since }: Pick<Arguments, 'staged' | 'since'>): boolean {
  return staged || since !== undefined;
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
  if (commitMsg !== undefined && staged)
    throw new UsageError('--commit-msg would also commit what is staged. Leave it out, and commit the fixes yourself.');
  if (since?.trim() === '') throw new UsageError('--since is empty. Give a branch or commit, such as origin/main.');
  if (readsIndex(flags) && outputDir === undefined && (sarif ?? html))
    throw new UsageError('--staged and --since write no report unless told where. Add --output-dir.');
}
