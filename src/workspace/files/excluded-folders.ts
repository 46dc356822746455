export const DEFAULT_BACKUP_DIR = '.codex/skills/dev-structured-logs/backups';

const FOLDERS = String.raw`bin|obj|node_modules|\.git|\.vs`;
const FOLDER_NAME = new RegExp(`^(?:${FOLDERS})$`, 'i');
const IN_FOLDER = new RegExp(`(?:^|/)(${FOLDERS}|${DEFAULT_BACKUP_DIR.replace('.', '\\.')})/`, 'i');

export function isExcludedFolderName(name: string): boolean {
  return FOLDER_NAME.test(name);
}

/** The first folder in a path that holds build output, a tool's files or backups. Its files are neither changed nor read. */
export function excludedFolderIn(path: string): string | undefined {
  return IN_FOLDER.exec(path)?.[1];
}
