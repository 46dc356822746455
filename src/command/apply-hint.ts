import fs from 'node:fs';
import path from 'node:path';
import { isOutside } from '../workspace/files/work-tree.js';
import type { Arguments } from './arguments.js';

const NAME = 'structured-logs';
/** `github:owner/name#v1` or a URL. One with a `@` or a query may hold a token, which must not reach a build's log. */
const PRINTABLE_SOURCE = /^(?!file:)[a-z+]+:[^@?]*$/;

/**
 * The same command with `--apply`, ready to paste into a shell.
 * @param changed The files that have a fix, from the current folder.
 */
export function applyCommand({ words, paths, staged }: Arguments, changed: readonly string[]): string {
  const endOfFlags = words.includes('--') ? words.indexOf('--') : words.length;
  // For `git commit --all` and `git commit FILE`, a hook sees an index that git throws away when the hook fails.
  const index = staged ? path.basename(process.env.GIT_INDEX_FILE ?? '') : '';
  const flags = words
    .slice(0, endOfFlags)
    .filter((word, at) => !/^--(?:dry-run|check|catalog(?:=.*)?)$/s.test(word) && words[at - 1] !== '--catalog')
    .map((word) => (word === '--staged' && index.endsWith('.lock') ? '--uncommitted' : word));
  const files = index.startsWith('next-index') && paths.length === 0 ? changed : [];
  const named = files.map((file) => file.replace(/^-/, './-'));
  const quote = process.platform === 'win32' ? quoteForWindows : quoteForUnix;
  return [...launcher(), ...flags, '--apply', ...words.slice(endOfFlags), ...named].map(quote).join(' ');
}

/** The words that start this program again. npm puts it on the PATH only for the length of a run. */
function launcher(): string[] {
  const script = process.argv[1] ?? '';
  const installFolder = /^(.*?)[\\/]node_modules[\\/]/.exec(script)?.[1];
  if (installFolder === undefined || process.env.npm_command === undefined) return [NAME];
  if (!isOutside(path.relative(installFolder, process.cwd()))) return ['npx', NAME];
  const source = sourceInstalledIn(installFolder);
  return PRINTABLE_SOURCE.test(source) ? ['npx', source] : ['node', script];
}

/** npx installs into a folder of its cache, whose package.json says where the package came from. Empty if none does. */
function sourceInstalledIn(folder: string): string {
  try {
    const manifest = fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
    return (JSON.parse(manifest) as { dependencies?: Record<string, string> }).dependencies?.[NAME] ?? '';
  } catch {
    return '';
  }
}

function quoteForUnix(word: string): string {
  return /^[\w./:=,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** One spelling for cmd, PowerShell and Git Bash, as far as they agree. */
function quoteForWindows(word: string): string {
  if (/^[\w./:=+-]+$/.test(word)) return word;
  // PowerShell would expand these between double quotes.
  if (/\$[\w{(]|`/.test(word)) return `'${word.replaceAll("'", "''")}'`;
  // A folder's last backslash would escape the closing quote.
  return `"${word.replace(/\\$/, '/').replaceAll('"', '""')}"`;
}
