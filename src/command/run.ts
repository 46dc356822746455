import path from 'node:path';
import { renderReports, writeReports } from '../report/report-files.js';
import type { Terminal } from '../report/terminal.js';
import { isInLargeRepository } from '../workspace/files/work-tree.js';
import { type Arguments, parseArguments, isOnChangedLines } from './arguments.js';
import { deferInterrupts, INTERRUPTED } from './interrupts.js';
import { printApplyHint, printFindings, printGaps, printSummary } from './print-step.js';
import type { Outcome } from './scan-step.js';
import { backupFolderOf, select, type Selection } from './selection.js';
import { findTargets } from './targets.js';

/** Every kind of file that a rule reads, and the settings file. */
const MAY_MATTER = /\.(?:cs|razor|cshtml|config)$|appsettings|nlog|\.structured-logs\.json/i;

const NOTHING: Outcome = {
  files: [],
  skipped: [],
  notices: [],
  scannedFiles: 0,
  counts: {
    findings: 0,
    files: 0,
    fixes: 0,
    filesChanged: 0,
    byRisk: { low: 0, medium: 0, high: 0 },
    byRule: [],
    byProject: [],
  },
};

/** Gives the exit code. The steps that need the engine are imported late, as loading it takes as long as Node's start. */
export async function runCommand(words: readonly string[], terminal: Terminal): Promise<number> {
  const given = await parseArguments(words);
  if (!given) return 0;
  if (given.format !== 'text') terminal.reserveOutput();
  if (given.quiet) terminal.beQuiet();
  if (given.explain !== undefined && /^[\w-]+$/.test(given.explain)) {
    (await import('./explain-step.js')).explainRule(given.explain, given, terminal);
    return 0;
  }
  const warn = terminal.warn.bind(terminal);
  const targets = await findTargets(given, warn);
  if (given.undo) {
    deferInterrupts();
    const { undo } = await import('./undo-step.js');
    return undo(targets.folder, backupFolderOf(targets.folder, given), terminal) ? 0 : 1;
  }
  const [selection] = await Promise.all([select(targets, given, warn), loadWhileGitWorks(targets.folder, given)]);
  if (targets.asked) {
    await (await import('./explain-step.js')).explainLine(targets.asked, given, selection, terminal);
    return 0;
  }
  const cataloged =
    given.catalog && (await (await import('./catalog-step.js')).runCatalog(given.catalog, given, selection, terminal));
  // With --catalog, the rules run only where a report is asked for.
  if (cataloged && (given.check || !(given.html ?? given.sarif ?? given.outputDir))) return cataloged.isCurrent ? 0 : 1;
  const outcome = needsEngine(selection, given)
    ? await (await import('./scan-step.js')).scanSelection(selection, given, terminal)
    : NOTHING;
  const stop = deferInterrupts();
  if (!given.updateBaseline)
    return deliver({ ...outcome, catalog: cataloged?.catalog }, given, selection, terminal, stop);
  (await import('./baseline-step.js')).updateBaseline(outcome, given, selection, terminal);
  return 0;
}

/** Writes the reports and the fixes, and prints the result. Gives the exit code. */
async function deliver(
  scanned: Outcome,
  given: Arguments,
  selection: Selection,
  terminal: Terminal,
  stop: AbortSignal,
): Promise<number> {
  // The reports come first, so that no source file changes when they cannot be written.
  const reports = await report(scanned, given, selection);
  const step = given.apply
    ? new (await import('./apply-step.js')).ApplyStep(given, selection, terminal, stop)
    : undefined;
  const outcome = (await step?.write(scanned)) ?? scanned;
  if (outcome !== scanned) await report(outcome, given, selection);

  if (!stop.aborted) {
    printFindings(outcome, given, selection, terminal);
    printGaps(outcome, selection, terminal);
    printSummary(outcome, given, terminal);
  }
  if (reports.length > 0) terminal.say(`Wrote ${reports.join(', ')}`);
  if (!step) printApplyHint(outcome, given, selection, terminal);
  const isDone = step?.conclude(outcome) ?? true;
  if (stop.aborted) return INTERRUPTED;
  return isDone && !(given.check && outcome.counts.findings > 0) ? 0 : 1;
}

/** Gives the paths of the files that it wrote. */
async function report(outcome: Outcome, given: Arguments, selection: Selection): Promise<string[]> {
  if (!given.reports) return [];
  const reports = await renderReports(outcome, selection.workTree, given);
  const folder = given.outputDir ?? selection.folder;
  writeReports(reports, folder);
  return [...reports.keys()].map((name) => path.join(folder, name));
}

/** Git takes a while to list a large repository, and a scan of all of it is sure to need the grammar too. */
async function loadWhileGitWorks(folder: string, given: Arguments): Promise<void> {
  if (!isInLargeRepository(folder)) return;
  const { loadGrammar } = await import('./scan-step.js');
  if (!isOnChangedLines(given) && given.paths.length + given.previewFile.length === 0) await loadGrammar();
}

/** Only the engine can check options, and say why a file that was named is not scanned. */
function needsEngine({ workTree, changes, namedFiles }: Selection, { options }: Arguments): boolean {
  if (Object.keys(options).length > 0 || namedFiles.length > 0) return true;
  return (changes ? [...changes.paths] : workTree.tree.paths).some((file) => MAY_MATTER.test(file));
}
