import { describeFailure, SkippedFileError, UserError } from '../core/errors.js';
import { type FileFindings, narrowFindings, type Notice, placesOf } from '../core/finding.js';
import { checkConflictMarkers, checkQuotedLength } from '../core/limits.js';
import { RULES } from '../rules/index.js';
import { exclusionFinder } from '../workspace/files/exclusions.js';
import { type FileTree, isInside } from '../workspace/files/file-tree.js';
import { Repository } from '../workspace/repository.js';
import { Baselines } from './baseline/baselines.js';
import type { Checker } from './checkers/checker.js';
import { configurationChecker } from './checkers/configuration-checker.js';
import { csharpChecker, type LineScope } from './checkers/csharp-checker.js';
import { resolveOverlaps, settleGroups } from './overlaps.js';
import type { Settings } from './settings.js';

export interface ScanRequest {
  tree: FileTree;
  settings: Settings;
  /** The folder to scan, as a path of the tree. Declarations are looked up in the whole tree. */
  root?: string;
  /** Report on these tree paths alone, and on the rest of any group in them. The findings are those of a full scan. */
  only?: ReadonlySet<string> | undefined;
  /** Tree paths of folders that are neither scanned nor consulted, such as the one for backups. */
  hiddenFolders?: readonly string[];
  /** Where only changed lines count: a fix that several calls share is then made for the calls on those lines alone. */
  lineScope?: LineScope | undefined;
  /** Also report the findings that a baseline records. */
  ignoresBaseline?: boolean;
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
  /** The findings that are left out of `files`, as a baseline records them. */
  recorded?: FileFindings[];
  skipped: SkippedFile[];
  notices: Notice[];
  /** Skipped files are not among them. */
  scannedFiles: number;
}

/** @throws UserError */
export async function scan(request: ScanRequest): Promise<ScanResult> {
  const { tree, settings, root = '', only, hiddenFolders, lineScope, onProgress } = request;
  const repository = new Repository(tree, root, hiddenFolders);
  const exclusionOf = exclusionFinder(root, settings.exclusions, repository.paths);
  const checkers = [csharpChecker(repository, settings, lineScope), configurationChecker(repository, settings)];
  const isScanned = (path: string): boolean =>
    checkers.some((checker) => checker.accepts(path)) && isInside(path, root) && !exclusionOf(path);
  const isAskedFor = (path: string): boolean => only?.has(path) ?? true;

  const asked = repository.paths.filter(isAskedFor).filter(isScanned);
  tree.prefetch?.(asked);
  for (const checker of checkers) {
    await checker.prepare?.(
      asked.filter((path) => checker.accepts(path)),
      only !== undefined,
    );
  }

  const found: FileFindings[] = [];
  const skipped: SkippedFile[] = [];
  const checked = new Set<string>();
  const check = (path: string): void => {
    if (checked.has(path)) return;
    checked.add(path);
    try {
      found.push(...findingsIn(path, checkers, repository, settings));
    } catch (error) {
      // One bad file never stops the rest, even when it meets a bug.
      if (error instanceof UserError && !(error instanceof SkippedFileError)) throw error;
      skipped.push({ path, reason: describeFailure(error) });
    }
  };
  for (const [index, path] of asked.entries()) {
    check(path);
    onProgress?.(index + 1, asked.length);
  }
  const related = only ? asked.flatMap((path) => checkers.flatMap((each) => each.relatedFiles?.(path) ?? [])) : [];
  for (const path of related.filter(isScanned)) check(path);
  const partners = found.flatMap(({ findings }) => findings.flatMap((each) => each.partners ?? []));
  for (const path of [...new Set(partners)].filter(isScanned)) check(path);

  const sorted = found.sort((a, b) => (a.source.path < b.source.path ? -1 : 1));
  const all = narrowFindings(settleGroups(sorted), (finding, source) =>
    placesOf(finding, source).some(({ path }) => isAskedFor(path)),
  );
  const partialRules = lineScope ? RULES.flatMap((rule) => ('finish' in rule ? rule.name : [])) : [];
  const { fresh, recorded } = request.ignoresBaseline
    ? { fresh: all, recorded: [] }
    : new Baselines(repository, partialRules).split(all);
  const notices = checkers.flatMap((checker) => checker.notices?.() ?? []);
  return {
    files: fresh,
    recorded,
    skipped,
    notices,
    scannedFiles: asked.length - skipped.filter(({ path }) => isAskedFor(path)).length,
  };
}

/**
 * Empty for a file with no finding.
 * @throws SkippedFileError
 */
function findingsIn(
  path: string,
  checkers: readonly Checker[],
  repository: Repository,
  settings: Settings,
): FileFindings[] {
  const results = checkers.flatMap((checker) => (checker.accepts(path) ? (checker.check(path) ?? []) : []));
  const source = results[0]?.source;
  if (!source) return [];
  checkConflictMarkers(source);
  const findings = resolveOverlaps(
    source,
    results.flatMap(({ diagnoses }) => diagnoses),
    settings.maxRisk,
  );
  if (findings.length === 0) return [];
  checkQuotedLength(source, findings);
  const [project] = repository.projects.ownerPaths(path);
  return [{ source, findings: findings.map((finding) => ({ ...finding, project })) }];
}
