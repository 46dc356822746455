import fs from 'node:fs';
import { IgnoreFile, isIgnored } from '../git/gitignore.js';
import { isExcludedFolderName } from './excluded-folders.js';
import { joinPath } from './file-tree.js';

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
  return new IgnoreFile(folder, text);
}
