import path from 'node:path';
import { checkOptions, loadSettings } from '../engine/settings.js';
import { renderReports, writeReports } from '../report/report-files.js';
import { tally } from '../report/tally.js';
import type { Terminal } from '../report/terminal.js';
import { changedFiles } from '../source/finding.js';
import { countOf } from '../source/wording.js';
import { apply, applyCommand } from './apply-step.js';
import { parseArguments } from './arguments.js';
import { printFindings, printGaps, printSummary } from './print-step.js';
import { scanSelection } from './scan-step.js';
import { select } from './selection.js';

/** Gives the exit code. */
export async function runCommand(words: readonly string[], terminal: Terminal): Promise<number> {
  const given = parseArguments(words);
  if (!given) return 0;
  checkOptions(given.options);
  if (given.format !== 'text') terminal.reserveOutput();
  const selection = await select(given, terminal.warn.bind(terminal));
  const { workTree } = selection;
  const settings = loadSettings(workTree.tree, workTree.root, given.options);
  const result = await scanSelection(selection, settings, terminal);

  const reports = given.reports ? renderReports(result, workTree, given) : undefined;
  const outputFolder = given.outputDir ?? selection.folder;
  if (reports) writeReports(reports, outputFolder);

  const counts = tally(result.files);
  printFindings(result.files, given, selection, terminal);
  printGaps(result, selection, terminal);
  if (selection.namedFiles.length > 0 && result.scannedFiles === 0) terminal.warn('That file was not scanned.');
  printSummary(result, counts, given, terminal);
  if (reports) terminal.say(`Wrote ${[...reports.keys()].map((name) => path.join(outputFolder, name)).join(', ')}`);
  if (!given.apply && counts.fixes > 0)
    terminal.say(`To apply ${countOf(counts.fixes, 'fix', 'fixes')}: ${applyCommand(words)}`);

  const isApplied = !given.apply || apply(changedFiles(result.files), given, selection, terminal);
  return isApplied && !(given.check && counts.findings > 0) ? 0 : 1;
}
