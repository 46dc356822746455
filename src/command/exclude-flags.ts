import fs from 'node:fs';
import path from 'node:path';
import { quoted } from '../core/wording.js';
import { idleExclusions, matchesAny } from '../engine/idle-exclusions.js';
import type { ScanRequest } from '../engine/scan.js';
import { isOutside } from '../workspace/files/work-tree.js';
import type { Selection } from './selection.js';

/** The globs that one `--exclude` stands for. PowerShell passes `a,b` on as the one word `a b`, which may be a name too. */
export function globsOfExclude(given: string, { folder, workTree: { tree, root } }: Selection): string[] {
  const whole = fromScanned(given, folder);
  const parts = given.split(/[\s,]+/).flatMap((part) => (part === '' ? [] : fromScanned(part, folder)));
  const matches = (glob: string): boolean => matchesAny(glob, tree, root);
  return parts.length > 1 && !matches(whole) && parts.every(matches) ? parts : [whole];
}

/** One for each `--exclude` that matches nothing. */
export function idleExcludeWarnings(request: ScanRequest): string[] {
  return idleExclusions(request).map(
    (glob) =>
      `--exclude ${quoted(glob)} matches no file that would be scanned. Write it relative to the scanned folder, and repeat --exclude for each pattern.`,
  );
}

/**
 * A glob is relative to the scanned folder. A shell completes a path from the current folder, and an editor copies an
 * absolute one, so those are translated where they can mean nothing else.
 */
function fromScanned(glob: string, scanned: string): string {
  const slashed = glob.replaceAll('\\', '/');
  const [first = '', ...rest] = slashed.replace(/^\.?\//, '').split('/');
  const fitsAsItIs = first.includes('*') || fs.existsSync(path.join(scanned, first));
  if (rest.join('') === '' || (fitsAsItIs && !path.isAbsolute(slashed))) return glob;
  const inside = [path.resolve(scanned), fs.realpathSync.native(scanned)]
    .map((folder) => path.relative(folder, slashed))
    .find((relative) => relative !== '' && !isOutside(relative));
  // As in `.gitignore`, `/app/x` may also be a path from the scanned folder, which is then `/app` itself.
  if (fitsAsItIs && fs.existsSync(path.join(scanned, slashed))) return glob;
  return inside === undefined ? glob : `/${inside.replaceAll(path.sep, '/')}`;
}
