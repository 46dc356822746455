import ignore, { type Ignore } from 'ignore';
import { consultText, joinPath, relativeTo } from '../files/file-tree.js';
import type { Repository } from '../repository.js';

/** False for a path that no pattern can match. */
type QuickTest = (path: string, name: string) => boolean;

/** The `.gitignore` of one folder. */
export class IgnoreFile {
  private readonly mayMatch: QuickTest;
  private patterns: Ignore | undefined;

  constructor(
    private readonly folder: string,
    private readonly text: string,
  ) {
    this.mayMatch = quickTest(text);
  }

  /** Undefined when no pattern matches. */
  ignores(path: string, name: string): boolean | undefined {
    if (!this.mayMatch(path, name)) return undefined;
    this.patterns ??= ignore({ ignorecase: false, allowRelativePaths: true }).add(this.text);
    const { ignored, unignored } = this.patterns.test(relativeTo(this.folder, path));
    return ignored || unignored ? ignored : undefined;
  }
}

/**
 * The nearest file with a matching pattern decides. The folders above the path must be known not to be ignored.
 * @param path Ends with `/` for a folder.
 */
export function isIgnored(path: string, name: string, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const file of nearestFirst) {
    const answer = file.ignores(path, name);
    if (answer !== undefined) return answer;
  }
  return false;
}

/** Whether the `.gitignore` files of a repository cover a file, which need not exist. */
export function wouldIgnore({ facts }: Repository, file: string): boolean {
  const nearestFirst: IgnoreFile[] = [];
  let path = '';
  for (const name of file.split('/')) {
    nearestFirst.unshift(facts.about(path, ignoreFileIn));
    path = joinPath(path, name);
    if (isIgnored(path === file ? path : `${path}/`, name, nearestFirst)) return true;
  }
  return false;
}

function ignoreFileIn(folder: string, { tree }: Repository): IgnoreFile {
  return new IgnoreFile(folder, consultText(tree, joinPath(folder, '.gitignore')));
}

/**
 * Visual Studio's `.gitignore` has some 300 patterns, and trying each on each path is a fifth of a scan. A pattern can
 * only match where its last segment matches the name, or, if that is all stars, the segment before it matches a folder.
 */
function quickTest(gitignore: string): QuickTest {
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
