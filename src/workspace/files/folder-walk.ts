import fs from 'node:fs';
import { IgnoreFile, isIgnored } from '../git/gitignore.js';
import { isExcludedFolderName } from './excluded-folders.js';
import { joinPath } from './file-tree.js';

/**
 * Lists a folder that git cannot, honouring its `.gitignore` files and following no link.
 * @param isRepository It is the top of one. As git does, this then leaves out submodules and what `.git/info/exclude`
 *   matches, and lists any other repository in it as `name/`.
 */
export function walkFolder(directory: string, isRepository = false): string[] {
  const files: string[] = [];
  const visit = (folder: string, inherited: readonly IgnoreFile[]): void => {
    const entries = entriesOf(`${directory}/${folder}`);
    const dotGit = isRepository && folder !== '' ? entries.find(({ name }) => name === '.git') : undefined;
    if (dotGit) {
      if (dotGit.isDirectory()) files.push(`${folder}/`);
      return;
    }
    const ignoreFiles = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
      ? [ignoreFileAt(`${directory}/${folder}/.gitignore`, folder), ...inherited]
      : inherited;
    for (const entry of entries) {
      const path = joinPath(folder, entry.name);
      if (entry.isFile() && !isIgnored(path, entry.name, ignoreFiles)) files.push(path);
      if (entry.isDirectory() && !isExcludedFolderName(entry.name) && !isIgnored(`${path}/`, entry.name, ignoreFiles)) {
        visit(path, ignoreFiles);
      }
    }
  };
  visit('', isRepository ? [ignoreFileAt(`${directory}/.git/info/exclude`, '')] : []);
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

function ignoreFileAt(location: string, folder: string): IgnoreFile {
  let text = '';
  try {
    text = fs.readFileSync(location, 'utf8');
  } catch {
    // Like git, goes on without it.
  }
  return new IgnoreFile(folder, text);
}
