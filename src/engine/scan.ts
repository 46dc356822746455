import { describeFailure, SkippedFileError, UserError } from '../core/errors.js';
import { type FileFindings, narrowFindings, type Notice } from '../core/finding.js';
import { checkQuotedLength } from '../core/limits.js';
import { exclusionFinder } from '../workspace/files/exclusions.js';
import { type FileTree, isInside } from '../workspace/files/file-tree.js';
import { Repository } from '../workspace/repository.js';
import type { Checker } from './checkers/checker.js';
import { configurationChecker } from './checkers/configuration-checker.js';
import { csharpChecker } from './checkers/csharp-checker.js';
import { resolveOverlaps, settleGroups } from './overlaps.js';
import type { Settings } from './settings.js';

export interface ScanRequest {
  tree: FileTree;
  settings: Settings;
  /** The folder to scan, as a path of the tree. Declarations are looked up in the whole tree. */
  root?: string;
  /** Report on these tree paths alone, and on the rest of any group in them. The findings are those of a full scan. */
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
  const exclusionOf = exclusionFinder(root, settings.exclusions, repository.paths);
  const mayChange = (path: string): boolean => isInside(path, root) && !exclusionOf(path);
  const checkers: Checker[] = [csharpChecker(repository, settings), configurationChecker(repository, settings)];

  const workOn = (path: string): { path: string; checker: Checker }[] => {
    const checker = checkers.find((each) => each.accepts(path));
    return checker && mayChange(path) ? [{ path, checker }] : [];
  };
  const isAskedFor = (path: string): boolean => only?.has(path) ?? true;

  const work = repository.paths.filter(isAskedFor).flatMap(workOn);
  tree.prefetch?.(work.map(({ path }) => path));
  for (const checker of checkers) {
    const paths = work.flatMap((each) => (each.checker === checker ? each.path : []));
    await checker.prepare?.(paths, only !== undefined);
  }

  const result: ScanResult = { files: [], skipped: [], notices: [], scannedFiles: work.length };
  const check = (path: string, checker: Checker): void => {
    try {
      const checked = checker.check(path);
      if (checked && checked.diagnoses.length > 0) {
        const { source, diagnoses } = checked;
        const findings = resolveOverlaps(source, diagnoses, settings.maxRisk);
        checkQuotedLength(source, findings);
        const [project] = repository.projects.ownerPaths(path);
        result.files.push({ source, findings: findings.map((finding) => ({ ...finding, project })) });
      }
    } catch (error) {
      // One bad file never stops the rest, even when it meets a bug.
      if (error instanceof UserError && !(error instanceof SkippedFileError)) throw error;
      result.skipped.push({ path, reason: describeFailure(error) });
    }
  };
  for (const [index, { path, checker }] of work.entries()) {
    check(path, checker);
    onProgress?.(index + 1, work.length);
  }
  const partners = new Set(result.files.flatMap(({ findings }) => findings.flatMap((each) => each.partners ?? [])));
  for (const { path, checker } of [...partners].filter((each) => !isAskedFor(each)).flatMap(workOn))
    check(path, checker);

  const sorted = result.files.sort((a, b) => (a.source.path < b.source.path ? -1 : 1));
  const files = narrowFindings(settleGroups(sorted), (_, { path }) => isAskedFor(path));
  return { ...result, files, notices: checkers.flatMap((checker) => checker.notices?.() ?? []) };
}
