import path from 'node:path';
import { changedFiles } from '../core/finding.js';
import { countOf, listOf } from '../core/wording.js';
import type { ScanResult } from '../engine/scan.js';
import { printable, printableJson } from '../report/escaping.js';
import { previewReport } from '../report/preview-report.js';
import type { Terminal } from '../report/terminal.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import { isOutside, type WorkTree } from '../workspace/files/work-tree.js';
import { applyCommand } from './apply-hint.js';
import type { Arguments } from './arguments.js';
import type { Outcome } from './scan-step.js';
import type { Selection } from './selection.js';

const FINDINGS_SHOWN = 25;
const KINDS = 'C#, Razor or logging configuration file';

export function printFindings(outcome: Outcome, given: Arguments, selection: Selection, terminal: Terminal): void {
  const { workTree, namedFiles } = selection;
  if (given.format === 'json') terminal.print(printableJson(previewReport(outcome.files, workTree.root)));
  else if (given.format === 'msbuild') terminal.print(msbuildLines(outcome, workTree));
  else {
    const showsAll = given.verbose === true || given.quiet === true || !given.reports || namedFiles.length > 0;
    terminal.findings(outcome.files, workTree.root, showsAll ? Infinity : FINDINGS_SHOWN);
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
    terminal.warn(`The unstaged changes in ${listOf(unstaged)} were not read. If they fix the finding, git add them.`);
}

export function printSummary(outcome: Outcome, given: Arguments, terminal: Terminal): void {
  const { scannedFiles, skipped, notices, counts, recorded = [] } = outcome;
  const change = changeOf(given);
  const known = recorded.flatMap(({ findings }) => findings).length;
  const noun = known > 0 ? 'new finding' : 'finding';
  if (scannedFiles > 0) terminal.summary(counts, scannedFiles, noun, change && `lines that are ${change}`);
  else if (skipped.length > 0) terminal.say('No file was scanned.');
  else if (change) terminal.say(`No file was scanned: no ${KINDS} is ${change}, or all are excluded.`);
  else terminal.say(`No file was scanned: there is no ${KINDS}, or all are excluded or ignored by git.`);
  if (skipped.length > 0)
    terminal.say(`${countOf(skipped.length, 'file was', 'files were')} skipped, and may have findings.`);
  if (known > 0)
    terminal.say(
      `Left out ${countOf(known, 'finding')} that the baseline records. Add --no-baseline to show or apply all.`,
    );
  terminal.notices(notices);
}

export function printApplyHint(
  { files, counts }: Outcome,
  given: Arguments,
  { workTree }: Selection,
  terminal: Terminal,
): void {
  if (counts.fixes === 0) return;
  const changed = changedFiles(files).map(({ source }) => fromHere(path.join(workTree.directory, source.path)));
  terminal.say(`To apply ${countOf(counts.fixes, 'fix', 'fixes')}: ${applyCommand(given, changed)}`);
}

/** Undefined when all lines count. */
function changeOf({ staged, uncommitted, since }: Arguments): string | undefined {
  if (staged) return 'staged';
  if (uncommitted) return 'changed and not committed';
  return since === undefined ? undefined : `committed or staged since ${since}`;
}

/** As an editor that started this process would open it. */
export function fromHere(absolute: string): string {
  const relative = path.relative(process.cwd(), absolute);
  return isOutside(relative) ? absolute : relative.replaceAll(path.sep, '/');
}

/** `A.cs(7,9): warning message-template: Problem. Reason.`, which editors, MSBuild and Azure Pipelines read. */
function msbuildLines({ files, counts }: Outcome, { directory }: WorkTree): string {
  // A reason speaks of the fix, and in an error list no diff stands beside it to show the problem.
  const headings = new Map(counts.byRule.map(({ rule, title, problem }) => [rule, problem ?? title]));
  const lines = files.flatMap(({ source, findings }) => {
    // A CI runner takes a line that starts with `::` for a command.
    const file = fromHere(path.join(directory, source.path)).replace(/^(?=\s|::)/, './');
    return findings.map(({ start, rule, reason }) => {
      const place = `${file}(${source.lineAt(start)},${source.columnAt(start)})`;
      return `${printable(`${place}: warning ${rule}: ${headings.get(rule) ?? rule}. ${reason}`)}\n`;
    });
  });
  return lines.join('');
}
