import path from 'node:path';
import type { Arguments } from './arguments.js';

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
  return ['structured-logs', ...flags, '--apply', ...words.slice(endOfFlags), ...named].map(quote).join(' ');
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
