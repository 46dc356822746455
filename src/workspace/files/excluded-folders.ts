export const DEFAULT_BACKUP_DIR = '.codex/skills/dev-structured-logs/backups';

const FOLDERS = String.raw`bin|obj|node_modules|\.git|\.vs`;
const FOLDER_NAME = new RegExp(`^(?:${FOLDERS})$`, 'i');
const IN_FOLDER = new RegExp(`(?:^|/)(${FOLDERS}|${DEFAULT_BACKUP_DIR.replace('.', '\\.')})/`, 'i');

export function isExcludedFolderName(name: string): boolean {
  return FOLDER_NAME.test(name);
}

/** Build output, tools' folders and backups: never changed, and no source of declarations either. */
export function isInExcludedFolder(path: string): boolean {
  return IN_FOLDER.test(path);
}

/** The name of the first such folder in a path. */
export function excludedFolderIn(path: string): string | undefined {
  return IN_FOLDER.exec(path)?.[1];
}
