import path from 'node:path';
import type { ScanResult } from '../engine/scan.js';
import { msbuildLines, printableJson } from '../report/machine-formats.js';
import { previewReport } from '../report/preview-report.js';
import type { Tally } from '../report/tally.js';
import type { Terminal } from '../report/terminal.js';
import { relativeTo } from '../source/file-tree.js';
import type { FileFindings } from '../source/finding.js';
import { listOf } from '../source/wording.js';
import { isOutside } from '../source/work-tree.js';
import { type Arguments, readsIndex } from './arguments.js';
import type { Selection } from './selection.js';

const FINDINGS_SHOWN = 25;

export function printFindings(
  files: readonly FileFindings[],
  given: Arguments,
  selection: Selection,
  terminal: Terminal,
): void {
  const { directory, root } = selection.workTree;
  if (given.format === 'json') terminal.print(printableJson(previewReport(files, root)));
  else if (given.format === 'msbuild')
    terminal.print(msbuildLines(files, (file) => fromHere(path.join(directory, file))));
  else {
    const showsAll = given.verbose === true || !given.reports || selection.namedFiles.length > 0;
    terminal.findings(files, root, showsAll ? Infinity : FINDINGS_SHOWN);
  }
}

/** Names whatever the result does not cover. */
export function printGaps({ files, skipped }: ScanResult, selection: Selection, terminal: Terminal): void {
  const { workTree, changes, nestedRepositories } = selection;
  const shown = (file: string): string => relativeTo(workTree.root, file);
  for (const { path: file, reason } of skipped) terminal.warn(`Skipped ${shown(file)}. ${reason}`);
  for (const nested of nestedRepositories)
    terminal.warn(`Skipped ${shown(nested)}. It is a git repository of its own. Scan it with --path.`);
  const unstaged = files.flatMap(({ source }) => (changes?.hasUnstagedChanges(source.path) ? shown(source.path) : []));
  if (unstaged.length > 0)
    terminal.warn(`The unstaged changes in ${listOf(unstaged)} were not read. If they are the fix, git add them.`);
}

export function printSummary(result: ScanResult, counts: Tally, given: Arguments, terminal: Terminal): void {
  const { scannedFiles, notices } = result;
  const change = given.since === undefined ? 'staged' : `changed since ${given.since}`;
  const isChange = readsIndex(given);
  if (scannedFiles > 0) terminal.summary(counts, scannedFiles, isChange ? `lines ${change}` : undefined);
  else if (isChange)
    terminal.say(`No file was scanned: no C#, Razor or appsettings file is ${change}, or all are excluded.`);
  else
    terminal.say(
      'No file was scanned: there is no C#, Razor or appsettings file to read, or all are excluded or ignored by git.',
    );
  terminal.notices(notices);
}

/** As an editor that started this process would open it. */
function fromHere(absolute: string): string {
  const relative = path.relative(process.cwd(), absolute);
  return isOutside(relative) ? absolute : relative.replaceAll(path.sep, '/');
}
