import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/source/excluded-folders.ts
var DEFAULT_BACKUP_DIR = ".codex/skills/dev-structured-logs/backups";
var FOLDERS = String.raw`bin|obj|node_modules|\.git|\.vs`;
var FOLDER_NAME = new RegExp(`^(?:${FOLDERS})$`, "i");
var IN_FOLDER = new RegExp(`(?:^|/)(${FOLDERS}|${DEFAULT_BACKUP_DIR.replace(".", "\\.")})/`, "i");
function isExcludedFolderName(name) {
  return FOLDER_NAME.test(name);
}
function isInExcludedFolder(path) {
  return IN_FOLDER.test(path);
}
function excludedFolderIn(path) {
  return IN_FOLDER.exec(path)?.[1];
}

export {
  DEFAULT_BACKUP_DIR,
  isExcludedFolderName,
  isInExcludedFolder,
  excludedFolderIn
};
