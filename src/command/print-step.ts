import path from 'node:path';
import type { FileFindings } from '../core/finding.js';
import { countOf, listOf } from '../core/wording.js';
import type { ScanResult } from '../engine/scan.js';
import { printable, printableJson } from '../report/escaping.js';
import { previewReport } from '../report/preview-report.js';
import type { Terminal } from '../report/terminal.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import { isOutside } from '../workspace/files/work-tree.js';
import { type Arguments, readsIndex } from './arguments.js';
import type { Outcome } from './scan-step.js';
import type { Selection } from './selection.js';

const FINDINGS_SHOWN = 25;
const KINDS = 'C#, Razor or appsettings file';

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

export function printSummary(
  { scannedFiles, notices, counts, recorded = [] }: Outcome,
  given: Arguments,
  terminal: Terminal,
): void {
  const change = given.since === undefined ? 'staged' : `committed or staged since ${given.since}`;
  const lines = given.staged ? 'staged lines' : `lines ${change}`;
  if (scannedFiles > 0) terminal.summary(counts, scannedFiles, readsIndex(given) ? lines : undefined);
  else if (readsIndex(given)) terminal.say(`No file was scanned: no ${KINDS} is ${change}, or all are excluded.`);
  else terminal.say(`No file was scanned: there is no ${KINDS}, or all are excluded or ignored by git.`);
  const known = recorded.flatMap(({ findings }) => findings).length;
  if (known > 0)
    terminal.say(
      `Left out ${countOf(known, 'finding')} that the baseline records. Add --no-baseline to show or apply all.`,
    );
  terminal.notices(notices);
}

/** As an editor that started this process would open it. */
export function fromHere(absolute: string): string {
  const relative = path.relative(process.cwd(), absolute);
  return isOutside(relative) ? absolute : relative.replaceAll(path.sep, '/');
}

/** The same command with `--apply`, ready to paste into a shell. */
export function applyCommand(words: readonly string[]): string {
  const quote = (word: string): string => {
    if (/^[\w./:=,@+-]+$/.test(word)) return word;
    return process.platform === 'win32' ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  };
  const endOfFlags = words.includes('--') ? words.indexOf('--') : words.length;
  const flags = words.slice(0, endOfFlags).filter((word) => word !== '--dry-run' && word !== '--check');
  return ['structured-logs', ...flags, '--apply', ...words.slice(endOfFlags)].map(quote).join(' ');
}

/**
 * `A.cs(7,9): warning message-template: reason`, which editors, MSBuild and Azure Pipelines read.
 * @param pathOf Turns a tree path into one that the reader can open.
 */
function msbuildLines(files: readonly FileFindings[], pathOf: (path: string) => string): string {
  const lines = files.flatMap(({ source, findings }) => {
    // A CI runner takes a line that starts with `::` for a command.
    const file = pathOf(source.path).replace(/^(?=\s|::)/, './');
    return findings.map(
      ({ start, rule, reason }) =>
        `${printable(`${file}(${source.lineAt(start)},${source.columnAt(start)}): warning ${rule}: ${reason}`)}\n`,
    );
  });
  return lines.join('');
}
