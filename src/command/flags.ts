import { Command, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { DEFAULT_BACKUP_DIR } from '../workspace/files/excluded-folders.js';

export const DEFAULT_VERIFY_RUNS = 30;

const REPORT_FLAGS = ['outputDir', 'sarif', 'html'];
const CHANGED_LINE_FLAGS = ['staged', 'since', 'uncommitted'];

/** The flags, as `--help` shows them. */
export function defineCommand(): Command {
  const command = new Command('structured-logs')
    .description(
      'Turns C# log messages that use string interpolation, concatenation or String.Format into message templates. A run writes preview-report.json and patch.diff, and changes your code only with --apply.',
    )
    .argument(
      '[paths...]',
      'scan only these files, folders, projects (.csproj) or solutions (.sln, .slnx, .slnf); * and ** are wildcards',
    );
  for (const addGroup of [whatToScan, whatToFind, whatToDo, output]) addGroup(command);
  return command;
}

function whatToScan(command: Command): void {
  command
    .optionsGroup('What to scan:')
    .option('--path <dir>', 'the folder to scan (default: the current folder)')
    .option('--preview-file <file>', 'only this file, relative to the scanned folder (repeatable)', collect)
    .addOption(new Option('--staged', 'only the lines that are staged for the next commit').conflicts('since'))
    .addOption(
      new Option('--uncommitted', 'only the lines that git commit --all would commit').conflicts(['staged', 'since']),
    )
    .option(
      '--since <ref>',
      'only the lines that your branch has changed since it branched from <ref>, such as origin/main',
    )
    .option('--exclude <glob>', 'do not scan or change these files (repeatable)', collect);
}

function whatToFind(command: Command): void {
  command
    .optionsGroup('What to find:')
    .option('--enable <rule>', 'turn on a rule, "recommended" or "all" (repeatable)', collectList)
    .option('--disable <rule>', 'turn off a rule (repeatable)', collectList)
    .option('--only <rule>', 'run just this rule (repeatable)', collectList)
    .option('--include-tests', 'also run the recommended rules on test projects')
    .option('--no-baseline', 'also report and fix the findings that the baseline records')
    .option('--enable-handler-scope', 'add logging scopes to command handlers')
    .option('--handler-pattern <regex>', 'the names of handler methods (default: Handle|HandleAsync)')
    .option(
      '--scope-keys <names>',
      "the properties of a command that go into its handler's scope, such as OrderId,*Key",
      collectList,
    )
    .option('--log-framework <name>', 'the logging library: auto (default), microsoft, serilog or nlog')
    .option(
      '--side-effects <how>',
      'which calls in a message move to a local variable: auto (default) moves those with side effects, extract moves all, inline moves none',
    )
    .option('--serilog-formatter <type>', 'the formatter for Serilog file sinks, as "Type, Assembly"')
    .option(
      '--max-risk <level>',
      'medium (default), or low to report medium-risk fixes without applying them or adding them to the patch',
    );
}

function whatToDo(command: Command): void {
  command
    .optionsGroup('What to do:')
    .addOption(new Option('--dry-run', 'change no source file (default)').conflicts('apply'))
    .option('--apply', 'back up the files, then write the fixes')
    .option(
      '--verify <command>',
      'with --apply, keep only the fixes with which a command such as "dotnet build" still passes',
    )
    .option('--verify-runs <count>', `the most times that --verify runs its command (default: ${DEFAULT_VERIFY_RUNS})`)
    .option('--commit-msg <text>', 'with --apply, commit the changed files')
    .option('--undo', 'restore the files that the last --apply changed')
    .option('--backup-dir <dir>', `where backups go (default: ${DEFAULT_BACKUP_DIR} in the scanned folder)`)
    .option('--check', 'exit with 1 when there is a finding or, with --catalog, when the catalog is out of date')
    .addOption(
      new Option('--catalog <file>', 'list the events that the code logs, in a .json or .md file (repeatable)')
        .argParser(collect)
        .conflicts(['apply', 'explain', 'updateBaseline']),
    )
    .addOption(
      new Option('--update-baseline', "record today's findings, so that later runs report only new ones").conflicts([
        'apply',
        'check',
        'explain',
        ...CHANGED_LINE_FLAGS,
        ...REPORT_FLAGS,
      ]),
    )
    .addOption(
      new Option(
        '--explain <file:line|rule>',
        'say why a line has or lacks a finding, or what a rule is for',
      ).conflicts('apply'),
    );
}

function output(command: Command): void {
  command
    .optionsGroup('Output:')
    .option('--format <name>', 'what to print: text (default), msbuild or json')
    .option(
      '--output-dir <dir>',
      'where reports go (default: the scanned folder; nowhere when only changed lines are scanned)',
    )
    .addOption(new Option('--no-reports', 'write no report').conflicts(REPORT_FLAGS))
    .option('--sarif', 'also write report.sarif')
    .option('--html', 'also write report.html')
    .option('--verbose', 'print every finding, not only the first 25')
    .option('-q, --quiet', 'print only findings and warnings')
    .version(manifest.version, '--version', 'print the version')
    .helpOption('-h, --help', 'print this help');
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** PowerShell passes `a,b` on as the one word `a b`. */
function collectList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.trim().split(/\s*,\s*|\s+/)];
}
