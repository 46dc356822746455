import picomatch from 'picomatch';

export const DEFAULT_BACKUP_DIR = '.codex/skills/dev-structured-logs/backups';

const FOLDERS = String.raw`bin|obj|node_modules|\.git|\.vs`;
const FOLDER_NAME = new RegExp(`^(?:${FOLDERS})$`, 'i');
const IN_FOLDER = new RegExp(`(?:^|/)(?:${FOLDERS}|${DEFAULT_BACKUP_DIR.replace('.', '\\.')})/`, 'i');
/** Often NuGet's folder, but sometimes source, so its declarations still count. */
const IN_PACKAGES = /(?:^|\/)packages\//i;
const GENERATED_NAME =
  /(?:\.(?:g|g\.i|designer|generated|gen|AssemblyAttributes)\.cs|(?:^|\/)TemporaryGeneratedFile_[^/]*)$/i;
const LEADING_COMMENTS = /^(?:\s+|\/\/.*|#.*|\/\*[^]*?\*\/)*/;
const GENERATED_HEADER = /<auto-?generated|@generated\b|\bgenerated\b[^\n]*\bdo not (?:edit|modify)\b/i;

export function isExcludedFolderName(name: string): boolean {
  return FOLDER_NAME.test(name);
}

/** Build output, tools' folders and backups: never changed, and no source of declarations either. */
export function isInExcludedFolder(path: string): boolean {
  return IN_FOLDER.test(path);
}

export function hasGeneratedHeader(text: string): boolean {
  return GENERATED_HEADER.test(LEADING_COMMENTS.exec(text.slice(0, 8192))?.[0] ?? '');
}

/**
 * Tells whether a path, relative to the scanned root, must not be changed. As in `.gitignore`, a glob with no slash
 * matches at any depth, and one that matches a folder covers all that is in it.
 */
export function exclusionMatcher(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.flatMap((given) => {
    const glob = given.replaceAll('\\', '/').replace(/\/+$/, '');
    const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    return rooted === '' ? [] : [rooted, `${rooted}/**`];
  });
  const matchesGlob = picomatch(patterns, { dot: true, nocase: true, nonegate: true });
  return (path) => IN_FOLDER.test(path) || IN_PACKAGES.test(path) || GENERATED_NAME.test(path) || matchesGlob(path);
}
