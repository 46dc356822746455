import { Command, CommanderError, Option } from 'commander';
import { OPTIONS_SCHEMA } from '../engine/options.js';
import type { GivenOptions } from '../engine/settings.js';
import { VERSION } from '../report/version.js';
import { RULES } from '../rules/index.js';
import { UsageError } from '../source/errors.js';
import { DEFAULT_BACKUP_DIR } from '../source/exclusions.js';

export interface Arguments {
  readonly path: string;
  readonly apply?: boolean;
  readonly previewFile?: string;
  readonly backupDir?: string;
  readonly commitMsg?: string;
  readonly check?: boolean;
  readonly outputDir?: string;
  readonly sarif?: boolean;
  readonly html?: boolean;
  readonly verbose?: boolean;
  readonly options: GivenOptions;
}

const RULE_LIST = RULES.map(
  ({ name, title, isOnByDefault }) => `  ${name.padEnd(20)}${isOnByDefault ? 'on ' : 'off'}  ${title}`,
).join('\n');

const EPILOGUE = `
Rules:
${RULE_LIST}

Examples:
  structured-logs --path src --html
  structured-logs --max-risk low --apply --commit-msg "Use message templates"

A team shares its options in .structured-logs.jsonc; flags win over it.
Exit codes: 0 done, 1 findings under --check or a failed run, 2 wrong usage.`;

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function collectList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(',').map((item) => item.trim())];
}

function defineCommand(): Command {
  return new Command('structured-logs')
    .description(
      'Turns C# log calls that build their message into message templates. Every run writes preview-report.json and patch.diff.',
    )
    .optionsGroup('What to scan:')
    .option('--path <dir>', 'the folder to scan', '.')
    .option('--preview-file <file>', 'only this file: absolute, or relative to the folder')
    .option('--exclude <glob>', 'leave these files alone (repeatable)', collect)
    .optionsGroup('What to find:')
    .option('--enable <rule>', 'turn a rule on (repeatable)', collectList)
    .option('--disable <rule>', 'turn a rule off (repeatable)', collectList)
    .option('--enable-handler-scope', 'add logging scopes to command handlers')
    .option('--handler-pattern <regex>', 'the whole name of a handler method (default: Handle|HandleAsync)')
    .option('--log-framework <name>', 'auto (default), microsoft, serilog or nlog')
    .option('--side-effects <how>', 'extract (default) to a local, or inline')
    .option('--serilog-formatter <type>', 'the formatter for file sinks, as "Type, Assembly"')
    .option('--max-risk <level>', 'medium (default) or low: riskier fixes are only reported')
    .optionsGroup('What to do:')
    .addOption(new Option('--dry-run', 'change no source file (default)').conflicts('apply'))
    .option('--apply', 'back up the files, then write the fixes')
    .option('--backup-dir <dir>', `default: ${DEFAULT_BACKUP_DIR} in the scanned folder`)
    .option('--commit-msg <text>', 'with --apply, commit the changed files')
    .option('--check', 'exit with 1 when there is a finding')
    .optionsGroup('Output:')
    .option('--output-dir <dir>', 'where reports go (default: the scanned folder)')
    .option('--sarif', 'also write report.sarif')
    .option('--html', 'also write report.html')
    .option('--verbose', 'print every finding, not just the first')
    .version(VERSION, '--version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EPILOGUE);
}

/**
 * Undefined when the words asked for the help or the version, which is then printed.
 * @throws UsageError
 */
export function parseArguments(words: readonly string[]): Arguments | undefined {
  const command = defineCommand()
    .allowExcessArguments()
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  try {
    command.parse(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    const problem = error.message
      .replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
      .replace(/\n\((.*)\)$/, '. $1');
    throw new UsageError(`${problem}${problem.endsWith('?') ? '' : '.'} See --help for the options.`);
  }
  const [stray] = command.args;
  if (stray !== undefined)
    throw new UsageError(
      `Unexpected argument ${JSON.stringify(stray)}. Give a folder with --path, or a file with --preview-file.`,
    );

  const given = command.opts<Omit<Arguments, 'options'>>();
  if (given.commitMsg !== undefined && !given.apply)
    throw new UsageError('--commit-msg commits what was applied. Add --apply, or leave it out.');
  if (given.commitMsg?.trim() === '')
    throw new UsageError('--commit-msg is empty. Give the text of the commit message.');
  const options = Object.fromEntries(Object.entries(given).filter(([name]) => name in OPTIONS_SCHEMA.shape));
  return { ...given, options };
}

/** The same command with `--apply`, ready to paste into a shell. */
export function applyCommand(words: readonly string[]): string {
  const quote = (word: string): string => {
    if (/^[\w./:=,@+-]+$/.test(word)) return word;
    return process.platform === 'win32' ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  };
  return [
    'structured-logs',
    ...words.filter((word) => word !== '--dry-run' && word !== '--check').map(quote),
    '--apply',
  ].join(' ');
}
