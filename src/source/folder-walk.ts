import fs from 'node:fs';
import ignore, { type Ignore } from 'ignore';
import { isExcludedFolderName } from './excluded-folders.js';
import { joinPath, relativeTo } from './file-tree.js';

interface IgnoreFile {
  folder: string;
  patterns: Ignore;
}

/** Lists a folder that git cannot, honouring its `.gitignore` files and following no link. */
export function walkFolder(directory: string): string[] {
  const files: string[] = [];
  const visit = (folder: string, inherited: readonly IgnoreFile[]): void => {
    const entries = entriesOf(`${directory}/${folder}`);
    const ignoreFiles = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
      ? [{ folder, patterns: readPatterns(`${directory}/${folder}/.gitignore`) }, ...inherited]
      : inherited;
    for (const entry of entries) {
      const path = joinPath(folder, entry.name);
      if (entry.isFile() && !isIgnored(path, ignoreFiles)) files.push(path);
      if (entry.isDirectory() && !isExcludedFolderName(entry.name) && !isIgnored(`${path}/`, ignoreFiles)) {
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

function readPatterns(file: string): Ignore {
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
  try {
    return patterns.add(fs.readFileSync(file, 'utf8'));
  } catch {
    return patterns;
  }
}

/** The nearest file with a matching pattern decides. */
function isIgnored(path: string, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const { folder, patterns } of nearestFirst) {
    const { ignored, unignored } = patterns.test(relativeTo(folder, path));
    if (ignored || unignored) return ignored;
  }
  return false;
}
