// Shows how the findings of the work tree's dist/ differ from those of a revision's, on any folders of C#.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { printable } from '../src/report/escaping.js';
import type { ReportEntry } from '../src/report/preview-report.js';
import { unpackBuild } from './committed-build.js';
import { type Change, changesBetween, headingOf } from './report-changes.js';

const PROJECT_ROOT = fileURLToPath(new URL('..', import.meta.url));

const command = new Command('npm run compare --')
  .description('Exits with 0 when the two builds agree, 1 when they differ, and 2 when one could not be run.')
  .argument('<revision>', 'the git revision whose committed dist/ is the old build')
  .argument('<folders...>', 'the folders to scan')
  .option('--flags <words>', 'CLI flags for both builds, such as "--enable sensitive-data"', '')
  .option('--examples <count>', 'how many changes to print under each heading', '3')
  .option('--repository <folder>', 'the clone that holds both builds', PROJECT_ROOT)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const [revision = '', ...folders] = command.args;
const { flags, examples, repository } = command.opts<Record<'flags' | 'examples' | 'repository', string>>();

function reportOf(build: string, folder: string, output: string): ReportEntry[] {
  const report = path.join(output, 'preview-report.json');
  const words = ['--path', folder, '--output-dir', output, '--dry-run', ...flags.split(' ').filter(Boolean)];
  fs.rmSync(report, { force: true });
  const { stderr } = spawnSync(process.execPath, [path.join(build, 'dist/cli.js'), ...words], { maxBuffer: Infinity });
  if (!fs.existsSync(report)) throw new Error(`No report for ${folder}: ${stderr.toString().trim()}`);
  const entries = JSON.parse(fs.readFileSync(report, 'utf8')) as ReportEntry[];
  return entries.map((entry) => ({ ...entry, file: `${folder}/${entry.file}` }));
}

function describe({ kind, old, current }: Change): string {
  const { file, line, original } = (current ?? old) as ReportEntry;
  const labelled = (label: string, text: string): string[] =>
    text.split('\n').map((each) => `  ${label} ${printable(each)}`);
  const side = (label: string, entry: ReportEntry | undefined): string[] => [
    ...(entry && kind !== 'reason' && entry.transformed !== entry.original ? labelled(label, entry.transformed) : []),
    ...(entry && kind !== 'fix' ? labelled(label, `(${entry.reason})`) : []),
  ];
  return [
    printable(`${file}:${line}`),
    ...labelled('src', original),
    ...side('old', old),
    ...side('new', current),
  ].join('\n');
}

function printChanges(changes: readonly Change[]): void {
  const headings = [...new Set(changes.map(headingOf))].sort();
  const groups = headings.map((heading) => ({ heading, own: changes.filter((each) => headingOf(each) === heading) }));
  for (const { heading, own } of groups) {
    // Spread over the group, so that one file does not supply them all.
    const step = Math.max(1, own.length / Number(examples));
    const shown = Array.from({ length: Math.min(own.length, Number(examples)) }, (_, at) => own[Math.floor(at * step)]);
    if (shown.length > 0)
      console.log(`## ${heading}\n\n${shown.map((each) => describe(each as Change)).join('\n\n')}\n`);
  }
  for (const { heading, own } of groups) console.log(`${String(own.length).padStart(6)}  ${heading}`);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'structured-logs-compare-'));
try {
  unpackBuild(repository, revision, scratch);
  const old = folders.flatMap((folder) => reportOf(scratch, folder, scratch));
  const current = folders.flatMap((folder) => reportOf(repository, folder, scratch));
  const changes = changesBetween(old, current);
  printChanges(changes);
  console.log(`Findings: ${old.length} at ${revision}, ${current.length} now. Differences: ${changes.length}.`);
  process.exitCode = changes.length > 0 ? 1 : 0;
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
