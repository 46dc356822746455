import fs from 'node:fs';
import ignore, { type Ignore } from 'ignore';
import { isExcludedFolderName } from './excluded-folders.js';
import { joinPath, relativeTo } from './file-tree.js';

interface IgnoreFile {
  folder: string;
  patterns: Ignore;
  /** False for a path that no pattern can match. */
  mayMatch: (path: string, name: string) => boolean;
}

/** Lists a folder that git cannot, honouring its `.gitignore` files and following no link. */
export function walkFolder(directory: string): string[] {
  const files: string[] = [];
  const visit = (folder: string, inherited: readonly IgnoreFile[]): void => {
    const entries = entriesOf(`${directory}/${folder}`);
    const ignoreFiles = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
      ? [ignoreFileIn(directory, folder), ...inherited]
      : inherited;
    for (const entry of entries) {
      const path = joinPath(folder, entry.name);
      if (entry.isFile() && !isIgnored(path, entry.name, ignoreFiles)) files.push(path);
      if (entry.isDirectory() && !isExcludedFolderName(entry.name) && !isIgnored(`${path}/`, entry.name, ignoreFiles)) {
        visit(path, ignoreFiles);
      }
    }
  };
  visit('', []);
  return files;
}

/** Like git, passes over a folder that it may not open. */
function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function ignoreFileIn(directory: string, folder: string): IgnoreFile {
  let text = '';
  try {
    text = fs.readFileSync(`${directory}/${folder}/.gitignore`, 'utf8');
  } catch {
    // Like git, goes on without it.
  }
  return {
    folder,
    patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text),
    mayMatch: quickTest(text),
  };
}

/**
 * Visual Studio's `.gitignore` has some 300 patterns, and trying each on each path is a fifth of a scan. A pattern can
 * only match where its last segment matches the name, or, if that is all stars, the segment before it matches a folder.
 */
function quickTest(gitignore: string): IgnoreFile['mayMatch'] {
  const [ofNames, ofFolders]: [string[], string[]] = [[], []];
  for (const line of gitignore.replace(/^\ufeff/, '').split(/\r?\n/)) {
    if (line.startsWith('#') || line.trim() === '') continue;
    const segments = line.replace(/^!/, '').trimEnd().split('/').filter(Boolean);
    const telling = segments.findLastIndex((segment) => /[^*]/.test(segment));
    if (telling < 0 || line.includes('\\')) return () => true;
    (telling === segments.length - 1 ? ofNames : ofFolders).push(loosePattern(segments[telling] ?? ''));
  }
  const name = new RegExp(`^(?:${ofNames.join('|')})$`, 's');
  const folder = new RegExp(`(?:^|/)(?:${ofFolders.join('|')})/`, 's');
  return (path, own) => name.test(own) || (ofFolders.length > 0 && folder.test(path));
}

/** Matches all that a segment's glob does, and perhaps more. It keeps at most two stars, which bounds backtracking. */
function loosePattern(segment: string): string {
  const [first = '', ...rest] = segment
    .replace(/\[[^[\]]{2,}\]/g, '?')
    .replace(/\[.*/, '*')
    .split('*')
    .map((text) => text.replace(/[^\w?]/g, '\\$&').replaceAll('?', '[^/]'));
  const middle = rest.slice(0, -1).find((text) => text !== '');
  return [first, ...(middle === undefined ? [] : [middle]), ...rest.slice(-1)].join('[^/]*');
}

/** The nearest file with a matching pattern decides. */
function isIgnored(path: string, name: string, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const { folder, patterns, mayMatch } of nearestFirst) {
    if (!mayMatch(path, name)) continue;
    const { ignored, unignored } = patterns.test(relativeTo(folder, path));
    if (ignored || unignored) return ignored;
  }
  return false;
}
