import { describeFailure, SkippedFileError, UserError } from '../source/errors.js';
import { exclusionMatcher } from '../source/exclusions.js';
import { type FileTree, isInside } from '../source/file-tree.js';
import type { FileFindings, Notice } from '../source/finding.js';
import { Repository } from '../source/repository.js';
import type { Checker } from './checker.js';
import { configurationChecker } from './configuration-checker.js';
import { csharpChecker } from './csharp-checker.js';
import { resolveOverlaps } from './overlaps.js';
import type { Settings } from './settings.js';

export interface ScanRequest {
  tree: FileTree;
  settings: Settings;
  /** The folder to scan, as a path of the tree. Declarations are looked up in the whole tree. */
  root?: string;
  /** Report on these tree paths alone. Their findings are those of a full scan. */
  only?: ReadonlySet<string>;
  /** Tree paths of folders that are neither scanned nor consulted, such as the one for backups. */
  hiddenFolders?: readonly string[];
  onProgress?: (done: number, total: number) => void;
}

export interface SkippedFile {
  path: string;
  /** The cause and the remedy. */
  reason: string;
}

export interface ScanResult {
  /** The files with findings, sorted by path. Paths are those of the tree. */
  files: FileFindings[];
  skipped: SkippedFile[];
  notices: Notice[];
  scannedFiles: number;
}

export async function scan(request: ScanRequest): Promise<ScanResult> {
  const { tree, settings, root = '', only, hiddenFolders, onProgress } = request;
  const repository = new Repository(tree, root, hiddenFolders);
  const isExcluded = exclusionMatcher(root, settings.exclusions);
  const mayChange = (path: string): boolean => isInside(path, root) && !isExcluded(path);
  const checkers: Checker[] = [await csharpChecker(repository, settings), configurationChecker(repository, settings)];

  const work = repository.paths.flatMap((path) => {
    const checker = only?.has(path) === false ? undefined : checkers.find((each) => each.accepts(path));
    return checker && mayChange(path) ? [{ path, checker }] : [];
  });
  tree.prefetch?.(work.map(({ path }) => path));
  const finishers = checkers.map((checker) =>
    checker.prepare?.(work.flatMap((each) => (each.checker === checker ? each.path : []))),
  );

  const result: ScanResult = { files: [], skipped: [], notices: [], scannedFiles: work.length };
  for (const [index, { path, checker }] of work.entries()) {
    try {
      const checked = checker.check(path);
      if (checked && checked.diagnoses.length > 0) {
        const { source, diagnoses } = checked;
        result.files.push({ source, findings: resolveOverlaps(source, diagnoses, settings.maxRisk) });
      }
    } catch (error) {
      // One bad file never stops the rest, even when it meets a bug.
      if (error instanceof UserError && !(error instanceof SkippedFileError)) throw error;
      result.skipped.push({ path, reason: describeFailure(error) });
    }
    onProgress?.(index + 1, work.length);
  }
  for (const finish of finishers) finish?.();
  return { ...result, notices: checkers.flatMap((checker) => checker.notices?.() ?? []) };
}
