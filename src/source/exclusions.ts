import picomatch from 'picomatch';
import { relativeTo } from './file-tree.js';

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

export interface Exclusions {
  readonly folder: string;
  readonly globs: readonly string[];
}

/** Tells whether a tree path inside the scanned root must not be changed. */
export function exclusionMatcher(root: string, exclusions: readonly Exclusions[]): (path: string) => boolean {
  const matchers = exclusions.map(({ folder, globs }) => ({ folder, matches: globMatcher(globs) }));
  return (path) => {
    const scanned = relativeTo(root, path);
    const isBuiltIn = IN_FOLDER.test(scanned) || IN_PACKAGES.test(scanned) || GENERATED_NAME.test(scanned);
    return isBuiltIn || matchers.some(({ folder, matches }) => matches(relativeTo(folder, path)));
  };
}

/** As in `.gitignore`, a glob with no slash matches at any depth, and one that matches a folder covers all in it. */
function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.flatMap((given) => {
    const glob = given.replaceAll('\\', '/').replace(/\/+$/, '');
    const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    return rooted === '' ? [] : [rooted, `${rooted}/**`];
  });
  return picomatch(patterns, { dot: true, nocase: true, nonegate: true });
}
