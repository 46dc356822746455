import { scan, type ScanRequest, type ScanResult } from '../engine/scan.js';
import type { Settings } from '../engine/settings.js';
import type { Terminal } from '../report/terminal.js';
import { confineFindings, type FileFindings, narrowFindings } from '../source/finding.js';
import type { LineRange } from '../source/git-diff.js';
import type { IndexChanges } from '../source/git-index.js';
import type { Selection } from './selection.js';

export function requestFor({ workTree, wanted, changes, hiddenFolders }: Selection, settings: Settings): ScanRequest {
  const only = changes ? new Set([...changes.paths].filter((path) => wanted?.has(path) ?? true)) : wanted;
  return { tree: workTree.tree, root: workTree.root, settings, only, hiddenFolders };
}

/** Gives only what lies in the selection. */
export async function scanSelection(selection: Selection, settings: Settings, terminal: Terminal): Promise<ScanResult> {
  const { changes, wanted } = selection;
  const result = await scan({ ...requestFor(selection, settings), onProgress: terminal.progress.bind(terminal) });
  terminal.endProgress();
  const files = changes ? await onChangedLines(result.files, changes) : result.files;
  return {
    ...result,
    files: wanted ? confineFindings(files, wanted) : files,
    // What the rules passed over is counted in whole files, and so is mostly old code.
    notices: result.notices.filter(({ level }) => level === 'warning' || !changes),
  };
}

async function onChangedLines(files: readonly FileFindings[], changes: IndexChanges): Promise<FileFindings[]> {
  const tests = new Map<string, (lines: LineRange) => boolean>();
  for (const { source } of files) {
    if (changes.paths.has(source.path)) tests.set(source.path, await changes.changedLinesOf(source.path));
  }
  return narrowFindings(files, (finding, { path }) => tests.get(path)?.(finding) ?? false);
}
