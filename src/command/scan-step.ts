import { confineFindings, type FileFindings, narrowFindings } from '../core/finding.js';
import type { LineRange } from '../core/line-range.js';
import { CSharpParser } from '../csharp/syntax/parser.js';
import { whyNotScanned } from '../engine/explain/unscanned-files.js';
import { scan, type ScanRequest, type ScanResult, type SkippedFile } from '../engine/scan.js';
import { type GivenOptions, loadSettings } from '../engine/settings.js';
import { type Tally, tally } from '../report/tally.js';
import type { Terminal } from '../report/terminal.js';
import type { IndexChanges } from '../workspace/git/git-index.js';
import type { Selection } from './selection.js';

/** What a scan found within the selection. */
export interface Outcome extends ScanResult {
  readonly counts: Tally;
}

export async function loadGrammar(): Promise<void> {
  await CSharpParser.load();
}

/** @throws UsageError */
export function requestFor(
  { workTree, wanted, changes, hiddenFolders }: Selection,
  options: GivenOptions,
): ScanRequest {
  const { tree, root } = workTree;
  const only = changes ? new Set([...changes.paths].filter((path) => wanted?.has(path) ?? true)) : wanted;
  return { tree, root, settings: loadSettings(tree, root, options), only, hiddenFolders };
}

export async function scanSelection(selection: Selection, options: GivenOptions, terminal: Terminal): Promise<Outcome> {
  const { changes, wanted } = selection;
  const request = requestFor(selection, options);
  const result = await scan({ ...request, onProgress: terminal.progress.bind(terminal) });
  terminal.endProgress();
  const onLines = changes ? await onChangedLines(result.files, changes) : result.files;
  const files = wanted ? confineFindings(onLines, wanted) : onLines;
  // A note counts calls in whole files, so it says little about the changed lines.
  const notices = result.notices.filter(({ level }) => level === 'warning' || !changes);
  const skipped = [...unscannedAmong(selection.namedFiles, request), ...result.skipped];
  return { ...result, files, skipped, notices, counts: tally(files) };
}

/** A file that was named on the command line is never left out in silence. */
function unscannedAmong(paths: readonly string[], request: ScanRequest): SkippedFile[] {
  const causeOf = whyNotScanned(request);
  return paths.flatMap((path) => {
    const cause = causeOf(path);
    return cause ? { path, reason: `${cause.text} ${cause.remedy}` } : [];
  });
}

async function onChangedLines(files: readonly FileFindings[], changes: IndexChanges): Promise<FileFindings[]> {
  const tests = new Map<string, (lines: LineRange) => boolean>();
  for (const { source } of files) {
    if (changes.paths.has(source.path)) tests.set(source.path, await changes.changedLinesOf(source.path));
  }
  return narrowFindings(files, (finding, { path }) => tests.get(path)?.(finding) ?? false);
}
