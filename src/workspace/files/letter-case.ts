import fs from 'node:fs';
import path from 'node:path';

/**
 * How a tree's paths spell a file or folder of the disk. On Windows and macOS, git may remember `src/app` for what is now
 * `src/App`, or even both. Empty when the tree does not have it.
 */
export function spellingsOf(onDisk: string, directory: string, paths: readonly string[]): string[] {
  if (onDisk === '') return paths.length > 0 ? [''] : [];
  const { length } = onDisk;
  const lowerCase = onDisk.toLowerCase();
  const starts = new Set<string>();
  for (const each of paths) if (each.length === length || each[length] === '/') starts.add(each.slice(0, length));
  return [...starts].filter(
    (start) =>
      start === onDisk ||
      (start.toLowerCase() === lowerCase && isSameFile(path.join(directory, start), path.join(directory, onDisk))),
  );
}

function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((file) => fs.lstatSync(file, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}
