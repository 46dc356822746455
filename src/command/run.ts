import fs from 'node:fs';
import path from 'node:path';
import { applyFixes } from '../apply/apply.js';
import { prepareCommit } from '../apply/commit.js';
import { CSharpParser } from '../csharp/syntax/parser.js';
import { scan } from '../engine/scan.js';
import { checkOptions, loadSettings } from '../engine/settings.js';
import { reportEntries } from '../report/preview-report.js';
import { renderReports, writeReports } from '../report/report-files.js';
import { tally } from '../report/tally.js';
import type { Terminal } from '../report/terminal.js';
import { UsageError } from '../source/errors.js';
import { DEFAULT_BACKUP_DIR } from '../source/exclusions.js';
import { isInside, relativeTo } from '../source/file-tree.js';
import { changedFiles, type FileFindings } from '../source/finding.js';
import { countOf } from '../source/wording.js';
import { openWorkTree, treePathOf, type WorkTree } from '../source/work-tree.js';
import { applyCommand, type Arguments, parseArguments } from './arguments.js';

const FINDINGS_SHOWN = 25;

/** Gives the exit code. */
export async function runCommand(words: readonly string[], terminal: Terminal): Promise<number> {
  const given = parseArguments(words);
  if (!given) return 0;
  checkOptions(given.options);
  // Git lists the files while WebAssembly compiles.
  const [workTree] = await Promise.all([openWorkTree(given.path), CSharpParser.load()]);
  const { tree, root } = workTree;
  const backupFolder = path.resolve(given.backupDir ?? path.join(given.path, DEFAULT_BACKUP_DIR));
  const only = given.previewFile === undefined ? undefined : new Set([previewedPath(given.previewFile, workTree)]);
  const result = await scan({
    tree,
    root,
    only,
    settings: loadSettings(tree, root, given.options),
    hiddenFolders: hiddenFolders(backupFolder, workTree),
    onProgress: (done, total) => {
      terminal.progress(done, total);
    },
  });
  terminal.endProgress();

  const reports = renderReports(result, workTree, given);
  const outputFolder = given.outputDir ?? given.path;
  writeReports(reports, outputFolder);

  const counts = tally(result.files);
  terminal.findings(reportEntries(result.files, root), given.verbose || only ? Infinity : FINDINGS_SHOWN);
  for (const skipped of result.skipped) terminal.warn(`Skipped ${relativeTo(root, skipped.path)}. ${skipped.reason}`);
  for (const nested of only ? [] : workTree.nestedRepositories) {
    terminal.warn(`Skipped ${relativeTo(root, nested)}. It is a git repository of its own. Scan it with --path.`);
  }
  if (only && result.scannedFiles === 0)
    terminal.warn('That file was not scanned: it is excluded, ignored by git, or neither C# nor appsettings.');
  terminal.summary(counts, result.scannedFiles);
  terminal.say(`Wrote ${[...reports.keys()].map((name) => path.join(outputFolder, name)).join(', ')}`);
  if (!given.apply && counts.fixes > 0)
    terminal.say(`To apply ${countOf(counts.fixes, 'fix', 'fixes')}: ${applyCommand(words)}`);

  const isApplied = !given.apply || apply(changedFiles(result.files), { given, workTree, backupFolder, terminal });
  return isApplied && !(given.check && counts.findings > 0) ? 0 : 1;
}

function previewedPath(file: string, workTree: WorkTree): string {
  const absolute = path.resolve(workTree.directory, workTree.root, file);
  if (!fs.existsSync(absolute) || !fs.statSync(absolute).isFile()) {
    throw new UsageError(
      `--preview-file ${JSON.stringify(file)} is not a file. Give a path that is absolute, or relative to the scanned folder.`,
    );
  }
  const treePath = treePathOf(absolute, workTree);
  if (treePath !== undefined && isInside(treePath, workTree.root)) return treePath;
  throw new UsageError(
    `--preview-file ${JSON.stringify(file)} lies outside the scanned folder. Give its folder with --path.`,
  );
}

function hiddenFolders(backupFolder: string, workTree: WorkTree): string[] {
  const folder = fs.existsSync(backupFolder) ? treePathOf(backupFolder, workTree) : undefined;
  if (folder === undefined) return [];
  if (folder === workTree.root || isInside(workTree.root, folder)) {
    throw new UsageError(
      '--backup-dir cannot be the scanned folder, or one that holds it. Give the backups a folder of their own.',
    );
  }
  return [folder];
}

/** False when a file could not be written. */
function apply(
  files: readonly FileFindings[],
  run: { given: Arguments; workTree: WorkTree; backupFolder: string; terminal: Terminal },
): boolean {
  const { given, workTree, backupFolder, terminal } = run;
  if (files.length === 0) {
    terminal.say('Nothing to apply.');
    return true;
  }
  const commit = given.commitMsg === undefined ? undefined : prepareCommit(workTree.directory, given.commitMsg);
  const { written, refused } = applyFixes(files, workTree, backupFolder);
  for (const { path: file, reason } of refused)
    terminal.warn(`Did not change ${relativeTo(workTree.root, file)}. ${reason}`);
  if (written.length > 0) {
    terminal.say(`Changed ${countOf(written.length, 'file')}. Backups are in ${backupFolder}`);
    terminal.say(commit ? `Committed as ${commit(written)}. To review: git show` : 'To review: git diff');
  }
  return refused.length === 0;
}
