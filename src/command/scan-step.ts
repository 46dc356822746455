import type { Catalog } from '../catalog/catalog.js';
import { confineFindings, type FileFindings, narrowFindings, placesOf } from '../core/finding.js';
import type { LineRange } from '../core/line-range.js';
import { CSharpParser } from '../csharp/syntax/parser.js';
import type { LineTest } from '../engine/checkers/csharp-checker.js';
import { whyNotScanned } from '../engine/explain/unscanned-files.js';
import { scan, type ScanRequest, type ScanResult, type SkippedFile } from '../engine/scan.js';
import { checkOptions, type GivenOptions, loadSettings } from '../engine/settings.js';
import { type Tally, tally } from '../report/tally.js';
import type { Terminal } from '../report/terminal.js';
import type { IndexChanges } from '../workspace/git/git-index.js';
import type { Arguments } from './arguments.js';
import { globsOfExclude, idleExcludeWarnings } from './exclude-flags.js';
import type { Selection } from './selection.js';

/** What a scan found within the selection. */
export interface Outcome extends ScanResult {
  readonly counts: Tally;
  readonly catalog?: Catalog | undefined;
}

export async function loadGrammar(): Promise<void> {
  await CSharpParser.load({ isForManyFiles: true });
}

/** @throws UsageError */
export function requestFor(selection: Selection, options: GivenOptions): ScanRequest {
  const { workTree, wanted, changes, hiddenFolders } = selection;
  const exclude = checkOptions(options).exclude?.flatMap((glob) => globsOfExclude(glob, selection));
  const { tree, root } = workTree;
  return {
    tree,
    root,
    settings: loadSettings(tree, root, { ...options, exclude }),
    only: changes ? new Set([...changes.paths].filter((path) => wanted?.has(path) ?? true)) : wanted,
    hiddenFolders,
    lineScope: changes && ((sources) => changedLineTest(sources, changes)),
  };
}

export async function scanSelection(selection: Selection, given: Arguments, terminal: Terminal): Promise<Outcome> {
  const request = {
    ...requestFor(selection, given.options),
    ignoresBaseline: !given.baseline || given.updateBaseline === true,
  };
  for (const warning of idleExcludeWarnings(request)) terminal.warn(warning);
  const unscanned = unscannedAmong(selection.namedFiles, request);
  const only =
    request.only && new Set([...request.only].filter((path) => !unscanned.some((each) => each.path === path)));
  const result = await scan({ ...request, only, onProgress: terminal.progress.bind(terminal) });
  terminal.endProgress();
  const files = await withinSelection(result.files, selection);
  const recorded = await withinSelection(result.recorded ?? [], selection);
  // A note counts calls in whole files, so it says little about the changed lines.
  const notices = result.notices.filter(({ level }) => level === 'warning' || !selection.changes);
  const skipped = [...unscanned, ...result.skipped];
  return { ...result, files, recorded, skipped, notices, counts: tally(files) };
}

async function withinSelection(files: FileFindings[], { changes, wanted }: Selection): Promise<FileFindings[]> {
  const onLines = changes ? await onChangedLines(files, changes) : files;
  return wanted ? confineFindings(onLines, wanted) : onLines;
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
  const places = files.flatMap(({ source, findings }) => findings.flatMap((finding) => placesOf(finding, source)));
  const isChanged = await changedLineTest(places, changes);
  return narrowFindings(files, (finding, source) =>
    placesOf(finding, source).some((each) => isChanged(each.path, each)),
  );
}

async function changedLineTest(files: readonly { path: string }[], changes: IndexChanges): Promise<LineTest> {
  const tests = new Map<string, (lines: LineRange) => boolean>();
  for (const path of new Set(files.map((file) => file.path))) {
    if (changes.paths.has(path)) tests.set(path, await changes.changedLinesOf(path));
  }
  return (path, lines) => tests.get(path)?.(lines) ?? false;
}
