import { exclusionFinder } from '../workspace/files/exclusions.js';
import { type FileTree, isInside } from '../workspace/files/file-tree.js';
import type { ScanRequest } from './scan.js';

/** The run's own globs that match nothing. Those of the settings file may well be meant for another folder. */
export function idleExclusions({ tree, settings, root = '' }: ScanRequest): string[] {
  return (settings.exclusions.at(-1)?.globs ?? []).filter((glob) => !matchesAny(glob, tree, root));
}

export function matchesAny(glob: string, tree: FileTree, root: string): boolean {
  const exclusionOf = exclusionFinder(root, [{ folder: root, globs: [glob] }], tree.paths);
  return tree.paths.some((file) => isInside(file, root) && exclusionOf(file)?.kind === 'glob');
}
