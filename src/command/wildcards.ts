import fs from 'node:fs';
import path from 'node:path';
import { isExcludedFolderName } from '../workspace/files/excluded-folders.js';

export function hasWildcard(name: string): boolean {
  // The question mark in `\\?\C:\src` is none.
  return /[*?]/.test(name.slice(path.parse(name).root.length));
}

/** The files and folders that `*`, `?` and `**` match. cmd and PowerShell leave that to the program. */
export function expandWildcards(pattern: string): string[] {
  const { root } = path.parse(pattern);
  let found = [root || '.'];
  for (const segment of pattern.slice(root.length).split(/[/\\]+/))
    found = [...new Set(found.flatMap((folder) => matchesIn(folder, segment)))];
  return found.sort();
}

function matchesIn(folder: string, segment: string): string[] {
  if (segment === '**') return withSubfolders(folder);
  if (!/[*?]/.test(segment)) return [path.join(folder, segment)].filter((each) => fs.existsSync(each));
  const source = segment
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const pattern = new RegExp(`^${source}$`, 'is');
  return entriesOf(folder).flatMap(({ name }) => (pattern.test(name) ? path.join(folder, name) : []));
}

function withSubfolders(folder: string): string[] {
  const inner = entriesOf(folder).filter((entry) => entry.isDirectory());
  return [folder, ...inner.flatMap(({ name }) => withSubfolders(path.join(folder, name)))];
}

/** As in a Unix shell, a wildcard matches no name that starts with a dot. Nor does it match build output. */
function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && !isExcludedFolderName(name));
  } catch {
    // It is a file, or closed to this user.
    return [];
  }
}
