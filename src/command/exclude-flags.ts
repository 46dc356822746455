import fs from 'node:fs';
import path from 'node:path';
import { quoted } from '../core/wording.js';
import type { ScanRequest } from '../engine/scan.js';
import { exclusionFinder } from '../workspace/files/exclusions.js';
import { isInside } from '../workspace/files/file-tree.js';
import { isOutside } from '../workspace/files/work-tree.js';

/**
 * An `--exclude` is relative to the scanned folder. A shell completes a path from the current folder, and an editor copies
 * an absolute one, so those are translated where they can mean nothing else.
 */
export function excludeFromScanned(glob: string, scanned: string): string {
  const slashed = glob.replaceAll('\\', '/');
  const [first = '', ...rest] = slashed.replace(/^\.?\//, '').split('/');
  if (rest.join('') === '' || first.includes('*') || fs.existsSync(path.join(scanned, first))) return glob;
  const relatives = [path.resolve(scanned), fs.realpathSync.native(scanned)].map((folder) =>
    path.relative(folder, slashed),
  );
  const inside = relatives.find((relative) => relative !== '' && !isOutside(relative));
  return inside === undefined ? glob : `/${inside.replaceAll(path.sep, '/')}`;
}

/** One for each `--exclude` that leaves out nothing. The team's own may well be meant for another folder. */
export function idleExcludeWarnings({ tree, settings, root = '' }: ScanRequest): string[] {
  const idle = (settings.exclusions.at(-1)?.globs ?? []).filter((glob) => {
    const exclusionOf = exclusionFinder(root, [{ folder: root, globs: [glob] }], tree.paths);
    return !tree.paths.some((file) => isInside(file, root) && exclusionOf(file)?.kind === 'glob');
  });
  return idle.map(
    (glob) =>
      `--exclude ${quoted(glob)} matches no file that would be scanned. Write it relative to the scanned folder, and repeat --exclude for each pattern.`,
  );
}
